/** The cells of a slide's table, and ranges of them. */
import {
  checkIndex,
  type Property,
  PropertyState,
  throwUno,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { OfficeDocument } from "../../document/api/document.ts";
import { FORMAT_SERVICES } from "../../text/api/selection.ts";
import { type TextSource, withText } from "../../text/api/text.ts";
import { bodyFromString, DrawnContext, stringOfBody } from "../../text/shared.ts";
import { commonShapeProperties, ShapeObject } from "../api/shape.ts";
import type { ShapeHost } from "../model/shape.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { type Area, areaOf, type Cell, type SlideTable } from "./model.ts";

/** The table, and the document that it is in. */
export interface TableOwner {
  readonly document: OfficeDocument;
  readonly table: SlideTable;
}

/** The picture that a file has of the table no longer shows it. */
export function tableChanged({ table: { shape } }: TableOwner): void {
  shape.foreign.children = shape.foreign.children.filter(({ name }) => name !== "draw:image");
  shape.model.changed();
}

class CellObject extends withText(UnoObject) {
  readonly document: OfficeDocument;
  readonly cell: Cell;
  /** It knows how a format reaches the text. */
  readonly content: ShapeObject;
  private readonly owner: TableOwner;
  private readonly context: DrawnContext;

  constructor(owner: TableOwner, cell: Cell) {
    super();
    this.owner = owner;
    this.document = owner.document;
    this.cell = cell;
    this.content = new ShapeObject(owner.document, cell.content);
    this.context = new DrawnContext({
      text: () => this,
      inherited: (name) => cell.content.value<UnoValue>(name),
      edited: () => tableChanged(owner),
    });
  }

  $text(): TextSource {
    return { body: this.cell.content.body, context: this.context };
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.content.$getProperty(property);
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    this.content.$setProperty(property, value);
    tableChanged(this.owner);
  }

  protected override $resetProperty({ name }: Property): void {
    this.cell.content.values.delete(name);
    tableChanged(this.owner);
  }

  protected override $propertyState({ name }: Property): number {
    return this.cell.content.values.has(name) ? PropertyState.Direct : PropertyState.Default;
  }

  getValue(): number {
    return typeof this.cell.value === "number" ? this.cell.value : 0;
  }

  setValue(value: number): void {
    this.cell.value = value;
  }

  getFormula(): string {
    return typeof this.cell.value === "string" ? this.cell.value : "";
  }

  setFormula(formula: string): void {
    this.cell.value = formula;
  }

  /** As in LibreOffice, text leaves it `EMPTY`. */
  getType(): number {
    return Number(typeof this.cell.value === "number");
  }

  getRowSpan(): number {
    return this.cell.rowSpan;
  }

  getColumnSpan(): number {
    return this.cell.columnSpan;
  }

  isMerged(): boolean {
    return this.cell.isCovered;
  }
}

const classes = /* @__PURE__ */ new WeakMap<ShapeHost, typeof CellObject>();

function cellObject(owner: TableOwner, cell: Cell): UnoObject {
  const { host } = cell.content;
  if (!classes.has(host)) {
    const rows = Object.entries(host.properties).filter(([name]) => /^(Char|Para|Fill|Text)|Border$/.test(name));
    const style = commonShapeProperties().Style!;
    classes.set(
      host,
      class extends CellObject {
        static override readonly uno: UnoDescription = {
          services: FORMAT_SERVICES,
          interfaces: ["table.XMergeableCell"],
          unbuilt: UNBUILT.cell,
          properties: {
            ...Object.fromEntries(rows),
            Style: {
              ...style,
              get: ({ content }: CellObject) => style.get!(content),
              set: ({ content }: CellObject, given) => style.set!(content, given),
            },
          },
        };
      },
    );
  }
  return owner.document.part(cell, () => new (classes.get(host)!)(owner, cell));
}

export class CellRange extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["table.XCellRange"] };
  readonly owner: TableOwner;
  private readonly fixed: Area | undefined;

  /** With no area it is the whole table, however that grows. */
  constructor(owner: TableOwner, area?: Area) {
    super();
    this.owner = owner;
    this.fixed = area;
  }

  get area(): Area {
    const { whole } = this.owner.table;
    const { left, top, right, bottom } = this.fixed ?? whole;
    return { left, top, right: Math.min(right, whole.right), bottom: Math.min(bottom, whole.bottom) };
  }

  private place(column: number, row: number): [column: number, row: number] {
    const { left, top, right, bottom } = this.area;
    return [left + checkIndex(column, right - left + 1), top + checkIndex(row, bottom - top + 1)];
  }

  getCellByPosition(across: number, down: number): UnoObject {
    const [column, row] = this.place(across, down);
    return cellObject(this.owner, this.owner.table.cells[row]![column]!);
  }

  getCellRangeByPosition(firstColumn: number, firstRow: number, lastColumn: number, lastRow: number): CellRange {
    const [[left, top], [right, bottom]] = [this.place(firstColumn, firstRow), this.place(lastColumn, lastRow)];
    if (right < left || bottom < top) throwUno("lang.IndexOutOfBoundsException", "The range ends before it starts.");
    return new CellRange(this.owner, { left, top, right, bottom });
  }

  /** These cells have no names, in LibreOffice too. */
  getCellRangeByName(): null {
    return null;
  }
}

export class CellCursor extends CellRange {
  static override readonly uno: UnoDescription = { interfaces: ["table.XCellCursor", "table.XMergeableCellRange"] };

  /** False where a merged cell lies partly within it. */
  isMergeable(): boolean {
    const { area } = this;
    return [...this.owner.table.each()].every(([cell, column, row]) => {
      const { left, top, right, bottom } = areaOf(cell, column, row);
      const isApart = right < area.left || left > area.right || bottom < area.top || top > area.bottom;
      return isApart || (left >= area.left && right <= area.right && top >= area.top && bottom <= area.bottom);
    });
  }

  /** The texts become paragraphs of the first cell. */
  merge(): void {
    if (!this.isMergeable()) throwUno("lang.NoSupportException", "The range cuts through a merged cell.");
    const { area, owner } = this;
    const [first, ...others] = [...owner.table.each(area)].map(([cell]) => cell);
    const texts = others.map(({ content }) => stringOfBody(content.body)).filter(Boolean);
    const object = cellObject(owner, first!) as CellObject;
    if (texts.length > 0)
      object.insertString(object.getEnd(), [...(object.getString() ? [""] : []), ...texts].join("\r"), false);
    for (const { content } of others) content.text = bodyFromString("");
    Object.assign(first!, { columnSpan: area.right - area.left + 1, rowSpan: area.bottom - area.top + 1 });
    owner.table.refresh();
    tableChanged(owner);
  }
}
