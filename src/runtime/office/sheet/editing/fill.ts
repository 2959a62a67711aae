/** Continuing cells as series. */
import { dateFromSerial, serialFromDate } from "../../../locale/calendar.ts";
import { addMonths } from "../../formula/functions/days.ts";
import { type CellContent, FormulaCell } from "../../formula/index.ts";
import { nearlyEqual, tidy } from "../../formula/values/arithmetic.ts";
import { type Axis, cellRectangle, isOnSheet, otherAxis, spanOf, withSpan } from "../model/geometry.ts";
import type { SheetArea } from "../model/sheet.ts";
import { contentFor, emptyCells } from "./clip.ts";
import { visibleCells } from "./queries.ts";
import { placeInList, userLists } from "./user-lists.ts";

/** `com.sun.star.sheet.FillMode` and `FillDateMode`. */
export const FillMode = { Simple: 0, Linear: 1, Growth: 2, Date: 3, Auto: 4 } as const;
const DateMode = { Day: 0, Weekday: 1, Month: 2, Year: 3 } as const;

export interface Series {
  readonly mode: number;
  readonly dateMode: number;
  readonly step: number;
  readonly end: number;
}

type Source = CellContent | undefined;
/** The content of the cell at a distance from the first source. Each distance is asked for once, in order. */
type Sequence = (distance: number) => Source;

/** One row or column that is being filled. */
interface Strip {
  readonly sources: readonly Source[];
  readonly category: string;
  /** -1 upwards and leftwards. */
  readonly sign: 1 | -1;
  readonly lists: readonly (readonly string[])[];
}

const MILLISECONDS_PER_DAY = 86_400_000;

const modulo = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

function ordinalSuffix(number: number): string {
  const isTeen = Math.floor((Math.abs(number) % 100) / 10) === 1;
  return (!isTeen && ["st", "nd", "rd"][(Math.abs(number) % 10) - 1]) || "th";
}

/** Text that starts or ends with a number, such as `Item 08`. */
function numbered(source: Source): { number: number; pattern: string; text: (number: number) => string } | undefined {
  if (typeof source !== "string") return undefined;
  const found = /^()([-+]?\d+)( .*|(?:\D.*)?\D|)$/s.exec(source) ?? /^(.*?)([-+]?\d+)()$/s.exec(source);
  if (!found) return undefined;
  const [, prefix = "", figures = "", suffix = ""] = found;
  const width = /^[-+]?0/.test(figures) ? figures.replace(/^[-+]/, "").length : 0;
  const isOrdinal = suffix === ordinalSuffix(Number(figures));
  const text = (number: number): string => {
    // Behind text a minus is a hyphen, and stays.
    const sign = number < 0 && prefix === "" ? "-" : prefix && /^[-+]/.test(figures) ? figures[0] : "";
    return `${prefix}${sign}${String(Math.abs(number)).padStart(width, "0")}${isOrdinal ? ordinalSuffix(number) : suffix}`;
  };
  return {
    number: prefix ? Math.abs(Number(figures)) : Number(figures),
    pattern: `${prefix}\0${isOrdinal || suffix}`,
    text,
  };
}

/** The difference between neighbours, if it is always the same. */
function commonStep(numbers: readonly number[], alone: number): number | undefined {
  const steps = numbers.slice(1).map((number, index) => Number((number - numbers[index]!).toPrecision(13)));
  return steps.every((step) => nearlyEqual(step, steps[0]!)) ? (steps[0] ?? alone) : undefined;
}

function nextDate(serial: number, dateMode: number, step: number): number {
  if (dateMode === DateMode.Year) {
    const { year, month, day } = dateFromSerial(Math.floor(serial));
    return serialFromDate(year + Math.trunc(step), month, day);
  }
  let next = serial + step;
  // Serial 0 is a Saturday.
  while (dateMode === DateMode.Weekday && modulo(Math.floor(next), 7) < 2) next += step < 0 ? -1 : 1;
  return next;
}

function numberSeries(first: number, { mode, dateMode, step }: Omit<Series, "end">): (distance: number) => number {
  if (mode === FillMode.Date && dateMode === DateMode.Month)
    return (distance) => addMonths(Math.floor(first), distance * Math.trunc(step));
  if (mode !== FillMode.Growth && mode !== FillMode.Date) return (distance) => tidy(first + distance * step);
  let value = first;
  return () => (value = mode === FillMode.Growth ? value * step : nextDate(value, dateMode, step));
}

function continuedNumbers(numbers: readonly number[], { category, sign }: Strip): Sequence | undefined {
  if (category === "boolean") return (distance) => numbers[distance % numbers.length];
  if (category === "date" && numbers.length > 1) {
    const dates = numbers.map((serial) => dateFromSerial(Math.floor(serial)));
    const months = commonStep(
      dates.map(({ year, month }) => year * 12 + month),
      0,
    );
    const isMonthEnd = (serial: number): boolean => dateFromSerial(Math.floor(serial) + 1).day === 1;
    if (months && numbers.every(isMonthEnd))
      return (distance) => serialFromDate(dates[0]!.year, dates[0]!.month + distance * months + 1, 0);
    if (months && dates.every(({ day }) => day === dates[0]!.day))
      return (distance) => addMonths(Math.floor(numbers[0]!), distance * months);
  }
  const step = commonStep(numbers, category === "percent" ? sign / 100 : sign);
  // A rounded step would fall short of the full second, and times are cut when they are shown.
  if (step !== undefined && category.endsWith("time") && numbers.length > 1)
    return (distance) => numbers[0]! + (distance * Math.round(step * MILLISECONDS_PER_DAY)) / MILLISECONDS_PER_DAY;
  return step === undefined ? undefined : (distance) => tidy(numbers[0]! + distance * step);
}

function continuedTexts(texts: readonly string[], { lists, sign }: Strip): Sequence | undefined {
  const list = lists.find((items) => texts.every((text) => placeInList(items, text) >= 0));
  if (list) {
    const places = texts.map((text) => placeInList(list, text));
    const step = places.length === 1 ? sign : places[1]! - places[0]!;
    const itemAt = (distance: number): number => modulo(places[0]! + distance * step, list.length);
    if (places.every((place, distance) => place === itemAt(distance))) return (distance) => list[itemAt(distance)];
  }
  const parts = texts.map(numbered);
  const [first] = parts;
  if (!first || !parts.every((part) => part?.pattern === first.pattern)) return undefined;
  const step = commonStep(
    parts.map((part) => part!.number),
    sign,
  );
  return step === undefined ? undefined : (distance) => first.text(first.number + distance * step);
}

/** Without a pattern the sources repeat, and their numbers grow by one each time round. */
function repeated({ sources, sign }: Strip): Sequence {
  return (distance) => {
    const source = sources[distance % sources.length];
    const growth = sign * Math.floor(distance / sources.length);
    const part = numbered(source);
    return typeof source === "number" ? source + growth : part ? part.text(part.number + growth) : source;
  };
}

function guessedSequence(strip: Strip): Sequence {
  const { sources } = strip;
  if (sources.every((source) => typeof source === "number")) return continuedNumbers(sources, strip) ?? repeated(strip);
  return (sources.every((source) => typeof source === "string") && continuedTexts(sources, strip)) || repeated(strip);
}

/** Merged cells that are `length` long each count as one. */
function mergedSequence(strip: Strip, length: number): Sequence {
  const isShown = (distance: number): boolean => distance % length === (strip.sign === 1 ? 0 : length - 1);
  const isRegular =
    length > 1 &&
    strip.sources.length % length === 0 &&
    strip.sources.every((source, distance) => isShown(distance) || source === undefined);
  if (!isRegular) return guessedSequence(strip);
  const sequence = guessedSequence({ ...strip, sources: strip.sources.filter((_, distance) => isShown(distance)) });
  return (distance) => (isShown(distance) ? sequence(Math.floor(distance / length)) : undefined);
}

function givenSequence(strip: Strip, series: Series): Sequence {
  const [source] = strip.sources;
  if (series.mode === FillMode.Auto) return guessedSequence(strip);
  const part = numbered(source);
  const first = typeof source === "number" ? source : part?.number;
  if (series.mode === FillMode.Simple || first === undefined) return () => source;
  const numberAt = numberSeries(first, series);
  const isFalling = series.mode === FillMode.Growth ? Math.abs(series.step) < 1 === first > 0 : series.step < 0;
  return (distance) => {
    const number = numberAt(distance);
    if (isFalling ? number < series.end : number > series.end) return undefined;
    return part ? part.text(Math.trunc(number)) : number;
  };
}

/** `direction` is a `com.sun.star.sheet.FillDirection`. Without a series, the first cells suggest one. */
export function fill(area: SheetArea, direction: number, sourceCount: number, series?: Series): void {
  const { sheet } = area;
  const axis: Axis = direction % 2 === 0 ? "rows" : "columns";
  const sign = direction < 2 ? 1 : -1;
  const [from, to] = spanOf(area, axis);
  if (sourceCount < 1 || sourceCount > to - from) return;
  const origin = sign === 1 ? from : to;
  const target =
    sign === 1 ? withSpan(area, axis, from + sourceCount, to) : withSpan(area, axis, from, to - sourceCount);
  const lists = userLists(sheet.workbook.locale);
  // Hidden rows and columns are passed over.
  const shown = sheet[axis].slice(...spanOf(target, axis)).filter(({ value }) => !value.isHidden);
  const ascending = shown.flatMap((run) =>
    Array.from({ length: run.to - run.from + 1 }, (_, offset) => run.from + offset),
  );
  const places = [
    ...Array.from({ length: sourceCount }, (_, distance) => origin + sign * distance),
    ...(sign === 1 ? ascending : ascending.reverse()),
  ];
  visibleCells([target]).forEach(emptyCells);
  fillFormats(target, axis, places, sourceCount);
  fillMerges(target, axis, places, sourceCount);
  const filled = sheet.cells.bounds(area);
  const [first, last] = filled ? spanOf(filled, otherAxis(axis)) : [0, -1];
  for (let line = first; line <= last; line++) {
    const placeAt = (distance: number): [number, number] =>
      axis === "rows" ? [line, places[distance]!] : [places[distance]!, line];
    const sources = Array.from({ length: sourceCount }, (_, distance) => sheet.contentAt(...placeAt(distance)));
    if (sheet[otherAxis(axis)].get(line).isHidden || sources.every((source) => source === undefined)) continue;
    const strip = { sources, sign, lists, category: sheet.formatAt(...placeAt(0)).category } as const;
    const [merge] = sheet.merges.overlapping(cellRectangle(...placeAt(0)));
    const [start, end] = merge ? spanOf(merge, axis) : [0, 0];
    const sequence = series ? givenSequence(strip, series) : mergedSequence(strip, end - start + 1);
    for (let distance = sourceCount; distance < places.length; distance++) {
      const content = sequence(distance);
      if (content instanceof FormulaCell && content.array) continue;
      if (content !== undefined)
        sheet.setContent(...placeAt(distance), contentFor(content, sheet, ...placeAt(distance)));
    }
  }
}

/** `places` has the rows or columns of the sources, and then those that are filled. */
function fillFormats(target: SheetArea, axis: Axis, places: readonly number[], period: number): void {
  const { sheet } = target;
  for (let offset = 0; offset < period; offset++) {
    const sources = visibleCells([withSpan(target, axis, places[offset]!, places[offset]!)]);
    for (const block of sources.flatMap((source) => sheet.formats.blocks(source))) {
      if (period === 1)
        for (const part of visibleCells([sheet.area(withSpan(block, axis, ...spanOf(target, axis)))]))
          sheet.formats.set(part, block.format);
      for (let distance = offset + period; period > 1 && distance < places.length; distance += period) {
        sheet.formats.set(withSpan(block, axis, places[distance]!, places[distance]!), block.format);
      }
    }
  }
}

/** Merges repeat with their first cells, and may then reach beyond the filled ones. */
function fillMerges(target: SheetArea, axis: Axis, places: readonly number[], period: number): void {
  const { merges } = target.sheet;
  for (const part of visibleCells([target])) merges.replace(merges.startingIn(part));
  for (let offset = 0; offset < period; offset++) {
    for (const merge of merges.startingIn(withSpan(target, axis, places[offset]!, places[offset]!))) {
      const [start, end] = spanOf(merge, axis);
      for (let distance = offset + period; distance < places.length; distance += period) {
        const copy = withSpan(merge, axis, places[distance]!, places[distance]! + end - start);
        if (isOnSheet(copy) && merges.overlapping(copy).length === 0) merges.add(copy);
      }
    }
  }
}
