/** The shape of a chart, and the embedded object between the two. */
import { notBuilt, type PropertyTable, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { Size } from "../../document/model/graphic.ts";
import type { ShapeClass } from "../../drawing/api/host.ts";
import type { ShapeObject } from "../../drawing/api/shape.ts";
import type { Workbook } from "../../sheet/model/workbook.ts";
import { chartIn } from "../in-sheet.ts";
import type { Chart } from "../model/chart.ts";
import type { ChartDocument } from "./document.ts";
import { chartDocument } from "./table-charts.ts";

const CHART_CLASS = "12DCAE26-281F-416F-a234-c3086127382e";

function chartOf({ shape }: ShapeObject): Chart {
  return chartIn(shape) ?? notBuilt("An embedded object other than a sheet's chart");
}

const documentOf = (object: ShapeObject): ChartDocument =>
  chartDocument(chartOf(object), object.shape.model as Workbook);

class EmbeddedChart extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["embed.XEmbeddedObject"] };
  private readonly object: ShapeObject;

  constructor(object: ShapeObject) {
    super();
    this.object = object;
  }

  getComponent(): ChartDocument {
    return documentOf(this.object);
  }

  getVisualAreaSize(): Size {
    return this.object.getSize();
  }

  setVisualAreaSize(_aspect: unknown, size: Size): void {
    this.object.setSize(size);
  }

  // They only have a window draw the chart afresh, or open it for editing.
  update(): void {}
  changeState(): void {}
}

export function withChart(Base: ShapeClass): ShapeClass {
  const properties: PropertyTable<ShapeObject> = {
    Model: { type: "frame.XModel", get: documentOf },
    EmbeddedObject: { type: "embed.XEmbeddedObject", get: (object) => new EmbeddedChart(object) },
    PersistName: { type: "string", get: (object) => chartOf(object).name },
    CLSID: { type: "string", get: (object) => chartOf(object) && CHART_CLASS },
  };
  return class extends Base {
    static override readonly uno: UnoDescription = { properties };

    override setSize(size: Size): void {
      super.setSize(size);
      chartIn(this.shape);
    }
  };
}
