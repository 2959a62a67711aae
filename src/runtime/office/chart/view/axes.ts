/** The axes and grids of a chart with a rectangular diagram. */
import type { XmlElement } from "../../../package/xml.ts";
import type { AxisName } from "../model/chart.ts";
import type { Box, Point } from "../model/part.ts";
import { categoryCount } from "../model/plot.ts";
import { numberFormatOf, type Scale, scaleOf, tidy } from "../model/scale.ts";
import { fontSize, Room, rotationOf, type Side, sideOf, textSize, wrapped } from "./layout.ts";
import { label, polyline, valueIn } from "./marks.ts";
import type { Scene } from "./scene.ts";

type FlatAxisName = Exclude<AxisName, "Z">;

const MARK_LENGTH = 150;
const MOST_TICKS = 500;

interface Tick {
  readonly value: number;
  readonly text: string;
}

/** Maps values to parts of an axis's length, from 0 to 1. */
export class Ruler {
  readonly name: FlatAxisName;
  readonly scale: Scale;
  readonly labels: readonly Tick[];
  /** Where the marks and the lines of the grids stand. */
  readonly major: readonly number[];
  readonly minor: readonly number[];
  private readonly isLogarithmic: boolean;
  private readonly isReversed: boolean;

  /** `width` is the diagram's, into which long categories are wrapped. */
  constructor({ chart, plotted, categories, formatNumber }: Scene, name: FlatAxisName, width = Infinity) {
    const axis = chart.axes[name];
    const hasCategories = name.endsWith("X") && !chart.hasValuesAsX;
    this.name = name;
    this.isLogarithmic = axis.is("Logarithmic") && !hasCategories;
    this.isReversed = axis.is("ReverseDirection");
    // Bars stand between the marks, and the points of lines on them.
    const spare = chart.kind === "Bar" || chart.kind === "Stock" || categoryCount(plotted) === 1 ? 0.5 : 0;
    const ofCategories = {
      Min: 1 - spare,
      Max: categoryCount(plotted) + spare,
      StepMain: 1,
      StepHelpCount: 2,
      Origin: 0,
    };
    this.scale = hasCategories ? ofCategories : scaleOf(chart, name, plotted);
    this.major = this.steps(1);
    this.minor = this.steps(this.scale.StepHelpCount);
    const key = numberFormatOf(chart, name);
    const room = rotationOf(axis.format)
      ? Infinity
      : (width * 0.85) / (chart.diagram.is("Vertical") ? 3 : categories.length);
    this.labels = hasCategories
      ? categories.map((text, index) => ({ value: index + 1, text: wrapped(text, axis.format, room) }))
      : this.major.map((value) => ({ value, text: formatNumber(key, value) }));
  }

  part(value: number): number {
    const [low, high, here] = [this.scale.Min, this.scale.Max, value].map((each) => this.stretch(each));
    const part = (here! - low!) / (high! - low! || 1);
    return this.isReversed ? 1 - part : part;
  }

  clamp(value: number): number {
    return Math.min(Math.max(value, this.scale.Min), this.scale.Max);
  }

  private stretch(value: number): number {
    return this.isLogarithmic ? Math.log10(Math.max(value, this.scale.Min / 10)) : value;
  }

  private steps(divisions: number): number[] {
    const [low, high] = [this.stretch(this.scale.Min), this.stretch(this.scale.Max)];
    const step = this.scale.StepMain / Math.max(divisions, 1);
    const count = Math.floor(tidy((high - low) / step)) + 1;
    if (!(count > 0 && count <= MOST_TICKS)) return [];
    const values = Array.from({ length: count }, (_, index) => Number((low + index * step).toFixed(12)));
    return this.isLogarithmic ? values.map((power) => tidy(10 ** power)) : values;
  }
}

/** The rectangle inside the axes, and the way from values to places in it. */
export class Frame {
  readonly box: Box;
  readonly rulers: Readonly<Record<FlatAxisName, Ruler>>;
  private readonly scene: Scene;

  constructor(scene: Scene, outer: Box) {
    const ruler = (name: FlatAxisName): Ruler => new Ruler(scene, name, outer.width);
    this.scene = scene;
    this.rulers = { X: ruler("X"), Y: ruler("Y"), SecondaryX: ruler("SecondaryX"), SecondaryY: ruler("SecondaryY") };
    const room = new Room(outer);
    const overhang = fontSize(scene.chart.axes.Y.format);
    room.take("top", { width: 0, height: overhang / 2 });
    room.take("right", {
      width: overhang * (scene.chart.kind === "Bar" && !scene.chart.diagram.is("Vertical") ? 0 : 1.5),
      height: 0,
    });
    for (const { name, labels } of this.shownRulers()) {
      const { format } = scene.chart.axes[name];
      const sizes = format.get("DisplayLabels")
        ? labels.map(({ text }) => textSize(text, format, rotationOf(format)))
        : [];
      const most = (side: "width" | "height"): number =>
        sizes.reduce((largest, size) => Math.max(largest, size[side]), 0);
      room.take(sideOf(scene.chart, name), { width: most("width"), height: most("height") }, MARK_LENGTH * 1.5);
    }
    this.box = (scene.chart.diagramBox && scene.chart.innerBox) ?? room.box;
  }

  /** `along` is the part of the x axis, and `up` that of the y axis. */
  at(along: number, up: number): Point {
    const { x, y, width, height } = this.box;
    const [across, rising] = this.scene.chart.diagram.is("Vertical") ? [up, along] : [along, up];
    return { x: x + across * width, y: y + (1 - rising) * height };
  }

  grids(): XmlElement[] {
    return (["minor", "major"] as const).flatMap((kind) =>
      [this.rulers.X, this.rulers.Y].flatMap((ruler) => {
        const { isShown, format } = this.scene.chart.axes[ruler.name][`${kind}Grid`];
        const across = (value: number): Point[] => [0, 1].map((end) => this.onRuler(ruler, value, end));
        return isShown ? ruler[kind].map((value) => polyline(across(value), format)) : [];
      }),
    );
  }

  axes(): XmlElement[] {
    return this.shownRulers().flatMap((ruler) => {
      const { format } = this.scene.chart.axes[ruler.name];
      const side = sideOf(this.scene.chart, ruler.name);
      const end = ruler.name.length === 1 ? 0 : 1;
      const line = polyline(
        [ruler.scale.Min, ruler.scale.Max].map((value) => this.onRuler(ruler, value, end)),
        format,
      );
      const marks = (values: readonly number[], sides: number, length: number): XmlElement[] =>
        (sides ? values : []).map((value) => {
          const foot = this.onRuler(ruler, value, end);
          return polyline(
            [outwards(foot, side, sides & 1 ? -length : 0), outwards(foot, side, sides & 2 ? length : 0)],
            format,
          );
        });
      const major = marks(ruler.major, valueIn(format, "Marks"), MARK_LENGTH);
      const minor = marks(ruler.minor, valueIn(format, "HelpMarks"), MARK_LENGTH / 2);
      return [line, ...major, ...minor, ...(format.get("DisplayLabels") ? this.labels(ruler, side, end) : [])];
    });
  }

  private labels(ruler: Ruler, side: Side, end: number): XmlElement[] {
    const { format } = this.scene.chart.axes[ruler.name];
    const degrees = rotationOf(format);
    const [along, across] =
      side === "top" || side === "bottom" ? (["width", "height"] as const) : (["height", "width"] as const);
    const needed = ruler.labels.reduce(
      (most, { text }) => Math.max(most, textSize(text, format)[degrees ? "height" : along]),
      0,
    );
    // Labels that would overlap are thinned out.
    const stride = format.get("TextCanOverlap")
      ? 1
      : Math.ceil((needed * (ruler.labels.length - 1)) / this.box[along]) || 1;
    return ruler.labels
      .filter((_, index) => index % stride === 0)
      .map(({ value, text }) => {
        const foot = outwards(this.onRuler(ruler, value, end), side, MARK_LENGTH * 1.5);
        if (across === "width" && degrees === 0) return label(text, foot, format, side === "left" ? "end" : "start");
        return label(
          text,
          outwards(foot, side, textSize(text, format, degrees)[across] / 2),
          format,
          "middle",
          degrees,
        );
      });
  }

  private shownRulers(): Ruler[] {
    return Object.values(this.rulers).filter(({ name }) => this.scene.chart.axes[name].isShown);
  }

  private onRuler(ruler: Ruler, value: number, across: number): Point {
    return ruler.name.endsWith("X") ? this.at(ruler.part(value), across) : this.at(across, ruler.part(value));
  }
}

export function outwards({ x, y }: Point, side: Side, distance: number): Point {
  const signed = side === "left" || side === "top" ? -distance : distance;
  return side === "left" || side === "right" ? { x: x + signed, y } : { x, y: y + signed };
}
