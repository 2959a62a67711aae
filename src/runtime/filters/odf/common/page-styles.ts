/** A page style is a `style:master-page`, with its headers and footers, and the `style:page-layout` that it names. */
import type { Style } from "../../../office/document/model/styles.ts";
import type { Value } from "../../../office/text/model/format.ts";
import { childElements, element, firstChild, type XmlElement } from "../../../package/xml.ts";
import { readFormat, readGroup, writeFormat } from "../text/format.ts";
import { declareStyle, styleAttributes } from "./named-styles.ts";
import type { OdfReadHooks } from "./read.ts";
import type { OdfReader } from "./reader.ts";
import type { OdfWriteHooks } from "./write.ts";
import type { OdfWriter } from "./writer.ts";

export type Region = `${"header" | "footer"}${"" | "-left" | "-first"}`;

const REGION = /^(?:style|loext):((?:header|footer)(?:-left|-first)?)$/;
const AREAS = [
  ["Header", "header"],
  ["Footer", "footer"],
] as const;
/** By `style.PageStyleLayout`. */
const USAGES = ["all", "left", "right", "mirrored"];
/** A layout has no parent, and a reader's defaults are not the table's, so these are always written. */
const ALWAYS_WRITTEN = /^(Width|Height|IsLandscape|NumberingType|(Left|Right|Top|Bottom)Margin)$/;
const WRITTEN_WHEN_ON = /^(Header|Footer)(Height|BodyDistance|LeftMargin|RightMargin)$/;

/** Writer has one switch for both first-page regions, and Calc has one for each. */
function firstIsSharedName({ definition }: Style, area: string): string {
  return "FirstIsShared" in definition.properties ? "FirstIsShared" : `FirstPage${area}IsShared`;
}

function readSwitches(style: Style, master: XmlElement): void {
  const isShown = (region: string): boolean => {
    const found = firstChild(master, `style:${region}`) ?? firstChild(master, `loext:${region}`);
    return found !== undefined && found.attributes["style:display"] !== "false";
  };
  for (const [area, region] of AREAS) {
    style.values.set(`${area}IsOn`, isShown(region));
    style.values.set(`${area}IsShared`, !isShown(`${region}-left`));
    if (isShown(`${region}-first`)) style.values.set(firstIsSharedName(style, area), false);
  }
}

function readLayout(style: Style, layout: XmlElement): void {
  const { properties } = style.definition;
  style.values = readFormat(layout, properties);
  style.values.set("PageStyleLayout", Math.max(USAGES.indexOf(layout.attributes["style:page-usage"] ?? ""), 0));
  for (const [, group] of AREAS) {
    const holder = firstChild(layout, `style:${group}-style`);
    const source = holder && firstChild(holder, "style:header-footer-properties");
    for (const [name, value] of source ? readGroup(source, group, properties) : []) style.values.set(name, value);
  }
}

function readPageStyle(style: Style, master: XmlElement, reader: OdfReader, hooks: OdfReadHooks): void {
  const layout = reader.styleElement("style:page-layout", master.attributes["style:page-layout-name"]);
  if (layout) readLayout(style, layout);
  style.follow = reader.namedStyle("master-page", master.attributes["style:next-style-name"]);
  readSwitches(style, master);
  style.foreign!.children = childElements(master).filter((child) => {
    const region = REGION.exec(child.name)?.[1] as Region | undefined;
    if (region) hooks.region?.(style, region, child, reader);
    return !region || !hooks.region;
  });
  hooks.style?.(style, master, reader);
}

/** Declares the page styles, so that other styles can name them, and gives the function that reads them. */
export function readPageStyles(elements: readonly XmlElement[], reader: OdfReader, hooks: OdfReadHooks): () => void {
  const family = reader.family("master-page");
  const styles = elements.map((child) =>
    family && child.name === "style:master-page" ? declareStyle(child, family, reader) : undefined,
  );
  return () =>
    elements.forEach((child, index) => {
      const style = styles[index];
      if (style) readPageStyle(style, child, reader, hooks);
      else if (!hooks.masterStyle?.(child, reader)) reader.model.kept.masterStyles.push(child);
    });
}

const valueOf = (style: Style, name: string): Value => style.lookUp(name) ?? style.definition.properties[name]?.default;

function writeRegions(style: Style, writer: OdfWriter, hooks: OdfWriteHooks): XmlElement[] {
  return AREAS.flatMap(([area, name]) => {
    const isOn = valueOf(style, `${area}IsOn`) === true;
    const regions: [Region, boolean][] = [
      [name, isOn],
      [`${name}-left`, isOn && valueOf(style, `${area}IsShared`) === false],
      [`${name}-first`, isOn && valueOf(style, firstIsSharedName(style, area)) === false],
    ];
    return regions.flatMap(([region, isShown]) => {
      const content = hooks.region?.(style, region, writer);
      if (!hooks.region || (!content && !isShown)) return [];
      // Writer takes a region with no paragraph for one that is off.
      const children = content?.length ? content : [element("text:p")];
      return [element(`style:${region}`, isShown ? {} : { "style:display": "false" }, children)];
    });
  });
}

function writeLayout(style: Style, writer: OdfWriter): string {
  const { properties } = style.definition;
  const values = new Map(style.values);
  for (const name of Object.keys(properties)) {
    const area = WRITTEN_WHEN_ON.exec(name)?.[1];
    if (area ? valueOf(style, `${area}IsOn`) : ALWAYS_WRITTEN.test(name)) values.set(name, valueOf(style, name));
  }
  const written = writeFormat(values, properties);
  const group = (name: string): XmlElement[] => written.filter((part) => part.name === `style:${name}-properties`);
  const regions = AREAS.map(([, name]) => {
    const parts = group(name).map((part) => ({ ...part, name: "style:header-footer-properties" }));
    return element(`style:${name}-style`, {}, parts);
  });
  const usage = USAGES[valueOf(style, "PageStyleLayout") as number] ?? "all";
  const layout = element("style:page-layout", { "style:page-usage": usage }, [...group("page-layout"), ...regions]);
  return writer.automaticElement(layout, "pm");
}

export function writePageStyle(style: Style, writer: OdfWriter, hooks: OdfWriteHooks): XmlElement {
  const attributes = { ...styleAttributes(style), "style:page-layout-name": writeLayout(style, writer) };
  const children = [...writeRegions(style, writer, hooks), ...(style.foreign?.children ?? [])];
  const written = element("style:master-page", attributes, children);
  hooks.style?.(style, written, writer);
  return written;
}
