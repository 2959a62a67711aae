/** Where the cells of a table lie, and the lines round them. */
import { cornersOf, upright } from "../../office/drawing/model/geometry.ts";
import { pathDataOf } from "../../office/drawing/model/outline.ts";
import { Shape } from "../../office/drawing/model/shape.ts";
import { measureTable } from "../../office/drawing/table/layout.ts";
import type { SlideTable } from "../../office/drawing/table/model.ts";
import type { BorderLine } from "../../office/text/properties/borders.ts";
import { printColor } from "../../office/text/properties/codecs.ts";
import type { XmlElement } from "../../package/xml.ts";
import { HAIRLINE, svg } from "./paint.ts";

const sum = (sizes: readonly number[]): number => sizes.reduce((total, size) => total + size, 0);

/** A text shape for each cell that shows, at its place on the page. */
export function placedCells(table: SlideTable): Shape[] {
  const { widths, heights } = measureTable(table);
  const { X, Y } = table.shape.frame;
  const shown = [...table.each()].filter(([{ isCovered }]) => !isCovered);
  return shown.map(([{ content, columnSpan, rowSpan }, column, row]) => {
    const { model, host, style, text } = content;
    const frame = upright({
      X: X + sum(widths.slice(0, column)),
      Y: Y + sum(heights.slice(0, row)),
      Width: sum(widths.slice(column, column + columnSpan)),
      Height: sum(heights.slice(row, row + rowSpan)),
    });
    const values = new Map(content.values).set("LineStyle", 0).set("TextHorizontalAdjust", 3);
    return Object.assign(new Shape(model, host, "Text"), { style, text, frame, values });
  });
}

export function bordersOf(cell: Shape): XmlElement[] {
  const corners = cornersOf(cell.frame);
  return ["Top", "Right", "Bottom", "Left"].flatMap((side, index) => {
    const { LineWidth, Color } = cell.value<BorderLine>(`${side}Border`);
    const d = pathDataOf([{ points: [corners[index]!, corners[(index + 1) % 4]!], isClosed: false }]);
    return LineWidth > 0
      ? [svg("path", { d, stroke: printColor(Color), "stroke-width": Math.max(LineWidth, HAIRLINE) })]
      : [];
  });
}
