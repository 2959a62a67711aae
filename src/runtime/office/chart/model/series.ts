/** Data series, and the cells or own values behind them. */
import { FormulaError } from "../../formula/index.ts";
import { shownText, valueAt } from "../../sheet/model/display.ts";
import type { Sheet, SheetArea } from "../../sheet/model/sheet.ts";
import { type Format, merged } from "../../text/model/format.ts";
import { Part } from "./part.ts";

/** A gap is undefined. */
export type Datum = number | string | undefined;

export interface Sequence {
  areas: readonly SheetArea[];
  /** What holds where it has no areas. */
  readonly own: readonly Datum[];
}

export const ownSequence = (own: readonly Datum[]): Sequence => ({ areas: [], own });
export const cellSequence = (areas: readonly SheetArea[]): Sequence => ({ areas, own: [] });

/** A longer area, such as a whole column, is read only as far as the sheet is filled. */
const LONGEST_READ_WHOLE = 1000;

function readCells<Item>({ areas }: Sequence, read: (sheet: Sheet, column: number, row: number) => Item): Item[] {
  const items: Item[] = [];
  for (const { sheet, left, top, right, bottom } of areas) {
    const isLong = (bottom - top + 1) * (right - left + 1) > LONGEST_READ_WHOLE;
    const lastColumn = isLong ? Math.min(right, sheet.columnCount - 1) : right;
    for (let column = left; column <= lastColumn; column++) {
      const lastRow = isLong && bottom > top ? Math.min(bottom, sheet.lastRow(column)) : bottom;
      for (let row = top; row <= lastRow; row++) items.push(read(sheet, column, row));
    }
  }
  return items;
}

export function dataOf(sequence: Sequence | undefined): readonly Datum[] {
  if (!sequence?.areas.length) return sequence?.own ?? [];
  return readCells(sequence, valueAt).map((value) => (value instanceof FormulaError ? undefined : value));
}

/** Text is a gap too. */
export function numbersOf(sequence: Sequence | undefined): (number | undefined)[] {
  return dataOf(sequence).map((datum) => (typeof datum === "number" && Number.isFinite(datum) ? datum : undefined));
}

export function textsOf(sequence: Sequence | undefined): string[] {
  if (sequence?.areas.length) return readCells(sequence, shownText);
  return dataOf(sequence).map((datum) => String(datum ?? ""));
}

/** The number format of its first cell. */
export function sourceFormatOf(sequence: Sequence | undefined): number {
  const area = sequence?.areas[0];
  return area ? area.sheet.numberFormatAt(area.left, area.top) : 0;
}

const COLORS = [
  0x004586, 0xff420e, 0xffd320, 0x579d1c, 0x7e0021, 0x83caff, 0x314004, 0xaecf00, 0x4b1f6f, 0xff950e, 0xc5000b,
  0x0084d1,
];

export const automaticColor = (index: number): number => COLORS[index % COLORS.length]!;

export class Series extends Part {
  label: Sequence | undefined;
  /** For a bubble chart these are the sizes. */
  values: Sequence = ownSequence([]);
  /** What an XY chart has as x, and a bubble chart as y and then x. */
  domains: readonly Sequence[] = [];
  /** Drawn as a line among the bars of a bar chart. */
  isLine = false;
  /** The points that are formatted apart, by their index. */
  readonly points = new Map<number, Part>();

  trends: readonly Part[] = [];
  meanLine: Part | undefined;
  /** Those along the y axis. */
  errorBars: Part | undefined;

  get name(): string {
    return textsOf(this.label).join(" ");
  }

  point(index: number): Part {
    if (!this.points.has(index)) this.points.set(index, new Part());
    return this.points.get(index)!;
  }

  varyColors(): void {
    dataOf(this.values).forEach((_, index) => this.point(index).set("FillColor", automaticColor(index)));
  }

  /** `variesColors` is for the slices of a pie. */
  pointFormat(index: number, variesColors: boolean): Format {
    const base = variesColors ? new Map(this.format).set("FillColor", automaticColor(index)) : this.format;
    const point = this.points.get(index);
    return point ? merged(base, point.format) : base;
  }
}
