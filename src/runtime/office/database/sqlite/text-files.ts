/** `sdbc:flat:`. Each file of a folder is a table, which is read into SQLite when a statement first names it. */
import { decodeCsv } from "../../../filters/csv/character-sets.ts";
import { parseCsvOptions } from "../../../filters/csv/options.ts";
import { type CsvField, csvRecords } from "../../../filters/csv/records.ts";
import { currentFiles } from "../../../host/current-files.ts";
import { readWholeFile } from "../../../host/file-operations.ts";
import type { SqliteValue } from "../../../host/sqlite.ts";
import type { ConnectionRequest, DriverConnection, SqlColumn, SqlResult, SqlTable, SqlType } from "../driver.ts";
import type { Plan } from "../sql/statements.ts";
import { columnPart } from "../sql/table-parts.ts";
import { quoteName, tokenize } from "../sql/tokens.ts";
import { DataType } from "../values/types.ts";
import { SqliteConnection } from "./connection.ts";
import { Database } from "./database.ts";
import { sqliteEngine } from "./storage.ts";

export const FLAT = "sdbc:flat:";

type Settings = ConnectionRequest["settings"];
type Reader = (text: string) => SqliteValue | undefined;

const textSetting = (settings: Settings, name: string): string => String(settings[name]);

function numberReader(settings: Settings): Reader {
  const [decimal, thousand] = [textSetting(settings, "DecimalDelimiter"), textSetting(settings, "ThousandDelimiter")];
  return (text) => {
    const bare = thousand ? text.replaceAll(thousand, "") : text;
    if (decimal !== "." && bare.includes(".")) return undefined;
    const plain = bare.replace(decimal || ".", ".").trim();
    return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
  };
}

/** A column is numbers if all that it holds is. As in LibreOffice, dates and what stands in quotes are text. */
function detect(fields: readonly CsvField[], readNumber: Reader): [SqlType, Reader] {
  const isNumbers =
    fields.length > 0 && fields.every(({ text, isQuoted }) => !isQuoted && readNumber(text) !== undefined);
  return isNumbers ? [{ type: DataType.Double }, readNumber] : [{ type: DataType.VarChar }, (text) => text];
}

/** Numbers are computed with in floating point, and called decimals. */
const asShown = (column: SqlColumn): SqlColumn =>
  column.type === DataType.Double && column.source ? { ...column, type: DataType.Decimal } : column;

function columnNames(header: readonly CsvField[] | undefined, count: number): string[] {
  const names: string[] = [];
  for (let at = 0; at < count; at++) {
    const wanted = header?.[at]?.text || `C${at + 1}`;
    let name = wanted;
    for (let number = 0; names.some((other) => other.toUpperCase() === name.toUpperCase());) name = wanted + ++number;
    names.push(name);
  }
  return names;
}

function readFile(path: string, settings: Settings): { columns: SqlColumn[]; rows: SqliteValue[][] } {
  const text = decodeCsv(readWholeFile(currentFiles(), path), textSetting(settings, "CharSet"), path);
  const [separators, quote] = [textSetting(settings, "FieldDelimiter"), textSetting(settings, "StringDelimiter")];
  const all = csvRecords(text, { ...parseCsvOptions(""), separators: separators.charAt(0), quote });
  const records = [...all].filter((record) => record.length > 1 || record[0]?.text);
  const count = Math.max(1, records[0]?.length ?? 0);
  const names = columnNames(settings.HeaderLine ? records.shift() : undefined, count);
  const kinds = names.map((_, at) =>
    detect(
      records.flatMap((record) => (record[at]?.text ? [record[at]] : [])),
      numberReader(settings),
    ),
  );
  return {
    columns: names.map((name, at) => ({ name, ...kinds[at]![0] })),
    rows: records.map((record) => kinds.map(([, read], at) => (record[at]?.text ? read(record[at].text)! : null))),
  };
}

class TextFiles extends SqliteConnection {
  protected override readonly likeIgnoresCase = true;
  private readonly folder: string;
  private readonly settings: Settings;
  /** The size and time of each file when it was read. */
  private readonly versions = new Map<string, string>();

  constructor(folder: string, { url, settings }: ConnectionRequest) {
    const open = (): ReturnType<Database["storage"]["open"]> => sqliteEngine().openImage(undefined);
    super(new Database({ name: folder, readOnly: true, isNative: true, open }), url);
    this.folder = folder;
    this.settings = settings;
  }

  /** The files' paths, by the names of their tables. */
  private files(): Map<string, string> {
    const extension = textSetting(this.settings, "Extension");
    const found = currentFiles()
      .list(this.folder)
      .flatMap((name) => {
        const [, stem = name, own = ""] = /^(.+)\.([^.]*)$/.exec(name) ?? [];
        const path = `${this.folder}/${name}`;
        const isWanted = extension === "*" || own.toLowerCase() === extension.toLowerCase();
        return isWanted && !currentFiles().status(path)?.isFolder ? [[stem, path] as const] : [];
      });
    return new Map(found);
  }

  private load(name: string, path: string): void {
    const { database } = this;
    const version = JSON.stringify(currentFiles().status(path));
    if (database.tables.some((table) => table.name === name) && this.versions.get(name) === version) return;
    this.versions.set(name, version);
    database.run(`DROP TABLE IF EXISTS ${quoteName(name)}`);
    database.forgetTables();
    const { columns, rows } = readFile(path, this.settings);
    database.run(`CREATE TABLE ${quoteName(name)} (${columns.map(columnPart).join(", ")})`);
    database.forgetTables();
    const insert = `INSERT INTO ${quoteName(name)} VALUES (${columns.map(() => "?").join(", ")})`;
    database.run("BEGIN");
    for (const row of rows) database.run(insert, row);
    database.run("COMMIT");
  }

  override tables(): SqlTable[] {
    const described = (name: string, path: string): SqlTable => {
      this.load(name, path);
      return this.database.tables.find((table) => table.name === name)!;
    };
    return [...this.files()].map(([name, path]) => ({
      name,
      get columns() {
        return described(name, path).columns.map((own) =>
          asShown({ ...own, source: { table: name, column: own.name } }),
        );
      },
    }));
  }

  protected override result(columns: readonly SqlColumn[], rows: SqliteValue[][]): SqlResult {
    return super.result(columns.map(asShown), rows);
  }

  protected override plan(sql: string): Plan {
    const named = new Set(tokenize(sql).map(({ text }) => text.toUpperCase()));
    for (const [name, path] of this.files()) if (named.has(name.toUpperCase())) this.load(name, path);
    return super.plan(sql);
  }
}

export function connectToTextFiles(request: ConnectionRequest): DriverConnection {
  const files = currentFiles();
  const folder = files.resolve(request.url.slice(FLAT.length));
  if (!files.status(folder)?.isFolder) throw new Error(`${FLAT} needs a folder, and ${folder} is none.`);
  return new TextFiles(folder, request);
}
