/** The objects for a data series and for one of its points. */
import type { Property, PropertyTable, UnoDescription, UnoValue } from "../../../uno/kit.ts";
import type { Value } from "../../text/model/format.ts";
import type { Chart } from "../model/chart.ts";
import { AttachedAxis, LineStyle, type Part } from "../model/part.ts";
import { type Series, sourceFormatOf } from "../model/series.ts";
import { pointProperties, surfaceProperties, textProperties } from "../properties.ts";
import { ATTRIBUTES_SUPPLIER, type ChartContext, PartObject } from "./part.ts";
import { statisticProperties } from "./statistics.ts";

/** A series that is a line has one colour, under both names. */
function setValue(chart: Chart, series: Series, target: Part, name: string, value: Value): void {
  const isColor = chart.isDrawnAsLine(series) && (name === "FillColor" || name === "LineColor");
  for (const each of isColor ? ["FillColor", "LineColor"] : [name]) target.set(each, value);
}

export function showLines(chart: Chart, series: Series, isShown: boolean): void {
  if (chart.isDrawnAsLine(series)) series.set("LineStyle", isShown ? LineStyle.Solid : LineStyle.None);
}

function pointDescription(): UnoDescription {
  return {
    implementation: "com.sun.star.comp.chart.DataSeries",
    services: [
      ...["chart.ChartDataRowProperties", "chart.ChartDataPointProperties", ATTRIBUTES_SUPPLIER, "beans.PropertySet"],
      ...["drawing.FillProperties", "drawing.LineProperties", "style.CharacterProperties"],
    ],
    properties: { ...surfaceProperties(), ...textProperties(), ...pointProperties() },
    unbuilt: [
      ..."BorderColor BorderStyle BorderWidth FillColor FillStyle".split(" ").map((name) => `Label${name}`),
      "ErrorBarRangePositive",
      "ErrorBarRangeNegative",
    ],
  };
}

export class SeriesObject extends PartObject<Series> {
  static override get uno(): UnoDescription {
    const description = pointDescription();
    const own: PropertyTable<SeriesObject> = {
      Axis: { type: "long", default: AttachedAxis.Primary },
      // LibreOffice says True even after the lines were switched off.
      Lines: {
        type: "boolean",
        get: () => true,
        set: ({ context, part }, isShown) => showLines(context.chart, part, !!isShown),
      },
    };
    return {
      ...description,
      properties: { ...description.properties, ...own, ...statisticProperties(({ part }: SeriesObject) => [part]) },
    };
  }

  protected override $readProperty(property: Property): UnoValue {
    const isLinked = property.name === "NumberFormat" && this.part.is("LinkNumberFormatToSource");
    return isLinked ? sourceFormatOf(this.part.values) : super.$readProperty(property);
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    const { chart } = this.context;
    setValue(chart, this.part, this.part, name, value);
    if (name === "Axis" && value === AttachedAxis.Secondary) chart.axes.SecondaryY.exists = true;
  }
}

export class PointObject extends PartObject<Part | undefined> {
  static override get uno(): UnoDescription {
    return pointDescription();
  }

  private readonly series: Series;
  private readonly index: number;

  constructor(context: ChartContext, series: Series, index: number) {
    super(context, () => series.points.get(index));
    this.series = series;
    this.index = index;
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.series.pointFormat(this.index, this.context.chart.isRound).get(property.name) ?? property.default;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    setValue(this.context.chart, this.series, this.series.point(this.index), name, value);
  }
}
