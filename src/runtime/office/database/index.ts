import { once, registerServices } from "../../uno/kit.ts";
import { installDocuments, registerDocumentKind, registerFilter } from "../document/index.ts";
import { installNumberFormats } from "../number-formats/index.ts";
import { databaseContext } from "./api/context.ts";
import { DataSource } from "./api/data-source.ts";
import { BASE_FILTER, type DatabaseDocument } from "./api/document.ts";
import { DriverManager } from "./api/driver-manager.ts";
import { InteractionHandler } from "./api/interaction-handler.ts";
import { QueryDefinition } from "./api/queries.ts";
import { RowSet } from "./api/row-set.ts";
import { OdbFile } from "./odb/odb-file.ts";
import { MEDIA_TYPE, readPackage } from "./odb/package.ts";

export type { DatabaseDriver, DriverConnection } from "./driver.ts";
export { registerDatabaseDriver } from "./drivers.ts";
export { loadSqlJs } from "./sqlite/sql-js.ts";

let isInstalled = false;

export function installDatabases(): void {
  if (isInstalled) return;
  isInstalled = true;
  installDocuments();
  installNumberFormats();
  const manager = once(() => new DriverManager());
  registerServices({
    "sdb.DatabaseContext": databaseContext,
    "sdb.DataSource": () => new DataSource(),
    "sdb.RowSet": () => new RowSet(),
    "sdb.QueryDefinition": () => new QueryDefinition(),
    "sdb.CommandDefinition": () => new QueryDefinition(),
    "sdb.InteractionHandler": () => new InteractionHandler(),
    "task.InteractionHandler": () => new InteractionHandler(),
    "sdbc.DriverManager": manager,
    "sdbc.ConnectionPool": manager,
  });
  registerDocumentKind("sdatabase", () => new DataSource().DatabaseDocument);
  registerFilter<DatabaseDocument>({
    name: BASE_FILTER,
    kind: "sdatabase",
    extensions: ["odb"],
    mediaType: MEDIA_TYPE,
    read: ({ bytes, url, fileName }) =>
      (url ? databaseContext().sourceAt(url) : new DataSource(new OdbFile("", readPackage(bytes, fileName))))
        .DatabaseDocument,
    write: (document) => document.toBytes(),
  });
}

/** Gives a name to a SQLite file, an `.odb` file, a spreadsheet, a folder of CSV files or a driver's URL. The host's permissions hold. */
export function registerDataSource(name: string, location: string): void {
  installDatabases();
  databaseContext().register(name, location);
}
