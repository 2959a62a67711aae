import type { Span } from "../../model/mark.ts";
import { Copier } from "./copying.ts";
import { TextModel } from "./document.ts";

/** A document that holds a copy of some of another's text, as the clipboard does. */
export function excerptOf(source: TextModel, span: Span): TextModel {
  const excerpt = new TextModel();
  new Copier(source, excerpt).span(span, excerpt.body);
  return excerpt;
}
