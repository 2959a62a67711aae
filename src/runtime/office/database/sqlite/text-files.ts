/** `sdbc:flat:`. Each file of a folder is a table. */
import { decodeCsv } from "../../../filters/csv/character-sets.ts";
import { parseCsvOptions } from "../../../filters/csv/options.ts";
import { type CsvField, csvRecords } from "../../../filters/csv/records.ts";
import { currentFiles } from "../../../host/current-files.ts";
import { readWholeFile } from "../../../host/file-operations.ts";
import type { SqliteValue } from "../../../host/sqlite.ts";
import type { ConnectionRequest, DriverConnection, SqlType } from "../driver.ts";
import { DataType } from "../values/types.ts";
import { CopiedTables, distinctNames, type TableContent, type TableSource } from "./copied-tables.ts";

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

function readFile(path: string, settings: Settings): TableContent {
  const text = decodeCsv(readWholeFile(currentFiles(), path), textSetting(settings, "CharSet"), path);
  const [separators, quote] = [textSetting(settings, "FieldDelimiter"), textSetting(settings, "StringDelimiter")];
  const all = csvRecords(text, { ...parseCsvOptions(""), separators: separators.charAt(0), quote });
  const records = [...all].filter((record) => record.length > 1 || record[0]?.text);
  const count = Math.max(1, records[0]?.length ?? 0);
  const header = settings.HeaderLine ? records.shift() : undefined;
  const names = distinctNames(Array.from({ length: count }, (_, at) => header?.[at]?.text || `C${at + 1}`));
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

function tablesIn(folder: string, settings: Settings): Map<string, TableSource> {
  const [files, extension] = [currentFiles(), textSetting(settings, "Extension")];
  const found = files.list(folder).flatMap((name) => {
    const [, stem = name, own = ""] = /^(.+)\.([^.]*)$/.exec(name) ?? [];
    if (extension !== "*" && own.toLowerCase() !== extension.toLowerCase()) return [];
    const path = `${folder}/${name}`;
    const status = files.status(path);
    return status?.isFolder
      ? []
      : [[stem, { version: JSON.stringify(status), read: () => readFile(path, settings) }] as const];
  });
  return new Map(found);
}

export function connectToTextFiles(request: ConnectionRequest): DriverConnection {
  const files = currentFiles();
  const folder = files.resolve(request.url.slice(FLAT.length));
  if (!files.status(folder)?.isFolder) throw new Error(`${FLAT} needs a folder, and ${folder} is none.`);
  return new CopiedTables(folder, request.url, () => tablesIn(folder, request.settings));
}
