import {
  illegalArgument,
  type Enumeration,
  type IndexAccess,
  type Property,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import { SearchDescriptor } from "../../text/search/descriptor.ts";
import { addNotes, applyLayout, placeLikeMaster, restyle } from "../model/layouts.ts";
import { Page } from "../model/page.ts";
import { slideProperties } from "../properties/page.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { Background, createBackground } from "./background.ts";
import type { DrawingDocument } from "./document.ts";
import { DrawPageObject } from "./draw-page.ts";
import { findAll, findFirst, findNext, replaceAll } from "./search.ts";
import type { ShapeObject } from "./shape.ts";
import { addAnnotation, annotationsOf, removeAnnotation } from "./annotations.ts";
import { combine, split } from "./combining.ts";
import { shapeObject } from "./shape-classes.ts";
import { shapeObjectsIn } from "./shapes.ts";

type Table = PropertyTable<PageObject>;

const isFill = (name: string): boolean => name.startsWith("Fill");

/** What is set on one page holds for all of its sort. */
function paperProperty(name: string, type = "long"): Table[string] {
  return {
    type,
    get: ({ page }) => page.measure(name),
    set({ page, document: { model } }, value) {
      const pages = [...model.masters, ...model.pages].map((each) => (page.sort === "notes" ? each.notes : each));
      for (const each of page.sort === "handout" ? [page] : pages) each?.setMeasure(name, value as number);
      model.changed();
    },
  };
}

function backgroundOf({ page, document }: PageObject): UnoValue {
  if (page.sort === "master") return createBackground(document, page.values);
  const fill = new Map([...page.values].filter(([name]) => isFill(name)));
  return fill.get("FillStyle") ? createBackground(document, fill) : undefined;
}

function setBackground({ page, document }: PageObject, given: UnoValue): void {
  const fill = given
    ? [["FillStyle", 1] as const, ...requireInstance(given, Background, "a background").values]
    : [["FillStyle", page.sort === "master" ? 0 : undefined] as const];
  for (const name of [...page.values.keys()].filter(isFill)) page.values.delete(name);
  for (const [name, value] of fill) if (isFill(name) && value !== undefined) page.values.set(name, value);
  document.model.changed();
}

const pageProperties = (): Table => ({
  Width: paperProperty("Width"),
  Height: paperProperty("Height"),
  BorderLeft: paperProperty("LeftMargin"),
  BorderRight: paperProperty("RightMargin"),
  BorderTop: paperProperty("TopMargin"),
  BorderBottom: paperProperty("BottomMargin"),
  Orientation: paperProperty("IsLandscape", "view.PaperOrientation"),
  Number: {
    type: "short",
    get: ({ page, document: { model } }) => model.numberOf(page) || model.masters.indexOf(page) + 1,
  },
  Background: { type: "beans.XPropertySet", maybeVoid: true, get: backgroundOf, set: setBackground },
  LinkDisplayName: {
    type: "string",
    get: ({ page, document: { model } }) => model.shownNameOf(page),
  },
});

export class PageObject extends DrawPageObject<DrawingDocument> {
  static override readonly uno: UnoDescription = {
    services: ["drawing.GenericDrawPage", "document.LinkTarget", "document.LinkTargetSupplier"],
    unbuilt: UNBUILT.page,
    interfaces: [
      "container.XNamed",
      "util.XReplaceable",
      "office.XAnnotationAccess",
      "drawing.XShapeCombiner",
      "drawing.XShapeBinder",
      "animations.XAnimationNodeSupplier",
      "document.XLinkTargetSupplier",
    ],
  };
  readonly page: Page;

  constructor(document: DrawingDocument, page: Page) {
    super(document, page.shapes);
    this.page = page;
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.page.values.get(property.name) ?? property.default;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    // It would overrule the transition that is set now.
    if (name.startsWith("Transition")) this.page.values.delete("odf:drawing-page:presentation:transition-style");
    this.page.values.set(name, value);
    this.document.model.changed();
  }

  override add(given: UnoValue): void {
    super.add(given);
    const { shape } = given as ShapeObject;
    const { page } = this;
    if (!shape.style) restyle(shape, page.sort === "master" ? page : (page.slide ?? page).master);
    placeLikeMaster(shape, page);
    if (page.sort === "master" && shape.layer === shape.host.layer) shape.layer = "backgroundobjects";
  }

  getName(): string {
    return this.document.model.nameOf(this.page);
  }

  /** A master keeps its name where another has the new one. */
  setName(name: string): void {
    const { page } = this;
    const { model } = this.document;
    if (page.sort !== "master") (page.slide ?? page).name = name === `page${model.numberOf(page)}` ? "" : name;
    else if (name !== "" && !model.masters.some((other) => other.name === name)) model.renameMaster(page, name);
    model.changed();
  }

  getMasterPage(): PageObject | null {
    return this.page.master ? pageObject(this.document, this.page.master) : null;
  }

  setMasterPage(given: UnoValue): void {
    const { model } = this.document;
    const { page: master } = requireInstance(given, PageObject, "a master page");
    if (!model.masters.includes(master)) illegalArgument("The page is no master page of this document.");
    model.setMaster(this.page.slide ?? this.page, master);
    model.changed();
  }

  getNotesPage(): PageObject {
    const slide = this.page.slide ?? this.page;
    return pageObject(this.document, slide.notes ?? addNotes(this.document.model, slide));
  }

  combine(collection: UnoValue): ShapeObject {
    const shapes = shapeObjectsIn(collection).flatMap(({ shape }) => (shape.list === this.list ? [shape] : []));
    if (shapes.length === 0) illegalArgument("None of the shapes to combine is on this page.");
    this.document.model.changed();
    return shapeObject(this.document, combine(this.list, shapes));
  }

  split(given: UnoValue): void {
    for (const { shape } of shapeObjectsIn(given)) if (shape.list) split(shape);
    this.document.model.changed();
  }

  createAndInsertAnnotation(): UnoValue {
    return addAnnotation(this.document, this.page);
  }

  removeAnnotation(annotation: UnoValue): void {
    removeAnnotation(this.document, this.page, annotation);
  }

  createAnnotationEnumeration(): Enumeration {
    return annotationsOf(this.document, this.page);
  }

  createSearchDescriptor(): SearchDescriptor {
    return new SearchDescriptor();
  }

  createReplaceDescriptor(): SearchDescriptor {
    return new SearchDescriptor();
  }

  findAll(descriptor: UnoValue): IndexAccess {
    return findAll(this, descriptor);
  }

  findFirst(descriptor: UnoValue): UnoValue {
    return findFirst(this, descriptor);
  }

  findNext(after: UnoValue, descriptor: UnoValue): UnoValue {
    return findNext(this, after, descriptor);
  }

  replaceAll(descriptor: UnoValue): number {
    return replaceAll(this, descriptor);
  }
}

function describe(isMaster: boolean, isPresentation: boolean): UnoDescription {
  const interfaces = isPresentation ? ["presentation.XPresentationPage"] : [];
  if (isMaster) {
    const properties = { ...pageProperties(), BackgroundFullSize: { type: "boolean" } };
    return { implementation: "SdMasterPage", services: ["drawing.MasterPage"], interfaces, properties };
  }
  const layout: Table[string] = {
    type: "short",
    get: ({ page }) => page.layout,
    set({ page, document: { model } }, number) {
      if (page.sort === "page") applyLayout(model, page, number as number);
      model.changed();
    },
  };
  return {
    implementation: "SdDrawPage",
    services: ["drawing.DrawPage", ...(isPresentation ? ["presentation.DrawPage"] : [])],
    interfaces: ["drawing.XMasterPageTarget", ...interfaces],
    properties: { ...pageProperties(), ...(isPresentation && { ...slideProperties(), Layout: layout }) },
  };
}

const classes = /* @__PURE__ */ new Map<string, typeof PageObject>();

export function pageObject(document: DrawingDocument, page: Page): PageObject {
  const isMaster = page.sort === "master" || page.sort === "handout";
  const key = `${document.kind} ${isMaster}`;
  if (!classes.has(key)) {
    classes.set(
      key,
      class extends PageObject {
        static override readonly uno = describe(isMaster, document.model.isPresentation);
      },
    );
  }
  return document.part(page, () => new (classes.get(key)!)(document, page));
}

export function handoutOf(document: DrawingDocument): PageObject {
  const { model } = document;
  return pageObject(document, (model.handout ??= new Page("handout", new Map(model.pages[0]!.notes?.paper))));
}
