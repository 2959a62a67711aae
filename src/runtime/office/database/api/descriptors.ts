/** What a macro fills in to make a table, a column, a key, an index or a view, and the SQL for it. */
import { type PropertyTable, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { sqlError } from "../errors.ts";
import { quoteName, quoteNames, quoteText } from "../sql/tokens.ts";
import { familyOf, KEY_RULES, typeDeclaration, typeNamed } from "../values/types.ts";
import { CatalogList } from "./catalog-list.ts";
import { COLUMN_SETTINGS } from "./columns.ts";
import { DATA_SETTINGS } from "./queries.ts";

/** `com.sun.star.sdbcx.KeyType`. */
export const KeyType = { primary: 1, unique: 2, foreign: 3 } as const;

export const textOf = (object: UnoObject, property: string): string => object.$getProperty(property) as string;
const numberOf = (object: UnoObject, property: string): number => object.$getProperty(property) as number;

const QUALIFIED: PropertyTable = { CatalogName: { type: "string" }, SchemaName: { type: "string" } };

export abstract class Descriptor extends UnoObject {
  static override readonly uno: UnoDescription = { properties: { Name: { type: "string" } } };

  with(values: Record<string, string | number | boolean>): this {
    for (const [name, value] of Object.entries(values)) this.$setProperty(name, value);
    return this;
  }

  /** Takes the properties and the parts that both have. */
  copy(other: UnoObject): this {
    for (const name of this.$properties().keys()) {
      if (other.$properties().has(name)) this.$setProperty(name, other.$getProperty(name));
    }
    return this;
  }
}

/** It keeps copies, so that a macro can fill in the same descriptor again. */
function descriptorList(create: () => Descriptor): CatalogList {
  const elements = new Map<string, Descriptor>();
  return new CatalogList({
    names: () => [...elements.keys()],
    element: (name) => elements.get(name)!,
    descriptor: create,
    append: (given) => void elements.set(textOf(given, "Name") || `#${elements.size}`, create().copy(given)),
    drop: (name) => void elements.delete(name),
  });
}

export class ColumnDescriptor extends Descriptor {
  static override readonly uno: UnoDescription = {
    services: ["sdbcx.ColumnDescriptor"],
    properties: {
      ...COLUMN_SETTINGS,
      Type: { type: "long" },
      TypeName: { type: "string" },
      Precision: { type: "long" },
      Scale: { type: "long" },
      IsNullable: { type: "long", default: 1 },
      IsAutoIncrement: { type: "boolean" },
      AutoIncrementCreation: { type: "string" },
      IsCurrency: { type: "boolean" },
      IsRowVersion: { type: "boolean" },
      DefaultValue: { type: "string" },
      Description: { type: "string" },
      RelatedColumn: { type: "string" },
      IsAscending: { type: "boolean", default: true },
    },
  };
}

type HasColumns = UnoObject & { getColumns(): CatalogList };

abstract class ColumnHolder extends Descriptor {
  static override readonly uno: UnoDescription = { interfaces: ["sdbcx.XColumnsSupplier"] };
  private readonly columns = descriptorList(() => new ColumnDescriptor());

  getColumns(): CatalogList {
    return this.columns;
  }

  override copy(other: UnoObject): this {
    if (!("getColumns" in other)) sqlError("The descriptor is of another kind: it has no columns.");
    for (const column of (other as HasColumns).getColumns().elements()) this.columns.appendByDescriptor(column);
    return super.copy(other);
  }
}

export class KeyDescriptor extends ColumnHolder {
  static override readonly uno: UnoDescription = {
    services: ["sdbcx.KeyDescriptor"],
    properties: {
      Type: { type: "long" },
      ReferencedTable: { type: "string" },
      UpdateRule: { type: "long", default: 3 },
      DeleteRule: { type: "long", default: 3 },
    },
  };

  sql(): string {
    const columns = this.getColumns().elements();
    const list = (property: string): string => `(${quoteNames(columns.map((column) => textOf(column, property)))})`;
    const name = textOf(this, "Name") && `CONSTRAINT ${quoteName(textOf(this, "Name"))} `;
    const type = numberOf(this, "Type");
    if (type !== KeyType.foreign)
      return `${name}${type === KeyType.primary ? "PRIMARY KEY" : "UNIQUE"} ${list("Name")}`;
    const target = `${quoteName(textOf(this, "ReferencedTable"))} ${list("RelatedColumn")}`;
    const rules = `ON UPDATE ${KEY_RULES[numberOf(this, "UpdateRule")]} ON DELETE ${KEY_RULES[numberOf(this, "DeleteRule")]}`;
    return `${name}FOREIGN KEY ${list("Name")} REFERENCES ${target} ${rules}`;
  }
}

export class IndexDescriptor extends ColumnHolder {
  static override readonly uno: UnoDescription = {
    services: ["sdbcx.IndexDescriptor"],
    properties: {
      Catalog: { type: "string" },
      IsUnique: { type: "boolean" },
      IsClustered: { type: "boolean" },
      IsPrimaryKeyIndex: { type: "boolean" },
    },
  };

  sql(table: string): string {
    const kind = this.$getProperty("IsUnique") ? "UNIQUE INDEX" : "INDEX";
    const columns = quoteNames(this.getColumns().getElementNames());
    return `CREATE ${kind} ${quoteName(textOf(this, "Name"))} ON ${quoteName(table)} (${columns})`;
  }
}

export function typeSql(column: UnoObject): string {
  const type = numberOf(column, "Type") || typeNamed(textOf(column, "TypeName").toUpperCase());
  const declaration = typeDeclaration({
    type,
    precision: numberOf(column, "Precision"),
    scale: numberOf(column, "Scale"),
  });
  return declaration || sqlError(`The column "${textOf(column, "Name")}" needs a Type.`);
}

export function columnSql(column: UnoObject): string {
  const given = textOf(column, "DefaultValue");
  const isText = familyOf({ type: numberOf(column, "Type") }) === "text" && !given.startsWith("'");
  return [
    `${quoteName(textOf(column, "Name"))} ${typeSql(column)}`,
    given && ` DEFAULT ${isText ? quoteText(given) : given}`,
    column.$getProperty("IsAutoIncrement") ? " GENERATED BY DEFAULT AS IDENTITY" : "",
    numberOf(column, "IsNullable") === 0 ? " NOT NULL" : "",
  ].join("");
}

export class TableDescriptor extends ColumnHolder {
  static override readonly uno: UnoDescription = {
    services: ["sdbcx.TableDescriptor"],
    interfaces: ["sdbcx.XKeysSupplier"],
    properties: { ...DATA_SETTINGS, ...QUALIFIED, Description: { type: "string" }, Type: { type: "string" } },
  };

  private readonly keys = descriptorList(() => new KeyDescriptor());

  getKeys(): CatalogList {
    return this.keys;
  }

  override copy(other: UnoObject): this {
    const keys = "getKeys" in other ? (other as TableDescriptor).getKeys().elements() : [];
    for (const key of keys) this.keys.appendByDescriptor(key);
    return super.copy(other);
  }

  sql(): string {
    const keys = this.keys.elements().map((key) => (key as KeyDescriptor).sql());
    const parts = [...this.getColumns().elements().map(columnSql), ...keys];
    return `CREATE TABLE ${quoteName(textOf(this, "Name"))} (${parts.join(", ")})`;
  }
}

export class ViewDescriptor extends Descriptor {
  static override readonly uno: UnoDescription = {
    services: ["sdbcx.ViewDescriptor"],
    properties: { ...QUALIFIED, Command: { type: "string" }, CheckOption: { type: "long" } },
  };
}
