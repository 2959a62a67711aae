/** The way from a chart to its series: diagram, coordinate system and chart types. */
import {
  checkIndex,
  noSuchElement,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  type UnoObject,
} from "../../../uno/kit.ts";
import { type ChartContext, LegendObject, WallObject } from "../api/part.ts";
import { setVertical } from "../api/diagram-properties.ts";
import type { ChartKind } from "../model/chart.ts";
import type { Part } from "../model/part.ts";
import { automaticColor } from "../model/series.ts";
import { styleSeries } from "../model/source.ts";
import { diagramProperties } from "../properties.ts";
import { Axis2Object } from "./axis.ts";
import { LoosePartObject } from "./object.ts";
import { dataChanged, DataSeriesObject } from "./series.ts";

const TYPE_NAMES: Readonly<Partial<Record<ChartKind, string>>> = {
  Bar: "Column",
  Donut: "Pie",
  Stock: "CandleStick",
  XY: "Scatter",
};

function ofAxes(name: string, initial: number): PropertyTable<ChartTypeObject>[string] {
  const axesOf = ({ context }: ChartTypeObject): Part[] => [context!.chart.axes.Y, context!.chart.axes.SecondaryY];
  return {
    type: "[]long",
    get: (type) => axesOf(type).map((axis) => axis.number(name) ?? initial),
    set: (type, values) => axesOf(type).forEach((axis, index) => axis.set(name, (values as number[])[index])),
  };
}

/** The series of a chart, or the lines among the bars of a bar chart. */
class ChartTypeObject extends LoosePartObject {
  static override readonly uno: UnoDescription = {
    services: ["chart2.ChartType"],
    interfaces: ["chart2.XDataSeriesContainer"],
    properties: {
      GapwidthSequence: ofAxes("GapWidth", 100),
      OverlapSequence: ofAxes("Overlap", 0),
      CurveStyle: {
        type: "chart2.CurveStyle",
        get: ({ part }) => [0, 1, 2, 4, 5, 6, 7][part.number("SplineType") ?? 0],
        set: ({ part }, style) => part.set("SplineType", [0, 1, 2, 2, 3, 4, 5, 6][style as number]),
      },
    } satisfies PropertyTable<ChartTypeObject>,
  };
  private readonly isLine: boolean;

  constructor(context: ChartContext, isLine: boolean) {
    super(context.chart.diagram, context);
    this.isLine = isLine;
  }

  getChartType(): string {
    const { kind } = this.context!.chart;
    return `com.sun.star.chart2.${this.isLine ? "Line" : (TYPE_NAMES[kind] ?? kind)}ChartType`;
  }

  getDataSeries(): DataSeriesObject[] {
    const own = this.context!.chart.series.filter(({ isLine }) => isLine === this.isLine);
    return own.map((series) => new DataSeriesObject(series, this.context));
  }

  setDataSeries(given: readonly unknown[]): void {
    const context = this.context!;
    const { chart } = context;
    const objects = given.map((each) => requireInstance(each, DataSeriesObject, "a data series"));
    const own = objects.map((object, index) => {
      const series = Object.assign(object.part, { isLine: this.isLine });
      if (!object.context) {
        // What was set before it was added wins over what its kind of chart starts with.
        const stated = Object.fromEntries(series.format);
        series.set("FillColor", series.number("FillColor") ?? automaticColor(index));
        styleSeries(chart, series, index);
        series.assign(stated);
      }
      object.context = context;
      return series;
    });
    const others = chart.series.filter((series) => series.isLine !== this.isLine && !own.includes(series));
    chart.series = this.isLine ? [...others, ...own] : [...own, ...others];
    dataChanged(context);
  }

  addDataSeries(series: unknown): void {
    this.setDataSeries([...this.getDataSeries(), series]);
  }

  removeDataSeries(given: unknown): void {
    const removed = requireInstance(given, DataSeriesObject, "a data series").part;
    if (!this.context!.chart.series.includes(removed)) noSuchElement("The series is not in this chart.");
    this.setDataSeries(this.getDataSeries().filter(({ part }) => part !== removed));
  }
}

class CoordinateSystemObject extends LoosePartObject {
  static override readonly uno: UnoDescription = {
    services: ["chart2.CoordinateSystem"],
    interfaces: ["chart2.XChartTypeContainer"],
    properties: {
      SwapXAndYAxis: {
        type: "boolean",
        get: ({ part }) => part.is("Vertical"),
        set: ({ context }, isSwapped) => setVertical(context!.chart, isSwapped as boolean),
      },
    } satisfies PropertyTable<CoordinateSystemObject>,
  };

  getDimension(): number {
    return this.part.is("Dim3D") ? 3 : 2;
  }

  getCoordinateSystemType(): string {
    const { isRound, isNet } = this.context!.chart;
    return `com.sun.star.chart2.CoordinateSystems.${isRound || isNet ? "Polar" : "Cartesian"}`;
  }

  getMaximumAxisIndexByDimension(dimension: number): number {
    const { SecondaryX, SecondaryY } = this.context!.chart.axes;
    return Number([SecondaryX.exists, SecondaryY.exists, false][checkIndex(dimension, this.getDimension())]);
  }

  getAxisByDimension(dimension: number, index: number): Axis2Object {
    checkIndex(index, this.getMaximumAxisIndexByDimension(dimension) + 1);
    return new Axis2Object(
      this.context!,
      (["X", "Y", "Z", "SecondaryX", "SecondaryY"] as const)[dimension + 3 * index]!,
    );
  }

  getChartTypes(): ChartTypeObject[] {
    const hasLines = this.context!.chart.series.some(({ isLine }) => isLine);
    return (hasLines ? [false, true] : [false]).map((isLine) => new ChartTypeObject(this.context!, isLine));
  }
}

const OF_DIAGRAM =
  /^(RightAngledAxes|StartingAngle|SortByXValues|GroupBarsPerAxis|IncludeHiddenCells|MissingValueTreatment|Perspective|Rotation)/;

export class Diagram2Object extends LoosePartObject {
  static override get uno(): UnoDescription {
    return {
      implementation: "com.sun.star.comp.chart2.Diagram",
      services: ["chart2.Diagram"],
      properties: Object.fromEntries(Object.entries(diagramProperties()).filter(([name]) => OF_DIAGRAM.test(name))),
    };
  }

  getCoordinateSystems(): UnoObject[] {
    return [new CoordinateSystemObject(this.part, this.context)];
  }

  getWall(): WallObject {
    return new WallObject(this.context!, () => this.context!.chart.wall);
  }

  getFloor(): WallObject {
    return new WallObject(this.context!, () => this.context!.chart.floor);
  }

  getLegend(): LegendObject | null {
    const { legend } = this.context!.chart;
    return legend.isShown ? new LegendObject(this.context!, () => legend) : null;
  }
}
