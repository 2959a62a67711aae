/** Search and replace over all the texts of a document. */
import { deleteSpan, formatForTyping, overwrite } from "../../model/editing.ts";
import { type Format, isRunKey, isSameFormat, merged, NO_FORMAT } from "../../model/format.ts";
import { changeParagraphs, changeRuns } from "../../model/formatting.ts";
import { Mark, type Position, type Span } from "../../model/mark.ts";
import { Paragraph } from "../../model/paragraph.ts";
import type { Stretch } from "../../model/text-units.ts";
import {
  allMatches,
  createMatcher,
  type Match,
  matchesOf,
  replacementFor,
  type SearchOptions,
} from "../../search/matcher.ts";
import type { TextModel } from "./document.ts";
import { type Direction, enterBody, flowFrom, outermostBody } from "./flow.ts";
import { isProtected } from "./protection.ts";
import { applyParagraphStyle, typeText } from "./typing.ts";

export interface Search extends SearchOptions {
  /** The text is the name of a paragraph style; or with attributes, those from styles count too. */
  readonly styles: boolean;
  readonly attributes: Format;
  /** Text that has the attributes at all is found, whatever their values. */
  readonly takesAnyValue?: boolean;
}

/** The matches in a paragraph, or between two offsets. One whose end is past the paragraph's takes in the break. */
type Finder = (paragraph: Paragraph, within?: Stretch) => Iterable<Match>;

function stretchesWith(model: TextModel, paragraph: Paragraph, { attributes, styles, takesAnyValue }: Search): Match[] {
  const stretches: Match[] = [];
  let from = 0;
  for (const { text, format } of paragraph.runs) {
    const valueOf = (name: string): unknown =>
      styles ? model.valueAt(name, paragraph, format) : (format.get(name) ?? paragraph.format.get(name));
    const found = new Map([...attributes.keys()].map((name) => [name, valueOf(name)])) as Format;
    const to = from + text.length;
    if (takesAnyValue ? ![...found.values()].includes(undefined) : isSameFormat(attributes, found))
      stretches.push({ from: stretches.at(-1)?.to === from ? stretches.pop()!.from : from, to });
    from = to;
  }
  return stretches;
}

const isFilled = ({ from, to }: Match): boolean => to > from;

function finderFor(model: TextModel, search: Search): Finder {
  const { text, attributes, regularExpression } = search;
  if (search.styles && attributes.size === 0) {
    const style = model.paragraphStyles.find(text);
    return (paragraph) => (model.styleOf(paragraph) === style ? [{ from: 0, to: paragraph.length }] : []);
  }
  // These two patterns stand for a paragraph's break, which no other can match.
  if (regularExpression && (text === "$" || text === "^$")) {
    return ({ length, next }) =>
      next instanceof Paragraph && (text === "$" || length === 0)
        ? [{ from: length, to: length + 1, groups: [""] }]
        : [];
  }
  const matcher = createMatcher(search);
  const needsEnd = regularExpression && /(?<!\\)\$$/.test(text);
  function* inText(paragraph: Paragraph, within?: Stretch): Generator<Match, void> {
    const isCut = within !== undefined && within.to < paragraph.length;
    if (isCut && needsEnd) return;
    for (const match of matchesOf(matcher, isCut ? paragraph.text.slice(0, within.to) : paragraph.text, within?.from))
      if (isFilled(match)) yield match;
  }
  if (attributes.size === 0) {
    // Most paragraphs are searched whole, and a generator is slow to start.
    return (paragraph, within) =>
      within ? inText(paragraph, within) : allMatches(matcher, paragraph.text).filter(isFilled);
  }
  return (paragraph, within = { from: 0, to: paragraph.length }) => {
    const stretches = stretchesWith(model, paragraph, search)
      .map(({ from, to }) => ({ from: Math.max(from, within.from), to: Math.min(to, within.to) }))
      .filter(({ from, to }) => from < to);
    return text === "" ? stretches : stretches.flatMap((stretch) => [...inText(paragraph, stretch)]);
  };
}

/** LibreOffice searches on in what is left, so a pattern for a paragraph's start that is deleted matches anew. */
function repeatedAtStart(search: Search): Finder {
  const matcher = createMatcher(search);
  return function* ({ text }) {
    for (let from = 0; ;) {
      const match = matcher(text.slice(from), 0);
      if (match?.from !== 0 || match.to === 0) return;
      yield { from, to: (from += match.to) };
    }
  };
}

function deletesStarts({ regularExpression, text, styles, attributes }: Search, template: string): boolean {
  return (
    template === "" && regularExpression === true && /^\^[^|$][^|]*$/.test(text) && !styles && attributes.size === 0
  );
}

function spanOf(paragraph: Paragraph, { from, to }: Match): Span {
  const end = to > paragraph.length ? (paragraph.next as Paragraph).start : { paragraph, offset: to };
  return { start: { paragraph, offset: from }, end };
}

/** Through the paragraph's own text, and then through the document's other texts. */
function* paragraphsFrom(model: TextModel, first: Paragraph, direction: Direction): Generator<Paragraph, void> {
  function* through(start: Paragraph | undefined): Generator<Paragraph, void> {
    for (let paragraph = start; paragraph; paragraph = flowFrom(paragraph, direction)) yield paragraph;
  }
  yield* through(first);
  const bodies = model.bodies();
  for (const body of bodies.slice(bodies.indexOf(outermostBody(first.body)) + 1))
    yield* through(enterBody(body, direction));
}

export function findFrom(model: TextModel, search: Search, at: Position, direction: Direction): Span | undefined {
  const find = finderFor(model, search);
  for (const paragraph of paragraphsFrom(model, at.paragraph, direction)) {
    const rest = direction === "next" ? { from: at.offset, to: Infinity } : { from: 0, to: at.offset };
    const within = paragraph === at.paragraph ? rest : undefined;
    const matches = find(paragraph, within);
    for (const match of direction === "next" ? matches : [...matches].reverse()) {
      const fits = !within || (match.from >= within.from && match.to <= within.to && match.to > match.from);
      if (fits) return spanOf(paragraph, match);
    }
  }
  return undefined;
}

interface Found {
  readonly paragraph: Paragraph;
  readonly match: Match;
}

function allFound(model: TextModel, find: Finder): Found[] {
  const found: Found[] = [];
  for (const paragraph of paragraphsFrom(model, enterBody(model.body, "next"), "next")) {
    for (const match of find(paragraph)) found.push({ paragraph, match });
  }
  return found;
}

export function findAll(model: TextModel, search: Search): Span[] {
  return allFound(model, finderFor(model, search)).map(({ paragraph, match }) => spanOf(paragraph, match));
}

/** The new text takes the format of the first character that it replaces. */
function replaceMatch(model: TextModel, span: Span, text: string | undefined, attributes: Format): void {
  const { paragraph, offset } = span.start;
  if (text !== undefined) {
    const format = paragraph.runAt(offset)?.format ?? formatForTyping(span.start);
    const isTracked = model.recordsChanges || model.changes.items.size > 0;
    const isPlain = attributes.size === 0 && text !== "" && !text.includes("\r") && !isTracked;
    if (isPlain && overwrite(span, { text, format })) return;
    const at = deleteSpan(span);
    const start = attributes.size > 0 ? new Mark(at, "before") : undefined;
    const end = typeText(model, at, text, format);
    end.paragraph.pending = undefined;
    span = { start: start?.position ?? end, end };
  }
  for (const [name, value] of attributes) {
    const change = (format: Format): Format => merged(format, new Map([[name, value]]));
    (isRunKey(name) ? changeRuns : changeParagraphs)(span, change);
  }
}

/** Gives how many it replaced. `accepts` can keep it to a selection. */
export function replaceAll(
  model: TextModel,
  search: Search,
  template: string,
  attributes: Format = NO_FORMAT,
  accepts?: (span: Span) => boolean,
): number {
  const find =
    attributes.size === 0 && deletesStarts(search, template) ? repeatedAtStart(search) : finderFor(model, search);
  const found = allFound(model, find).filter(
    ({ paragraph, match }) => !isProtected(paragraph) && (!accepts || accepts(spanOf(paragraph, match))),
  );
  if (search.styles && search.attributes.size === 0) {
    const style = model.paragraphStyles.find(template);
    for (const { paragraph } of style ? found : []) applyParagraphStyle(paragraph.span, style!);
    return style ? found.length : 0;
  }
  const keepsText = template === "" && (attributes.size > 0 || search.text === "");
  // From the end, so that the offsets of the others hold. A split leaves them in the paragraph's new first half.
  let start: Mark | undefined;
  found.reverse().forEach(({ paragraph: original, match }, index) => {
    if (found[index - 1]?.paragraph !== original)
      start = found[index + 1]?.paragraph === original ? new Mark(original.start, "before") : undefined;
    const paragraph = start?.position.paragraph ?? original;
    replaceMatch(model, spanOf(paragraph, match), keepsText ? undefined : replacementFor(match, template), attributes);
  });
  return found.length;
}
