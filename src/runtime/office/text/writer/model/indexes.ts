/** An index is a section whose element says how it is made. */
import { decodeStyleName, encodeStyleName } from "../../../../filters/odf/text/style-names.ts";
import { childElements, element, firstChild, type XmlAttributes, type XmlElement } from "../../../../package/xml.ts";
import { Section } from "../../model/section.ts";

interface IndexKind {
  readonly service: string;
  readonly title: string;
  readonly headingStyle: string;
  /** The paragraph style of a level is this and the level. */
  readonly entryStyle: string;
  readonly levels: number;
  /** The options of a new one that a file has to state. */
  readonly options?: XmlAttributes;
}

function kind(
  service: string,
  title: string,
  headingStyle: string,
  levels: number,
  options?: XmlAttributes,
): IndexKind {
  return { service, title, headingStyle, entryStyle: headingStyle.replace(/ heading$/i, ""), levels, options };
}

export const ALPHABETICAL = "text:alphabetical-index";

/** By the name of the element. */
export const INDEX_KINDS: Readonly<Record<string, IndexKind>> = {
  "text:table-of-content": kind("ContentIndex", "Table of Contents", "Contents Heading", 10, {
    "text:outline-level": "10",
    "text:use-outline-level": "false",
  }),
  [ALPHABETICAL]: kind("DocumentIndex", "Alphabetical Index", "Index Heading", 3, {
    "text:ignore-case": "true",
    "text:combine-entries": "false",
    "text:combine-entries-with-pp": "false",
  }),
  "text:illustration-index": kind("IllustrationsIndex", "Table of Figures", "Figure Index Heading", 1),
  "text:table-index": kind("TableIndex", "Index of Tables", "Table index heading", 1),
  "text:object-index": kind("ObjectIndex", "Table of Objects", "Object index heading", 1),
  "text:user-index": kind("UserIndex", "User-Defined", "User Index Heading", 10, { "text:use-index-marks": "true" }),
  "text:bibliography": kind("Bibliography", "Bibliography", "Bibliography Heading", 0),
};

const TITLE = "text:index-title-template";

export function isIndex({ element: source }: Section): boolean {
  return source !== undefined && Object.hasOwn(INDEX_KINDS, source.name);
}

export const indexKindOf = (index: Section): IndexKind => INDEX_KINDS[index.element!.name]!;

export function newIndex(name: string): Section {
  const { title, headingStyle, levels, options } = INDEX_KINDS[name]!;
  const section = new Section();
  section.name = `${title}1`;
  section.format = new Map([["IsProtected", true]]);
  const heading = element(TITLE, { "text:style-name": encodeStyleName(headingStyle) }, [title]);
  section.element = element(name, {}, [element(`${name}-source`, { ...options }, [heading])]);
  for (let level = name === ALPHABETICAL ? 0 : 1; level <= levels; level++) templateOf(section, level);
  return section;
}

export const newTableOfContents = (): Section => newIndex("text:table-of-content");

export function sourceOf(index: Section): XmlElement {
  return childElements(index.element!)[0] ?? element("");
}

export function titleTemplateOf(index: Section): XmlElement {
  const source = sourceOf(index);
  if (!firstChild(source, TITLE)) source.children.unshift(element(TITLE));
  return firstChild(source, TITLE)!;
}

export function setTitle(index: Section, title: string): void {
  titleTemplateOf(index).children = [title];
}

function usualTokens({ element: source }: Section, level: number): XmlElement[] {
  const token = (name: string, attributes?: XmlAttributes): XmlElement =>
    element(`text:index-entry-${name}`, attributes);
  if (level === 0) return [token("text")];
  const isContents = source!.name === "text:table-of-content";
  const tab = token("tab-stop", { "style:type": "right", "style:leader-char": "." });
  const entry = [...(isContents ? [token("chapter")] : []), token("text"), tab, token("page-number")];
  if (!isContents && source!.name !== "text:illustration-index") return entry;
  return [token("link-start", { "text:style-name": "Index_20_Link" }), ...entry, token("link-end")];
}

/** What the lines of a level are made of. Level 0 is that of the letters in an alphabetical index. */
export function templateOf(index: Section, level: number): XmlElement {
  const [source, name] = [sourceOf(index), `${index.element!.name}-entry-template`];
  const { entryStyle, levels } = indexKindOf(index);
  const word = level === 0 ? "separator" : String(level);
  const known = childElements(source, name).find(
    ({ attributes }) => (attributes["text:outline-level"] ?? "1") === word,
  );
  if (known) return known;
  const style = encodeStyleName(`${entryStyle} ${level || "Separator"}`);
  const attributes = { ...(levels > 1 && { "text:outline-level": word }), "text:style-name": style };
  source.children.push(element(name, attributes, usualTokens(index, level)));
  return source.children.at(-1) as XmlElement;
}

const LEVEL_STYLES = "text:index-source-styles";

/** The paragraph styles, besides those of headings, whose paragraphs are entries of a level. */
export function levelStylesOf(index: Section, level: number): string[] {
  return childElements(sourceOf(index), LEVEL_STYLES)
    .filter(({ attributes }) => Number(attributes["text:outline-level"]) === level)
    .flatMap((styles) => childElements(styles).map(styleNameOf));
}

export function setLevelStyles(index: Section, level: number, names: readonly string[]): void {
  const source = sourceOf(index);
  const styles = names.map((name) => element("text:index-source-style", { "text:style-name": encodeStyleName(name) }));
  source.children = childElements(source).filter(
    ({ name, attributes }) => name !== LEVEL_STYLES || Number(attributes["text:outline-level"]) !== level,
  );
  if (styles.length > 0) source.children.push(element(LEVEL_STYLES, { "text:outline-level": String(level) }, styles));
}

export function styleNameOf({ attributes }: XmlElement): string {
  return decodeStyleName(attributes["text:style-name"] ?? "");
}

/** Each option's attribute, and what holds where a file lacks it. */
export const INDEX_OPTIONS = {
  CreateFromOutline: ["text:use-outline-level", true],
  CreateFromMarks: ["text:use-index-marks", true],
  CreateFromLevelParagraphStyles: ["text:use-index-source-styles", false],
  CreateFromLabels: ["text:use-caption", true],
  IsRelativeTabstops: ["text:relative-tab-stop-position", true],
  UseAlphabeticalSeparators: ["text:alphabetical-separators", false],
  UseCombinedEntries: ["text:combine-entries", true],
  UseDash: ["text:combine-entries-with-dash", false],
  UsePP: ["text:combine-entries-with-pp", true],
  UseUpperCase: ["text:capitalize-entries", false],
  UseKeyAsEntry: ["text:use-keys-as-entries", false],
  IsCommaSeparated: ["text:comma-separated", false],
  IgnoresCase: ["text:ignore-case", false],
} as const;

export function hasOption(index: Section, name: keyof typeof INDEX_OPTIONS): boolean {
  const [attribute, usual] = INDEX_OPTIONS[name];
  return (sourceOf(index).attributes[attribute] ?? String(usual)) === "true";
}
