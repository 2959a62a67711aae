import {
  type NamedValue,
  type Property,
  type PropertyTable,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { NumberFormatsSupplier } from "../../number-formats/formatter.ts";
import { connect } from "../drivers.ts";
import { OWN_URL, readContent, type SourceDescription } from "../odb/content.ts";
import { OdbFile } from "../odb/odb-file.ts";
import type { CatalogList } from "./catalog-list.ts";
import { Connection } from "./connection.ts";
import { DatabaseDocument } from "./document.ts";
import { QueryDefinitions } from "./queries.ts";
import { Settings } from "./settings.ts";

export class DataSource extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.dba.ODatabaseSource",
    services: ["sdb.DataSource", "sdb.DocumentDataSource"],
    interfaces: [
      ...["sdbc.XIsolatedConnection", "sdbcx.XTablesSupplier", "sdb.XBookmarksSupplier"],
      ...["util.XFlushable", "lang.XComponent"],
    ],
    properties: {
      Name: { type: "string", get: (source) => source.registeredName || source.file.location },
      URL: { type: "string", default: "jdbc:" },
      User: { type: "string" },
      Password: { type: "string" },
      IsPasswordRequired: { type: "boolean" },
      IsReadOnly: { type: "boolean", get: (source) => source.file.readOnly },
      SuppressVersionColumns: { type: "boolean", default: true },
      TableFilter: { type: "[]string", default: ["%"] },
      TableTypeFilter: { type: "[]string" },
      LayoutInformation: { type: "[]beans.PropertyValue" },
      Settings: { type: "beans.XPropertySet", get: (source) => source.settings },
      Info: {
        type: "[]beans.PropertyValue",
        get: (source) => source.settings.info,
        set: (source, value) => void (source.settings.info = value as NamedValue[]),
      },
      NumberFormatsSupplier: {
        type: "util.XNumberFormatsSupplier",
        get: (source) => (source.formats ??= new NumberFormatsSupplier()),
      },
    } satisfies PropertyTable<DataSource>,
  };

  readonly file: OdbFile;
  readonly settings = new Settings(() => this.changed());
  registeredName = "";
  private readonly queries = new QueryDefinitions(() => this.changed());
  private formats: NumberFormatsSupplier | undefined;
  private document: DatabaseDocument | undefined;
  private connections: Connection[] = [];
  private loginTimeout = 0;

  constructor(stored?: OdbFile) {
    super();
    this.file = stored ?? new OdbFile();
    if (!stored) return;
    const { content, embedded } = stored.contents;
    const { url, user, isPasswordRequired, tableFilter, settings, queries } = readContent(content, stored.location);
    this.$setProperty("URL", url === OWN_URL ? (embedded?.url ?? url) : url);
    this.$setProperty("User", user);
    this.$setProperty("IsPasswordRequired", isPasswordRequired);
    this.$setProperty("TableFilter", tableFilter);
    this.settings.info = [...settings].map(([Name, Value]) => ({ Name, Value }));
    this.queries.load(queries);
  }

  /** One that has no document, for a URL that is used by itself. */
  static forUrl(url: string): DataSource {
    const source = new DataSource();
    source.$setProperty("URL", url);
    return source;
  }

  get url(): string {
    return this.$getProperty("URL") as string;
  }

  describe(): SourceDescription {
    return {
      url: this.url,
      user: this.$getProperty("User") as string,
      isPasswordRequired: this.$getProperty("IsPasswordRequired") as boolean,
      tableFilter: this.$getProperty("TableFilter") as string[],
      settings: this.settings.changed(),
      queries: this.queries.describe(),
    };
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    super.$writeProperty(property, value);
    if (property.name !== "Password") this.changed();
  }

  changed(): void {
    this.document?.setModified(true);
  }

  get DatabaseDocument(): DatabaseDocument {
    if (!this.document || this.document.isClosed) this.document = new DatabaseDocument(this);
    return this.document;
  }

  private open(givenUser: string, givenPassword: string, isShared: boolean): Connection {
    const user = givenUser || (this.$getProperty("User") as string);
    const password = givenUser ? givenPassword : givenPassword || (this.$getProperty("Password") as string);
    const link = connect({ url: this.url, user, password, settings: this.settings.forDriver() }, this.file);
    const connection = new Connection(this, link, user, isShared);
    this.connections = [...this.connections.filter((other) => !other.isClosed()), connection];
    return connection;
  }

  getConnection(user: string, password: string): Connection {
    return this.open(user, password, true);
  }

  getIsolatedConnection(user: string, password: string): Connection {
    return this.open(user, password, false);
  }

  // Nobody is asked: these use the data source's own `User` and `Password`.
  connectWithCompletion(): Connection {
    return this.getConnection("", "");
  }

  getIsolatedConnectionWithCompletion(): Connection {
    return this.getIsolatedConnection("", "");
  }

  closeConnections(): void {
    for (const connection of this.connections.splice(0)) connection.close();
  }

  getLoginTimeout(): number {
    return this.loginTimeout;
  }

  setLoginTimeout(seconds: number): void {
    this.loginTimeout = seconds;
  }

  getQueryDefinitions(): QueryDefinitions {
    return this.queries;
  }

  getTables(): CatalogList {
    return (this.connections.find((connection) => !connection.isClosed()) ?? this.connectWithCompletion()).getTables();
  }

  flush(): void {
    if (this.file.location) this.DatabaseDocument.store();
    this.$listeners("flush").notify("flushed", { Source: this });
  }

  addFlushListener(listener: object | null): void {
    this.$listeners("flush").add(listener);
  }

  removeFlushListener(listener: object | null): void {
    this.$listeners("flush").remove(listener);
  }
}
