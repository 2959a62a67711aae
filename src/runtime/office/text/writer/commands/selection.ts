/** Setting properties on all that is selected. */
import type { UnoObject, UnoValue } from "../../../../uno/kit.ts";
import { isEmptySpan, type Span, spanBetween } from "../../model/mark.ts";
import type { TextView } from "../api/controller.ts";
import { endOfWord, startOfWord } from "../model/moves.ts";
import type { Arguments, TextCommand } from "./command.ts";

/** With no selection, a cursor inside a word stands for the word. */
export function wordOr(span: Span): Span {
  const [start, end] = isEmptySpan(span) ? [startOfWord(span.start), endOfWord(span.start)] : [];
  const isInside = start && end && start.offset < span.start.offset && endOfWord(start)!.offset > span.start.offset;
  return isInside ? spanBetween(start, end) : span;
}

export function rangesOf(view: TextView): UnoObject[] {
  return view.spans().map((span) => view.document.context.range(wordOr(span)));
}

const FOR_ALL_SCRIPTS = ["CharWeight", "CharPosture", "CharHeight"];
const SCRIPTS = ["", "Asian", "Complex"];

export function set(view: TextView, values: Readonly<Record<string, UnoValue>>): void {
  for (const range of rangesOf(view)) {
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) continue;
      for (const script of FOR_ALL_SCRIPTS.includes(name) ? SCRIPTS : [""])
        range.setPropertyValue(name + script, value);
    }
  }
}

export const setting =
  (valuesOf: (args: Arguments) => Record<string, UnoValue>): TextCommand =>
  (view, args) =>
    set(view, valuesOf(args));
