/** What each kind of index lists. */
import { currentHost } from "../../../../host/current.ts";
import { notBuilt } from "../../../../uno/kit.ts";
import type { Style } from "../../../document/model/styles.ts";
import type { Block } from "../../model/body.ts";
import type { TextContent } from "../../model/content.ts";
import type { Field } from "../../model/field.ts";
import { runsOf } from "../../model/grouping.ts";
import { paragraphsOf, stringOfRuns, stringOfSpan } from "../../model/navigation.ts";
import type { Paragraph } from "../../model/paragraph.ts";
import type { Section } from "../../model/section.ts";
import { type IndexMark, type IndexMarkKind, masterOf, Note, Picture } from "./contents.ts";
import type { TextModel } from "./document.ts";
import { ALPHABETICAL, hasOption, indexKindOf, levelStylesOf, sourceOf } from "./indexes.ts";
import { listLabels, outlineLevelOf } from "./lists.ts";
import { pageOf } from "./pages.ts";
import { isSequence } from "./variables.ts";

export interface IndexEntry {
  readonly level: number;
  readonly text: string;
  /** A heading's number. */
  readonly label?: string;
  readonly pages: string;
  /** The heading that a link leads to. */
  readonly heading?: Paragraph;
}

const MARK_KINDS: Readonly<Record<string, IndexMarkKind>> = {
  "text:table-of-content": "toc",
  [ALPHABETICAL]: "alphabetical-index",
  "text:user-index": "user-index",
};

export function marksFor(model: TextModel, index: Section): IndexMark[] {
  return model.indexMarks.inTextOrder().filter(({ kind }) => kind === MARK_KINDS[index.element!.name]);
}

const markValue = ({ format }: IndexMark, name: string): string => (format.get(name) ?? "") as string;
const markText = (mark: IndexMark): string => markValue(mark, "AlternativeText") || stringOfSpan(mark.span!);
const pageNumber = (model: TextModel, block: Block): number => pageOf(model, block).number;

function lineOf({ runs }: Paragraph): string {
  return stringOfRuns(runs.filter(({ inline }) => !(inline instanceof Note))).replace(/[\t\n]/g, " ");
}

function outlineEntries(model: TextModel, index: Section): IndexEntry[] {
  const { attributes } = sourceOf(index);
  const depth = Number(attributes["text:outline-level"] ?? 10);
  const hasHeadings = index.element!.name === "text:table-of-content" && hasOption(index, "CreateFromOutline");
  const styleLevels = new Map<Style | undefined, number>();
  for (let level = 10; level > 0 && hasOption(index, "CreateFromLevelParagraphStyles"); level--) {
    for (const name of levelStylesOf(index, level)) styleLevels.set(model.paragraphStyles.find(name), level);
  }
  const marks = new Set<TextContent>(hasOption(index, "CreateFromMarks") ? marksFor(model, index) : []);
  return [...paragraphsOf(model.body)].flatMap((paragraph) => {
    if (paragraph.length === 0 || paragraph.section?.path().includes(index)) return [];
    const outline = hasHeadings ? outlineLevelOf(model, paragraph) : 0;
    const level = outline > 0 && outline <= depth ? outline : styleLevels.get(model.styleOf(paragraph));
    const pages = String(pageNumber(model, paragraph));
    const label = model.derived(listLabels).get(paragraph);
    const marked = paragraph.anchors
      .flatMap((anchor) =>
        marks.has(anchor.content) && anchor === anchor.content.start ? (anchor.content as IndexMark) : [],
      )
      .map((mark) => ({ level: ((mark.format.get("Level") ?? 0) as number) + 1, text: markText(mark), pages }));
    return [...(level ? [{ level, text: lineOf(paragraph), label, pages, heading: paragraph }] : []), ...marked];
  });
}

function captionEntries(model: TextModel, index: Section): IndexEntry[] {
  const { attributes } = sourceOf(index);
  const pages = (block: Block): string => String(pageNumber(model, block));
  if (!hasOption(index, "CreateFromLabels")) {
    if (index.element!.name === "text:table-index") {
      return model.tables.inTextOrder().map((table) => ({ level: 1, text: table.name, pages: pages(table) }));
    }
    const pictures = model.frames.inTextOrder().filter((frame) => frame instanceof Picture && frame.span);
    return pictures.map(({ name, span }) => ({ level: 1, text: name, pages: pages(span!.start.paragraph) }));
  }
  const part = attributes["text:caption-sequence-format"] ?? "text";
  return model.fields
    .inTextOrder()
    .filter((field) => isSequence(field) && masterOf(field)!.name === attributes["text:caption-sequence-name"])
    .map((field) => ({ level: 1, text: captionPart(field, part), pages: pages(field.paragraph!) }));
}

/** Of the paragraph that a sequence's field numbers. The parts are named as in a file. */
export function captionPart(field: Field, part: string): string {
  const { paragraph, offset } = field.span!.end;
  if (part === "category-and-value") return stringOfRuns(paragraph.slice(0, offset));
  if (part !== "caption") return lineOf(paragraph);
  return stringOfRuns(paragraph.slice(offset, paragraph.length)).replace(/^[^\p{L}\p{N}]+/u, "");
}

function pageList(index: Section, numbers: readonly number[]): string {
  const [usesDash, usesFollowing] = [hasOption(index, "UseDash"), hasOption(index, "UsePP")];
  const runs = runsOf([...new Set(numbers)], (one, next) => (usesDash || usesFollowing) && next === one + 1);
  const textOf = (run: number[]): string => {
    if (usesFollowing) return `${run[0]}${["", " f."][run.length - 1] ?? " ff."}`;
    return run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join(", ");
  };
  return runs.map(textOf).join(", ");
}

function alphabeticalEntries(model: TextModel, index: Section): IndexEntry[] {
  const combines = hasOption(index, "UseCombinedEntries");
  const sensitivity = combines && hasOption(index, "IgnoresCase") ? "accent" : "variant";
  const { compare } = new Intl.Collator(currentHost().locale, { sensitivity, caseFirst: "upper" });
  type Term = { readonly path: readonly string[]; readonly page: number };
  const entriesOf = (terms: readonly Term[], level: number): IndexEntry[] => {
    const word = ({ path }: Term): string => path[level - 1]!;
    const sorted = terms.toSorted((one, other) => compare(word(one), word(other)));
    return runsOf(sorted, (one, next) => compare(word(one), word(next)) === 0).flatMap((alike) => {
      const given = word(alike[0]!);
      const text = hasOption(index, "UseUpperCase") ? given.replace(/^./u, (first) => first.toUpperCase()) : given;
      const numbers = alike.filter(({ path }) => path.length === level).map(({ page }) => page);
      const lists = combines || numbers.length === 0 ? [pageList(index, numbers)] : numbers.map(String);
      const inner = alike.filter(({ path }) => path.length > level);
      return [...lists.map((pages) => ({ level, text, pages })), ...entriesOf(inner, level + 1)];
    });
  };
  const terms = marksFor(model, index).flatMap((mark): Term[] => {
    const keys = [markValue(mark, "PrimaryKey"), markValue(mark, "SecondaryKey")].filter(Boolean);
    const page = pageNumber(model, mark.span!.start.paragraph);
    const paths = hasOption(index, "UseKeyAsEntry")
      ? [...keys, markText(mark)].map((key) => [key])
      : [[...keys, markText(mark)]];
    return markText(mark) === "" ? [] : paths.map((path) => ({ path, page }));
  });
  const entries = entriesOf(terms, 1);
  if (!hasOption(index, "UseAlphabeticalSeparators")) return entries;
  const letterOf = ({ text }: IndexEntry): string => [...text.normalize("NFD")][0]!.toUpperCase();
  let letter = "";
  return entries.flatMap((entry) =>
    entry.level > 1 || letterOf(entry) === letter
      ? [entry]
      : [{ level: 0, text: (letter = letterOf(entry)), pages: "" }, entry],
  );
}

export function entriesOf(model: TextModel, index: Section): IndexEntry[] {
  const { service } = indexKindOf(index);
  if (sourceOf(index).attributes["text:index-scope"] === "chapter") notBuilt("Updating an index of one chapter");
  if (service === "ContentIndex" || service === "UserIndex") return outlineEntries(model, index);
  if (service === "IllustrationsIndex" || service === "TableIndex") return captionEntries(model, index);
  return service === "DocumentIndex"
    ? alphabeticalEntries(model, index)
    : notBuilt(`Updating a com.sun.star.text.${service}`);
}
