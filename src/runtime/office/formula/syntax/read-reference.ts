/** Reads references in A1 notation. */
import { columnNumber, MAX_COLUMN, MAX_ROW } from "../address.ts";
import { type Corner, columnOf, pointedAt, type Reference, rowOf, type SheetLink } from "../references/reference.ts";
import type { SheetLinks } from "../references/sheet-links.ts";
import type { Position } from "../workbook.ts";

export interface ReferenceSource {
  readonly text: string;
  readonly at: Position;
  readonly links: SheetLinks;
  /** `Sheet1!A1` in place of `Sheet1.A1`. */
  readonly isExcel: boolean;
  /** Whether an unknown sheet may still come. */
  readonly awaitsSheets: boolean;
}

const CALC_SHEET = /(\$?)(?:'((?:[^']|'')*)'|([\w\u0080-\uffff]+|#REF!))?\./y;
const EXCEL_SHEETS = /(?:'((?:[^']|'')*)'|([\w.\u0080-\uffff]+(?::[\w.\u0080-\uffff]+)?|#REF))!/y;
const CELL = /(\$?)([A-Z]{1,3}|#REF!)(\$?)(\d+|#REF!)(?![\w.($\u0080-\uffff])/iy;
const COLUMN = /(\$?)([A-Z]{1,3})(?![\w.($\u0080-\uffff])/iy;
const ROW = /(\$?)(\d+)(?![\w.($\u0080-\uffff])/y;

type Extent = "cell" | "column" | "row";

class ReferenceReader {
  index: number;
  private readonly source: ReferenceSource;
  private link: SheetLink | undefined = undefined;
  private isSheetFixed = false;

  constructor(source: ReferenceSource, index: number) {
    this.source = source;
    this.index = index;
  }

  read(): Reference | undefined {
    const { isExcel } = this.source;
    const excelLinks = isExcel ? this.readExcelSheets() : undefined;
    if (excelLinks === null || (!isExcel && !this.readCalcSheet())) return undefined;
    const { index: start, link, isSheetFixed } = this;
    for (const extent of ["cell", "column", "row"] as const) {
      this.index = start;
      this.link = link;
      this.isSheetFixed = isSheetFixed;
      const first = this.readCorner(extent, false);
      if (!first) continue;
      this.link = excelLinks?.[1];
      const last = this.readLastCorner(extent);
      if (last) return ordered(first, last, this.source.at);
      if (extent === "cell") return { first, last: excelLinks?.[1] && { ...first, link: excelLinks[1] } };
    }
    return undefined;
  }

  private readLastCorner(extent: Extent): Corner | undefined {
    const start = this.index;
    if (this.source.text[this.index++] === ":" && (this.source.isExcel || this.readCalcSheet())) {
      const corner = this.readCorner(extent, true);
      if (corner) return corner;
    }
    this.index = start;
    return undefined;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.source.text);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  private linkTo(name: string): SheetLink | undefined {
    const { links, awaitsSheets } = this.source;
    if (/^#REF!?$/i.test(name)) return links.broken;
    return awaitsSheets ? links.namedOrAwaited(name) : links.named(name);
  }

  /** False for an unknown sheet. */
  private readCalcSheet(): boolean {
    const found = this.match(CALC_SHEET);
    const name = found?.[2]?.replaceAll("''", "'") ?? found?.[3];
    this.link = name === undefined ? undefined : this.linkTo(name);
    this.isSheetFixed = found?.[1] === "$";
    return name === undefined || this.link !== undefined;
  }

  /** The first and the last sheet; null if one is unknown. */
  private readExcelSheets(): (SheetLink | undefined)[] | null {
    const found = this.match(EXCEL_SHEETS);
    if (!found) return [];
    const links = (found[1]?.replaceAll("''", "'") ?? found[2]!).split(":").map((name) => this.linkTo(name));
    this.link = links[0];
    this.isSheetFixed = true;
    return links.includes(undefined) ? null : links;
  }

  private readCorner(extent: Extent, isLast: boolean): Corner | undefined {
    const found = this.match(extent === "cell" ? CELL : extent === "column" ? COLUMN : ROW);
    if (!found) return undefined;
    const rowGroup = extent === "cell" ? 3 : 1;
    const isColumnFixed = extent === "row" || found[1] === "$";
    const isRowFixed = extent === "column" || found[rowGroup] === "$";
    let column = isLast ? MAX_COLUMN : 0;
    let row = isLast ? MAX_ROW : 0;
    if (extent !== "row") column = found[2]!.startsWith("#") ? NaN : columnNumber(found[2]!);
    if (extent !== "column") row = Number(found[rowGroup + 1]) - 1;
    if (column > MAX_COLUMN || row > MAX_ROW || row < 0) return undefined;
    const { link, isSheetFixed } = this;
    return pointedAt({ link, isSheetFixed, column, isColumnFixed, row, isRowFixed }, column, row, this.source.at);
  }
}

/** B2:A1 becomes A1:B2, and each `$` stays with its number. */
function ordered(first: Corner, last: Corner, at: Position): Reference {
  const swapsColumns = columnOf(first, at) > columnOf(last, at);
  const swapsRows = rowOf(first, at) > rowOf(last, at);
  if (!swapsColumns && !swapsRows) return { first, last };
  const mix = (own: Corner, other: Corner): Corner => {
    const { column, isColumnFixed } = swapsColumns ? other : own;
    const { row, isRowFixed } = swapsRows ? other : own;
    return { ...own, column, isColumnFixed, row, isRowFixed };
  };
  return { first: mix(first, last), last: mix(last, first) };
}

export function readReference(
  source: ReferenceSource,
  index: number,
): { reference: Reference; end: number } | undefined {
  const reader = new ReferenceReader(source, index);
  const reference = reader.read();
  return reference && { reference, end: reader.index };
}
