/** A table shape, its model, rows and columns, and the family of designs. */
import {
  checkIndex,
  illegalArgument,
  IndexAccess,
  NameAccess,
  NamedCollection,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { OfficeDocument } from "../../document/api/document.ts";
import { styleObject } from "../../document/api/style.ts";
import type { Size } from "../../document/model/graphic.ts";
import type { ShapeClass } from "../api/host.ts";
import type { ShapeObject } from "../api/shape.ts";
import type { Drawing } from "../model/drawing.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { CellCursor, CellRange, tableChanged, type TableOwner } from "./cells.ts";
import { DESIGN_PARTS } from "./designs.ts";
import { measureTable } from "./layout.ts";
import { type Axis, tableOf, type Track } from "./model.ts";

function trackProperty(type: string, field: keyof Track): PropertyTable<TrackObject>[string] {
  return {
    type,
    get: ({ track }) => track[field],
    set({ track, owner }, value) {
      Object.assign(track, { isOptimal: false, [field]: value });
      tableChanged(owner);
    },
  };
}

const [SIZE, OPTIMAL] = [
  /* @__PURE__ */ trackProperty("long", "size"),
  /* @__PURE__ */ trackProperty("boolean", "isOptimal"),
];

class TrackObject extends CellRange {
  static override readonly uno: UnoDescription = {
    interfaces: ["beans.XPropertySet"],
    unbuilt: UNBUILT.track,
    properties: { Size: SIZE, OptimalSize: OPTIMAL },
  };
  readonly track: Track;

  constructor(owner: TableOwner, axis: Axis, index: number) {
    const sides = axis === "rows" ? { top: index, bottom: index } : { left: index, right: index };
    super(owner, { ...owner.table.whole, ...sides });
    this.track = owner.table[axis][index]!;
  }
}

class Row extends TrackObject {
  static override readonly uno: UnoDescription = { properties: { Height: SIZE, OptimalHeight: OPTIMAL } };
}

class Column extends TrackObject {
  static override readonly uno: UnoDescription = { properties: { Width: SIZE, OptimalWidth: OPTIMAL } };
}

class Tracks extends IndexAccess {
  static override readonly uno: UnoDescription = { interfaces: ["table.XTableRows"] };
  private readonly owner: TableOwner;
  private readonly axis: Axis;

  constructor(owner: TableOwner, axis: Axis) {
    super();
    this.owner = owner;
    this.axis = axis;
  }

  getCount(): number {
    return this.owner.table[this.axis].length;
  }

  protected elementAt(index: number): TrackObject {
    return new (this.axis === "rows" ? Row : Column)(this.owner, this.axis, index);
  }

  /** An index past the end appends. */
  insertByIndex(index: number, count: number): void {
    this.owner.table.splice(this.axis, Math.min(Math.max(index, 0), this.getCount()), 0, Math.max(count, 0));
    tableChanged(this.owner);
  }

  removeByIndex(index: number, count: number): void {
    const removed = Math.min(Math.max(count, 0), this.getCount() - checkIndex(index, this.getCount()));
    if (removed === this.getCount()) illegalArgument("A table keeps one cell at least: remove its shape instead.");
    this.owner.table.splice(this.axis, index, removed, 0);
    tableChanged(this.owner);
  }
}

class TableModel extends CellRange {
  static override readonly uno: UnoDescription = { interfaces: ["table.XTable"] };

  get RowCount(): number {
    return this.owner.table.rows.length;
  }

  get ColumnCount(): number {
    return this.owner.table.columns.length;
  }

  getRows(): Tracks {
    return new Tracks(this.owner, "rows");
  }

  getColumns(): Tracks {
    return new Tracks(this.owner, "columns");
  }

  createCursor(): CellCursor {
    return new CellCursor(this.owner, this.area);
  }

  createCursorByRange(range: UnoValue): CellCursor {
    const { owner, area } = requireInstance(range, CellRange, "a range of cells");
    if (owner.table !== this.owner.table) illegalArgument("The range is one of another table.");
    return new CellCursor(this.owner, area);
  }
}

class Design extends NameAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XNamed"] };
  private readonly document: OfficeDocument<Drawing>;
  private readonly name: string;

  constructor(document: OfficeDocument<Drawing>, name: string) {
    super();
    this.document = document;
    this.name = name;
  }

  getName(): string {
    return this.name;
  }

  getElementNames(): string[] {
    return DESIGN_PARTS;
  }

  protected elementNamed(part: string): UnoObject | null | undefined {
    if (!DESIGN_PARTS.includes(part)) return undefined;
    const { tableDesigns, styleFamilies } = this.document.model;
    const style = styleFamilies.get("cell")!.find(tableDesigns.get(this.name)?.get(part) ?? "");
    return style ? styleObject(this.document, style) : null;
  }
}

/** The style family `table`. */
export class Designs extends NamedCollection {
  static override readonly uno: UnoDescription = { services: ["style.StyleFamily"] };
  private readonly document: OfficeDocument<Drawing>;

  constructor(document: OfficeDocument<Drawing>) {
    super();
    this.document = document;
  }

  getElementNames(): string[] {
    return [...this.document.model.tableDesigns.keys()];
  }

  protected elementNamed(name: string): Design | undefined {
    return this.document.model.tableDesigns.has(name) ? new Design(this.document, name) : undefined;
  }
}

const ownerOf = ({ document, shape }: ShapeObject): TableOwner => ({ document, table: tableOf(shape) });

function setAttribute(object: ShapeObject, name: string, text: string): void {
  const owner = ownerOf(object);
  owner.table.attributes[name] = text;
  owner.table.refresh();
  tableChanged(owner);
}

function partSwitch(part: string): PropertyTable<ShapeObject>[string] {
  const name = `table:use-${part}-styles`;
  return {
    type: "boolean",
    get: ({ shape }) => tableOf(shape).attributes[name] === "true",
    set: (object, isUsed) => setAttribute(object, name, isUsed ? "true" : "false"),
  };
}

export function withTable(base: ShapeClass): ShapeClass {
  return class extends base {
    static override readonly uno: UnoDescription = {
      properties: {
        Model: {
          type: "table.XTable",
          get: (object) => object.document.part(tableOf(object.shape), () => new TableModel(ownerOf(object))),
        },
        TableTemplate: {
          type: "container.XNameAccess",
          get({ document, shape }) {
            const name = tableOf(shape).attributes["table:template-name"];
            return name ? new Design(document as OfficeDocument<Drawing>, name) : null;
          },
          set: (object, design) =>
            setAttribute(object, "table:template-name", requireInstance(design, Design, "a table design").getName()),
        },
        UseFirstRowStyle: partSwitch("first-row"),
        UseLastRowStyle: partSwitch("last-row"),
        UseFirstColumnStyle: partSwitch("first-column"),
        UseLastColumnStyle: partSwitch("last-column"),
        UseBandingRowStyle: partSwitch("banding-rows"),
        UseBandingColumnStyle: partSwitch("banding-columns"),
      } satisfies PropertyTable<ShapeObject>,
    };

    /** The rows and columns are stretched to fill it. */
    override setSize(size: Size): void {
      super.setSize(size);
      const table = tableOf(this.shape);
      const { widths, heights } = measureTable(table);
      table.columns.forEach((column, index) => (column.size = widths[index]!));
      table.rows.forEach((row, index) => (row.size = heights[index]!));
      tableChanged(ownerOf(this));
    }
  };
}
