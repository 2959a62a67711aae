/** Headers and footers, and pages as far as they are known without a layout. */
import type { Style } from "../../../document/model/styles.ts";
import { type Block, TextBody } from "../../model/body.ts";
import { TextContent } from "../../model/content.ts";
import { forgetBody } from "../../model/editing.ts";
import { ForeignMark } from "../../model/foreign.ts";
import { NO_FORMAT } from "../../model/format.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { Break } from "../properties/common.ts";
import { Copier } from "./copying.ts";
import type { TextModel } from "./document.ts";
import { cellOf } from "./flow.ts";
import { Table } from "./table.ts";

export type Area = "Header" | "Footer";
export type Side = "" | "-left" | "-first";

/** The texts of a page style, by names such as `header-left`. */
export function regionsOf(style: Style): Map<string, TextBody> {
  return (style.extra ??= new Map()) as Map<string, TextBody>;
}

/** That of the text which such a page shows, among `regionsOf`. */
export function regionName(style: Style, area: Area, side: Side): string {
  const isShared = style.values.get(side === "-first" ? "FirstIsShared" : `${area}IsShared`) !== false;
  return area.toLowerCase() + (isShared ? "" : side);
}

/** The text that such a page shows; undefined while the header or footer is off. */
export function shownRegion(model: TextModel, style: Style, area: Area, side: Side): TextBody | undefined {
  if (!style.values.get(`${area}IsOn`)) return undefined;
  const name = regionName(style, area, side);
  const regions = regionsOf(style);
  if (regions.has(name)) return regions.get(name);
  // A page that stops sharing its text starts with a copy of it.
  const shared = regions.get(area.toLowerCase());
  regions.set(
    name,
    shared ? new Copier(model, model).body(shared, new TextBody(model, style)) : model.createBody(style, area),
  );
  return regions.get(name);
}

export function removeRegions(style: Style, area: Area): void {
  for (const [name, body] of regionsOf(style)) {
    if (!name.startsWith(area.toLowerCase())) continue;
    forgetBody(body);
    regionsOf(style).delete(name);
  }
}

export interface Page {
  /** Counted from 1, with the blank pages that are put in to bring one to its side. */
  readonly index: number;
  /** What a page number field shows. */
  readonly number: number;
  readonly style: Style;
  readonly first: Block;
}

export interface Pagination {
  readonly pages: readonly Page[];
  /** The page on which each block of the body starts. */
  readonly pageOf: ReadonlyMap<Block, Page>;
}

function softBreaksIn(block: Block): number[] {
  if (!(block instanceof Paragraph)) return [];
  return block.anchors
    .filter(({ content }) => content instanceof ForeignMark && content.element.name === "text:soft-page-break")
    .map(({ position }) => position.offset);
}

/** Pages begin at explicit breaks, and where the program that stored the file began them. */
export function paginate(model: TextModel): Pagination {
  const pages: Page[] = [];
  const pageOf = new Map<Block, Page>();
  const begin = (first: Block, style?: Style, number?: number): void => {
    const last = pages.at(-1);
    style ??= last ? (last.style.follow ?? last.style) : model.pageStyles.styles[0]!;
    number ||= (last?.number ?? 0) + 1;
    // The first page is a right one, and so is each whose number is as odd or even.
    const isOnOtherSide = last !== undefined && (number - pages[0]!.number - last.index) % 2 !== 0;
    pages.push({ index: (last?.index ?? 0) + 1 + Number(isOnOtherSide), number, style, first });
  };
  let isAfterBreak = true;
  for (const block of model.body.blocks()) {
    if (!(block instanceof Paragraph || block instanceof Table)) continue;
    const valueOf = (name: string): unknown =>
      block instanceof Table ? block.format.get(name) : model.valueAt(name, block, NO_FORMAT);
    const [type, style] = [valueOf("BreakType"), model.pageStyles.find((valueOf("PageDescName") ?? "") as string)];
    const soft = softBreaksIn(block);
    if (isAfterBreak || style || type === Break.PageBefore || type === Break.PageBoth || soft.includes(0)) {
      begin(block, style, valueOf("PageNumberOffset") as number | undefined);
    }
    pageOf.set(block, pages.at(-1)!);
    for (const offset of soft) if (offset > 0) begin(block);
    isAfterBreak = type === Break.PageAfter || type === Break.PageBoth;
  }
  return { pages, pageOf };
}

/** A header's paragraph is taken to be on the first page. */
export function pageOf(model: TextModel, block: Block): Page {
  const { owner } = block.body;
  const outer = cellOf(block.body)?.row.table ?? (owner instanceof TextContent && owner.span?.start.paragraph);
  if (outer) return pageOf(model, outer);
  const pagination = model.derived(paginate);
  return pagination.pageOf.get(block) ?? pagination.pages[0]!;
}

export function pageCount(model: TextModel): number {
  return model.derived(paginate).pages.at(-1)!.index + model.unmarkedPages;
}

/** Between the margins of the first page style. */
export function textWidth({ pageStyles }: TextModel): number {
  const style = pageStyles.styles[0]!;
  const length = (name: string): number => (style.lookUp(name) ?? style.definition.properties[name]!.default) as number;
  return length("Width") - length("LeftMargin") - length("RightMargin");
}
