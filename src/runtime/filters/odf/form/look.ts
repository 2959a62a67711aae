/** A control's font, colours, border and number format, which a file has in the styles of its shape. */
import type { Shape } from "../../../office/drawing/model/shape.ts";
import type { FormControl } from "../../../office/form/control.ts";
import { formatsOf } from "../../../office/form/formats.ts";
import { setSharedValue, SHARED_PROPERTIES, sharedValue } from "../../../office/form/shape.ts";
import type { Value } from "../../../office/text/model/format.ts";
import { childElements, element, firstChild, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { isSameValue } from "../../../uno/kit.ts";
import type { OdfReader, OdfWriter } from "../common/index.ts";
import { readDataStyle, writeDataStyle } from "../data-styles/index.ts";
import { writeFormat } from "../text/format.ts";

const COLORS = { "fo:background-color": "BackgroundColor", "draw:symbol-color": "SymbolColor" };
const BORDERS = ["none", "groove", "solid"];
const SCALINGS = ["no-repeat", "scale", "stretch"];
const ALIGNMENTS = ["start", "center", "end"];
/** The codes by which LibreOffice stores each `DateFormat` and `TimeFormat`. */
const FIELD_FORMATS: Readonly<Record<string, string>> = {
  DateFormat:
    "D-M-YY|DD-MM-YY|DD-MM-YYYY|NNNND. MMMM YYYY|DD/MM/YY|MM/DD/YY|YY/MM/DD|DD/MM/YYYY|MM/DD/YYYY|YYYY/MM/DD|YY-MM-DD|YYYY-MM-DD",
  TimeFormat: "HH:MM|HH:MM:SS|HH:MM AM/PM|HH:MM:SS AM/PM",
};

/** The shape's names of those that its style holds as any shape's does. */
const textNames = (): string[] => Object.keys(SHARED_PROPERTIES).filter((name) => /^(Char|Para|Text)/.test(name));

export function isInStyle(property: string): boolean {
  const isBox = /^(Border|BorderColor|BackgroundColor|SymbolColor|ScaleMode|ScaleImage|FormatKey)$/.test(property);
  return isBox || textNames().some((name) => SHARED_PROPERTIES[name]![0] === property);
}

const colorIn = (text = ""): number | undefined =>
  /#[\da-f]{6}/i.test(text) ? parseInt(text.slice(text.indexOf("#") + 1).slice(0, 6), 16) : undefined;
const colorText = (color: number): string => `#${(color & 0xffffff).toString(16).padStart(6, "0")}`;

function setIfKnown(control: FormControl, name: string, value: number | undefined): void {
  if (value !== undefined && value >= 0 && control.$hasProperty(name)) control.$setProperty(name, value);
}

function readNumberFormat(control: FormControl, style: XmlElement | undefined, reader: OdfReader): void {
  const name = style?.attributes["style:data-style-name"];
  const source = reader.styleElement("data", name);
  if (!source) return;
  if (control.$formKind === "FormattedField") return setIfKnown(control, "FormatKey", reader.numberFormat(name));
  const bare = (code: string): string => code.replace(/NNNN|DDDD|[^A-Z/-]/g, "");
  const { code } = readDataStyle(source, () => undefined);
  for (const [property, codes] of Object.entries(FIELD_FORMATS))
    setIfKnown(control, property, codes.split("|").map(bare).indexOf(bare(code)));
}

/** What the model takes is no longer the shape's. */
export function readLook(control: FormControl, shape: Shape, styleName: string | undefined, reader: OdfReader): void {
  for (const name of textNames().filter((each) => shape.values.has(each))) {
    if (shape.values.get(name) !== -1) setSharedValue(control, name, shape.values.get(name));
    shape.values.delete(name);
  }
  const style = reader.styleElement("graphic", styleName);
  const box = (style && firstChild(style, "style:graphic-properties")?.attributes) ?? {};
  for (const [name, property] of Object.entries(COLORS)) setIfKnown(control, property, colorIn(box[name]));
  const border = box["fo:border"];
  if (border) setIfKnown(control, "Border", /none|hidden/.test(border) ? 0 : /solid/.test(border) ? 2 : 1);
  setIfKnown(control, "BorderColor", colorIn(border));
  setIfKnown(control, "ScaleMode", SCALINGS.indexOf(box["style:repeat"] ?? ""));
  for (const key of [...shape.values.keys()])
    if (/^odf:graphic:(fo:border-|fo:background-color|draw:symbol-color)/.test(key)) shape.values.delete(key);
  readNumberFormat(control, style, reader);
}

export function readColumnLook(column: FormControl, styleName: string | undefined, reader: OdfReader): void {
  const style = reader.styleElement("paragraph", styleName);
  const align = style && firstChild(style, "style:paragraph-properties")?.attributes["fo:text-align"];
  setIfKnown(column, "Align", ALIGNMENTS.indexOf((align ?? "").replace("left", "start").replace("right", "end")));
  readNumberFormat(column, style, reader);
}

/** LibreOffice looks for a control's data style only among the automatic ones. */
function dataStyleOf(control: FormControl, writer: OdfWriter): XmlAttributes {
  const key = control.$optional<number>("FormatKey");
  if (key === undefined) return {};
  const [name, formats] = [writer.freshName("C"), formatsOf(control)];
  const styles = writeDataStyle(name, formats.entry(key).code, formats.explicitLocale(key)?.tag);
  for (const style of styles) writer.automaticElement(style, "C");
  return styles.length > 0 ? { "style:data-style-name": name } : {};
}

const isSet = (control: FormControl, name: string): boolean =>
  control.$optional(name) !== undefined && !isSameValue(control.$optional(name), control.$property(name).default);

function boxAttributes(control: FormControl): XmlAttributes {
  const attributes: XmlAttributes = {};
  const hasColor = (name: string): boolean => isSet(control, name) && control.$number(name) !== -1;
  for (const [name, property] of Object.entries(COLORS))
    if (hasColor(property)) attributes[name] = colorText(control.$number(property));
  if (isSet(control, "Border") || hasColor("BorderColor")) {
    const color = hasColor("BorderColor") ? ` ${colorText(control.$number("BorderColor"))}` : "";
    attributes["fo:border"] = (BORDERS[control.$number("Border")] ?? "none") + color;
  }
  if (control.$hasProperty("ScaleMode"))
    attributes["style:repeat"] = SCALINGS[control.$number("ScaleMode")] ?? "stretch";
  return attributes;
}

const ORDER = ["style:graphic-properties", "style:paragraph-properties", "style:text-properties"];

/** A new automatic style: the one of that name, with more. */
function extended(name: string | undefined, more: XmlElement, writer: OdfWriter): string {
  const family = more.attributes["style:family"];
  const old = writer.automaticStyles().find(({ attributes }) => attributes["style:name"] === name);
  const attributes = { ...old?.attributes };
  delete attributes["style:name"];
  const parts = [...(old ? childElements(old) : []), ...childElements(more)];
  const children = [...new Set([...ORDER, ...parts.map((part) => part.name)])].flatMap((group) => {
    const same = parts.filter((part) => part.name === group);
    const merged = Object.assign({}, ...same.map((part) => part.attributes)) as XmlAttributes;
    return same.length > 0
      ? [
          element(
            group,
            merged,
            same.flatMap((part) => part.children),
          ),
        ]
      : [];
  });
  const parent: XmlAttributes = name && !old ? { "style:parent-style-name": name } : {};
  const style = element("style:style", { ...attributes, ...parent, ...more.attributes }, children);
  return writer.automaticElement(style, family === "graphic" ? "ctrl" : "ctrlText");
}

export function writeLook(control: FormControl, shape: Shape, { attributes }: XmlElement, writer: OdfWriter): void {
  const stated = textNames().filter((name) => isSet(control, SHARED_PROPERTIES[name]![0]));
  const text = writeFormat(
    new Map<string, Value>(stated.map((name) => [name, sharedValue(control, name)])),
    shape.host.properties,
  );
  const box = element(ORDER[0]!, boxAttributes(control));
  const styles = {
    "draw:style-name": element("", { "style:family": "graphic", ...dataStyleOf(control, writer) }, [box, ...text]),
    "draw:text-style-name": element(
      "",
      { "style:family": "paragraph" },
      text.filter(({ name }) => name !== box.name),
    ),
  };
  for (const [name, more] of Object.entries(styles)) attributes[name] = extended(attributes[name], more, writer);
}

export function writeColumnLook(column: FormControl, writer: OdfWriter): XmlAttributes {
  const [align, format] = [ALIGNMENTS[column.$optional<number>("Align") ?? -1], dataStyleOf(column, writer)];
  if (!align && Object.keys(format).length === 0) return {};
  const children = align ? [element(ORDER[1]!, { "fo:text-align": align })] : [];
  const style = element("style:style", { "style:family": "paragraph", ...format }, children);
  return { "form:text-style-name": writer.automaticElement(style, "ctrlText") };
}
