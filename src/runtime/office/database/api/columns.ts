import { NamedCollection, type PropertyTable, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { SqlColumn, SqlValue } from "../driver.ts";
import { sqlError } from "../errors.ts";
import { asAny } from "../values/reading.ts";
import { familyOf, isNumeric, typeName } from "../values/types.ts";
import type { ResultSet } from "./result-set.ts";

/** How a column is shown in a grid. */
export const COLUMN_SETTINGS: PropertyTable = {
  Align: { type: "long", maybeVoid: true },
  ControlDefault: { type: "any", maybeVoid: true },
  ControlModel: { type: "beans.XPropertySet" },
  FormatKey: { type: "long", maybeVoid: true },
  HelpText: { type: "string", maybeVoid: true },
  Hidden: { type: "boolean" },
  RelativePosition: { type: "long", maybeVoid: true },
  Width: { type: "long", maybeVoid: true },
};

/** LibreOffice's Firebird driver has none for whole numbers. */
export const shownPrecision = (column: SqlColumn): number =>
  familyOf(column) === "whole" ? 0 : (column.precision ?? 0);

/** A column of a table, a query or a result. */
export class Column extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["sdbcx.Column", "sdb.ColumnSettings"],
    interfaces: ["container.XNamed"],
    properties: {
      ...COLUMN_SETTINGS,
      Name: { type: "string", get: ({ column }) => column.name },
      Label: { type: "string", get: ({ column }) => column.name },
      RealName: { type: "string", get: ({ column }) => column.source?.column ?? column.name },
      TableName: { type: "string", get: ({ column }) => column.source?.table ?? "" },
      Type: { type: "long", get: ({ column }) => column.type ?? 0 },
      TypeName: { type: "string", get: ({ column }) => typeName(column) },
      Precision: { type: "long", get: ({ column }) => shownPrecision(column) },
      Scale: { type: "long", get: ({ column }) => column.scale ?? 0 },
      DisplaySize: { type: "long", get: ({ column }) => shownPrecision(column) || 32 },
      IsNullable: { type: "long", get: ({ column }) => (column.required ? 0 : 1) },
      IsAutoIncrement: { type: "boolean", get: ({ column }) => column.autoIncrement ?? false },
      IsSigned: { type: "boolean", get: ({ column }) => isNumeric(column) },
      IsCaseSensitive: { type: "boolean", get: ({ column }) => familyOf(column) === "text" },
      IsReadOnly: { type: "boolean", get: ({ column }) => !column.source },
      IsWritable: { type: "boolean", get: ({ column }) => !!column.source },
      IsDefinitelyWritable: { type: "boolean", get: ({ column }) => !!column.source },
      IsSearchable: { type: "boolean", readOnly: true, default: true },
      IsCurrency: { type: "boolean", readOnly: true },
      IsRowVersion: { type: "boolean", readOnly: true },
      DefaultValue: { type: "string", get: ({ column }) => column.defaultValue ?? "" },
      Description: { type: "string", readOnly: true },
      CatalogName: { type: "string", readOnly: true },
      SchemaName: { type: "string", readOnly: true },
    } satisfies PropertyTable<Column>,
  };

  readonly column: SqlColumn;

  constructor(column: SqlColumn) {
    super();
    this.column = column;
  }

  getName(): string {
    return this.column.name;
  }
}

const VALUE_KINDS =
  "String Boolean Byte Short Int Long Float Double Bytes Date Time Timestamp BinaryStream CharacterStream Object";

/** A column of a result, which follows the cursor. */
export class DataColumn extends Column {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.sdb.ODataColumn",
    services: ["sdb.ResultColumn", "sdb.DataColumn"],
    interfaces: ["sdb.XColumn", "sdb.XColumnUpdate"],
    properties: {
      Value: {
        type: "any",
        get: (field) => asAny(field.value, field.column),
        set: (field, value) => field.rows.updateObject(field.index, value),
      },
    } satisfies PropertyTable<DataColumn>,
  };

  readonly rows: ResultSet;
  /** Counts from 1. */
  readonly index: number;
  private announced: SqlValue = null;

  constructor(rows: ResultSet, index: number) {
    super(rows.columnAt(index));
    this.rows = rows;
    this.index = index;
  }

  /** Null also where the cursor is on no row. */
  get value(): SqlValue {
    return this.rows.hasCurrentRow ? this.rows.valueAt(this.index) : null;
  }

  wasNull(): boolean {
    return this.rows.wasNull();
  }

  /** Tells those who listen to `Value`, if it has changed. */
  announce(): void {
    const [old, current] = [this.announced, this.value];
    this.announced = current;
    const listeners = this.$listeners("change Value");
    if (old === current || listeners.size === 0) return;
    const [OldValue, NewValue] = [asAny(old, this.column), asAny(current, this.column)];
    listeners.notify("propertyChange", { Source: this, PropertyName: "Value", OldValue, NewValue });
  }

  static {
    // `XColumn` and `XColumnUpdate` are `XRow` and `XRowUpdate` without the index.
    const both = VALUE_KINDS.split(" ").flatMap((kind) => [`get${kind}`, `update${kind}`]);
    for (const name of [...both, "getBlob", "getClob", "updateNull", "updateNumericObject"]) {
      Reflect.set(this.prototype, name, function (this: DataColumn, ...args: unknown[]): unknown {
        return (Reflect.get(this.rows, name) as (...all: unknown[]) => unknown).call(this.rows, this.index, ...args);
      });
    }
  }
}

/** The position, from 1, of the column with this name, or else with it in another letter case. */
export function findColumn(names: readonly string[], name: string): number {
  const found = names.indexOf(name) + 1 || names.findIndex((other) => other.toUpperCase() === name.toUpperCase()) + 1;
  return found || sqlError(`There is no column "${name}"; the columns are ${names.join(", ")}.`);
}

export class Columns<Element extends Column = Column> extends NamedCollection {
  static override readonly uno: UnoDescription = { interfaces: ["sdbc.XColumnLocate"] };
  readonly elements = new Map<string, Element>();

  /** As in LibreOffice, a name that comes again gets a number. */
  constructor(elements: readonly Element[]) {
    super();
    for (const element of elements) {
      let name = element.getName();
      for (let number = 1; this.elements.has(name); number++) name = element.getName() + number;
      this.elements.set(name, element);
    }
  }

  getElementNames(): string[] {
    return [...this.elements.keys()];
  }

  protected elementNamed(name: string): Element | undefined {
    return this.elements.get(name);
  }

  findColumn(name: string): number {
    return findColumn(this.getElementNames(), name);
  }
}
