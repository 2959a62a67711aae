/** Charts in spreadsheets. */
import { readChartShape, writeChartShape } from "../../filters/odf/chart/in-shape.ts";
import type { XmlElement } from "../../package/xml.ts";
import { registerServices } from "../../uno/kit.ts";
import { extendShapes, registerShapeContent, type Shape } from "../drawing/shapes.ts";
import { withChart } from "./api/embedded.ts";
import { ScalingObject } from "./chart2/axis.ts";
import { LabeledSequenceObject } from "./chart2/data.ts";
import { DataSeriesObject } from "./chart2/series.ts";
import { titleServices } from "./chart2/title.ts";
import { trendServices } from "./chart2/trend.ts";
import { chartIn } from "./in-sheet.ts";
import { chartAsSvg } from "./view/svg.ts";

function pictureOf(shape: Shape): XmlElement | undefined {
  const chart = chartIn(shape);
  if (!chart) return undefined;
  const { X, Y, Width, Height } = shape.frame;
  const picture = chartAsSvg(chart, shape.model.numberFormats);
  Object.assign(picture.attributes, { x: String(X), y: String(Y), width: String(Width), height: String(Height) });
  return picture;
}

export function installCharts(): void {
  registerServices({
    "chart2.DataSeries": () => new DataSeriesObject(),
    "chart2.data.LabeledDataSequence": () => new LabeledSequenceObject(),
    "chart2.LinearScaling": () => new ScalingObject(false),
    "chart2.LogarithmicScaling": () => new ScalingObject(true),
    ...titleServices(),
    ...trendServices(),
  });
  registerShapeContent("OLE2", { read: readChartShape, write: writeChartShape, picture: pictureOf });
  extendShapes("OLE2", withChart);
}
