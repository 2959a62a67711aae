/** A chart as the content of a `draw:frame` on a sheet. */
import { chartIn, followCells, freshChartName } from "../../../office/chart/in-sheet.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { Workbook } from "../../../office/sheet/model/workbook.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { embeddedSource, type OdfReader, type OdfWriter } from "../common/index.ts";
import { packagePath } from "../common/source.ts";
import { readChart } from "./read.ts";
import { CHART_MEDIA_TYPE } from "./vocabulary.ts";
import { writeChart } from "./write.ts";

const pathOf = ({ attributes }: XmlElement): string => packagePath(attributes["xlink:href"] ?? "");

/** Any other object, and a chart in another kind of document, is kept as it came. */
export function readChartShape(shape: Shape, { model, source }: OdfReader): void {
  const object = shape.foreign.children.find(({ name }) => name === "draw:object");
  const inner = object && embeddedSource(source, object);
  if (!(model instanceof Workbook) || inner?.mediaType !== CHART_MEDIA_TYPE) return;
  const chart = readChart(inner, model.sheets[0]!);
  if (!chart) return;
  // The picture that stands in for the chart would go out of date, and LibreOffice draws its own.
  const replaced = shape.foreign.children.filter((child) => child === object || child.name === "draw:image");
  for (const owned of replaced.map(pathOf).filter((path) => path !== "")) {
    for (const path of model.kept.files.keys())
      if (path === owned || path.startsWith(`${owned}/`)) model.kept.files.delete(path);
  }
  shape.foreign.children = shape.foreign.children.filter((child) => !replaced.includes(child));
  chart.name = pathOf(object!) || freshChartName(model);
  shape.embedded = chart;
  followCells(model);
}

export function writeChartShape(shape: Shape, frame: XmlElement, writer: OdfWriter): void {
  const chart = chartIn(shape);
  if (chart) frame.children.unshift(writeChart(chart, writer, writer.model.numberFormats));
}
