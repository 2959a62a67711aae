/** The table that a table shape holds. A cell's text and format are those of a text shape that is on no page. */
import type { XmlAttributes } from "../../../package/xml.ts";
import { copyBody } from "../../text/model/copy.ts";
import type { Drawing } from "../model/drawing.ts";
import { Shape } from "../model/shape.ts";
import { cellHostOf } from "./designs.ts";

export interface Cell {
  readonly content: Shape;
  columnSpan: number;
  rowSpan: number;
  /** Whether it lies under a merged cell. */
  isCovered: boolean;
  /** It has nothing to do with the text, and is not stored. */
  value?: number | string;
}

/** A row or a column. */
export interface Track {
  size: number;
  isOptimal: boolean;
}

export type Axis = "columns" | "rows";

/** From the first column and row to the last. */
export interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export class SlideTable {
  readonly shape: Shape;
  readonly columns: Track[] = [];
  readonly rows: Track[] = [];
  /** By row, and then by column. */
  readonly cells: Cell[][] = [];
  /** Those of its element in a file, which name its design and the parts of it that are used. */
  attributes: XmlAttributes = { "table:use-first-row-styles": "true", "table:use-banding-rows-styles": "true" };

  constructor(shape: Shape) {
    this.shape = shape;
    shape.embedded = this;
  }

  createCell(): Cell {
    const content = new Shape(this.shape.model, cellHostOf(this.shape.host), "Text");
    content.style = this.shape.style;
    return { content, columnSpan: 1, rowSpan: 1, isCovered: false };
  }

  *each({ left, top, right, bottom }: Area = this.whole): Generator<[cell: Cell, column: number, row: number]> {
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) yield [this.cells[row]![column]!, column, row];
    }
  }

  get whole(): Area {
    return { left: 0, top: 0, right: this.columns.length - 1, bottom: this.rows.length - 1 };
  }

  /** Removes tracks at the index and inserts new ones there. A merged cell that lies across the place follows. */
  splice(axis: Axis, index: number, removed: number, added: number): void {
    const span = axis === "rows" ? "rowSpan" : "columnSpan";
    for (const [cell, column, row] of this.each()) {
      const start = axis === "rows" ? row : column;
      const end = start + cell[span];
      if (start < index && end > index) cell[span] += added - Math.min(removed, end - index);
    }
    const times = <Made>(make: () => Made): Made[] => Array.from({ length: added }, make);
    this[axis].splice(index, removed, ...times(() => ({ size: 0, isOptimal: true })));
    if (axis === "rows") this.cells.splice(index, removed, ...times(() => this.columns.map(() => this.createCell())));
    else for (const row of this.cells) row.splice(index, removed, ...times(() => this.createCell()));
    this.refresh();
  }

  /** Works out which cells are covered, and gives each the style that the design has for it. */
  refresh(): void {
    const { model, style } = this.shape;
    const design = (model as Drawing).tableDesigns.get(this.attributes["table:template-name"] ?? "");
    for (const [cell] of this.each()) cell.isCovered = false;
    for (const [cell, column, row] of this.each()) {
      cell.columnSpan = cell.isCovered ? 1 : Math.min(cell.columnSpan, this.columns.length - column);
      cell.rowSpan = cell.isCovered ? 1 : Math.min(cell.rowSpan, this.rows.length - row);
      for (const [under] of this.each(areaOf(cell, column, row))) under.isCovered ||= under !== cell;
      const name = this.partsAt(column, row).flatMap((part) => design?.get(part) ?? [])[0];
      if (name) cell.content.style = model.styleFamilies.get("cell")?.find(name) ?? style;
    }
  }

  /** The parts of a design that a cell belongs to, the strongest first. */
  private partsAt(column: number, row: number): string[] {
    const { right, bottom } = this.whole;
    const uses = (what: string): boolean => this.attributes[`table:use-${what}-styles`] === "true";
    const edges = {
      "first-row": row === 0,
      "last-row": row === bottom,
      "first-column": column === 0,
      "last-column": column === right,
    };
    const bands = Object.entries({ rows: row, columns: column }).filter(([axis]) => uses(`banding-${axis}`));
    return [
      ...Object.entries(edges).flatMap(([part, isAt]) => (isAt && uses(part) ? [part] : [])),
      ...bands.map(([axis, index]) => `${index % 2 === 1 ? "odd" : "even"}-${axis}`),
      "body",
    ];
  }

  copyTo(shape: Shape): void {
    const copy = new SlideTable(shape);
    copy.attributes = { ...this.attributes };
    for (const axis of ["columns", "rows"] as const) copy[axis].push(...this[axis].map((track) => ({ ...track })));
    const copyCell = ({ content: { values, text, style }, ...others }: Cell): Cell => {
      const { content } = copy.createCell();
      Object.assign(
        content,
        { values: new Map(values), text: text && copyBody(text) },
        shape.model === this.shape.model && { style },
      );
      return { ...others, content };
    };
    copy.cells.push(...this.cells.map((row) => row.map(copyCell)));
    copy.refresh();
  }
}

export function areaOf({ columnSpan, rowSpan }: Cell, left: number, top: number): Area {
  return { left, top, right: left + columnSpan - 1, bottom: top + rowSpan - 1 };
}

/** A new one has one cell. */
export function tableOf(shape: Shape): SlideTable {
  if (shape.embedded instanceof SlideTable) return shape.embedded;
  const table = new SlideTable(shape);
  table.splice("columns", 0, 0, 1);
  table.splice("rows", 0, 0, 1);
  return table;
}

/** The sizes that fill `extent` in proportion, none of them less than its least. */
export function fitted(tracks: readonly Track[], extent: number, least: (index: number) => number): number[] {
  const wanted = tracks.map(({ size }, index) => Math.max(size, least(index)));
  const total = wanted.reduce((sum, size) => sum + size, 0);
  return wanted.map((size, index) => Math.max(Math.round((size * extent) / total), least(index)));
}
