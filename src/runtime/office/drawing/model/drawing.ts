import type { XmlElement } from "../../../package/xml.ts";
import { DocumentModel } from "../../document/model/document-model.ts";
import type { Style, StyleFamily } from "../../document/model/styles.ts";
import type { Value } from "../../text/model/format.ts";
import { addDrawingStyles, createPresentationStyles } from "./built-in-styles.ts";
import { copyShapes } from "./editing.ts";
import { addMasterPlaceholders, addNotes, applyLayout, restyle } from "./layouts.ts";
import { createLayer, createPaper, type CustomShow, type Layer, Page, type Paper } from "./page.ts";
import type { Shape, ShapeHost } from "./shape.ts";
import { builtInDesigns } from "../table/designs.ts";
import { copyEffects } from "../animation/effects.ts";

export const STANDARD_LAYERS = ["layout", "background", "backgroundobjects", "controls", "measurelines"];

/** A drawing or a presentation. A new one has styles and layers, and no pages. */
export class Drawing extends DocumentModel {
  readonly isPresentation: boolean;
  readonly host: ShapeHost;
  readonly pages: Page[] = [];
  readonly masters: Page[] = [];
  handout: Page | undefined;
  layers: Layer[] = STANDARD_LAYERS.map(createLayer);
  readonly tableDesigns = builtInDesigns();
  readonly customShows: CustomShow[] = [];
  /** By the names of the `Presentation` object's properties. */
  readonly showSettings = new Map<string, Value>();
  /** What the body's element in a file held besides pages, before them and after them. */
  readonly foreign = { attributes: {}, before: [] as XmlElement[], after: [] as XmlElement[] };

  constructor(isPresentation: boolean, host: ShapeHost) {
    super();
    this.isPresentation = isPresentation;
    this.host = host;
    this.watch(addDrawingStyles(this));
  }

  private watch(family: StyleFamily): StyleFamily {
    family.isInUse = (style: Style) => [...this.allShapes()].some((shape) => shape.style?.current?.inheritsFrom(style));
    return family;
  }

  *allShapes(): Generator<Shape> {
    for (const page of [...this.pages, ...this.masters]) {
      yield* page.shapes.all();
      if (page.notes) yield* page.notes.shapes.all();
    }
  }

  /** It is made where there is none. */
  firstMaster(): Page {
    if (this.masters.length === 0) {
      const master = this.addMaster(
        "Default",
        this.isPresentation ? createPaper(28000, 15750, 0) : createPaper(21590, 27940, 1000),
      );
      if (this.isPresentation) addMasterPlaceholders(this, master);
    }
    return this.masters[0]!;
  }

  /** Gives it what no document is without. */
  complete(): this {
    if (this.pages.length === 0) {
      const page = this.insertPage(0, this.firstMaster());
      if (this.isPresentation) applyLayout(this, page, 0);
    }
    return this;
  }

  addMaster(
    name: string,
    paper: Paper,
    index = this.masters.length,
    styles = createPresentationStyles(this.host),
  ): Page {
    const master = new Page("master", paper);
    master.styles = this.watch(styles);
    this.masters.splice(index, 0, master);
    this.renameMaster(master, name);
    return master;
  }

  /** Its family of styles has the same name. */
  renameMaster(master: Page, name: string): void {
    if (this.styleFamilies.get(master.name) === master.styles) this.styleFamilies.delete(master.name);
    master.name = name;
    Object.assign(master.styles!.definition, { name });
    if (!this.styleFamilies.has(name)) this.styleFamilies.set(name, master.styles!);
  }

  removeMaster(master: Page): void {
    this.masters.splice(this.masters.indexOf(master), 1);
    if (this.styleFamilies.get(master.name) === master.styles) this.styleFamilies.delete(master.name);
  }

  insertPage(index: number, master: Page): Page {
    const page = new Page("page", master.paper);
    page.master = master;
    this.pages.splice(index, 0, page);
    if (this.isPresentation) addNotes(this, page);
    return page;
  }

  setMaster(page: Page, master: Page): void {
    page.master = master;
    page.paper = master.paper;
    for (const each of [page, page.notes]) for (const shape of each?.shapes.all() ?? []) restyle(shape, master);
  }

  /** The copy comes after it, and has no name. */
  duplicatePage(source: Page): Page {
    const copyOf = (from: Page): Page => {
      const copy = Object.assign(new Page(from.sort, from.paper), { master: from.master, layout: from.layout });
      copy.values = new Map(from.values);
      for (const shape of copyShapes(from.shapes.shapes, this, this.host)) copy.shapes.add(shape);
      return copy;
    };
    const page = copyOf(source);
    page.notes = source.notes && Object.assign(copyOf(source.notes), { slide: page });
    this.pages.splice(this.pages.indexOf(source) + 1, 0, page);
    copyEffects(source, page);
    return page;
  }

  removePage(page: Page): void {
    this.pages.splice(this.pages.indexOf(page), 1);
    for (const show of this.customShows) show.pages = show.pages.filter((other) => other !== page);
  }

  /** From 1; a notes page has that of its slide. */
  numberOf(page: Page): number {
    return this.pages.indexOf(page.slide ?? page) + 1;
  }

  nameOf(page: Page): string {
    return (page.slide ?? page).name || (page.sort === "handout" ? "" : `page${this.numberOf(page)}`);
  }

  shownNameOf(page: Page): string {
    return page.name || `${this.isPresentation ? "Slide" : "Page"} ${this.numberOf(page)}`;
  }

  findPage(name: string): Page | undefined {
    return this.pages.find((page, index) => (page.name || `page${index + 1}`) === name);
  }
}
