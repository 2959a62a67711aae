/** Charts as the shapes of a sheet. */

import { createShape } from "../drawing/model/editing.ts";
import { upright } from "../drawing/model/geometry.ts";
import type { Shape } from "../drawing/model/shape.ts";
import { sheetHost } from "../sheet/drawing/host.ts";
import { drawPageOf, shapesOn } from "../sheet/drawing/page.ts";
import { followedArea } from "../sheet/model/addresses.ts";
import type { Sheet, SheetArea } from "../sheet/model/sheet.ts";
import type { Workbook } from "../sheet/model/workbook.ts";
import { Chart } from "./model/chart.ts";
import { copyChart } from "./model/copy.ts";
import type { Box } from "./model/part.ts";

export interface PlacedChart {
  readonly chart: Chart;
  readonly shape: Shape;
}

/** A chart is as large as its shape. */
export function chartIn({ embedded, frame }: Shape): Chart | undefined {
  if (!(embedded instanceof Chart)) return undefined;
  if (frame.Width > 0 && frame.Height > 0) embedded.size = { width: frame.Width, height: frame.Height };
  return embedded;
}

/** From back to front. */
export function chartsOn(sheet: Sheet): PlacedChart[] {
  const shapes = shapesOn(sheet).flatMap((shape) => [shape, ...(shape.members?.all() ?? [])]);
  return shapes.flatMap((shape) => {
    const chart = chartIn(shape);
    return chart ? [{ chart, shape }] : [];
  });
}

const allCharts = ({ sheets }: Workbook): Chart[] => sheets.flatMap(chartsOn).map(({ chart }) => chart);

export function isChartNameTaken(workbook: Workbook, name: string): boolean {
  return allCharts(workbook).some((chart) => chart.name === name) || workbook.kept.files.has(`${name}/`);
}

export function freshChartName(workbook: Workbook): string {
  let number = 1;
  while (isChartNameTaken(workbook, `Object ${number}`)) number++;
  return `Object ${number}`;
}

/** The copy of a sheet has charts of its own, which show the copy's cells. */
function separateCopies(source: Sheet, copy: Sheet): void {
  for (const { chart, shape } of chartsOn(copy)) {
    const own = Object.assign(copyChart(chart), { name: freshChartName(copy.workbook) });
    own.mapAreas((area) => (area.sheet === source ? copy.area(area) : area));
    shape.embedded = own;
  }
}

const followed = /* @__PURE__ */ new WeakSet<Workbook>();

/** Has the workbook's charts follow their cells from now on. */
export function followCells(workbook: Workbook): void {
  if (followed.has(workbook)) return;
  followed.add(workbook);
  const mapAreas = (map: (area: SheetArea) => SheetArea | undefined): void =>
    allCharts(workbook).forEach((chart) => chart.mapAreas(map));
  workbook.observers.add({
    rearranged: (change) => mapAreas((area) => followedArea(area, change)),
    sheetRemoved: (sheet) => mapAreas((area) => (area.sheet === sheet ? undefined : area)),
    sheetCopied: separateCopies,
  });
}

export function placeChart(sheet: Sheet, chart: Chart, { x, y, width, height }: Box): Shape {
  const { workbook } = sheet;
  const shape = createShape(workbook, sheetHost(), "OLE2");
  chart.name ||= freshChartName(workbook);
  shape.embedded = chart;
  shape.frame = upright({ X: x, Y: y, Width: width, Height: height });
  drawPageOf(sheet).add(shape);
  followCells(workbook);
  return shape;
}
