/** Word's sections as page styles, which LibreOffice calls `Converted1` and so on after the first. */
import { Style } from "../../../office/document/model/styles.ts";
import { throughTwips } from "../../../office/document/page-properties.ts";
import { type Block, TextBody } from "../../../office/text/model/body.ts";
import { merged, type Value } from "../../../office/text/model/format.ts";
import { Paragraph } from "../../../office/text/model/paragraph.ts";
import { moveToSection, Section } from "../../../office/text/model/section.ts";
import type { ColumnLayout } from "../../../office/text/writer/model/columns.ts";
import { type Area, regionsOf, type Side } from "../../../office/text/writer/model/pages.ts";
import { addSection } from "../../../office/text/writer/model/placing.ts";
import type { Table } from "../../../office/text/writer/model/table.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { readBorders } from "../formats/borders.ts";
import { readNumbering } from "../formats/numerals.ts";
import { formatOf } from "../formats/values.ts";
import { attribute, child, children, integer, isTrue, length, type Source, switchOf, valueOf } from "../markup.ts";
import type { DocumentReader } from "./document.ts";

const AREAS = { Header: "Top", Footer: "Bottom" } as const;
const USUAL_MARGIN = 2540;
const USUAL_DISTANCE = 1270;
/** What LibreOffice leaves for the text of a header; the rest is its distance from the body. */
const LEAST_HEIGHT = 100;
const MIRRORED = 3;

function readColumns(properties: Source): ColumnLayout | undefined {
  const columns = child(properties, "cols");
  const count = Math.min(integer(attribute(columns, "num")) ?? 1, 99);
  if (count < 2) return undefined;
  const widths = Array<number>(count).fill(Math.floor(0xffff / count));
  return {
    widths,
    gap: length(attribute(columns, "space")) ?? USUAL_DISTANCE,
    hasSeparator: isTrue(attribute(columns, "sep")),
  };
}

const marginOf = (properties: Source, name: string): number | undefined =>
  length(attribute(child(properties, "pgMar"), name)?.replace("-", ""));

function readPage(properties: Source): Record<string, Value> {
  const size = child(properties, "pgSz");
  return {
    ...readBorders(child(properties, "pgBorders")),
    Width: length(attribute(size, "w")),
    Height: length(attribute(size, "h")),
    IsLandscape: attribute(size, "orient") === "landscape",
    LeftMargin: marginOf(properties, "left") ?? USUAL_MARGIN,
    RightMargin: marginOf(properties, "right") ?? USUAL_MARGIN,
    TopMargin: marginOf(properties, "top") ?? USUAL_MARGIN,
    BottomMargin: marginOf(properties, "bottom") ?? USUAL_MARGIN,
    GutterMargin: marginOf(properties, "gutter"),
    NumberingType: readNumbering(attribute(child(properties, "pgNumType"), "fmt")),
  };
}

const isContinuous = (properties: Source): boolean =>
  /^(continuous|nextColumn)$/.test(valueOf(properties, "type") ?? "");

export class Sections {
  private readonly document: DocumentReader;
  /** Each section's properties stand at its end. */
  private readonly ends = new Map<Block, XmlElement>();
  /** The parts of headers and footers, by such as `header default`. A section that names none has the last one's. */
  private readonly regions = new Map<string, string | undefined>();
  private convertedCount = 0;

  constructor(document: DocumentReader) {
    this.document = document;
  }

  end(properties: XmlElement, last: Paragraph): void {
    this.ends.set(last, properties);
  }

  /** `final` is for what follows the last section break. */
  finish(final: Source): void {
    const { body } = this.document.source.model;
    const sections: { properties: Source; blocks: Block[] }[] = [{ properties: final, blocks: [] }];
    for (const block of [...body.blocks()]) {
      const section = sections.at(-1)!;
      const properties = this.ends.get(block);
      const isOnlyBreak = block instanceof Paragraph && block.length === 0 && block.anchors.length === 0;
      if (properties && isOnlyBreak && section.blocks.length > 0 && block.next) body.unlink(block);
      else section.blocks.push(block);
      if (properties) section.properties = properties;
      if (properties && block.next) sections.push({ properties: final, blocks: [] });
    }
    for (const [index, { properties, blocks }] of sections.entries()) {
      this.document.source.noteLossesIn(properties);
      this.noteRegions(properties);
      const goesOn = index > 0 && isContinuous(properties);
      const hasOwnPages = !goesOn && !isContinuous(sections[index + 1]?.properties);
      const columns = readColumns(properties);
      if (!goesOn) this.beginPage(properties, blocks[0] as Paragraph | Table, hasOwnPages ? columns : undefined);
      if (columns && !hasOwnPages) this.addColumns(blocks, columns);
    }
  }

  private noteRegions(properties: Source): void {
    const { source } = this.document;
    for (const area of ["header", "footer"]) {
      for (const reference of children(properties, `${area}Reference`)) {
        const part = source.target(source.mainPart, reference.attributes["r:id"]);
        this.regions.set(`${area} ${attribute(reference, "type") ?? "default"}`, part);
      }
    }
  }

  private addColumns(blocks: readonly Block[], columns: ColumnLayout): void {
    const { model } = this.document.source;
    const format = formatOf({ ColumnLayout: columns });
    const section = Object.assign(new Section(), { name: "TextSection", body: model.body, format });
    addSection(model, section);
    for (const block of blocks) if (!block.section) moveToSection(block, section);
  }

  private newStyle(): Style {
    const family = this.document.source.model.pageStyles;
    return family.add(new Style(family.definition, `Converted${++this.convertedCount}`));
  }

  private beginPage(properties: Source, first: Paragraph | Table, ColumnLayout: ColumnLayout | undefined): void {
    const { source, settings } = this.document;
    const family = source.model.pageStyles;
    const isAtStart = !first.previous;
    const hasTitle = switchOf(properties, "titlePg");
    const title = hasTitle ? (isAtStart ? family.find("First Page") : this.newStyle()) : undefined;
    const usual = isAtStart ? family.styles[0]! : this.newStyle();
    const PageStyleLayout = switchOf(settings, "mirrorMargins") ? MIRRORED : undefined;
    for (const style of title ? [title, usual] : [usual]) {
      style.isStored = true;
      style.values = formatOf({ ...readPage(properties), ColumnLayout, PageStyleLayout });
      for (const area of ["Header", "Footer"] as const) this.addArea(style, area, properties, style === title);
    }
    if (title) title.follow = usual;
    const PageNumberOffset = integer(attribute(child(properties, "pgNumType"), "start"));
    if (isAtStart && !title && PageNumberOffset === undefined) return;
    first.format = merged(first.format, formatOf({ PageDescName: (title ?? usual).name, PageNumberOffset }));
  }

  /** Word's margin reaches to the body, and Writer's to the header. */
  private addArea(style: Style, area: Area, properties: Source, isTitle: boolean): void {
    const { source, settings } = this.document;
    const name = area.toLowerCase();
    const hasEven = !isTitle && switchOf(settings, "evenAndOddHeaders") === true;
    const types: [Side, string][] = [
      ["", isTitle ? "first" : "default"],
      ...(hasEven ? [["-left", "even"] as [Side, string]] : []),
    ];
    const parts = types.map(([side, type]) => [side, this.regions.get(`${name} ${type}`)] as const);
    if (parts.every(([, part]) => part === undefined)) return;
    for (const [side, part] of parts) {
      const content = part === undefined ? undefined : source.package.parse(part);
      regionsOf(style).set(name + side, this.document.readBody(content, new TextBody(source.model, style), part ?? ""));
    }
    const { values } = style;
    const distance = marginOf(properties, name) ?? USUAL_DISTANCE;
    const height = Math.max((values.get(`${AREAS[area]}Margin`) as number) - distance, LEAST_HEIGHT);
    values.set(`${AREAS[area]}Margin`, distance).set(`${area}Height`, throughTwips(height));
    values.set(`${area}BodyDistance`, throughTwips(height - LEAST_HEIGHT)).set(`${area}DynamicSpacing`, true);
    values.set(`${area}IsOn`, true).set(`${area}IsShared`, !hasEven);
  }
}
