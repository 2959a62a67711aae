/** Reading and setting the properties of text that are more than a value in a format. */
import { illegalArgument, type Property, requireInstance, type UnoValue } from "../../../../uno/kit.ts";
import { NumberingRules } from "../../api/numbering-rules.ts";
import { type Format, isLinkKey, isRunKey, merged, type Value, withValue, without } from "../../model/format.ts";
import { changeParagraphs, changeRuns, formatCharacters } from "../../model/formatting.ts";
import type { ListStyle } from "../../model/list-style.ts";
import type { Span } from "../../model/mark.ts";
import type { Paragraph } from "../../model/paragraph.ts";
import { normalized } from "../../properties/definition.ts";
import type { TextModel } from "../model/document.ts";
import { findListStyle, listItemOf } from "../model/lists.ts";
import { applyParagraphStyle, isListKey } from "../model/typing.ts";

type Reader = (model: TextModel, paragraph: Paragraph) => UnoValue;
type Writer = (model: TextModel, span: Span, value: UnoValue) => void;

const READERS: Readonly<Record<string, Reader>> = {
  ParaStyleName: (model, paragraph) => model.styleOf(paragraph).name,
  NumberingLevel: (model, paragraph) => listItemOf(model, paragraph)?.level ?? 0,
  NumberingStyleName: (model, paragraph) => listItemOf(model, paragraph)?.style.name ?? "",
  NumberingIsNumber: (model, paragraph) =>
    listItemOf(model, paragraph) !== undefined && paragraph.format.get("NumberingIsNumber") !== false,
  NumberingRules: (model, paragraph) => {
    const style = listItemOf(model, paragraph)?.style;
    return style && new NumberingRules(style.name ? style.copy() : style, () => model.changed());
  },
};

export function effectiveValue(model: TextModel, property: Property, paragraph: Paragraph, run: Format): UnoValue {
  const read = READERS[property.name];
  return read ? read(model, paragraph) : (model.valueAt(property.name, paragraph, run) ?? property.default);
}

function setOnParagraphs(span: Span, name: string, value: Value): void {
  changeParagraphs(span, (format) => withValue(format, name, value));
}

/** Null takes the paragraphs out of any list. */
export function applyList(span: Span, style: ListStyle | null): void {
  const isDropped = (name: string): boolean => (style ? name === "ListId" : isListKey(name));
  changeParagraphs(span, (format) =>
    format.get("NumberingRules") === style ? format : withValue(without(format, isDropped), "NumberingRules", style),
  );
}

const noStyle = (kind: string, name: UnoValue): never =>
  illegalArgument(`There is no ${kind} style "${name as string}".`);

const WRITERS: Readonly<Record<string, Writer>> = {
  ParaStyleName: ({ paragraphStyles }, span, name) =>
    applyParagraphStyle(span, paragraphStyles.find(name as string) ?? noStyle("paragraph", name)),
  CharStyleName: ({ characterStyles }, span, name) => {
    const style = characterStyles.find(name as string) ?? noStyle("character", name);
    changeRuns(span, (format) =>
      withValue(format, "CharStyleName", style.name === "Standard" ? undefined : style.name),
    );
  },
  PageDescName: ({ pageStyles }, span, name) => {
    const style = name ? (pageStyles.find(name as string) ?? noStyle("page", name)) : undefined;
    setOnParagraphs(span, "PageDescName", style?.name);
  },
  NumberingStyleName: (model, span, name) => applyList(span, findListStyle(model, name as string) ?? null),
  NumberingRules: (model, span, rules) => {
    if (!rules) return applyList(span, null);
    const { style } = requireInstance(rules, NumberingRules, "numbering rules");
    // Rules that came from a list style change that style.
    const named = findListStyle(model, style.name);
    if (named) named.levels = [...style.levels];
    applyList(span, named ?? style);
  },
  HyperLinkURL: (_, span, url) =>
    changeRuns(span, (format) => (url ? merged(format, new Map([["HyperLinkURL", url]])) : without(format, isLinkKey))),
};

export function applyValue(model: TextModel, span: Span, property: Property, value: UnoValue): void {
  const { name } = property;
  const write = WRITERS[name];
  if (write) write(model, span, value);
  else if (isRunKey(name)) formatCharacters(span, new Map([[name, normalized(property, value)]]));
  else setOnParagraphs(span, name, normalized(property, value));
}
