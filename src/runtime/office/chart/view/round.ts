/** Pies, rings and nets. */
import type { XmlElement } from "../../../package/xml.ts";
import type { Box, Point } from "../model/part.ts";
import { Ruler } from "./axes.ts";
import { fontSize } from "./layout.ts";
import { label, onCircle, polygon, polyline, sector, surface, symbol, valueIn } from "./marks.ts";
import { caption, type Scene } from "./scene.ts";

/** Without it, rings of one colour would run together. */
const RING_EDGE = { stroke: "#ffffff", "stroke-width": "30" };

const centreOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });

/** A pie shows the first series. In a donut that is the outer ring. */
export function drawPie(scene: Scene, box: Box): XmlElement[] {
  const { chart } = scene;
  const rings = chart.kind === "Pie" ? scene.plotted.slice(0, 1) : scene.plotted;
  const offsets = rings.slice(0, 1).flatMap(({ series }) => [series, ...series.points.values()]);
  const farthest = offsets.reduce((most, part) => Math.max(most, part.number("SegmentOffset") ?? 0), 0) / 100;
  const radius = (Math.min(box.width, box.height) * 0.47) / (1 + farthest);
  const thickness = radius / (chart.kind === "Pie" ? 1 : rings.length + 1);
  const captions: XmlElement[] = [];
  const slices = rings.flatMap(({ series, points }, ring) => {
    const total = points.reduce((sum, point) => sum + Math.abs(point?.value ?? 0), 0);
    const outer = radius - ring * thickness;
    let from = valueIn(chart.diagram.format, "StartingAngle");
    return points.flatMap((point) => {
      if (!point?.value) return [];
      const format = series.pointFormat(point.index, true);
      const share = Math.abs(point.value) / total;
      const middle = from - share * 180;
      const centre = onCircle(
        centreOf(box),
        ring === 0 ? (radius * valueIn(format, "SegmentOffset")) / 100 : 0,
        middle,
      );
      const slice = sector(centre, [outer - thickness, outer], from, share * 360, {
        ...(rings.length > 1 && RING_EDGE),
        ...surface(format),
      });
      const at = onCircle(centre, outer - thickness * (chart.kind === "Pie" ? 0.35 : 0.5), middle);
      captions.push(...caption(scene, series, { ...point, share }, at, "middle", format));
      from -= share * 360;
      return [slice];
    });
  });
  return [...slices, ...captions];
}

export function drawNet(scene: Scene, box: Box): XmlElement[] {
  const { chart, categories, plotted } = scene;
  const { X: xAxis, Y: yAxis } = chart.axes;
  const ruler = new Ruler(scene, "Y");
  const em = fontSize(xAxis.format);
  const radius = Math.max(Math.min(box.width, box.height) / 2 - em * 2, 0);
  const at = (index: number, part: number, beyond = 0): Point =>
    onCircle(centreOf(box), radius * part + beyond, 90 + (360 * index) / categories.length);
  const ring = (part: number): Point[] => [...categories.keys(), 0].map((index) => at(index, part));
  const grid = (yAxis.majorGrid.isShown ? ruler.major : []).map((value) =>
    polyline(ring(ruler.part(value)), yAxis.majorGrid.format),
  );
  const spokes = categories.flatMap((text, index) => [
    polyline([at(index, 0), at(index, 1)], yAxis.format),
    ...(xAxis.is("DisplayLabels") ? [label(text, at(index, 1, em * 1.2), xAxis.format)] : []),
  ]);
  const numbers = (yAxis.is("DisplayLabels") ? ruler.labels : []).map(({ value, text }) => {
    const { x, y } = at(0, ruler.part(value));
    return label(text, { x: x - em / 2, y }, yAxis.format, "end");
  });
  const shapes = plotted.toReversed().flatMap(({ series, points }) => {
    const shown = points.filter((point) => point !== undefined);
    const corners = shown.map(({ index, top }) => at(index, ruler.part(ruler.clamp(top))));
    const captions = shown.flatMap((point, place) => caption(scene, series, point, corners[place]!));
    if (chart.kind === "FilledNet") return [polygon(corners, surface(series.format)), ...captions];
    const symbols = corners.flatMap((corner) => symbol(corner, series.format, chart.series.indexOf(series)));
    return [polyline([...corners, ...corners.slice(0, 1)], series.format), ...symbols, ...captions];
  });
  return [polygon(ring(1), surface(chart.wall.format)), ...grid, ...spokes, ...shapes, ...numbers];
}
