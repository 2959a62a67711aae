import { checkIndex, type PropertyTable, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { SqlKey, SqlTable } from "../driver.ts";
import { sqlError } from "../errors.ts";
import { quoteName } from "../sql/tokens.ts";
import { likePattern } from "../values/patterns.ts";
import { CatalogList } from "./catalog-list.ts";
import { Column } from "./columns.ts";
import type { Connection } from "./connection.ts";
import {
  ColumnDescriptor,
  columnSql,
  IndexDescriptor,
  KeyDescriptor,
  KeyType,
  TableDescriptor,
  textOf,
  typeSql,
  ViewDescriptor,
} from "./descriptors.ts";
import { DATA_SETTINGS } from "./queries.ts";

export const tableType = ({ view }: SqlTable): string => (view === undefined ? "TABLE" : "VIEW");
const isIndex = ({ kind }: SqlKey): boolean => kind.endsWith("index");

function withColumns<Holder extends KeyDescriptor | IndexDescriptor>(holder: Holder, key: SqlKey): Holder {
  key.columns.forEach((Name, at) => {
    const RelatedColumn = key.references?.columns[at] ?? "";
    holder.getColumns().appendByDescriptor(new ColumnDescriptor().with({ Name, RelatedColumn }));
  });
  holder.with({ Name: key.name });
  return holder;
}

/** Makes each object once, so that it keeps the settings that a macro gives it. */
function remembered<Element>(known: Map<string, Element>, key: string, create: () => Element): Element {
  if (!known.has(key)) known.set(key, create());
  return known.get(key)!;
}

class TableColumn extends Column {
  static override readonly uno: UnoDescription = { interfaces: ["sdbcx.XDataDescriptorFactory"] };

  createDataDescriptor(): ColumnDescriptor {
    return new ColumnDescriptor().copy(this);
  }
}

class Table extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.sdb.dbaccess.ODBTableDecorator",
    services: ["sdbcx.Table", "sdb.Table"],
    interfaces: [
      ...["sdbcx.XKeysSupplier", "sdbcx.XIndexesSupplier", "sdbcx.XRename", "sdbcx.XAlterTable"],
      "sdbcx.XDataDescriptorFactory",
    ],
    properties: {
      ...DATA_SETTINGS,
      Name: { type: "string", get: (table) => table.name },
      Type: { type: "string", get: (table) => tableType(table.model) },
      Privileges: { type: "long", get: (table) => (table.connection.isReadOnly() ? 1 : 511) },
      CatalogName: { type: "string", readOnly: true },
      SchemaName: { type: "string", readOnly: true },
      Description: { type: "string", readOnly: true },
    } satisfies PropertyTable<Table>,
  };

  readonly connection: Connection;
  name: string;
  private readonly columns = new Map<string, TableColumn>();

  constructor(connection: Connection, name: string) {
    super();
    this.connection = connection;
    this.name = name;
  }

  get model(): SqlTable {
    const found = this.connection.tables().find(({ name }) => name === this.name);
    return found ?? sqlError(`The table "${this.name}" has been dropped.`);
  }

  private alter(change: string): void {
    this.connection.run(`ALTER TABLE ${quoteName(this.name)} ${change}`, []);
  }

  getColumns(): CatalogList {
    return new CatalogList({
      names: () => this.model.columns.map(({ name }) => name),
      element: (name) => {
        const column = this.model.columns.find((candidate) => candidate.name === name)!;
        const own = { ...column, source: { table: this.name, column: name } };
        return remembered(this.columns, JSON.stringify(own), () => new TableColumn(own));
      },
      descriptor: () => new ColumnDescriptor(),
      append: (column) => this.alter(`ADD ${columnSql(new ColumnDescriptor().copy(column))}`),
      drop: (name) => this.alter(`DROP ${quoteName(name)}`),
    });
  }

  private key(name: string): SqlKey {
    return this.model.keys!.find((key) => key.name === name)!;
  }

  getKeys(): CatalogList {
    return new CatalogList({
      names: () => (this.model.keys ?? []).filter((key) => !isIndex(key)).map(({ name }) => name),
      element: (name) => {
        const key = this.key(name);
        const { table = "", onUpdate = 3, onDelete = 3 } = key.references ?? {};
        const Type = KeyType[key.kind as keyof typeof KeyType];
        return withColumns(new KeyDescriptor(), key).with({
          Type,
          ReferencedTable: table,
          UpdateRule: onUpdate,
          DeleteRule: onDelete,
        });
      },
      descriptor: () => new KeyDescriptor(),
      append: (key) => this.alter(`ADD ${new KeyDescriptor().copy(key).sql()}`),
      drop: (name) => this.alter(`DROP CONSTRAINT ${quoteName(name)}`),
    });
  }

  getIndexes(): CatalogList {
    return new CatalogList({
      names: () => (this.model.keys ?? []).map(({ name }) => name),
      element: (name) => {
        const key = this.key(name);
        const IsUnique = key.kind !== "index" && key.kind !== "foreign";
        return withColumns(new IndexDescriptor(), key).with({ IsUnique, IsPrimaryKeyIndex: key.kind === "primary" });
      },
      descriptor: () => new IndexDescriptor(),
      append: (index) => void this.connection.run(new IndexDescriptor().copy(index).sql(this.name), []),
      drop: (name) => void this.connection.run(`DROP INDEX ${quoteName(name)}`, []),
    });
  }

  createDataDescriptor(): TableDescriptor {
    return new TableDescriptor().copy(this);
  }

  rename(name: string): void {
    this.alter(`RENAME TO ${quoteName(name)}`);
    this.name = name;
  }

  alterColumnByName(name: string, wanted: UnoObject): void {
    const old = this.getColumns().getByName(name) as Column;
    const change = (text: string): void => this.alter(`ALTER COLUMN ${quoteName(name)} ${text}`);
    const differs = (property: string): boolean => wanted.$getProperty(property) !== old.$getProperty(property);
    if (typeSql(wanted) !== typeSql(old)) change(`TYPE ${typeSql(wanted)}`);
    if (differs("IsNullable")) change(wanted.$getProperty("IsNullable") ? "DROP NOT NULL" : "SET NOT NULL");
    const given = textOf(wanted, "DefaultValue");
    if (differs("DefaultValue")) change(given ? `SET DEFAULT ${given}` : "DROP DEFAULT");
    if (differs("Name")) change(`TO ${quoteName(textOf(wanted, "Name"))}`);
  }

  alterColumnByIndex(index: number, wanted: UnoObject): void {
    const { columns } = this.model;
    this.alterColumnByName(columns[checkIndex(index, columns.length)]!.name, wanted);
  }
}

export function tablesOf(connection: Connection): CatalogList {
  const known = new Map<string, Table>();
  const shown = ({ name }: SqlTable): boolean =>
    (connection.source.$getProperty("TableFilter") as string[]).some((pattern) => likePattern(pattern).test(name));
  return new CatalogList({
    names: () =>
      connection
        .tables()
        .filter(shown)
        .map(({ name }) => name),
    element(name) {
      // A renamed table has left its old name free.
      if (known.get(name)?.name !== name) known.delete(name);
      return remembered(known, name, () => new Table(connection, name));
    },
    descriptor: () => new TableDescriptor(),
    append: (table) => void connection.run(new TableDescriptor().copy(table).sql(), []),
    drop: (name) => void connection.run(`DROP ${tableType(new Table(connection, name).model)} ${quoteName(name)}`, []),
  });
}

export function viewsOf(connection: Connection): CatalogList {
  return new CatalogList({
    names: () => connection.tables().flatMap(({ name, view }) => (view === undefined ? [] : [name])),
    element: (Name) => new ViewDescriptor().with({ Name, Command: new Table(connection, Name).model.view! }),
    descriptor: () => new ViewDescriptor(),
    append: (view) =>
      void connection.run(`CREATE VIEW ${quoteName(textOf(view, "Name"))} AS ${textOf(view, "Command")}`, []),
    drop: (name) => void connection.run(`DROP VIEW ${quoteName(name)}`, []),
  });
}
