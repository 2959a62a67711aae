/** Where a chart's titles, legend and diagram stand. Text is measured by an average width, as no font is at hand. */
import type { Format } from "../../text/model/format.ts";
import type { Chart } from "../model/chart.ts";
import { type Box, LegendPosition, type Point, type Size, type Title } from "../model/part.ts";
import { dataOf, type Series, textsOf } from "../model/series.ts";

const MARGIN = 0.02;
const POINT = 2540 / 72;
const CHARACTER_WIDTH = 0.55;
export const LINE_HEIGHT = 1.2;

export const fontSize = (format: Format): number => ((format.get("CharHeight") ?? 10) as number) * POINT;

export function textSize(text: string, format: Format, degrees = 0): Size {
  const lines = text.split("\n");
  const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const [width, height] = [longest * CHARACTER_WIDTH, lines.length * LINE_HEIGHT].map((ems) => ems * fontSize(format));
  const [sine, cosine] = [Math.sin, Math.cos].map((part) => Math.abs(part((degrees * Math.PI) / 180)));
  return { width: width! * cosine! + height! * sine!, height: width! * sine! + height! * cosine! };
}

const MOST_LINES = 3;

/** Breaks a text between words. One that would need many lines stays as it is. */
export function wrapped(text: string, format: Format, width: number): string {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textSize(longer, format).width <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.length > MOST_LINES ? text : lines.join("\n");
}

export type Side = "left" | "top" | "right" | "bottom";

/** A box from whose sides room is taken. */
export class Room {
  box: Box;

  constructor(box: Box) {
    this.box = box;
  }

  /** Gives the place of something that stands in the middle of a side. */
  take(side: Side, size: Size, gap = 0): Box {
    const { x, y, width, height } = this.box;
    const middle = { ...size, x: x + (width - size.width) / 2, y: y + (height - size.height) / 2 };
    if (side === "left" || side === "right") {
      const taken = Math.min(size.width + gap, width / 2);
      this.box = { x: side === "left" ? x + taken : x, y, width: width - taken, height };
      return { ...middle, x: side === "left" ? x : x + width - size.width };
    }
    const taken = Math.min(size.height + gap, height / 2);
    this.box = { x, y: side === "top" ? y + taken : y, width, height: height - taken };
    return { ...middle, y: side === "top" ? y : y + height - size.height };
  }
}

export interface LegendEntry {
  readonly text: string;
  readonly series: Series;
  readonly format: Format;
}

export interface LegendLayout {
  readonly box: Box;
  /** Each with the middle of its left edge. */
  readonly entries: readonly (LegendEntry & Point)[];
}

export interface Layout {
  readonly titles: ReadonlyMap<Title, Box>;
  readonly legend: LegendLayout | undefined;
  /** With its axes' labels. */
  readonly diagram: Box;
}

/** The room for an entry's sample, in the height of its text. */
export const LEGEND_KEY_WIDTH = 2;

function legendEntries(chart: Chart): LegendEntry[] {
  const [first] = chart.series;
  if (!chart.isRound || !first) {
    return chart.series.map((series, index) => ({
      text: series.name || `Series ${index + 1}`,
      series,
      format: series.format,
    }));
  }
  const names = textsOf(chart.categories);
  return dataOf(first.values).map((_, index) => ({
    text: names[index] ?? String(index + 1),
    series: first,
    format: first.pointFormat(index, true),
  }));
}

function layOutLegend(chart: Chart, room: Room, gap: number): LegendLayout | undefined {
  const { legend } = chart;
  const all = legend.isShown ? legendEntries(chart) : [];
  if (all.length === 0) return undefined;
  const em = fontSize(legend.format);
  const widest = all.reduce((most, { text }) => Math.max(most, textSize(text, legend.format).width), 0);
  const [cellWidth, cellHeight, padding] = [widest + em * (LEGEND_KEY_WIDTH + 0.5), em * 1.4, em * 0.3];
  const isAtSide = legend.alignment === LegendPosition.Left || legend.alignment === LegendPosition.Right;
  const { customSize } = legend;
  const space = customSize ?? { width: isAtSide ? 0 : room.box.width, height: room.box.height / (isAtSide ? 1 : 2) };
  const columns = Math.min(Math.max(Math.floor(space.width / cellWidth), 1), all.length);
  // Entries that do not fit are left out, as in LibreOffice.
  const shown = all.slice(0, columns * Math.max(Math.floor(space.height / cellHeight), 1));
  const size = customSize ?? {
    width: columns * cellWidth + padding,
    height: Math.ceil(shown.length / columns) * cellHeight + 2 * padding,
  };
  const side = (["right", "left", "top", "right", "bottom"] as const)[legend.alignment] ?? "right";
  const box = { ...room.take(side, size, gap), ...legend.position };
  const entries = shown.map((entry, index) => ({
    ...entry,
    x: box.x + padding + (index % columns) * cellWidth,
    y: box.y + padding + (Math.floor(index / columns) + 0.5) * cellHeight,
  }));
  return { box, entries };
}

export const rotationOf = (format: Format): number => ((format.get("TextRotation") ?? 0) as number) / 100;

/** The side of the diagram on which an axis stands. */
export function sideOf(chart: Chart, name: "X" | "Y" | "SecondaryX" | "SecondaryY"): Side {
  const isLevel = name.endsWith("X") !== chart.diagram.is("Vertical");
  if (name.length === 1) return isLevel ? "bottom" : "left";
  return isLevel ? "top" : "right";
}

export function layOut(chart: Chart): Layout {
  const { width, height } = chart.size;
  const [x, y] = [width * MARGIN, height * MARGIN];
  const room = new Room({ x, y, width: width - 2 * x, height: height - 2 * y });
  const titles = new Map<Title, Box>();
  const place = (title: Title | undefined, side: Side): void => {
    if (!title?.text) return;
    const box = room.take(side, textSize(title.text, title.format, rotationOf(title.format)), y);
    titles.set(title, { ...box, ...title.position });
  };
  place(chart.title, "top");
  place(chart.subtitle, "top");
  const legend = layOutLegend(chart, room, x);
  if (!chart.isRound && !chart.isNet) {
    for (const name of ["X", "Y", "SecondaryX", "SecondaryY"] as const)
      place(chart.axes[name].title, sideOf(chart, name));
  }
  return { titles, legend, diagram: chart.diagramBox ?? room.box };
}
