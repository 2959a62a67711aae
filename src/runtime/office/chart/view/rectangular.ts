/** Bars, lines, areas, bubbles and stock prices. */
import { element, type XmlElement } from "../../../package/xml.ts";
import { type Box, LineStyle, type Point } from "../model/part.ts";
import type { PlottedPoint, PlottedSeries } from "../model/plot.ts";
import { Frame, outwards, type Ruler } from "./axes.ts";
import { fontSize } from "./layout.ts";
import { boxBetween, circle, curve, polygon, polyline, rectangle, round, surface, symbol, valueIn } from "./marks.ts";
import { caption, type Scene } from "./scene.ts";
import { drawStatistics } from "./statistics.ts";

/** The width of the largest bubble, as a part of the diagram's shorter side. */
const BUBBLE_SIZE = 0.25;

const filled = ({ points }: PlottedSeries): PlottedPoint[] => points.filter((point) => point !== undefined);

/** The stretches between gaps. */
function stretches({ points }: PlottedSeries): PlottedPoint[][] {
  const found: PlottedPoint[][] = [[]];
  for (const point of points) {
    if (point) found.at(-1)!.push(point);
    else found.push([]);
  }
  return found.filter((stretch) => stretch.length > 0);
}

class Painter {
  readonly captions: XmlElement[] = [];
  private readonly scene: Scene;
  private readonly frame: Frame;

  constructor(scene: Scene, frame: Frame) {
    this.scene = scene;
    this.frame = frame;
  }

  paint(): XmlElement[] {
    const { chart, plotted } = this.scene;
    if (chart.kind === "Stock") return this.stocks();
    if (chart.kind === "Bubble") return this.bubbles();
    // The first series lies in front.
    if (chart.kind === "Area") return plotted.toReversed().flatMap((entry) => this.area(entry));
    const lines = plotted.filter(({ series }) => chart.isDrawnAsLine(series));
    return [
      ...this.bars(plotted.filter((entry) => !lines.includes(entry))),
      ...lines.flatMap((entry) => this.line(entry)),
    ];
  }

  statistics(): XmlElement[] {
    return this.scene.plotted.flatMap((entry) => drawStatistics(entry, ({ x, y }) => this.place(entry, x, y)));
  }

  private ruler({ axis }: PlottedSeries): Ruler {
    return this.frame.rulers[axis === "SecondaryY" ? axis : "Y"];
  }

  private place(entry: PlottedSeries, x: number, y: number): Point {
    return this.frame.at(this.frame.rulers.X.part(x), this.ruler(entry).part(y));
  }

  private foot(entry: PlottedSeries, { base }: PlottedPoint): number {
    const ruler = this.ruler(entry);
    return ruler.clamp(base ?? ruler.scale.Origin);
  }

  private addCaption(entry: PlottedSeries, point: PlottedPoint, at: Point): void {
    const isLevel = this.scene.chart.diagram.is("Vertical");
    const side = isLevel ? (point.top < 0 ? "left" : "right") : point.top < 0 ? "bottom" : "top";
    const place = outwards(at, side, fontSize(entry.series.format) * (isLevel ? 0.3 : 0.9));
    this.captions.push(
      ...caption(this.scene, entry.series, point, place, isLevel ? (side === "left" ? "end" : "start") : "middle"),
    );
  }

  private bars(entries: readonly PlottedSeries[]): XmlElement[] {
    const { diagram, axes } = this.scene.chart;
    const isStacked = diagram.is("Stacked") || diagram.is("Percent");
    return entries.flatMap((entry) => {
      const { format } = axes[entry.axis];
      const neighbours =
        diagram.format.get("GroupBarsPerAxis") === false ? entries : entries.filter(({ axis }) => axis === entry.axis);
      const advance = isStacked ? 0 : 1 - valueIn(format, "Overlap") / 100;
      const group = 1 + advance * (neighbours.length - 1);
      const width = 1 / (group + valueIn(format, "GapWidth") / 100);
      const offset = (neighbours.indexOf(entry) * advance - group / 2) * width;
      return filled(entry).map((point) => {
        const [left, foot, top] = [point.x + offset, this.foot(entry, point), this.ruler(entry).clamp(point.top)];
        if (!isStacked) this.addCaption(entry, point, this.place(entry, left + width / 2, top));
        else
          this.captions.push(
            ...caption(
              this.scene,
              entry.series,
              point,
              this.place(entry, point.x, (foot + top) / 2),
              "middle",
              entry.series.pointFormat(point.index, false),
            ),
          );
        const box = boxBetween(this.place(entry, left, foot), this.place(entry, left + width, top));
        return rectangle(box, surface(entry.series.pointFormat(point.index, false)));
      });
    });
  }

  private line(entry: PlottedSeries): XmlElement[] {
    const { chart } = this.scene;
    const { series } = entry;
    const draw = [1, 2].includes(chart.diagram.number("SplineType") ?? 0) ? curve : polyline;
    const pieces = chart.kind === "XY" ? [filled(entry)] : stretches(entry);
    const lines = pieces.map((piece) =>
      draw(
        piece.map(({ x, top }) => this.place(entry, x, top)),
        series.format,
      ),
    );
    const symbols = filled(entry).flatMap((point) => {
      const at = this.place(entry, point.x, point.top);
      this.addCaption(entry, point, at);
      return symbol(at, series.pointFormat(point.index, false), chart.series.indexOf(series));
    });
    return [...(series.number("LineStyle") === LineStyle.None ? [] : lines), ...symbols];
  }

  private area(entry: PlottedSeries): XmlElement[] {
    for (const point of filled(entry)) this.addCaption(entry, point, this.place(entry, point.x, point.top));
    return stretches(entry).map((stretch) => {
      const upper = stretch.map(({ x, top }) => this.place(entry, x, top));
      const lower = stretch.toReversed().map((point) => this.place(entry, point.x, this.foot(entry, point)));
      return polygon([...upper, ...lower], surface(entry.series.format));
    });
  }

  private bubbles(): XmlElement[] {
    const { plotted } = this.scene;
    const largest = plotted.flatMap(filled).reduce((most, { value }) => Math.max(most, value), 0);
    const radius = (Math.min(this.frame.box.width, this.frame.box.height) * BUBBLE_SIZE) / 2;
    return plotted.flatMap((entry) =>
      filled(entry)
        .filter(({ value }) => value > 0)
        .map((point) => {
          const at = this.place(entry, point.x, point.top);
          this.captions.push(...caption(this.scene, entry.series, point, at, "middle", entry.series.format));
          return circle(
            at,
            radius * Math.sqrt(point.value / largest),
            surface(entry.series.pointFormat(point.index, false)),
          );
        }),
    );
  }

  /** A line from the lowest to the highest price of each day, with a mark at the last or a candle. */
  private stocks(): XmlElement[] {
    const { plotted, chart } = this.scene;
    const prices = plotted.slice(chart.diagram.is("Volume") ? 1 : 0);
    const closing = prices.at(-1);
    const black = new Map([["LineColor", 0]]);
    const marks = (closing ? filled(closing) : []).flatMap(({ index, x, top }) => {
      const day = prices.flatMap(({ points }) => points[index]?.top ?? []);
      const range = [Math.min(...day), Math.max(...day)].map((price) => this.place(closing!, x, price));
      const opening = chart.diagram.is("UpDown") ? prices[0]!.points[index]?.top : undefined;
      if (opening === undefined)
        return [
          polyline(range, black),
          polyline(
            [x, x + 0.2].map((end) => this.place(closing!, end, top)),
            black,
          ),
        ];
      const candle = boxBetween(this.place(closing!, x - 0.25, opening), this.place(closing!, x + 0.25, top));
      return [
        polyline(range, black),
        rectangle(candle, surface(new Map([...black, ["FillColor", top > opening ? 0xffffff : 0]]))),
      ];
    });
    return [...this.bars(plotted.slice(0, plotted.length - prices.length)), ...marks];
  }
}

/** An inner `svg` cuts off what lies beyond fixed limits of the axes. */
function clipped({ x, y, width, height }: Box, children: XmlElement[]): XmlElement {
  const margin = 150;
  const [left, top, wide, high] = [x - margin, y - margin, width + 2 * margin, height + 2 * margin].map(round);
  return element(
    "svg",
    { x: left!, y: top!, width: wide!, height: high!, viewBox: `${left} ${top} ${wide} ${high}` },
    children,
  );
}

export function drawRectangular(scene: Scene, outer: Box): XmlElement[] {
  const frame = new Frame(scene, outer);
  const painter = new Painter(scene, frame);
  const series = clipped(frame.box, [...painter.paint(), ...painter.statistics()]);
  return [
    rectangle(frame.box, surface(scene.chart.wall.format)),
    ...frame.grids(),
    ...frame.axes(),
    series,
    ...painter.captions,
  ];
}
