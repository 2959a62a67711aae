/** From a URL to a connection. */
import { currentFiles } from "../../host/current-files.ts";
import type { ConnectionRequest, DatabaseDriver, DriverConnection } from "./driver.ts";
import { sqlError, withSqlErrors } from "./errors.ts";
import { isEmbeddedUrl, type OdbFile } from "./odb/odb-file.ts";
import { SqliteConnection } from "./sqlite/connection.ts";
import { Database } from "./sqlite/database.ts";
import { CALC, connectToSpreadsheet } from "./sqlite/spreadsheet.ts";
import { diskPathOf, fileStorage } from "./sqlite/storage.ts";
import { connectToTextFiles, FLAT } from "./sqlite/text-files.ts";

export const SQLITE = "sdbc:sqlite:";

const added = /* @__PURE__ */ new Map<string, DatabaseDriver>();
const sqliteFiles = /* @__PURE__ */ new WeakMap<object, Map<string, Database>>();

/** Serves the URLs that start with `prefix`. The longest prefix wins, and an added driver wins over a built-in one. */
export function registerDatabaseDriver(prefix: string, driver: DatabaseDriver): void {
  added.set(prefix.toLowerCase(), driver);
}

/** All connections to a file share one handle, for the engine locks it. */
function connectToFile({ url }: ConnectionRequest): DriverConnection {
  const files = currentFiles();
  const location = url.slice(SQLITE.length);
  const path = diskPathOf(location) ?? files.resolve(location);
  if (!sqliteFiles.has(files)) sqliteFiles.set(files, new Map());
  const open = sqliteFiles.get(files)!;
  if (!open.has(path)) open.set(path, new Database(fileStorage(path)));
  return new SqliteConnection(open.get(path)!, url);
}

export function driverFor(url: string): DatabaseDriver | undefined {
  const own: [string, DatabaseDriver][] = [
    [SQLITE, connectToFile],
    [FLAT, connectToTextFiles],
    [CALC, connectToSpreadsheet],
  ];
  const longestFirst = [...added].sort(([first], [second]) => second.length - first.length);
  return [...longestFirst, ...own].find(([prefix]) => url.toLowerCase().startsWith(prefix))?.[1];
}

export function connect(request: ConnectionRequest, file: OdbFile): DriverConnection {
  const { url } = request;
  const driver = driverFor(url);
  if (driver) return withSqlErrors(() => driver(request));
  if (isEmbeddedUrl(url)) return withSqlErrors(() => new SqliteConnection(file.database(), url));
  // What follows the scheme may hold a password.
  const scheme = /^(?:[\w+.-]+:){1,2}/.exec(url)?.[0] ?? url;
  return sqlError(
    `There is no driver for ${url === "" ? "an empty URL" : `URLs that start with ${scheme}`}. starbasic has ` +
      `sdbc:embedded:, ${SQLITE}, ${FLAT} and ${CALC}; give the data source a SQLite file with --data-source NAME=FILE, ` +
      "or add a driver with registerDatabaseDriver.",
  );
}
