import {
  type Fields,
  type Property,
  type PropertyTable,
  runtimeException,
  type UnoDescription,
  type UnoObject,
  type UnoValue,
} from "../../../../uno/kit.ts";
import type { Place } from "../../api/context.ts";
import { placeOf } from "../../api/text.ts";
import type { Format } from "../../model/format.ts";
import { spanBetween } from "../../model/mark.ts";
import { nextParagraph, previousParagraph } from "../../model/navigation.ts";
import { AnchorType } from "../model/contents.ts";
import { textWidth } from "../model/pages.ts";
import { fillTable, insertTable, removeTable } from "../model/table-editing.ts";
import { applyTableLook } from "../model/table-formats.ts";
import { ROW_WIDTH, type Table, type TableCell } from "../model/table.ts";
import { tableProperties } from "../properties/table.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { flowingContent, FormatObject, insertionPoint, rename, requireNew } from "./base.ts";
import type { WriterContext } from "./context.ts";
import { type Area, CellArea } from "./table-area.ts";
import { TableCursor } from "./table-cursor.ts";
import * as lines from "./table-lines.ts";

function borderRow(type: string): PropertyTable<TableObject>[string] {
  return {
    type,
    get: (object) => lines.tableBorderOf(object.inserted(), type),
    set: (object, border) => lines.setTableBorder(object.inserted(), border as Fields),
  };
}

/** Only where all rows have the same cells. */
function commonSeparators({ rows }: Table): lines.Separator[] | undefined {
  const [first, ...others] = rows.map(lines.separatorsOf);
  return others.every((separators) => JSON.stringify(separators) === JSON.stringify(first)) ? first : undefined;
}

export class TableObject extends CellArea {
  static override readonly uno: UnoDescription = {
    implementation: "SwXTextTable",
    unbuilt: UNBUILT.table,
    services: ["document.LinkTarget", "text.TextTable", "text.TextContent", "text.TextSortable"],
    properties: {
      ...tableProperties(),
      ...FormatObject.userAttributes("table"),
      ...flowingContent(AnchorType.AtParagraph),
      ...({
        PageDescName: { type: "string" },
        LinkDisplayName: { type: "string", get: ({ table }) => table.name },
        TableName: {
          type: "string",
          get: ({ table }) => table.name,
          set: (object, name) => object.setName(name as string),
        },
        TextSection: { type: "any", get: ({ table, context }) => table.section && context.objectFor(table.section) },
        TableColumnRelativeSum: { type: "short", get: () => ROW_WIDTH },
        TableColumnSeparators: {
          type: "[]text.TableColumnSeparator",
          get: (object) => commonSeparators(object.inserted()),
          set: (object, given) =>
            object.inserted().rows.forEach((row) => lines.setSeparators(row, given as lines.Separator[])),
        },
        TableBorder: borderRow("table.TableBorder"),
        TableBorder2: borderRow("table.TableBorder2"),
        TableBorderDistances: {
          type: "table.TableBorderDistances",
          get: (object) => lines.borderDistancesOf(object.inserted()),
          set: (object, distances) => lines.setBorderDistances(object.inserted(), distances as Fields),
        },
      } satisfies PropertyTable<TableObject>),
    },
  };
  readonly table: Table;
  private size: [rows: number, columns: number] = [2, 2];

  constructor(context: WriterContext, table: Table) {
    super(context);
    this.table = table;
  }

  private get isInserted(): boolean {
    return this.model.tables.items.has(this.table);
  }

  inserted(): Table {
    return this.isInserted ? this.table : runtimeException("The table is in no text.");
  }

  protected holder(): { format: Format } {
    return this.table;
  }

  protected area(): Area {
    return this.inserted().rows.map(({ cells }) => cells);
  }

  protected override cellAt(column: number, row: number): TableCell | undefined {
    return this.inserted().rows[row]?.cells[column];
  }

  protected override $readProperty(property: Property): UnoValue {
    const value = super.$readProperty(property);
    return property.name === "Width" && value === 0 ? textWidth(this.model) : value;
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    super.$writeProperty(property, value);
    if (property.name === "TableTemplateName" && this.isInserted) this.autoFormat(value as string);
  }

  initialize(rows: number, columns: number): void {
    if (this.table.rows.length > 0) runtimeException("The table has been inserted already.");
    if (rows <= 0 || columns <= 0 || rows >= 0xffff || columns >= 0xffff) {
      runtimeException(`A table cannot have ${rows} rows and ${columns} columns.`);
    }
    this.size = [rows, columns];
  }

  $insert(where: Place, absorb: boolean): void {
    const { table, model } = this;
    requireNew(table.rows.length > 0, "table");
    table.name = model.tables.freeName(table.name, table.name || "Table");
    fillTable(table, ...this.size);
    insertTable(table, insertionPoint(where, absorb));
    applyTableLook(table, this.$getProperty("TableTemplateName") as string);
  }

  attach(range: unknown): void {
    this.$insert(placeOf(range), true);
  }

  /** The place just behind it. */
  getAnchor(): UnoObject {
    const table = this.inserted();
    return this.context.range(spanBetween(nextParagraph(table)?.start ?? previousParagraph(table)!.end));
  }

  getName(): string {
    return this.table.name;
  }

  setName(name: string): void {
    if (/^$|[ .]/.test(name))
      runtimeException(`A table cannot be named "${name}": it needs a name with no blank or dot.`);
    rename(this.model, this.model.tables, this.table, name);
  }

  getRows(): lines.TableRows {
    return new lines.TableRows(this.context, this.inserted());
  }

  getColumns(): lines.TableColumns {
    return new lines.TableColumns(this.context, this.inserted());
  }

  autoFormat(name: string): void {
    applyTableLook(this.inserted(), name);
    this.model.endStep();
  }

  getCellNames(): string[] {
    return this.table.cells().map(({ name }) => name);
  }

  getCellByName(name: string): UnoObject | null {
    const cell = this.inserted().cellNamed(name);
    return cell ? this.object(cell) : null;
  }

  createCursorByCellName(name: string): TableCursor {
    return new TableCursor(
      this.context,
      this.inserted().cellNamed(name) ?? runtimeException(`There is no cell ${name}.`),
    );
  }

  override dispose(): void {
    if (this.isInserted) removeTable(this.table);
    super.dispose();
  }
}
