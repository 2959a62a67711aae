/** Search and replace in the texts of a page's shapes. */
import { IndexAccess, requireInstance, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";
import { placeOf, type TextSource } from "../../text/api/text.ts";
import { replaceSpan } from "../../text/api/selection.ts";
import { comparePositions, type Span } from "../../text/model/mark.ts";
import { paragraphsOf } from "../../text/model/navigation.ts";
import { SearchDescriptor } from "../../text/search/descriptor.ts";
import { allMatches, createMatcher } from "../../text/search/matcher.ts";
import type { DrawPageObject } from "./draw-page.ts";
import { shapeObject } from "./shape-classes.ts";

interface Hit {
  readonly source: TextSource;
  readonly span: Span;
}

function textsOf({ document, list }: DrawPageObject): TextSource[] {
  const objects = [...list.all()].filter((shape) => shape.text).map((shape) => shapeObject(document, shape));
  return objects.map((object) => (object as unknown as { $text(): TextSource }).$text());
}

function hitsIn(page: DrawPageObject, descriptor: UnoValue): Hit[] {
  const { options } = requireInstance(descriptor, SearchDescriptor, "a search descriptor");
  if (options.text === "") return [];
  const matcher = createMatcher(options);
  return textsOf(page).flatMap((source) =>
    [...paragraphsOf(source.body)].flatMap((paragraph) =>
      allMatches(matcher, paragraph.text).map(({ from, to }) => ({
        source,
        span: { start: { paragraph, offset: from }, end: { paragraph, offset: to } },
      })),
    ),
  );
}

const rangeOf = (hit: Hit | undefined): UnoValue => (hit ? hit.source.context.range(hit.span) : null);

class FoundRanges extends IndexAccess {
  static override readonly uno: UnoDescription = { implementation: "SdUnoFindAllAccess" };
  private readonly ranges: readonly UnoValue[];

  constructor(ranges: readonly UnoValue[]) {
    super();
    this.ranges = ranges;
  }

  getCount(): number {
    return this.ranges.length;
  }

  protected elementAt(index: number): UnoValue {
    return this.ranges[index];
  }
}

export function findAll(page: DrawPageObject, descriptor: UnoValue): IndexAccess {
  return new FoundRanges(hitsIn(page, descriptor).map(rangeOf));
}

export function findFirst(page: DrawPageObject, descriptor: UnoValue): UnoValue {
  return rangeOf(hitsIn(page, descriptor)[0]);
}

export function findNext(page: DrawPageObject, after: UnoValue, descriptor: UnoValue): UnoValue {
  const { end } = placeOf(after).span;
  const bodies = textsOf(page).map(({ body }) => body);
  const isLater = ({ source, span }: Hit): boolean =>
    (bodies.indexOf(source.body) - bodies.indexOf(end.paragraph.body) || comparePositions(span.start, end)) >= 0;
  return rangeOf(hitsIn(page, descriptor).find(isLater));
}

export function replaceAll(page: DrawPageObject, descriptor: UnoValue): number {
  const hits = hitsIn(page, descriptor);
  const replacement = (descriptor as SearchDescriptor).getReplaceString();
  for (const { source, span } of hits.toReversed()) replaceSpan(source.context, span, replacement);
  for (const context of new Set(hits.map(({ source }) => source.context))) context.edited();
  return hits.length;
}
