import type { XmlAttributes, XmlElement } from "../../../package/xml.ts";
import type { StyleFamily } from "../../document/model/styles.ts";
import type { Value } from "../../text/model/format.ts";
import { ShapeList } from "./shape.ts";
import type { Rectangle } from "./geometry.ts";

/** A page's size and borders, by the names of a page layout's properties. Pages of one sort share it. */
export type Paper = Map<string, Value>;

export const BLANK_LAYOUT = 20;
export const NOTES_LAYOUT = 21;

export class Page {
  readonly sort: "page" | "master" | "notes" | "handout";
  readonly shapes: ShapeList = new ShapeList(this);
  paper: Paper;
  /** "" while it is known by its number. */
  name = "";
  master: Page | undefined;
  notes: Page | undefined;
  /** The page or master that a notes page belongs to. */
  slide: Page | undefined;
  /** The presentation styles of a master. */
  styles: StyleFamily | undefined;
  layout = BLANK_LAYOUT;
  /** Its background, its transition and the like. */
  values = new Map<string, Value>();
  /** What its element in a file held besides: before its shapes, after them, and after its notes. */
  foreign = {
    attributes: {} as XmlAttributes,
    before: [] as XmlElement[],
    after: [] as XmlElement[],
    last: [] as XmlElement[],
  };
  /** For the area that knows forms. */
  forms: unknown;

  constructor(sort: Page["sort"], paper: Paper) {
    this.sort = sort;
    this.paper = paper;
  }

  measure(name: string): number {
    return Number(this.paper.get(name) ?? 0);
  }

  /** What lies within its borders. */
  get innerArea(): Rectangle {
    const [X, Y] = [this.measure("LeftMargin"), this.measure("TopMargin")];
    const Width = this.measure("Width") - X - this.measure("RightMargin");
    return { X, Y, Width, Height: this.measure("Height") - Y - this.measure("BottomMargin") };
  }

  /** The orientation follows the size, but not the other way round. */
  setMeasure(name: string, value: number): void {
    this.paper.set(name, name === "IsLandscape" ? value === 1 : value);
    if (name === "Width" || name === "Height")
      this.paper.set("IsLandscape", this.measure("Width") > this.measure("Height"));
  }
}

export function createPaper(Width: number, Height: number, margin: number): Paper {
  const margins = { LeftMargin: margin, RightMargin: margin, TopMargin: margin, BottomMargin: margin };
  return new Map(Object.entries({ Width, Height, IsLandscape: Width > Height, ...margins }));
}

export interface Layer {
  Name: string;
  Title: string;
  Description: string;
  IsVisible: boolean;
  IsPrintable: boolean;
  IsLocked: boolean;
}

export function createLayer(Name: string): Layer {
  return { Name, Title: "", Description: "", IsVisible: true, IsPrintable: true, IsLocked: false };
}

export interface CustomShow {
  name: string;
  pages: Page[];
}
