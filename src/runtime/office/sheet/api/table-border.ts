/** `TableBorder`: the lines around and inside a range, as one struct. */
import { type Fields, isSameValue } from "../../../uno/kit.ts";
import type { Rectangle } from "../../formula/index.ts";
import { type BorderLine, borderLine } from "../../text/properties/borders.ts";
import { isOnSheet } from "../model/geometry.ts";
import type { SheetArea } from "../model/sheet.ts";
import { cellBorderLine } from "../properties/cell.ts";

/** For each line of the struct, the cells and the sides of them that make it up. */
function partsOf(area: Rectangle): Record<string, [property: string, cells: Rectangle][]> {
  const { left, top, right, bottom } = area;
  return {
    Top: [["TopBorder", { ...area, bottom: top }]],
    Bottom: [["BottomBorder", { ...area, top: bottom }]],
    Left: [["LeftBorder", { ...area, right: left }]],
    Right: [["RightBorder", { ...area, left: right }]],
    Horizontal: [
      ["TopBorder", { ...area, top: top + 1 }],
      ["BottomBorder", { ...area, bottom: bottom - 1 }],
    ],
    Vertical: [
      ["LeftBorder", { ...area, left: left + 1 }],
      ["RightBorder", { ...area, right: right - 1 }],
    ],
  };
}

/** A line is valid only where it is the same all along. */
export function tableBorderOf(area: SheetArea): Fields {
  const { formats, workbook } = area.sheet;
  const border: Fields = { IsDistanceValid: true };
  for (const [name, parts] of Object.entries(partsOf(area))) {
    const lines = parts
      .filter(([, cells]) => isOnSheet(cells))
      .flatMap(([property, cells]) => formats.blocks(cells).map(({ format }) => workbook.valueIn(format, property)))
      .map((line) => line ?? borderLine());
    const isValid = lines.every((line) => isSameValue(line, lines[0]));
    border[`${name}Line`] = (isValid && lines[0]) || borderLine();
    border[`Is${name}LineValid`] = isValid;
  }
  return border;
}

export function applyTableBorder(area: SheetArea, border: Fields): void {
  for (const [name, parts] of Object.entries(partsOf(area))) {
    if (!border[`Is${name}LineValid`]) continue;
    const line = cellBorderLine(border[`${name}Line`] as BorderLine);
    for (const [property, cells] of parts) if (isOnSheet(cells)) area.sheet.setFormatValue(cells, property, line);
  }
}
