/** `ExecuteSearch`, as the recorder writes it. */
import { NO_FORMAT } from "../../model/format.ts";
import { comparePlaces, type Span, spanBetween } from "../../model/mark.ts";
import { TextRanges } from "../api/collections.ts";
import type { TextView } from "../api/controller.ts";
import { enterBody, placeOfPosition } from "../model/flow.ts";
import { findAll, findFrom, replaceAll, type Search } from "../model/search.ts";
import { type Arguments, type Commands, type TextCommand, textOf } from "./command.ts";

const Action = { Find: 0, FindAll: 1, Replace: 2, ReplaceAll: 3 } as const;
const IGNORE_CASE = 0x100;
const WHOLE_WORDS = 0x10;
const IN_SELECTION = 0x800;

function searchOf(args: Arguments): Search {
  const number = (name: string): number => Number(args.get(`SearchItem.${name}`) ?? 0);
  // The second kind of algorithm counts from 1: plain, regular expression, similarity, wildcards.
  const algorithm = number("AlgorithmType2") || number("AlgorithmType") + 1;
  const similarity = {
    add: number("InsertedChars"),
    exchange: number("ChangedChars"),
    remove: number("DeletedChars"),
    relax: true,
  };
  return {
    text: textOf(args, "SearchItem.SearchString"),
    caseSensitive: args.has("SearchItem.TransliterateFlags") && !(number("TransliterateFlags") & IGNORE_CASE),
    words: Boolean(number("SearchFlags") & WHOLE_WORDS),
    regularExpression: algorithm === 2,
    similarity: algorithm === 3 ? similarity : undefined,
    styles: Boolean(args.get("SearchItem.Pattern")),
    attributes: NO_FORMAT,
  };
}

function encloses(outer: Span, { start, end }: Span): boolean {
  const [from, first, last, to] = [outer.start, start, end, outer.end].map(placeOfPosition);
  return comparePlaces(from!, first!) <= 0 && comparePlaces(last!, to!) <= 0;
}

/** At the end it starts again from the other. */
function findNext({ cursor, document: { model } }: TextView, search: Search, isBackward: boolean): boolean {
  const direction = isBackward ? "previous" : "next";
  const edge = enterBody(model.body, direction);
  const [from, restart] = isBackward ? [cursor.span.start, edge.end] : [cursor.span.end, edge.start];
  const found = findFrom(model, search, from, direction) ?? findFrom(model, search, restart, direction);
  if (found) cursor.select(found);
  return found !== undefined;
}

const lastSearches = /* @__PURE__ */ new WeakMap<TextView, Arguments>();

const executeSearch: TextCommand = (view, args) => {
  lastSearches.set(view, args);
  const { cursor, document } = view;
  const { model, context } = document;
  const search = searchOf(args);
  const action = Number(args.get("SearchItem.Command") ?? Action.Find);
  const selection = cursor.span;
  const staysInSelection = action === Action.Replace || Number(args.get("SearchItem.SearchFlags") ?? 0) & IN_SELECTION;
  const accepts = (span: Span): boolean => !staysInSelection || encloses(selection, span);
  if (action === Action.FindAll) {
    return view.select(
      new TextRanges(
        findAll(model, search)
          .filter(accepts)
          .map((span) => context.range(span)),
      ),
    );
  }
  if (action !== Action.Find) {
    const count = replaceAll(model, search, textOf(args, "SearchItem.ReplaceString"), NO_FORMAT, accepts);
    if (action === Action.ReplaceAll) return count > 0;
    cursor.select(spanBetween(cursor.span.end));
  }
  return findNext(view, search, Boolean(args.get("SearchItem.Backward")));
};

export function searchingCommands(): Commands {
  return {
    ExecuteSearch: executeSearch,
    RepeatSearch: (view) => lastSearches.has(view) && executeSearch(view, lastSearches.get(view)!),
  };
}
