import { DocumentModel } from "../../document/model/document-model.ts";
import type { SheetArea } from "../../sheet/model/sheet.ts";
import { Axis, type Box, FillStyle, Legend, LineStyle, Part, type Size, type Title } from "./part.ts";
import type { Sequence, Series } from "./series.ts";

export const CHART_KINDS = [
  ...["Area", "Bar", "Bubble", "Donut", "FilledNet", "Line", "Net", "Pie", "Stock", "XY"],
] as const;

export type ChartKind = (typeof CHART_KINDS)[number];
export type AxisName = "X" | "Y" | "Z" | "SecondaryX" | "SecondaryY";

/** The cells that the series were made from. */
export interface Source {
  /** None where the chart has its own data. */
  readonly areas: readonly SheetArea[];
  readonly hasColumnHeaders: boolean;
  readonly hasRowHeaders: boolean;
  readonly hasSeriesInRows: boolean;
}

/** It starts as a file that says nothing would leave it; `createChart` makes one as the API does. */
export class Chart {
  /** What an embedded document holds besides the chart: its gradients, its pictures, its metadata. */
  readonly document = new DocumentModel();
  /** It is unique in the workbook, and names the chart's folder in a package. */
  name = "";
  kind: ChartKind = "Bar";
  size: Size = { width: 8000, height: 7000 };
  title: Title | undefined;
  subtitle: Title | undefined;
  readonly legend = new Legend({ FillStyle: FillStyle.None });
  readonly area = new Part({ FillColor: 0xffffff });
  readonly diagram = new Part();
  /** The diagram with its axes' labels. Undefined while it is placed automatically. */
  diagramBox: Box | undefined;
  /** The rectangle inside the axes. It holds only with `diagramBox`. */
  innerBox: Box | undefined;
  readonly wall = new Part({ FillStyle: FillStyle.None, LineStyle: LineStyle.None });
  readonly floor = new Part({ LineStyle: LineStyle.None });
  readonly axes: Readonly<Record<AxisName, Axis>> = {
    X: new Axis(true),
    Y: new Axis(true),
    Z: new Axis(true),
    SecondaryX: new Axis(false),
    SecondaryY: new Axis(false),
  };
  source: Source = { areas: [], hasColumnHeaders: true, hasRowHeaders: true, hasSeriesInRows: false };
  categories: Sequence | undefined;
  series: Series[] = [];

  get isRound(): boolean {
    return this.kind === "Pie" || this.kind === "Donut";
  }

  get isNet(): boolean {
    return this.kind === "Net" || this.kind === "FilledNet";
  }

  get hasValuesAsX(): boolean {
    return this.kind === "XY" || this.kind === "Bubble";
  }

  isDrawnAsLine(series: Series): boolean {
    return series.isLine || ["Line", "XY", "Net", "Stock"].includes(this.kind);
  }

  sequences(): Sequence[] {
    const ofSeries = this.series.flatMap(({ label, values, domains }) => [label, values, ...domains]);
    return [...new Set([this.categories, ...ofSeries])].filter((sequence) => sequence !== undefined);
  }

  /** For cells that move or go. */
  mapAreas(map: (area: SheetArea) => SheetArea | undefined): void {
    const mapped = (areas: readonly SheetArea[]): SheetArea[] => areas.flatMap((area) => map(area) ?? []);
    this.source = { ...this.source, areas: mapped(this.source.areas) };
    for (const sequence of this.sequences()) sequence.areas = mapped(sequence.areas);
  }
}
