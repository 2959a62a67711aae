/** Toolbars, menus and shortcuts as the XML files of a package's `Configurations2` folder. */
import { childElements, element, firstChild, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { findDeclaration } from "../../../uno/core/idl.ts";
import { any, notBuilt, propertyValues } from "../../../uno/kit.ts";
import { fieldOf, type Item, Items } from "./items.ts";
import { menuItem } from "./resources.ts";
import { packStroke, unpackStroke } from "./shortcuts.ts";

export const UI_NAMESPACES = {
  toolbar: "http://openoffice.org/2001/toolbar",
  menu: "http://openoffice.org/2001/menu",
  accel: "http://openoffice.org/2001/accel",
  xlink: "http://www.w3.org/1999/xlink",
};

const declared = (...prefixes: (keyof typeof UI_NAMESPACES)[]): XmlAttributes =>
  Object.fromEntries(prefixes.map((prefix) => [`xmlns:${prefix}`, UI_NAMESPACES[prefix]]));

/** The bits of `ui.ItemStyle`. */
const STYLES = {
  left: 1,
  autosize: 32,
  radio: 64,
  image: 128,
  dropdown: 256,
  repeat: 512,
  dropdownonly: 1024,
  text: 2048,
};
/** By `ui.ItemType`. */
const TOOLBAR_PARTS = ["toolbaritem", "toolbarseparator", "toolbarspace", "toolbarbreak"];

function readStyle(words = ""): number {
  const given = words.split(/[ +]/);
  return Object.entries(STYLES).reduce((bits, [word, bit]) => (given.includes(word) ? bits | bit : bits), 0);
}

function styleWords(item: Item): string[] {
  const bits = Number(fieldOf(item, "Style") ?? 0);
  return Object.entries(STYLES).flatMap(([word, bit]) => (bits & bit ? [word] : []));
}

const textOf = (item: Item, name: string): string => {
  const value = fieldOf(item, name);
  return typeof value === "string" ? value : "";
};

const nonEmpty = (attributes: XmlAttributes): XmlAttributes =>
  Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== ""));

function entriesOf(items: Items): readonly Item[] {
  return items.isIncomplete ? notBuilt("Storing one of the office's own menus or bars in a document") : items.elements;
}

function readButton({ name, attributes }: XmlElement): Item {
  const type = Math.max(TOOLBAR_PARTS.indexOf(name.replace("toolbar:", "")), 0);
  if (type > 0) return propertyValues({ CommandURL: "", Type: any("short", type) });
  return propertyValues({
    CommandURL: attributes["xlink:href"] ?? "",
    Label: attributes["toolbar:text"] ?? "",
    Type: any("short", type),
    Style: any("short", readStyle(attributes["toolbar:style"])),
    IsVisible: attributes["toolbar:visible"] !== "false",
  });
}

function writeButton(item: Item): XmlElement {
  const type = Number(fieldOf(item, "Type") ?? 0);
  if (type !== 0) return element(`toolbar:${TOOLBAR_PARTS[type] ?? "toolbarseparator"}`);
  const optional = nonEmpty({
    "toolbar:text": textOf(item, "Label"),
    "toolbar:visible": fieldOf(item, "IsVisible") === false ? "false" : "",
    "toolbar:style": styleWords(item).join(" "),
  });
  return element("toolbar:toolbaritem", { "xlink:href": textOf(item, "CommandURL"), ...optional });
}

function readMenuEntry(source: XmlElement): Item {
  if (source.name === "menu:menuseparator") return propertyValues({ Type: any("short", 1) });
  const { "menu:id": command = "", "menu:label": label = "", "menu:style": style } = source.attributes;
  const popup = firstChild(source, "menu:menupopup");
  return menuItem(command, label, popup ? new Items(childElements(popup).map(readMenuEntry)) : null, readStyle(style));
}

function writeMenuEntry(item: Item): XmlElement {
  if (fieldOf(item, "Type")) return element("menu:menuseparator");
  const optional = nonEmpty({ "menu:label": textOf(item, "Label"), "menu:style": styleWords(item).join("+") });
  const attributes = { "menu:id": textOf(item, "CommandURL"), ...optional };
  const submenu = fieldOf(item, "ItemDescriptorContainer");
  if (!(submenu instanceof Items)) return element("menu:menuitem", attributes);
  return element("menu:menu", attributes, [element("menu:menupopup", {}, entriesOf(submenu).map(writeMenuEntry))]);
}

export function readItems(root: XmlElement): Items {
  const read = root.name === "toolbar:toolbar" ? readButton : readMenuEntry;
  return new Items(childElements(root).map(read), root.attributes["toolbar:uiname"]);
}

/** `type` is as in the resource's address. */
export function writeItems(type: string, items: Items): XmlElement {
  const entries = entriesOf(items);
  if (type === "toolbar") {
    const attributes = { ...declared("toolbar", "xlink"), ...nonEmpty({ "toolbar:uiname": items.title }) };
    return element("toolbar:toolbar", attributes, entries.map(writeButton));
  }
  if (type === "popupmenu") return element("menu:menupopup", declared("menu"), entries.map(writeMenuEntry));
  if (type !== "menubar") notBuilt(`Storing a ${type} in a document`);
  return element("menu:menubar", { ...declared("menu"), "menu:id": "menubar" }, entries.map(writeMenuEntry));
}

/** By the bits of `awt.KeyModifier`. */
const MODIFIERS = ["accel:shift", "accel:mod1", "accel:mod2", "accel:mod3"];

function keyNames(): Map<number, string> {
  const { members } = findDeclaration("com.sun.star.awt.Key")!;
  return new Map(members.map(({ name, value }) => [value!, `KEY_${name.replace(/^NUM(?=\d)/, "")}`]));
}

export function readShortcuts(root: XmlElement): Map<number, string> {
  const codes = new Map([...keyNames()].map(([code, name]) => [name, code]));
  return new Map(
    childElements(root).map(({ attributes }) => {
      const name = attributes["accel:code"] ?? "";
      const Modifiers = MODIFIERS.reduce((bits, flag, bit) => bits | (Number(attributes[flag] === "true") << bit), 0);
      return [packStroke({ KeyCode: codes.get(name) ?? Number(name), Modifiers }), attributes["xlink:href"] ?? ""];
    }),
  );
}

export function writeShortcuts(commands: ReadonlyMap<number, string>): XmlElement {
  const names = keyNames();
  const items = [...commands].map(([packed, command]) => {
    const { KeyCode, Modifiers } = unpackStroke(packed);
    const flags = MODIFIERS.filter((_, bit) => Modifiers & (1 << bit)).map((flag) => [flag, "true"] as const);
    const code = names.get(KeyCode) ?? String(KeyCode);
    return element("accel:item", { "accel:code": code, "xlink:href": command, ...Object.fromEntries(flags) });
  });
  return element("accel:acceleratorlist", declared("accel", "xlink"), items);
}
