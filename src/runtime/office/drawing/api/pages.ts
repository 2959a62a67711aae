import { IndexAccess, noSuchElement, requireInstance, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";
import type { Page } from "../model/page.ts";
import type { DrawingDocument } from "./document.ts";
import { PageObject, pageObject } from "./page.ts";

export abstract class PageList extends IndexAccess {
  protected readonly document: DrawingDocument;

  constructor(document: DrawingDocument) {
    super();
    this.document = document;
  }

  protected abstract get pages(): readonly Page[];

  override getElementType(): string {
    return "drawing.XDrawPage";
  }

  getCount(): number {
    return this.pages.length;
  }

  protected elementAt(index: number): PageObject {
    return pageObject(this.document, this.pages[index]!);
  }

  /** The page to remove; undefined where it is the last, or not one of these. */
  protected removable(given: UnoValue): Page | undefined {
    const { page } = requireInstance(given, PageObject, "a page");
    return this.pages.length > 1 && this.pages.includes(page) ? page : undefined;
  }
}

export class DrawPages extends PageList {
  static override readonly uno: UnoDescription = {
    implementation: "SdDrawPagesAccess",
    services: ["drawing.DrawPages"],
    interfaces: ["container.XNameAccess"],
  };

  protected get pages(): readonly Page[] {
    return this.document.model.pages;
  }

  getElementNames(): string[] {
    return this.pages.map((page) => this.document.model.nameOf(page));
  }

  hasByName(name: string): boolean {
    return this.document.model.findPage(name) !== undefined;
  }

  getByName(name: string): PageObject {
    return pageObject(this.document, this.document.model.findPage(name) ?? noSuchElement(name));
  }

  /** It comes after the page at the index, and has that one's master. */
  insertNewByIndex(index: number): PageObject {
    const { model } = this.document;
    const after = index < 0 ? this.pages.length - 1 : Math.min(index, this.pages.length - 1);
    model.changed();
    return pageObject(this.document, model.insertPage(after + 1, this.pages[after]!.master!));
  }

  remove(given: UnoValue): void {
    const page = this.removable(given);
    if (!page) return;
    this.document.model.removePage(page);
    this.document.model.changed();
  }
}

export class MasterPages extends PageList {
  static override readonly uno: UnoDescription = {
    implementation: "SdMasterPagesAccess",
    services: ["drawing.MasterPages"],
  };

  protected get pages(): readonly Page[] {
    return this.document.model.masters;
  }

  insertNewByIndex(index: number): PageObject {
    const { model } = this.document;
    let name = "Default";
    for (let number = 1; this.pages.some((master) => master.name === name); number++) name = `Default ${number}`;
    model.changed();
    return pageObject(
      this.document,
      model.addMaster(name, new Map(this.pages[0]!.paper), index < 0 ? undefined : index),
    );
  }

  /** One that is in use stays, with no error. */
  remove(given: UnoValue): void {
    const { model } = this.document;
    const master = this.removable(given);
    if (!master || model.pages.some((page) => page.master === master)) return;
    model.removeMaster(master);
    model.changed();
  }
}
