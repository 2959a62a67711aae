/** Which list a paragraph is in, and the labels of the items. */
import type { Style } from "../../../document/model/styles.ts";
import { LEVEL_COUNT, ListStyle } from "../../model/list-style.ts";
import { paragraphsOf, stringOfRuns } from "../../model/navigation.ts";
import { Numbering, numeral } from "../../model/numerals.ts";
import type { Paragraph } from "../../model/paragraph.ts";
import type { TextModel } from "./document.ts";
import { flowFrom } from "./flow.ts";

export interface ListItem {
  readonly style: ListStyle;
  /** Undefined for the style's first list. */
  readonly id: string | undefined;
  readonly level: number;
}

export function listStyleOf(style: Style): ListStyle {
  const list = (style.extra ??= new ListStyle()) as ListStyle;
  list.name = style.name;
  return list;
}

export function findListStyle(model: TextModel, name: string): ListStyle | undefined {
  if (name === model.outline.name) return model.outline;
  const style = name === "No List" ? undefined : model.listStyles.find(name);
  return style && listStyleOf(style);
}

export function outlineLevelOf(model: TextModel, paragraph: Paragraph): number {
  return (model.valueAt("OutlineLevel", paragraph) ?? 0) as number;
}

/** A `NumberingRules` of null takes a paragraph out of the list of its style. */
export function listItemOf(model: TextModel, paragraph: Paragraph): ListItem | undefined {
  const { format } = paragraph;
  const style = format.has("NumberingRules")
    ? (format.get("NumberingRules") as ListStyle | null)
    : findListStyle(model, (model.styleOf(paragraph).lookUp("NumberingStyleName") ?? "") as string);
  if (!style) return undefined;
  const given = style === model.outline ? outlineLevelOf(model, paragraph) - 1 : format.get("NumberingLevel");
  const level = Math.min(Math.max((given ?? 0) as number, 0), LEVEL_COUNT - 1);
  return { style, level, id: format.get("ListId") as string | undefined };
}

function labelOf({ levels }: ListStyle, counters: readonly number[]): string {
  const own = levels[counters.length - 1]!;
  if (own.NumberingType === Numbering.Bullet) return "";
  const numerals = counters.map((counter, level) => numeral(counter, levels[level]!.NumberingType));
  const shown = own.NumberingType === Numbering.None ? [] : numerals.slice(-Math.max(own.ParentNumbering, 1));
  return own.Prefix + shown.filter(Boolean).join(".") + own.Suffix;
}

export function listLabels(model: TextModel): Map<Paragraph, string> {
  const labels = new Map<Paragraph, string>();
  const lists = new Map<ListStyle | string, number[]>();
  for (const paragraph of model.bodies().flatMap((body) => [...paragraphsOf(body)])) {
    const item = listItemOf(model, paragraph);
    const { format } = paragraph;
    if (!item || format.get("NumberingIsNumber") === false) continue;
    const { style, level, id = style } = item;
    const counters = (lists.get(id) ?? []).slice(0, level + 1);
    const given = (format.get("NumberingStartValue") ?? -1) as number;
    if (format.get("ParaIsNumberingRestart")) counters.splice(level);
    if (counters.length > level) counters[level]!++;
    while (counters.length <= level) counters.push(style.levels[counters.length]!.StartWith);
    if (format.get("ParaIsNumberingRestart") && given >= 0) counters[level] = given;
    lists.set(id, counters);
    labels.set(paragraph, labelOf(style, counters));
  }
  return labels;
}

/** The names of the list styles that paragraphs or paragraph styles have. */
export function usedListNames(model: TextModel): Set<string> {
  const ofParagraphs = [...model.derived(listLabels).keys()].map(
    (paragraph) => listItemOf(model, paragraph)!.style.name,
  );
  const ofStyles = model.paragraphStyles.styles.map(({ values }) => (values.get("NumberingStyleName") ?? "") as string);
  return new Set([...ofParagraphs, ...ofStyles]);
}

/** The paragraph itself or the nearest before it that is a heading of this level or a higher one. */
export function headingAbove(model: TextModel, start: Paragraph, deepest: number): Paragraph | undefined {
  let paragraph: Paragraph | undefined = start;
  const isHeading = (level: number): boolean => level > 0 && level <= deepest;
  while (paragraph && !isHeading(outlineLevelOf(model, paragraph))) paragraph = flowFrom(paragraph, "previous");
  return paragraph;
}

/** The headings by the names that links have for them, such as `2.1.Prices`, whatever their labels show. */
export function headingTargets(model: TextModel): Map<string, Paragraph> {
  const targets = new Map<string, Paragraph>();
  let counters: number[] = [];
  for (const paragraph of paragraphsOf(model.body)) {
    const level = outlineLevelOf(model, paragraph);
    if (level === 0) continue;
    counters = Array.from({ length: level }, (_, index) => (counters[index] ?? 0) + Number(index === level - 1) || 1);
    targets.set(`${counters.join(".")}.${stringOfRuns(paragraph.runs)}`, paragraph);
  }
  return targets;
}
