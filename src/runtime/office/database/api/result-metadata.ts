import { type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { SqlColumn } from "../driver.ts";
import { sqlError } from "../errors.ts";
import { DataType, familyOf, typeName } from "../values/types.ts";
import { Column } from "./columns.ts";

/** The methods that give a property of the column as it is. */
const PROPERTIES = {
  getColumnName: "Name",
  getColumnLabel: "Label",
  getColumnType: "Type",
  getColumnDisplaySize: "DisplaySize",
  getTableName: "TableName",
  getSchemaName: "SchemaName",
  getCatalogName: "CatalogName",
  getScale: "Scale",
  isNullable: "IsNullable",
  isAutoIncrement: "IsAutoIncrement",
  isCaseSensitive: "IsCaseSensitive",
  isSearchable: "IsSearchable",
  isCurrency: "IsCurrency",
  isSigned: "IsSigned",
  isReadOnly: "IsReadOnly",
  isWritable: "IsWritable",
  isDefinitelyWritable: "IsDefinitelyWritable",
};

export class ResultSetMetaData extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["sdbc.XResultSetMetaData"] };
  private readonly columns: readonly SqlColumn[];

  constructor(columns: readonly SqlColumn[]) {
    super();
    this.columns = columns;
  }

  private at(index: number): SqlColumn {
    return this.columns[index - 1] ?? sqlError(`There is no column ${index}: the result has ${this.columns.length}.`);
  }

  getColumnCount(): number {
    return this.columns.length;
  }

  getColumnTypeName(index: number): string {
    return this.at(index).type === DataType.Double ? "DOUBLE" : typeName(this.at(index));
  }

  /** LibreOffice's Firebird driver gives it for decimals alone. */
  getPrecision(index: number): number {
    return familyOf(this.at(index)) === "decimal" ? (this.at(index).precision ?? 0) : 0;
  }

  static {
    for (const [method, property] of Object.entries(PROPERTIES)) {
      Reflect.set(this.prototype, method, function (this: ResultSetMetaData, index: number) {
        return new Column(this.at(index)).$getProperty(property);
      });
    }
  }
}
