/** A data series and its points. */
import {
  checkIndex,
  type Property,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { Format } from "../../text/model/format.ts";
import type { ChartContext } from "../api/part.ts";
import { AttachedAxis, Caption, type Part, SymbolType } from "../model/part.ts";
import { ownSequence, Series } from "../model/series.ts";
import { inferSource } from "../model/source.ts";
import { chartProperties, pointProperties, surfaceProperties, textProperties } from "../properties.ts";
import { DataSequenceObject, LabeledSequenceObject } from "./data.ts";
import { LoosePartObject } from "./object.ts";
import { TrendObject } from "./trend.ts";

/** The names that the older API and the model have for them. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  Color: "FillColor",
  Transparency: "FillTransparence",
  GradientName: "FillGradientName",
  HatchName: "FillHatchName",
  BorderColor: "LineColor",
  BorderStyle: "LineStyle",
  BorderWidth: "LineWidth",
  BorderDashName: "LineDashName",
  BorderTransparency: "LineTransparence",
};
const LABEL_PARTS = {
  ShowNumber: Caption.Value,
  ShowNumberInPercent: Caption.Percent,
  ShowCategoryName: Caption.Text,
  ShowLegendSymbol: Caption.Symbol,
};
const SymbolStyle = { None: 0, Automatic: 1, Standard: 2 } as const;

interface SymbolStruct {
  readonly Style: number;
  readonly StandardSymbol: number;
  readonly Size: object;
}

function convertedProperties(): PropertyTable<DataPointObject> {
  return {
    Label: {
      type: "chart2.DataPointLabel",
      get: (point) =>
        Object.fromEntries(
          Object.entries(LABEL_PARTS).map(([name, bit]) => [name, (point.number("DataCaption") & bit) > 0]),
        ),
      set({ part }, label) {
        const shown = Object.entries(LABEL_PARTS).filter(([name]) => (label as Record<string, boolean>)[name]);
        part.set(
          "DataCaption",
          shown.reduce((bits, [, bit]) => bits | bit, 0),
        );
      },
    },
    Symbol: {
      type: "chart2.Symbol",
      get(point) {
        const type = point.number("SymbolType");
        const Style =
          type === SymbolType.None ? SymbolStyle.None : type < 0 ? SymbolStyle.Automatic : SymbolStyle.Standard;
        return { Style, StandardSymbol: Math.max(type, 0), Size: point.$getProperty("SymbolSize") };
      },
      set({ part }, symbol) {
        const { Style, StandardSymbol, Size } = symbol as SymbolStruct;
        part.assign({ SymbolType: [SymbolType.None, SymbolType.Automatic][Style] ?? StandardSymbol, SymbolSize: Size });
      },
    },
    Offset: {
      type: "double",
      get: (point) => point.number("SegmentOffset") / 100,
      set: ({ part }, offset) => part.set("SegmentOffset", Math.round((offset as number) * 100)),
    },
  };
}

export class DataPointObject<Kind extends Part = Part> extends LoosePartObject<Kind> {
  static override get uno(): UnoDescription {
    const renamed = Object.entries(OTHER_NAMES).map(([name, kept]) => [name, chartProperties()[kept]!] as const);
    return {
      services: ["chart2.DataPointProperties"],
      properties: {
        ...surfaceProperties(),
        ...textProperties(),
        ...pointProperties(),
        ...Object.fromEntries(renamed),
        ...convertedProperties(),
      },
    };
  }
  readonly series: Series;
  private readonly index: number | undefined;

  constructor(part: Kind, context: ChartContext | undefined, series: Series, index?: number) {
    super(part, context);
    this.series = series;
    this.index = index;
  }

  private get format(): Format {
    const { series, index } = this;
    return index === undefined ? series.format : series.pointFormat(index, this.context?.chart.isRound ?? false);
  }

  number(name: string): number {
    return (this.format.get(name) ?? chartProperties()[name]?.default ?? 0) as number;
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.format.get(OTHER_NAMES[property.name] ?? property.name) ?? property.default;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    this.part.set(OTHER_NAMES[name] ?? name, value);
    if (name === "Color" && this.context?.chart.isDrawnAsLine(this.series)) this.part.set("LineColor", value);
  }
}

export class DataSeriesObject extends DataPointObject<Series> {
  static override get uno(): UnoDescription {
    const properties: PropertyTable<DataSeriesObject> = {
      AttachedAxisIndex: {
        type: "long",
        get: ({ part }) => Number(part.number("Axis") === AttachedAxis.Secondary),
        set({ part, context }, index) {
          part.set("Axis", index ? AttachedAxis.Secondary : AttachedAxis.Primary);
          if (index && context) context.chart.axes.SecondaryY.exists = true;
        },
      },
      AttributedDataPoints: { type: "[]long", get: ({ part }) => [...part.points.keys()] },
      VaryColorsByPoint: {
        type: "boolean",
        get: ({ context }) => context?.chart.isRound ?? false,
        // A file has no such switch, and gives each point its colour.
        set: ({ part }, varies) => (varies ? part.varyColors() : undefined),
      },
    };
    return {
      implementation: "com.sun.star.comp.chart.DataSeries",
      services: ["chart2.DataSeries"],
      interfaces: ["chart2.XRegressionCurveContainer"],
      properties,
    };
  }

  constructor(series = new Series({ LinkNumberFormatToSource: true }), context?: ChartContext) {
    super(series, context, series);
  }

  getDataPointByIndex(index: number): DataPointObject {
    return new DataPointObject(this.part.point(checkIndex(index, Infinity)), this.context, this.part, index);
  }

  resetDataPoint(index: number): void {
    this.part.points.delete(index);
    this.changed();
  }

  resetAllDataPoints(): void {
    this.part.points.clear();
    this.changed();
  }

  getDataSequences(): LabeledSequenceObject[] {
    const { values, label, domains } = this.part;
    const isBubble = this.context?.chart.kind === "Bubble";
    const roles = isBubble ? ["values-y", "values-x"] : ["values-x"];
    const all = [
      ...domains
        .map((domain, index) => new LabeledSequenceObject(new DataSequenceObject(domain, roles[index])))
        .reverse(),
      new LabeledSequenceObject(new DataSequenceObject(values, isBubble ? "values-size" : "values-y"), label),
    ];
    for (const each of all) each.onChange = () => this.setData(all);
    return all;
  }

  setData(given: readonly unknown[]): void {
    const all = given.map((each) => requireInstance(each, LabeledSequenceObject, "a labelled data sequence"));
    const [x, y, sizes] = ["x", "y", "size"].map((role) =>
      all.find((each) => each.getValues()?.role === `values-${role}`),
    );
    const main = sizes ?? y ?? all.findLast((each) => each !== x);
    this.part.values = main?.getValues()?.sequence ?? ownSequence([]);
    this.part.label = main?.getLabel()?.sequence;
    this.part.domains = [sizes && y, x].flatMap((each) => each?.getValues()?.sequence ?? []);
    for (const each of all) each.onChange = () => this.setData(all);
    if (this.context) dataChanged(this.context);
  }

  getRegressionCurves(): TrendObject[] {
    return this.part.trends.map((trend) => new TrendObject(trend, this.context));
  }

  setRegressionCurves(curves: readonly unknown[]): void {
    const trends = curves.map((curve) => requireInstance(curve, TrendObject, "a regression curve"));
    for (const trend of trends) trend.context = this.context;
    this.part.trends = trends.map(({ part }) => part);
    this.changed();
  }

  addRegressionCurve(curve: unknown): void {
    this.setRegressionCurves([...this.getRegressionCurves(), curve]);
  }

  removeRegressionCurve(curve: unknown): void {
    const removed = requireInstance(curve, TrendObject, "a regression curve").part;
    this.setRegressionCurves(this.getRegressionCurves().filter(({ part }) => part !== removed));
  }
}

/** After a change of the series' own ranges. */
export function dataChanged({ chart, workbook }: ChartContext): void {
  chart.source = inferSource(chart, chart.source.hasSeriesInRows);
  workbook.changed();
}
