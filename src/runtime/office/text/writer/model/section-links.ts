/** Sections that show another file, or a section of one. */
import { element, firstChild } from "../../../../package/xml.ts";
import { insertBlock, removeBlock } from "../../model/editing.ts";
import { spanBetween } from "../../model/mark.ts";
import { Paragraph } from "../../model/paragraph.ts";
import type { Section } from "../../model/section.ts";
import { insertDocument } from "./copying.ts";
import type { TextModel } from "./document.ts";
import { excerptOf } from "./excerpt.ts";
import { dissolveSection, spanOfSection } from "./placing.ts";

const SOURCE = "text:section-source";

export interface SectionLink {
  readonly FileURL: string;
  readonly FilterName: string;
  readonly region: string;
}

export function linkOfSection({ element: source }: Section): SectionLink {
  const attributes = (source && firstChild(source, SOURCE))?.attributes ?? {};
  const [FileURL = "", FilterName = "", region = ""] = ["xlink:href", "text:filter-name", "text:section-name"].map(
    (name) => attributes[name],
  );
  return { FileURL, FilterName, region };
}

export function setSectionLink(section: Section, { FileURL, FilterName, region }: SectionLink): void {
  const attributes = {
    ...(FileURL && { "xlink:href": FileURL, "xlink:type": "simple" }),
    ...(FilterName && { "text:filter-name": FilterName }),
    ...(region && { "text:section-name": region }),
  };
  section.element = element("text:section", {}, FileURL || region ? [element(SOURCE, attributes)] : []);
}

/** Puts the linked text in the place of the section's. A region that the source lacks changes nothing. */
export function fillSection(model: TextModel, section: Section, source: TextModel): void {
  const { region } = linkOfSection(section);
  const named = source.sections().find(({ name }) => name === region);
  const part = region === "" ? source.body : named ? spanOfSection(named) : source.bookmarks.named(region)?.span;
  if (!part) return;
  const excerpt = excerptOf(source, part);
  for (const outer of named?.path() ?? []) {
    const copy = excerpt.sections().find(({ name }) => name === outer.name);
    if (copy) dissolveSection(excerpt, copy);
  }
  const old = section.blocks();
  const { start } = insertBlock(section.body!, Object.assign(new Paragraph(), { section }), old[0]);
  for (const block of old) removeBlock(block, start);
  insertDocument(excerpt, model, spanBetween(start));
}
