import { type PropertyTable, requireInstance, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";
import { Controller } from "../../document/api/controller.ts";
import { Page } from "../model/page.ts";
import type { Shape } from "../model/shape.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import type { DrawingDocument } from "./document.ts";
import { PageObject, pageObject } from "./page.ts";
import { shapeObject } from "./shape-classes.ts";
import { ShapeCollection, shapeObjectsIn } from "./shapes.ts";
import { LayerObject } from "./layers.ts";

export class DrawingView extends Controller<DrawingDocument> {
  static override readonly uno: UnoDescription = {
    implementation: "DrawController",
    unbuilt: UNBUILT.view,
    services: ["drawing.DrawingDocumentDrawView"],
    interfaces: ["drawing.XDrawView"],
    properties: {
      CurrentPage: {
        type: "drawing.XDrawPage",
        get: (view) => view.getCurrentPage(),
        set: (view, page) => view.setCurrentPage(page),
      },
      IsMasterPageMode: {
        type: "boolean",
        get: (view) => view.page.sort === "master",
        set: (view, isMaster) => view.show(isMaster ? (view.page.master ?? view.page) : view.slide),
      },
      ActiveLayer: {
        type: "drawing.XLayer",
        get: (view) => view.layer ?? view.document.getLayerManager().getByIndex(0),
        set: (view, layer) => (view.layer = requireInstance(layer, LayerObject, "a layer")),
      },
      DrawViewMode: { type: "drawing.DrawViewMode", get: () => 0 },
      IsLayerMode: { type: "boolean", default: true },
      ZoomType: { type: "short", default: 3 },
      ZoomValue: { type: "short", default: 100 },
      ViewOffset: { type: "awt.Point" },
    } satisfies PropertyTable<DrawingView>,
  };

  private layer: LayerObject | undefined;
  private shown: Page | undefined;
  private lastSlide: Page | undefined;
  private chosen: readonly Shape[] = [];

  get slide(): Page {
    const { pages } = this.document.model;
    return pages.find((page) => page === this.lastSlide) ?? pages[0]!;
  }

  get page(): Page {
    return this.document.model.masters.find((master) => master === this.shown) ?? this.slide;
  }

  get selected(): Shape[] {
    return this.chosen.filter((shape) => shape.pageList === this.page.shapes);
  }

  show(page: Page, shapes: readonly Shape[] = []): void {
    this.shown = page;
    if (page.sort !== "master") this.lastSlide = page.slide ?? page;
    this.chosen = shapes;
    this.selectionChanged();
  }

  getCurrentPage(): PageObject {
    return pageObject(this.document, this.page);
  }

  setCurrentPage(page: UnoValue): void {
    this.show(requireInstance(page, PageObject, "a page").page);
  }

  override jumpTo(mark: string): void {
    this.show(this.document.model.findPage(mark) ?? this.page);
  }

  /** Void where nothing is selected. */
  getSelection(): UnoValue {
    const objects = this.selected.map((shape) => shapeObject(this.document, shape));
    return objects.length === 0 ? undefined : new ShapeCollection(objects);
  }

  select(selection: UnoValue): boolean {
    const shapes = selection ? shapeObjectsIn(selection).map(({ shape }) => shape) : [];
    const page = shapes.length === 0 ? this.page : shapes[0]!.pageList?.owner;
    if (!(page instanceof Page) || shapes.some((shape) => shape.pageList !== page.shapes)) return false;
    this.show(page, shapes);
    return true;
  }
}
