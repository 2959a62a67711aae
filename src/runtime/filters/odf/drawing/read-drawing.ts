/** Reads a drawing or a presentation. */
import { Style, type StyleFamily } from "../../../office/document/model/styles.ts";
import { createPresentationStyles } from "../../../office/drawing/model/built-in-styles.ts";
import type { Drawing } from "../../../office/drawing/model/drawing.ts";
import { layoutWith } from "../../../office/drawing/model/layouts.ts";
import {
  BLANK_LAYOUT,
  createLayer,
  createPaper,
  type Layer,
  NOTES_LAYOUT,
  Page,
  type Paper,
} from "../../../office/drawing/model/page.ts";
import { DISPLAYS } from "../../../office/drawing/properties/graphic.ts";
import { pageStyleProperties, paperProperties, showProperties } from "../../../office/drawing/properties/page.ts";
import { childElements, firstChild, textContent, type XmlElement } from "../../../package/xml.ts";
import { type OdfReader, type OdfSource, readOdf } from "../common/index.ts";
import { readFormat, readGroup } from "../text/format.ts";
import { decodeStyleName } from "../text/style-names.ts";
import { readFormsAmong } from "../form/hooks.ts";
import { isShapeElement, readShape } from "./read-shape.ts";
import { readDesign } from "./table.ts";

/** The property that holds the text of each kind of declaration. */
export const DECLARATIONS = { header: "HeaderText", footer: "FooterText", "date-time": "DateTimeText" } as const;

/** It names the format of the current date. A page keeps it among its values. */
export const DATA_STYLE = "style:data-style-name";
const UNDERSTOOD =
  /^(draw:(name|style-name|master-page-name)|style:(name|display-name|page-layout-name)|presentation:(use-.*-name|presentation-page-layout-name))$/;

function readLayer(source: XmlElement): Layer {
  const { attributes } = source;
  const display = DISPLAYS.indexOf(attributes["draw:display"] ?? "always");
  const text = (name: string): string => textContent(firstChild(source, name) ?? "");
  const flags = {
    IsVisible: (display & 1) !== 0,
    IsPrintable: (display & 2) !== 0,
    IsLocked: attributes["draw:protected"] === "true",
  };
  return {
    ...createLayer(attributes["draw:name"] ?? ""),
    ...flags,
    Title: text("svg:title"),
    Description: text("svg:desc"),
  };
}

class DrawingReader {
  private readonly drawing: Drawing;
  /** By the `style:name` of their master. */
  private readonly families = new Map<string, StyleFamily>();
  private readonly masters = new Map<string, Page>();
  private readonly papers = new Map<XmlElement | undefined, Paper>();
  private readonly parents: [Style, string | undefined][] = [];

  constructor(drawing: Drawing) {
    this.drawing = drawing;
  }

  private familyOf(masterName: string): StyleFamily {
    if (!this.families.has(masterName)) this.families.set(masterName, createPresentationStyles(this.drawing.host));
    return this.families.get(masterName)!;
  }

  readOtherStyle(source: XmlElement, reader: OdfReader): boolean {
    if (source.name === "table:table-template") readDesign(this.drawing, source);
    // Those that slides use are written anew.
    if (source.name === "style:presentation-page-layout") return true;
    const odfName = source.attributes["style:name"] ?? "";
    const [, masterName, name] = /^(.+)-(\w+)$/.exec(odfName) ?? [];
    if (source.attributes["style:family"] !== "presentation" || !masterName || !name) return false;
    const family = this.familyOf(masterName);
    const style = family.find(name) ?? family.add(new Style(family.definition, name));
    style.values = readFormat(source, family.definition.properties, reader.fonts);
    reader.registerStyle("presentation", odfName, style);
    this.parents.push([style, source.attributes["style:parent-style-name"]]);
    return true;
  }

  private paperOf({ attributes }: XmlElement, reader: OdfReader): Paper {
    const layout = reader.styleElement("style:page-layout", attributes["style:page-layout-name"]);
    if (!this.papers.has(layout)) {
      this.papers.set(
        layout,
        new Map([...createPaper(21590, 27940, 0), ...(layout ? readFormat(layout, paperProperties()) : [])]),
      );
    }
    return this.papers.get(layout)!;
  }

  private readLayout(page: Page, name: string | undefined, reader: OdfReader): number {
    const source = reader.styleElement("style:presentation-page-layout", name);
    if (!source) return page.sort === "page" ? BLANK_LAYOUT : page.layout;
    const objects = childElements(source).map(({ attributes }) => attributes["presentation:object"] ?? "");
    return Number(/^AL\d+T(\d+)$/.exec(name!)?.[1] ?? layoutWith(page, objects) ?? BLANK_LAYOUT);
  }

  private fill(page: Page, source: XmlElement, reader: OdfReader): Page {
    const { attributes } = source;
    const { foreign } = page;
    page.values = new Map(reader.styles(pageStyleProperties).format("drawing-page", attributes["draw:style-name"]));
    page.layout = this.readLayout(page, attributes["presentation:presentation-page-layout-name"], reader);
    foreign.attributes = Object.fromEntries(Object.entries(attributes).filter(([name]) => !UNDERSTOOD.test(name)));
    for (const [kind, property] of Object.entries(DECLARATIONS)) {
      const name = attributes[`presentation:use-${kind}-name`];
      const declaration = this.drawing.foreign.before.find(
        (each) => name !== undefined && each.attributes["presentation:name"] === name,
      );
      if (declaration) page.values.set(property, textContent(declaration));
      if (declaration?.attributes[DATA_STYLE]) page.values.set(DATA_STYLE, declaration.attributes[DATA_STYLE]);
      if (declaration?.attributes["presentation:source"] === "current-date") page.values.set("IsDateTimeFixed", false);
    }
    readFormsAmong(childElements(source), page.shapes, reader);
    for (const child of childElements(source)) {
      if (isShapeElement(child)) page.shapes.add(readShape(child, reader, this.drawing.host));
      else if (child.name === "presentation:notes") page.notes = this.readNotes(page, child, reader);
      else if (/^(office:forms|svg:title|svg:desc|draw:layer-set|loext:theme)$/.test(child.name))
        foreign.before.push(child);
      else (page.notes ? foreign.last : foreign.after).push(child);
    }
    return page;
  }

  private readNotes(slide: Page, source: XmlElement, reader: OdfReader): Page {
    const master = slide.master?.notes;
    const notes = Object.assign(new Page("notes", master?.paper ?? this.paperOf(source, reader)), {
      slide,
      master,
      layout: NOTES_LAYOUT,
    });
    return this.fill(notes, source, reader);
  }

  readMasterStyle(source: XmlElement, reader: OdfReader): boolean {
    const { drawing } = this;
    if (source.name === "draw:layer-set") {
      const layers = childElements(source, "draw:layer").map(readLayer);
      drawing.layers = [
        ...drawing.layers.filter((standard) => !layers.some(({ Name }) => Name === standard.Name)),
        ...layers,
      ];
    } else if (source.name === "style:handout-master") {
      drawing.handout = this.fill(new Page("handout", this.paperOf(source, reader)), source, reader);
    } else if (source.name === "style:master-page") {
      const odfName = source.attributes["style:name"] ?? "Default";
      const name = source.attributes["style:display-name"] ?? decodeStyleName(odfName);
      const master = drawing.addMaster(name, this.paperOf(source, reader), undefined, this.familyOf(odfName));
      this.masters.set(odfName, this.fill(master, source, reader));
    } else return false;
    return true;
  }

  private readPage(source: XmlElement, reader: OdfReader): void {
    const { drawing } = this;
    const master = this.masters.get(source.attributes["draw:master-page-name"] ?? "") ?? drawing.firstMaster();
    const page = Object.assign(new Page("page", master.paper), { master });
    const name = source.attributes["draw:name"] ?? "";
    page.name = name === `page${drawing.pages.push(page)}` ? "" : name;
    this.fill(page, source, reader);
  }

  private readSettings(source: XmlElement): void {
    const { drawing } = this;
    for (const [name, value] of readGroup({ ...source, children: [] }, "show", showProperties()))
      drawing.showSettings.set(name, value);
    for (const { attributes } of childElements(source, "presentation:show")) {
      const pages = (attributes["presentation:pages"] ?? "").split(",").flatMap((name) => drawing.findPage(name) ?? []);
      drawing.customShows.push({ name: attributes["presentation:name"] ?? "", pages });
    }
  }

  readBody(body: XmlElement, reader: OdfReader): void {
    const { foreign, pages } = this.drawing;
    for (const [style, parentName] of this.parents) {
      const parent = reader.namedStyle("presentation", parentName);
      if (!parent?.inheritsFrom(style)) style.parent = parent;
    }
    foreign.attributes = body.attributes;
    for (const child of childElements(body)) {
      if (child.name === "draw:page") this.readPage(child, reader);
      else if (child.name === "presentation:settings") this.readSettings(child);
      else (pages.length === 0 ? foreign.before : foreign.after).push(child);
    }
    foreign.before = foreign.before.filter(({ name }) => !/^presentation:.*-decl$/.test(name));
  }
}

export function readDrawing(source: OdfSource, drawing: Drawing): Drawing {
  const pages = new DrawingReader(drawing);
  readOdf(source, drawing, {
    otherStyle: (element, reader) => pages.readOtherStyle(element, reader),
    masterStyle: (element, reader) => pages.readMasterStyle(element, reader),
    body: (element, reader) => pages.readBody(element, reader),
  });
  return drawing;
}
