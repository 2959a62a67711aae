/** From a dialog's XML to its model. As in LibreOffice, an attribute that a control has no use for is passed over. */
import { currentHost } from "../../../host/current.ts";
import { localeFor } from "../../../locale/locale.ts";
import { fromLocalCode } from "../../../number-format/index.ts";
import { childElements, firstChild, type XmlElement } from "../../../package/xml.ts";
import { parseXml, type XmlInput } from "../../../package/xml-reader.ts";
import { fullName, illegalArgument, type Property, struct, type UnoValue } from "../../../uno/kit.ts";
import { BasicError, ErrorCode } from "../../../values/errors.ts";
import { UNDECIDED } from "../../controls/buttons.ts";
import type { ControlModel } from "../../controls/index.ts";
import { NumberFormatsSupplier } from "../../number-formats/index.ts";
import { DialogModel } from "../dialog.ts";
import { ContainerModel, createModel, eventsOf } from "../models.ts";
import { ELEMENTS, EVENTS, RENAMED, WORDS } from "./vocabulary.ts";

const NAMESPACES = { "": "http://openoffice.org/2000/dialog", script: "http://openoffice.org/2000/script" };
const NOT_CONTROLS = /^(script:|(styles|title|menupopup|event)$)/;
const SIMPLE_BORDER = 2;

const pairs = (text: string): [string, string][] => text.split(" ").map((pair) => pair.split(":") as [string, string]);

/** Undefined where the text is no value of the property's. */
function valueOf({ name, type }: Property, text: string): UnoValue {
  if (Object.hasOwn(WORDS, name)) {
    const position = WORDS[name]!.split(" ").indexOf(text);
    return position < 0 ? undefined : position;
  }
  if (name === "EchoChar") return text.charCodeAt(0) || 0;
  if (type.kind === "boolean") return /^(true|false|0|1)$/.test(text) ? text === "true" || text === "1" : undefined;
  if (type.kind === "string" || name === "ImageURL") return text;
  const number = Number(text);
  if (Number.isNaN(number)) return type.kind === "any" ? text : undefined;
  const digits = (from: number, count = 2): number => Math.floor(number / 10 ** from) % 10 ** count;
  if (type.name.endsWith(".Date")) return struct("util.Date", { Year: digits(4, 4), Month: digits(2), Day: digits(0) });
  if (type.name.endsWith(".Time")) {
    return struct("util.Time", {
      Hours: digits(6),
      Minutes: digits(4),
      Seconds: digits(2),
      NanoSeconds: digits(0) * 1e7,
    });
  }
  return type.kind === "long" ? number | 0 : number;
}

class DialogReader {
  private readonly fileName: string;
  private readonly styles: Map<string | undefined, XmlElement>;

  constructor(root: XmlElement, fileName: string) {
    this.fileName = fileName;
    const styles = childElements(root, "styles").flatMap((list) => childElements(list));
    this.styles = new Map(styles.map((style) => [style.attributes["style-id"], style]));
  }

  private fail({ name, attributes }: XmlElement, problem: string): never {
    return illegalArgument(`${this.fileName}: the ${name} "${attributes.id ?? ""}" ${problem}.`);
  }

  /** A picture that may not be read must not keep the dialog from opening. */
  private assign(model: ControlModel, property: Property, value: UnoValue): void {
    try {
      model.$setProperty(property, value);
    } catch (error) {
      if (!(error instanceof BasicError) || error.number !== ErrorCode.AccessDenied) throw error;
      currentHost().warn(
        `${this.fileName} is shown without one of its pictures. ${error.message} ${error.hint ?? ""}`.trim(),
      );
    }
  }

  private readAttributes(element: XmlElement, model: ControlModel): void {
    const renamed = new Map([...pairs(RENAMED), ...pairs(ELEMENTS[element.name]?.[1] ?? "")]);
    const properties = new Map([...model.$properties()].map(([name, property]) => [name.toLowerCase(), property]));
    const { border, ...style } = this.styles.get(element.attributes["style-id"])?.attributes ?? {};
    if (
      Object.keys(style).some((name) => /^font-(?!relief|emphasis)/.test(name)) &&
      model.$hasProperty("FontDescriptor")
    ) {
      model.$setProperty("FontDescriptor", struct("awt.FontDescriptor", {}));
    }
    const borders = border?.startsWith("0x")
      ? { border: WORDS.Border!.split(" ")[SIMPLE_BORDER], bordercolor: border }
      : { border };
    for (const [attribute, text] of Object.entries({ ...style, ...borders, ...element.attributes })) {
      const property = properties.get((renamed.get(attribute) ?? attribute.replaceAll("-", "")).toLowerCase());
      if (!property || text === undefined) continue;
      const value = valueOf(property, text);
      this.assign(model, property, value ?? this.fail(element, `cannot have ${attribute}="${text}"`));
    }
  }

  private readSpecials(element: XmlElement, model: ControlModel): void {
    const { disabled, repeat, checked, "format-code": code, "format-locale": tag } = element.attributes;
    const title = firstChild(element, "title")?.attributes.value;
    const items = childElements(element, "menupopup").flatMap((popup) => childElements(popup));
    if (disabled === "true" && model.$hasProperty("Enabled")) model.$setProperty("Enabled", false);
    if (repeat !== undefined && model.$hasProperty("Repeat")) model.$setProperty("Repeat", true);
    if (checked === undefined && model.$flag("TriState")) model.$setProperty("State", UNDECIDED);
    if (title !== undefined && model.$hasProperty("Label")) model.$setProperty("Label", title);
    if (items.length > 0 && model.$hasProperty("StringItemList")) {
      model.$setProperty(
        "StringItemList",
        items.map(({ attributes }) => attributes.value ?? ""),
      );
      const selected = [...items.keys()].filter((position) => items[position]!.attributes.selected === "true");
      if (model.$hasProperty("SelectedItems")) model.$setProperty("SelectedItems", selected);
    }
    if (model.$kind !== "FormattedField") return;
    const supplier = new NumberFormatsSupplier();
    model.$setProperty("FormatsSupplier", supplier);
    if (code === undefined) return;
    const locale = tag ? localeFor(tag.split(";").slice(0, 2).filter(Boolean).join("-")) : undefined;
    const key = supplier.table.keyFor(fromLocalCode(code, locale ?? supplier.table.locale), locale);
    model.$setProperty("FormatKey", key ?? this.fail(element, `has the malformed format code "${code}"`));
  }

  private readEvents(element: XmlElement, model: ControlModel): void {
    for (const { name, attributes } of childElements(element)) {
      if (!name.startsWith("script:")) continue;
      const read = (attribute: string): string => attributes[`script:${attribute}`] ?? "";
      const known = Object.hasOwn(EVENTS, read("event-name")) ? EVENTS[read("event-name")]!.split(" ") : [];
      const [type = read("listener-type"), EventMethod = read("listener-method")] = known;
      if (!type) this.fail(element, `has the unknown event "${read("event-name")}"`);
      const ListenerType = fullName(type);
      const ScriptCode = (read("location") && `${read("location")}:`) + read("macro-name");
      const descriptor = { ListenerType, EventMethod, AddListenerParam: "", ScriptType: read("language"), ScriptCode };
      eventsOf(model).elements.set(`${ListenerType}::${EventMethod}`, descriptor);
    }
  }

  read(element: XmlElement, model: ControlModel): void {
    this.readAttributes(element, model);
    this.readSpecials(element, model);
    this.readEvents(element, model);
    if (model instanceof ContainerModel) this.readControls(element, model, [0, 0]);
  }

  /** Boards, groups and titled boxes hold controls only in the file, and those count from their corner. */
  private readControls(parent: XmlElement, container: ContainerModel, [x, y]: readonly [number, number]): void {
    for (const element of childElements(parent)) {
      const { name, attributes } = element;
      if (NOT_CONTROLS.test(name)) continue;
      const corner = [x + Number(attributes.left ?? 0), y + Number(attributes.top ?? 0)] as const;
      if (name !== "bulletinboard" && name !== "radiogroup") {
        const service = Object.hasOwn(ELEMENTS, name) ? ELEMENTS[name]![0] : "";
        const model = createModel(service) ?? this.fail(element, "is not a known kind of control");
        const id = attributes.id || this.fail(element, "has no id");
        if (container.hasByName(id)) this.fail(element, "has the id of an earlier control");
        this.read(element, model);
        model.$setProperty("PositionX", corner[0]);
        model.$setProperty("PositionY", corner[1]);
        container.insertByName(id, model);
        if (name !== "titledbox") continue;
      }
      this.readControls(element, container, corner);
    }
  }
}

export function readDialog(xml: XmlInput, fileName: string): DialogModel {
  const root = parseXml(xml, { fileName, namespaces: NAMESPACES });
  if (root.name !== "window") illegalArgument(`${fileName} is not a dialog: its root element is ${root.name}.`);
  const model = new DialogModel();
  new DialogReader(root, fileName).read(root, model);
  return model;
}
