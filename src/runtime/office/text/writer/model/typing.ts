/** Edits in which Writer's styles have a say. */
import type { Style } from "../../../document/model/styles.ts";
import { insertText, splitParagraph } from "../../model/editing.ts";
import { type Format, isBreakKey, isCharacterKey, without, withValue } from "../../model/format.ts";
import { changeParagraphs } from "../../model/formatting.ts";
import { setFormat } from "../../model/journal.ts";
import type { Position, Span } from "../../model/mark.ts";
import type { TextModel } from "./document.ts";

const LIST_KEYS = ["NumberingRules", "NumberingLevel", "NumberingIsNumber", "ListId"];

export const isListKey = (name: string): boolean => LIST_KEYS.includes(name);

/** A break at a paragraph's end starts one of the style that follows. Gives the start of the second paragraph. */
export function breakParagraph(model: TextModel, at: Position): Position {
  const { paragraph } = at;
  const isAtEnd = at.offset === paragraph.length;
  splitParagraph(at);
  // LibreOffice takes a run with a single property for one that only has a revision number, and does not carry it on.
  const carried = paragraph.pending?.format;
  if (carried && [...carried.keys()].filter(isCharacterKey).length === 1) {
    paragraph.pending = { offset: 0, format: without(carried, isCharacterKey) };
  }
  const style = model.styleOf(paragraph);
  if (isAtEnd && style.follow && style.follow !== style) {
    const kept = without(paragraph.format, (name) => isCharacterKey(name) || name === "OutlineLevel");
    setFormat(paragraph, withValue(kept, "ParaStyleName", style.follow.name), paragraph.body);
  }
  return paragraph.start;
}

/** A carriage return is a paragraph break, and a line feed a line break. */
export function typeText(model: TextModel, at: Position, text: string, format?: Format): Position {
  if (text === "\r") return breakParagraph(model, at);
  if (!text.includes("\r")) return insertText(at, text, format);
  const [first, ...others] = text.split("\r");
  at = insertText(at, first!, format);
  for (const line of others) at = insertText(breakParagraph(model, at), line, format);
  return at;
}

/** Direct formatting of the whole paragraph goes, but for breaks, and a list where the style has none. */
export function applyParagraphStyle(span: Span, style: Style): void {
  const hasList = Boolean(style.lookUp("NumberingStyleName"));
  const isDropped = (name: string): boolean => (isListKey(name) ? hasList : !isBreakKey(name));
  changeParagraphs(span, (format) => withValue(without(format, isDropped), "ParaStyleName", style.name));
}
