import { type NamedValue, notBuilt, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";
import { Controller, DocumentModel, OfficeDocument } from "../../document/index.ts";
import { withSqlErrors } from "../errors.ts";
import { components } from "../odb/content.ts";
import type { Connection } from "./connection.ts";
import { databaseContext } from "./context.ts";
import type { DataSource } from "./data-source.ts";
import { SubDocuments } from "./sub-documents.ts";

export const BASE_FILTER = "StarOffice XML (Base)";
/** `com.sun.star.sdb.application.DatabaseObject.FORM`; a report is the next. */
const FORM = 2;

class DatabaseController extends Controller<DatabaseDocument> {
  static override readonly uno: UnoDescription = {
    implementation: "org.openoffice.comp.dbu.OApplicationController",
    services: ["sdb.application.DefaultViewController"],
    interfaces: ["sdb.application.XDatabaseDocumentUI"],
  };

  private connection: Connection | null = null;

  get DataSource(): DataSource {
    return this.document.DataSource;
  }

  get ActiveConnection(): Connection | null {
    return this.connection?.isClosed() ? null : this.connection;
  }

  get ApplicationMainWindow(): UnoValue {
    return this.frame?.getContainerWindow() ?? null;
  }

  isConnected(): boolean {
    return this.ActiveConnection !== null;
  }

  connect(): void {
    this.connection = this.ActiveConnection ?? this.DataSource.connectWithCompletion();
  }

  loadComponent(type: number, name: string): OfficeDocument {
    if (type < FORM) notBuilt("A window that shows a table or a query");
    return (type === FORM ? this.document.getFormDocuments() : this.document.getReportDocuments()).open(name);
  }

  loadComponentWithArguments(type: number, name: string): OfficeDocument {
    return this.loadComponent(type, name);
  }

  getSelection(): UnoValue {
    return [];
  }

  select(): boolean {
    return false;
  }
}

/** An `.odb` file as a document. All that it holds belongs to its data source, which outlives it. */
export class DatabaseDocument extends OfficeDocument {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.dba.ODatabaseDocument",
    services: ["sdb.OfficeDatabaseDocument"],
    without: ["style.XStyleFamiliesSupplier", "document.XUndoManagerSupplier", "document.XDocumentPropertiesSupplier"],
  };

  readonly kind = "sdatabase";
  readonly DataSource: DataSource;
  private forms: SubDocuments | undefined;
  private reports: SubDocuments | undefined;

  constructor(source: DataSource) {
    super(new DocumentModel());
    this.DataSource = source;
    this.locate(source.file.location, new Map(), false);
  }

  protected createController(): Controller {
    return new DatabaseController(this);
  }

  toBytes(): Uint8Array {
    return withSqlErrors(() => this.DataSource.file.write(this.DataSource.describe()));
  }

  private storedAt(url: string): void {
    if (!url.startsWith("private:")) withSqlErrors(() => databaseContext().storedAt(this.DataSource, url));
  }

  override store(): void {
    super.store();
    this.storedAt(this.getURL());
  }

  override storeAsURL(url: string, args: readonly NamedValue[]): void {
    super.storeAsURL(url, args);
    this.storedAt(url);
  }

  override storeToURL(url: string, args: readonly NamedValue[]): void {
    super.storeToURL(url, args);
    if (databaseContext().isAt(this.DataSource, url)) this.storedAt(url);
  }

  getFormDocuments(): SubDocuments {
    return (this.forms ??= new SubDocuments(this, components(this.DataSource.file.contents.content, "forms")));
  }

  getReportDocuments(): SubDocuments {
    return (this.reports ??= new SubDocuments(this, components(this.DataSource.file.contents.content, "reports")));
  }

  override dispose(): void {
    this.DataSource.closeConnections();
    withSqlErrors(() => this.DataSource.file.close());
    super.dispose();
  }
}
