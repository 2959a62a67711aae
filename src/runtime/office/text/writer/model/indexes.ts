/** An index is a section whose element says how it is made. Only a table of contents can be made anew. */
import { childElements, element, firstChild, textContent, type XmlElement } from "../../../../package/xml.ts";
import { insertText, removeBlock } from "../../model/editing.ts";
import { paragraphsOf, stringOfRuns } from "../../model/navigation.ts";
import { numeral, Numbering } from "../../model/numerals.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { Section } from "../../model/section.ts";
import type { TextModel } from "./document.ts";
import { listLabels, outlineLevelOf } from "./lists.ts";
import { pageOf } from "./pages.ts";
import { addSection } from "./placing.ts";

/** The service of each element. */
export const INDEX_SERVICES: Readonly<Record<string, string>> = {
  "text:table-of-content": "ContentIndex",
  "text:alphabetical-index": "DocumentIndex",
  "text:illustration-index": "IllustrationsIndex",
  "text:table-index": "TableIndex",
  "text:object-index": "ObjectIndex",
  "text:user-index": "UserIndex",
  "text:bibliography": "Bibliography",
};

const TITLE = "text:index-title-template";

export function isIndex({ element: source }: Section): boolean {
  return source !== undefined && source.name in INDEX_SERVICES;
}

export function newTableOfContents(): Section {
  const entry = [
    ...["chapter", "text"].map((part) => element(`text:index-entry-${part}`)),
    element("text:index-entry-tab-stop", { "style:type": "right", "style:leader-char": "." }),
    element("text:index-entry-page-number"),
  ];
  const templates = Array.from({ length: 10 }, (_, level) => {
    const attributes = { "text:outline-level": `${level + 1}`, "text:style-name": `Contents_20_${level + 1}` };
    return element("text:table-of-content-entry-template", attributes, entry);
  });
  const title = element(TITLE, { "text:style-name": "Contents_20_Heading" }, ["Table of Contents"]);
  const options = { "text:outline-level": "10", "text:use-outline-level": "false" };
  const section = new Section();
  section.name = "Table of Contents1";
  section.format = new Map([["IsProtected", true]]);
  section.element = element("text:table-of-content", {}, [
    element("text:table-of-content-source", options, [title, ...templates]),
  ]);
  return section;
}

export function sourceOf(index: Section): XmlElement {
  return childElements(index.element!)[0] ?? element("");
}

export function titleOf(index: Section): string {
  return textContent(firstChild(sourceOf(index), TITLE) ?? "");
}

export function setTitle(index: Section, title: string): void {
  const source = sourceOf(index);
  if (!firstChild(source, TITLE)) source.children.unshift(element(TITLE));
  firstChild(source, TITLE)!.children = [title];
}

/** The style and the text of each line. */
function entriesOf(model: TextModel, index: Section): [style: string, text: string][] {
  const { attributes } = sourceOf(index);
  if (attributes["text:use-outline-level"] === "false") return [];
  return [...paragraphsOf(model.body)].flatMap((paragraph) => {
    const level = outlineLevelOf(model, paragraph);
    if (level < 1 || level > Number(attributes["text:outline-level"] ?? 10) || paragraph.length === 0) return [];
    const label = model.derived(listLabels).get(paragraph);
    const heading = stringOfRuns(paragraph.runs).replace(/[\t\n]/g, " ");
    const page = numeral(pageOf(model, paragraph).number, Numbering.Arabic);
    return [[`Contents ${level}`, `${label ? `${label} ` : ""}${heading}\t${page}`]];
  });
}

export function updateTableOfContents(model: TextModel, index: Section): void {
  const old = index.blocks();
  const entries = entriesOf(model, index);
  const add = (section: Section, style: string, text: string): Paragraph => {
    const paragraph = new Paragraph(new Map([["ParaStyleName", style]]));
    paragraph.section = section;
    insertText(index.body!.insert(paragraph, old[0]).start, text);
    return paragraph;
  };
  const title = Object.assign(new Section(), { parent: index, body: index.body, element: element("text:index-title") });
  const lines = titleOf(index) === "" ? [] : [add(title, "Contents Heading", titleOf(index))];
  lines.push(...entries.map(([style, text]) => add(index, style, text)));
  const refuge = (lines[0] ?? add(index, "Standard", "")).start;
  for (const block of old) removeBlock(block, refuge);
  title.name = `${index.name}_Head`;
  addSection(model, title);
}
