/** A chart as a picture. One in 3D is drawn flat. */
import { element, type XmlElement } from "../../../package/xml.ts";
import type { NumberFormatTable } from "../../number-formats/table.ts";
import type { Chart } from "../model/chart.ts";
import { fontSize, layOut, LEGEND_KEY_WIDTH, type LegendLayout, rotationOf } from "./layout.ts";
import { label, polyline, rectangle, round, surface, symbol } from "./marks.ts";
import { drawRectangular } from "./rectangular.ts";
import { drawNet, drawPie } from "./round.ts";
import { sceneOf } from "./scene.ts";

function drawLegend(chart: Chart, { box, entries }: LegendLayout): XmlElement[] {
  const em = fontSize(chart.legend.format);
  const drawn = entries.flatMap(({ x, y, text, series, format }, index) => {
    const middle = { x: x + (LEGEND_KEY_WIDTH - 0.4) * em * 0.5, y };
    const key = chart.isDrawnAsLine(series)
      ? [
          polyline(
            [
              { x, y },
              { x: 2 * middle.x - x, y },
            ],
            format,
          ),
          ...symbol(middle, format, index),
        ]
      : [rectangle({ x: middle.x, y: y - em * 0.35, width: em * 0.7, height: em * 0.7 }, surface(format))];
    return [...key, label(text, { x: x + LEGEND_KEY_WIDTH * em, y }, chart.legend.format, "start")];
  });
  return [rectangle(box, surface(chart.legend.format)), ...drawn];
}

export function chartAsSvg(chart: Chart, numberFormats: NumberFormatTable): XmlElement {
  const { titles, legend, diagram } = layOut(chart);
  const { width, height } = chart.size;
  const draw = chart.isRound ? drawPie : chart.isNet ? drawNet : drawRectangular;
  const drawnTitles = [...titles].flatMap(([{ text, format }, box]) => [
    rectangle(box, surface(format)),
    label(text, { x: box.x + box.width / 2, y: box.y + box.height / 2 }, format, "middle", rotationOf(format)),
  ]);
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    role: "img",
    width: `${width / 100}mm`,
    height: `${height / 100}mm`,
    viewBox: `0 0 ${round(width)} ${round(height)}`,
    "font-family": "Liberation Sans, Arial, sans-serif",
  };
  return element("svg", attributes, [
    element("title", {}, [chart.title?.text || `${chart.kind} chart`]),
    rectangle({ x: 0, y: 0, width, height }, surface(chart.area.format)),
    ...draw(sceneOf(chart, numberFormats), diagram),
    ...drawnTitles,
    ...(legend ? drawLegend(chart, legend) : []),
  ]);
}
