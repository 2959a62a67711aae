/** A sheet's `Charts`. */
import { NamedCollection, runtimeException, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { removeShape } from "../../drawing/model/editing.ts";
import type { Rectangle } from "../../drawing/model/geometry.ts";
import { areaOf, type RangeAddress, rangeAddress } from "../../sheet/api/addresses.ts";
import type { Sheet } from "../../sheet/model/sheet.ts";
import type { Workbook } from "../../sheet/model/workbook.ts";
import { chartsOn, isChartNameTaken, placeChart } from "../in-sheet.ts";
import type { Chart, Source } from "../model/chart.ts";
import { createChart } from "../model/source.ts";
import { changeSource, ChartDocument } from "./document.ts";

/** For a rectangle that has no width or no height. */
const DEFAULT_SIDE = 5000;

const documents = /* @__PURE__ */ new WeakMap<Chart, ChartDocument>();

export function chartDocument(chart: Chart, workbook: Workbook): ChartDocument {
  if (!documents.has(chart)) documents.set(chart, new ChartDocument({ chart, workbook }));
  return documents.get(chart)!;
}

class TableChart extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScChartObj",
    services: ["table.TableChart"],
    interfaces: ["table.XTableChart", "document.XEmbeddedObjectSupplier", "container.XNamed"],
  };

  private readonly chart: Chart;
  private readonly workbook: Workbook;

  constructor(chart: Chart, workbook: Workbook) {
    super();
    this.chart = chart;
    this.workbook = workbook;
  }

  getName(): string {
    return this.chart.name;
  }

  setName(): never {
    return runtimeException("A chart's name cannot be changed.");
  }

  getEmbeddedObject(): ChartDocument {
    return chartDocument(this.chart, this.workbook);
  }

  getHasColumnHeaders(): boolean {
    return this.chart.source.hasColumnHeaders;
  }

  setHasColumnHeaders(hasColumnHeaders: boolean): void {
    this.change({ hasColumnHeaders });
  }

  getHasRowHeaders(): boolean {
    return this.chart.source.hasRowHeaders;
  }

  setHasRowHeaders(hasRowHeaders: boolean): void {
    this.change({ hasRowHeaders });
  }

  getRanges(): RangeAddress[] {
    return this.chart.source.areas.map(rangeAddress);
  }

  setRanges(addresses: readonly RangeAddress[]): void {
    this.change({ areas: addresses.map((address) => areaOf(this.workbook, address)) });
  }

  private change(change: Partial<Source>): void {
    changeSource(this.chart, change);
    this.workbook.changed();
  }
}

export class TableCharts extends NamedCollection {
  static override readonly uno: UnoDescription = {
    implementation: "ScChartsObj",
    services: ["table.TableCharts"],
    interfaces: ["table.XTableCharts"],
  };

  private readonly sheet: Sheet;

  constructor(sheet: Sheet) {
    super();
    this.sheet = sheet;
  }

  getElementNames(): string[] {
    return chartsOn(this.sheet).map(({ chart }) => chart.name);
  }

  override getElementType(): string {
    return "table.XTableChart";
  }

  /** Without a name it gets one such as `Object 1`. */
  addNewByName(
    name: string,
    place: Rectangle,
    addresses: readonly RangeAddress[],
    hasColumnHeaders: boolean,
    hasRowHeaders: boolean,
  ): void {
    const { workbook } = this.sheet;
    if (isChartNameTaken(workbook, name)) runtimeException(`The document already has a chart named "${name}".`);
    const areas = addresses.map((address) => areaOf(workbook, address));
    const size = {
      width: place.Width > 0 ? place.Width : DEFAULT_SIDE,
      height: place.Height > 0 ? place.Height : DEFAULT_SIDE,
    };
    const chart = Object.assign(createChart(size, { areas, hasColumnHeaders, hasRowHeaders, hasSeriesInRows: false }), {
      name,
    });
    placeChart(this.sheet, chart, { x: Math.max(place.X, 0), y: Math.max(place.Y, 0), ...size });
    workbook.changed();
  }

  /** An unknown name is ignored. */
  removeByName(name: string): void {
    const placed = chartsOn(this.sheet).find(({ chart }) => chart.name === name);
    if (!placed) return;
    removeShape(placed.shape);
    this.sheet.workbook.changed();
  }

  protected elementNamed(name: string): TableChart | undefined {
    const placed = chartsOn(this.sheet).find(({ chart }) => chart.name === name);
    return placed && new TableChart(placed.chart, this.sheet.workbook);
  }
}
