/** Writing a pivot table into its cells. */
import { notBuilt, runtimeException } from "../../../uno/kit.ts";
import { Style } from "../../document/model/styles.ts";
import { NO_FORMAT } from "../../text/model/format.ts";
import { emptyCells, isEditable } from "../editing/clip.ts";
import { areaNamed } from "../model/addresses.ts";
import { cellRectangle, isOnSheet } from "../model/geometry.ts";
import { contentOfValue } from "../model/input.ts";
import type { PivotTable } from "../model/pivot-table.ts";
import type { SheetArea } from "../model/sheet.ts";
import { CELL_STYLE } from "../model/style-use.ts";
import type { Workbook } from "../model/workbook.ts";
import { Justify } from "../properties/cell.ts";
import { inAllScripts } from "../properties/styles.ts";
import { layOut, type PivotCell } from "./layout.ts";
import { PivotSource } from "./source.ts";

function styleFor({ cellStyles }: Workbook, role: NonNullable<PivotCell["role"]>): string {
  const name = `Pivot Table ${role}`;
  if (cellStyles.find(name)) return name;
  const style = new Style(cellStyles.definition, name);
  style.parent = cellStyles.styles[0];
  if (role === "Title" || role === "Result") style.values = new Map(Object.entries(inAllScripts("CharWeight", 150)));
  if (role === "Title" || role === "Category") style.values.set("HoriJustify", Justify.Left);
  return cellStyles.add(style).name;
}

export function requireBuilt({ lacking, name }: PivotTable): void {
  if (lacking) notBuilt(`A pivot table with ${lacking}`, `"${name}" stays as it is.`);
}

export function sourceOf(table: PivotTable): PivotSource {
  requireBuilt(table);
  return new PivotSource(table, table.source ?? runtimeException("The pivot table has no source range."));
}

function wipe(area: SheetArea): void {
  emptyCells(area);
  area.sheet.formats.set(area, NO_FORMAT);
}

/** Whatever is in the way is overwritten, as in LibreOffice. */
export function refreshPivotTable(table: PivotTable): void {
  const old = table.output!;
  const { sheet, left, top } = old;
  const { workbook } = sheet;
  if (table.sourceName) table.source = areaNamed(sheet, table.sourceName) ?? table.source;
  const { cells, width, height } = layOut(table, sourceOf(table));
  const output = { sheet, left, top, right: left + width - 1, bottom: top + height - 1 };
  if (!isOnSheet(output)) runtimeException(`The pivot table "${table.name}" does not fit on the sheet.`);
  if (!isEditable(old) || !isEditable(output))
    runtimeException("The cells are protected, or part of an array formula.");
  [old, output].forEach(wipe);
  for (const { value, role, numberFormat, ...place } of cells) {
    const [column, row] = [left + place.column, top + place.row];
    const cell = cellRectangle(column, row);
    sheet.setContent(column, row, contentOfValue({ sheet, column, row }, value));
    if (role) sheet.setFormatValue(cell, CELL_STYLE, styleFor(workbook, role));
    if (numberFormat) sheet.setFormatValue(cell, "NumberFormat", numberFormat);
  }
  table.output = output;
  table.foreign = undefined;
  workbook.edited([old, output]);
}

export function removePivotTable(table: PivotTable): void {
  const output = table.output!;
  const { workbook } = output.sheet;
  workbook.pivotTables = workbook.pivotTables.filter((other) => other !== table);
  wipe(output);
  table.output = undefined;
  workbook.edited([output]);
}
