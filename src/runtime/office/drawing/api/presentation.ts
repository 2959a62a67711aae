import { currentHost } from "../../../host/current.ts";
import {
  checkIndex,
  elementExists,
  illegalArgument,
  NameAccess,
  type NamedValue,
  noSuchElement,
  notBuilt,
  type Property,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { ErrorCode, raise } from "../../../values/errors.ts";
import { saveDocument } from "../../document/javascript.ts";
import type { CustomShow, Page } from "../model/page.ts";
import { showProperties } from "../properties/page.ts";
import type { DrawingDocument } from "./document.ts";
import { PageObject } from "./page.ts";
import { PageList } from "./pages.ts";

class CustomShowObject extends PageList {
  static override readonly uno: UnoDescription = { services: ["presentation.CustomPresentation"] };
  readonly show: CustomShow;

  constructor(document: DrawingDocument, show: CustomShow) {
    super(document);
    this.show = show;
  }

  protected get pages(): readonly Page[] {
    return this.show.pages;
  }

  private splice(index: number, removed: number, ...given: UnoValue[]): void {
    const pages = given.map((each) => requireInstance(each, PageObject, "a slide").page);
    if (!pages.every((page) => this.document.model.pages.includes(page)))
      illegalArgument("It is no slide of this presentation.");
    this.show.pages.splice(checkIndex(index, this.getCount() + 1 - removed), removed, ...pages);
    this.document.model.changed();
  }

  insertByIndex(index: number, slide: UnoValue): void {
    this.splice(index, 0, slide);
  }

  replaceByIndex(index: number, slide: UnoValue): void {
    this.splice(index, 1, slide);
  }

  removeByIndex(index: number): void {
    this.splice(index, 1);
  }

  getName(): string {
    return this.show.name;
  }

  setName(name: string): void {
    this.show.name = name;
  }
}

export class CustomShows extends NameAccess {
  static override readonly uno: UnoDescription = { services: ["presentation.CustomPresentationAccess"] };
  private readonly document: DrawingDocument;

  constructor(document: DrawingDocument) {
    super();
    this.document = document;
  }

  private objectFor(show: CustomShow): CustomShowObject {
    return this.document.part(show, () => new CustomShowObject(this.document, show));
  }

  getElementNames(): string[] {
    return this.document.model.customShows.map(({ name }) => name);
  }

  protected elementNamed(name: string): UnoValue {
    const show = this.document.model.customShows.find((each) => each.name === name);
    return show && this.objectFor(show);
  }

  createInstance(): CustomShowObject {
    return this.objectFor({ name: "", pages: [] });
  }

  insertByName(name: string, given: UnoValue): void {
    const { show } = requireInstance(given, CustomShowObject, "a custom show");
    const { model } = this.document;
    if (this.hasByName(name) || model.customShows.includes(show)) elementExists(name);
    model.customShows.push(Object.assign(show, { name }));
    model.changed();
  }

  removeByName(name: string): void {
    const index = this.getElementNames().indexOf(name);
    if (index < 0) noSuchElement(name);
    this.document.model.customShows.splice(index, 1);
    this.document.model.changed();
  }

  replaceByName(name: string, given: UnoValue): void {
    requireInstance(given, CustomShowObject, "a custom show");
    this.removeByName(name);
    this.insertByName(name, given);
  }
}

export abstract class Presentation extends UnoObject {
  readonly document: DrawingDocument;
  private isShowing = false;

  constructor(document: DrawingDocument) {
    super();
    this.document = document;
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.document.model.showSettings.get(property.name) ?? property.default;
  }

  /** A first page and a custom show rule each other out. */
  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    const { model } = this.document;
    if (name === "FirstPage" || name === "CustomShow")
      model.showSettings.delete(name === "FirstPage" ? "CustomShow" : "FirstPage");
    model.showSettings.set(name, value);
    model.changed();
  }

  /** The numbers of the slides that a show runs through. */
  private slideNumbers(): number[] {
    const { model } = this.document;
    const custom = model.customShows.find(({ name }) => name === this.$getProperty("CustomShow"));
    const first = model.findPage(this.$getProperty("FirstPage") as string);
    const pages = custom?.pages ?? model.pages.slice(first ? model.numberOf(first) - 1 : 0);
    return pages.filter((page) => page.values.get("Visible") !== false).map((page) => model.numberOf(page));
  }

  private begin(isRehearsal: boolean): void {
    const { document } = this;
    const title = document.getTitle();
    const shows =
      currentHost().slideShows ??
      raise(ErrorCode.NotImplemented, `Nothing can show "${title}"; supply slideShows with setHost.`);
    const settings = Object.keys(showProperties()).map(
      (name) => [name, this.$getProperty(name) as boolean | number | string] as const,
    );
    shows.start({
      title,
      content: saveDocument(document),
      slides: this.slideNumbers(),
      isRehearsal,
      settings: Object.fromEntries(settings),
    });
    this.isShowing = true;
  }

  start(): void {
    this.begin(false);
  }

  /** The values hold for this show alone. */
  startWithArguments(values: readonly NamedValue[]): void {
    const { showSettings } = this.document.model;
    const saved = new Map(showSettings);
    try {
      for (const { Name, Value } of values) this.setPropertyValue(Name, Value);
      this.begin(false);
    } finally {
      showSettings.clear();
      for (const [name, value] of saved) showSettings.set(name, value);
    }
  }

  rehearseTimings(): void {
    this.begin(true);
  }

  end(): void {
    if (this.isShowing) currentHost().slideShows?.end(this.document.getTitle());
    this.isShowing = false;
  }

  getController(): null {
    return this.isShowing ? notBuilt("Controlling a running slide show") : null;
  }

  isRunning(): boolean {
    return this.isShowing;
  }
}

function presentationProperties(): PropertyTable<Presentation> {
  return {
    ...showProperties(),
    UsePn: {
      type: "boolean",
      get: (show) => show.$getProperty("UsePen"),
      set: (show, value) => show.$setProperty("UsePen", value),
    },
    // LibreOffice takes it and ignores it.
    StartWithNavigator: { type: "boolean", get: () => false, set() {} },
    Display: { type: "long" },
    IsShowAll: {
      type: "boolean",
      get: (show) => !show.$getProperty("FirstPage") && !show.$getProperty("CustomShow"),
      set: (show, isAll) => isAll && show.$setProperty("FirstPage", ""),
    },
  };
}

export function createPresentation(document: DrawingDocument): Presentation {
  return new (class extends Presentation {
    static override readonly uno: UnoDescription = {
      implementation: "com.sun.star.comp.sd.SlideShow",
      services: ["presentation.Presentation"],
      interfaces: ["presentation.XPresentation2"],
      properties: presentationProperties(),
    };
  })(document);
}
