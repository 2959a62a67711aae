/** Charts in spreadsheets. */
import { readChartShape, writeChartShape } from "../../filters/odf/chart/in-shape.ts";
import { notBuilt, type PropertyTable, registerServices, type UnoDescription } from "../../uno/kit.ts";
import { extendShapes, registerShapeContent, type ShapeObject } from "../drawing/shapes.ts";
import type { Workbook } from "../sheet/model/workbook.ts";
import type { ChartDocument } from "./api/document.ts";
import { chartDocument } from "./api/table-charts.ts";
import { ScalingObject } from "./chart2/axis.ts";
import { LabeledSequenceObject } from "./chart2/data.ts";
import { DataSeriesObject } from "./chart2/series.ts";
import { trendServices } from "./chart2/trend.ts";
import { chartIn } from "./in-sheet.ts";
import type { Chart } from "./model/chart.ts";

const CHART_CLASS = "12DCAE26-281F-416F-a234-c3086127382e";

function chartOf({ shape }: ShapeObject): Chart {
  return chartIn(shape) ?? notBuilt("An embedded object other than a sheet's chart");
}

function objectProperties(): PropertyTable<ShapeObject> {
  return {
    Model: {
      type: "frame.XModel",
      get: (object): ChartDocument => chartDocument(chartOf(object), object.shape.model as Workbook),
    },
    PersistName: { type: "string", get: (object) => chartOf(object).name },
    CLSID: { type: "string", get: (object) => chartOf(object) && CHART_CLASS },
  };
}

export function installCharts(): void {
  registerServices({
    "chart2.DataSeries": () => new DataSeriesObject(),
    "chart2.data.LabeledDataSequence": () => new LabeledSequenceObject(),
    "chart2.LinearScaling": () => new ScalingObject(false),
    "chart2.LogarithmicScaling": () => new ScalingObject(true),
    ...trendServices(),
  });
  registerShapeContent("OLE2", { read: readChartShape, write: writeChartShape });
  extendShapes(
    "OLE2",
    (Base) =>
      class extends Base {
        static override readonly uno: UnoDescription = { properties: objectProperties() };
      },
  );
}
