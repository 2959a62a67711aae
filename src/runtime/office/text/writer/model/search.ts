/** Search and replace over all the texts of a document. */
import { deleteSpan, formatForTyping } from "../../model/editing.ts";
import { type Format, isRunKey, isSameFormat, merged, NO_FORMAT } from "../../model/format.ts";
import { changeParagraphs, changeRuns } from "../../model/formatting.ts";
import { Mark, type Position, type Span } from "../../model/mark.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { allMatches, createMatcher, type Match, replacementFor, type SearchOptions } from "../../search/matcher.ts";
import type { TextModel } from "./document.ts";
import { type Direction, enterBody, flowFrom, outermostBody } from "./flow.ts";
import { isProtected } from "./protection.ts";
import { applyParagraphStyle, typeText } from "./typing.ts";

export interface Search extends SearchOptions {
  /** The text is the name of a paragraph style; or with attributes, those from styles count too. */
  readonly styles: boolean;
  readonly attributes: Format;
}

/** The matches in a paragraph. One whose end is past the paragraph's takes in the break. */
type Finder = (paragraph: Paragraph) => Match[];

function stretchesWith(model: TextModel, paragraph: Paragraph, { attributes, styles }: Search): Match[] {
  const stretches: Match[] = [];
  let from = 0;
  for (const { text, format } of paragraph.runs) {
    const valueOf = (name: string): unknown =>
      styles ? model.valueAt(name, paragraph, format) : (format.get(name) ?? paragraph.format.get(name));
    const found = new Map([...attributes.keys()].map((name) => [name, valueOf(name)])) as Format;
    const to = from + text.length;
    if (isSameFormat(attributes, found))
      stretches.push({ from: stretches.at(-1)?.to === from ? stretches.pop()!.from : from, to });
    from = to;
  }
  return stretches;
}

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
  const inText: Finder = (paragraph) => allMatches(matcher, paragraph.text).filter(({ from, to }) => to > from);
  if (attributes.size === 0) return inText;
  return (paragraph) => {
    const stretches = stretchesWith(model, paragraph, search);
    const isInside = (match: Match): boolean => stretches.some(({ from, to }) => from <= match.from && match.to <= to);
    return text === "" ? stretches : inText(paragraph).filter(isInside);
  };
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
    const isFirst = paragraph === at.paragraph;
    const match =
      direction === "next"
        ? find(paragraph).find(({ from, to }) => !isFirst || (from >= at.offset && to > from))
        : find(paragraph).findLast(({ from, to }) => !isFirst || (to <= at.offset && to > from));
    if (match) return spanOf(paragraph, match);
  }
  return undefined;
}

function allFound(model: TextModel, search: Search): [Paragraph, Match][] {
  const find = finderFor(model, search);
  const found: [Paragraph, Match][] = [];
  for (const paragraph of paragraphsFrom(model, enterBody(model.body, "next"), "next")) {
    for (const match of find(paragraph)) found.push([paragraph, match]);
  }
  return found;
}

export function findAll(model: TextModel, search: Search): Span[] {
  return allFound(model, search).map(([paragraph, match]) => spanOf(paragraph, match));
}

/** The new text takes the format of the first character that it replaces. */
function replaceMatch(model: TextModel, span: Span, text: string | undefined, attributes: Format): void {
  const { paragraph, offset } = span.start;
  if (text !== undefined) {
    const format = paragraph.runAt(offset)?.format ?? formatForTyping(span.start);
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
  accepts: (span: Span) => boolean = () => true,
): number {
  const found = allFound(model, search).filter(
    ([paragraph, match]) => !isProtected(paragraph) && accepts(spanOf(paragraph, match)),
  );
  if (search.styles && search.attributes.size === 0) {
    const style = model.paragraphStyles.find(template);
    for (const [{ span }] of style ? found : []) applyParagraphStyle(span, style!);
    return style ? found.length : 0;
  }
  const keepsText = template === "" && (attributes.size > 0 || search.text === "");
  // From the end, so that the offsets of the others hold. A split leaves them in the paragraph's new first half.
  let start: Mark | undefined;
  found.reverse().forEach(([original, match], index) => {
    if (found[index - 1]?.[0] !== original)
      start = found[index + 1]?.[0] === original ? new Mark(original.start, "before") : undefined;
    const paragraph = start?.position.paragraph ?? original;
    replaceMatch(model, spanOf(paragraph, match), keepsText ? undefined : replacementFor(match, template), attributes);
  });
  return found.length;
}
