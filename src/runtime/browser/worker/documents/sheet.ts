import { shapesToSvg } from "../../../filters/svg/page.ts";
import type { Bounds } from "../../../host/controls.ts";
import { runCommand } from "../../../office/document/commands.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { boundsOf } from "../../../office/drawing/model/placement.ts";
import { columnName } from "../../../office/formula/index.ts";
import type { SheetController } from "../../../office/sheet/api/controller.ts";
import type { SpreadsheetDocument } from "../../../office/sheet/api/document.ts";
import { drawPageOf, shapesOn } from "../../../office/sheet/drawing/page.ts";
import { type Axis, cellRectangle, limitOf } from "../../../office/sheet/model/geometry.ts";
import { typedText } from "../../../office/sheet/model/input.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { usedArea } from "../../../office/sheet/model/used-area.ts";
import type { Figure, Line, SheetState } from "../../document-state.ts";
import { cellsOf } from "./cells.ts";
import { figureOf, pixelBounds, type Viewer } from "./viewer.ts";

const TWIPS_PER_PIXEL = 15;
/** So much is drawn beyond the viewport, and can be scrolled to beyond the last cell or shape. */
const MARGIN = 400;

const startOf = (sheet: Sheet, axis: Axis, index: number): number =>
  Math.round(sheet[axis].extent(0, index - 1) / TWIPS_PER_PIXEL);

/** Those that reach into a stretch of pixels. */
function linesWithin(sheet: Sheet, axis: Axis, start: number, end: number): Line[] {
  const lines: Line[] = [];
  let twips = 0;
  for (const { from, to, value } of sheet[axis].slice()) {
    if (value.isHidden || value.size === 0) continue;
    const edge = (index: number): number => Math.round((twips + (index - from) * value.size) / TWIPS_PER_PIXEL);
    const skipped = Math.max(Math.floor((start * TWIPS_PER_PIXEL - twips) / value.size), 0);
    for (let index = from + skipped; index <= to; index++) {
      if (edge(index) >= end) return lines;
      const name = axis === "rows" ? String(index + 1) : columnName(index);
      lines.push({ index, name, start: edge(index), size: edge(index + 1) - edge(index) });
    }
    twips += (to - from + 1) * value.size;
  }
  return lines;
}

function cursorOf(sheet: Sheet): SheetState["cursor"] {
  const { column, row } = sheet.view.cursor;
  const { left, top, right, bottom } =
    sheet.merges.overlapping(cellRectangle(column, row))[0] ?? cellRectangle(column, row);
  const [x, y] = [startOf(sheet, "columns", left), startOf(sheet, "rows", top)];
  const [width, height] = [startOf(sheet, "columns", right + 1) - x, startOf(sheet, "rows", bottom + 1) - y];
  return { x, y, width, height, name: `${columnName(column)}${row + 1}`, input: typedText(sheet, column, row) };
}

function figuresOf(shapes: readonly Shape[]): Figure[] {
  return shapes.flatMap((shape) => {
    if (shape.members) return figuresOf(shape.members.shapes);
    const description = shape.description || shape.title || shape.name || (shape.kind === "OLE2" ? "Chart" : "");
    return shape.kind === "Control" ? [] : figureOf(shapesToSvg([shape]), description);
  });
}

function stateOf(controller: SheetController, viewport: Bounds): SheetState {
  const { sheet } = controller;
  const [shapes, cursor, used] = [shapesOn(sheet), cursorOf(sheet), usedArea(sheet)];
  const boxes = [cursor, ...shapes.map((shape) => pixelBounds(boundsOf(shape)))];
  const along = (axis: Axis, last: number, from: "x" | "y", size: "width" | "height"): [number, Line[]] => {
    const filled = boxes.reduce((end, box) => Math.max(end, box[from] + box[size]), startOf(sheet, axis, last + 1));
    const length = Math.min(Math.max(filled, viewport[size]) + MARGIN, startOf(sheet, axis, limitOf(axis) + 1));
    const start = Math.min(viewport[from], Math.max(length - viewport[size], 0));
    return [length, linesWithin(sheet, axis, start - MARGIN, start + viewport[size] + MARGIN)];
  };
  const [width, columns] = along("columns", used.right, "x", "width");
  const [height, rows] = along("rows", used.bottom, "y", "height");
  return {
    ...{ kind: "sheet", width, height, columns, rows, cursor },
    cells: cellsOf(sheet, columns, rows),
    showsGrid: controller.$getProperty("ShowGrid") === true,
    figures: figuresOf(shapes),
  };
}

export function sheetViewer(document: SpreadsheetDocument): Viewer {
  const controller = document.getCurrentController() as SheetController;
  const visible = (): Sheet[] => document.model.sheets.filter(({ isVisible }) => isVisible);
  let viewport: Bounds = { x: 0, y: 0, width: 800, height: 600 };
  return {
    scene: (forms) => ({
      content: stateOf(controller, viewport),
      tabs: visible().map(({ name }) => name),
      tab: visible().indexOf(controller.sheet),
      controls: forms?.controlsOn(drawPageOf(controller.sheet)) ?? [],
    }),
    perform(action) {
      if (action.type === "viewport") viewport = action.bounds;
      if (action.type === "tab") controller.activate(visible()[action.position] ?? controller.sheet);
      if (action.type === "select") controller.mark([controller.sheet.area(cellRectangle(action.column, action.row))]);
      // As commands, so that protection holds and the sheet's listeners hear of it.
      if (action.type === "move") runCommand(controller, `.uno:Go${action.direction}`, new Map());
      if (action.type === "enter") runCommand(controller, ".uno:EnterString", new Map([["StringName", action.text]]));
    },
  };
}
