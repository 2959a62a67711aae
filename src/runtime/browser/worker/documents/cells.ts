/** The cells of a part of a sheet, as they look. */
import { cssColor } from "../../../filters/html/css.ts";
import { conditionalStyleAt } from "../../../filters/html/sheet/conditions.ts";
import { declarations } from "../../../filters/html/sheet/css.ts";
import { contains, type Rectangle } from "../../../office/formula/index.ts";
import { CellText } from "../../../office/sheet/model/cell-text.ts";
import { shownValue, valueAt } from "../../../office/sheet/model/display.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { Field, type Format, paragraphsOf } from "../../../office/text/shared.ts";
import type { CellState, Line } from "../../document-state.ts";

function runsOf({ body }: CellText): CellState["runs"] {
  return [...paragraphsOf(body)].flatMap((paragraph, position) => [
    ...(position > 0 ? [["\n", ""] as const] : []),
    ...paragraph.runs.map(({ text, format, inline }) => {
      const css = declarations((name) => format.get(name) ?? paragraph.format.get(name));
      return [inline instanceof Field ? inline.text : text, css] as const;
    }),
  ]);
}

function cellAt(sheet: Sheet, column: number, row: number, known: Map<Format, string>): CellState {
  const { workbook } = sheet;
  const [content, value] = [sheet.contentAt(column, row), valueAt(sheet, column, row)];
  const format = sheet.formats.get(column, row);
  const styleName = conditionalStyleAt(sheet, column, row);
  const style = styleName === undefined ? undefined : workbook.cellStyles.find(styleName);
  const css =
    (style ? undefined : known.get(format)) ??
    declarations((name) => style?.lookUp(name) ?? workbook.valueIn(format, name));
  if (!style) known.set(format, css);
  const color =
    typeof value === "number" &&
    cssColor(workbook.numberFormats.format(sheet.numberFormatAt(column, row), value).color);
  const plain =
    value === undefined ? [] : [[shownValue(sheet, column, row, value), color ? `color:${color}` : ""] as const];
  return {
    column,
    runs: content instanceof CellText ? runsOf(content) : plain,
    css,
    isNumber: value !== undefined && typeof value !== "string",
    note: sheet.annotations.get(column, row)?.text,
  };
}

const countWithin = (lines: readonly Line[], from: number, to: number): number =>
  lines.filter(({ index }) => from <= index && index <= to).length;

function roomAfter(sheet: Sheet, row: number, following: readonly Line[]): number {
  const end = following.findIndex(({ index }) => sheet.contentAt(index, row) !== undefined);
  return following.slice(0, end < 0 ? undefined : end).reduce((room, { size }) => room + size, 0);
}

export function cellsOf(sheet: Sheet, columns: readonly Line[], rows: readonly Line[]): CellState[][] {
  const known = new Map<Format, string>();
  const begun = new Set<Rectangle>();
  const allMerges = sheet.merges.list();
  return rows.map(({ index: row }) => {
    const merges = allMerges.filter(({ top, bottom }) => top <= row && row <= bottom);
    return columns.flatMap(({ index: column }, position): CellState | [] => {
      const merge = merges.find((area) => contains(area, column, row));
      if (!merge) {
        const cell = cellAt(sheet, column, row, known);
        const isText = cell.runs.length > 0 && !cell.isNumber;
        return isText ? { ...cell, room: roomAfter(sheet, row, columns.slice(position + 1)) } : cell;
      }
      if (begun.has(merge)) return [];
      begun.add(merge);
      const span = [countWithin(columns, merge.left, merge.right), countWithin(rows, merge.top, merge.bottom)] as const;
      return { ...cellAt(sheet, merge.left, merge.top, known), span };
    });
  });
}
