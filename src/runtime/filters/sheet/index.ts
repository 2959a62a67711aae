/** Registers the file formats of spreadsheets. */
import { currentFiles } from "../../host/current-files.ts";
import { currentHost } from "../../host/current.ts";
import type { OfficeDocument } from "../../office/document/api/document.ts";
import { type FilterCall, registerFilter } from "../../office/document/filters.ts";
import { registerOdfFilters } from "../../office/document/kinds.ts";
import { cannotStore } from "../../office/document/storing.ts";
import type { Sheet } from "../../office/sheet/model/sheet.ts";
import type { Workbook } from "../../office/sheet/model/workbook.ts";
import { withIoException } from "../../uno/services/files/file-stream.ts";
import { encodeCsv } from "../csv/character-sets.ts";
import { parseCsvOptions } from "../csv/options.ts";
import { readCsv } from "../csv/read.ts";
import { sheetAsCsv } from "../csv/write.ts";
import { workbookAsHtml } from "../html/sheet/write.ts";
import { readSpreadsheet } from "../odf/sheet/read.ts";
import { writeSpreadsheet } from "../odf/sheet/write.ts";
import { readXlsx } from "../xlsx/read/workbook.ts";
import { keptXlsx } from "../xlsx/vocabulary.ts";
import { writeXlsx } from "../xlsx/write/workbook.ts";

type Document = OfficeDocument<Workbook>;

/** What was not read from an .xlsx file is missing from every file that is made of it. */
function warnOfLoss(workbook: Workbook, fileName: string, lost: readonly string[] = [], keepsMacros = false): void {
  const { unread = [], macros } = keptXlsx(workbook) ?? {};
  const all = new Set([...unread, ...lost, ...(macros && !keepsMacros ? ["VBA macros"] : [])]);
  if (all.size > 0)
    currentHost().warn(`${fileName} is stored without these parts of the workbook: ${[...all].join("; ")}.`);
}

function storeXlsx({ model }: Document, { fileName }: FilterCall, allowsMacros = false): Uint8Array {
  const { bytes, lost, overlong } = writeXlsx(model, allowsMacros);
  warnOfLoss(model, fileName, lost, allowsMacros);
  for (const name of overlong) currentHost().warn(`${fileName} has a sheet whose name is too long for Excel: ${name}`);
  return bytes;
}

/** Where the options choose sheets, each also goes to a file that has the sheet's name after the given one. */
function storeCsv({ model }: Document, { fileName, url, options: text }: FilterCall): Uint8Array {
  const options = parseCsvOptions(text);
  const bytesOf = (sheet: Sheet): Uint8Array =>
    encodeCsv(sheetAsCsv(sheet, options), options.characterSet, options.writesByteOrderMark, fileName);
  if (options.sheet === 0) return bytesOf(model.activeSheet!);
  const sheets =
    options.sheet < 0
      ? model.sheets
      : [model.sheets[options.sheet - 1] ?? cannotStore(`There is no sheet ${options.sheet}.`)];
  for (const sheet of url === "" ? [] : sheets) {
    const own = url.replace(/(\.[^./]*)?$/, (extension) => `-${encodeURIComponent(sheet.name)}${extension}`);
    withIoException(own, () => currentFiles().replace(own, bytesOf(sheet)));
  }
  return bytesOf(sheets[0]!);
}

/** `documentOf` makes the document that a macro sees. */
export function installSheetFilters(documentOf: (workbook: Workbook) => Document): void {
  registerOdfFilters<Document>("scalc", {
    read: (source) => documentOf(readSpreadsheet(source)),
    write({ model }, target) {
      warnOfLoss(model, "The spreadsheet");
      return writeSpreadsheet(model, target);
    },
  });
  registerFilter<Document>({
    name: "Calc MS Excel 2007 XML",
    kind: "scalc",
    extensions: ["xlsx"],
    mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    read: ({ bytes, fileName }) => documentOf(readXlsx(bytes, fileName)),
    write: storeXlsx,
  });
  registerFilter<Document>({
    name: "Calc MS Excel 2007 VBA XML",
    kind: "scalc",
    extensions: ["xlsm"],
    mediaType: "application/vnd.ms-excel.sheet.macroEnabled.12",
    read: ({ bytes, fileName }) => documentOf(readXlsx(bytes, fileName)),
    write: (document, call) => storeXlsx(document, call, true),
  });
  registerFilter<Document>({
    name: "Text - txt - csv (StarCalc)",
    kind: "scalc",
    extensions: ["csv", "tsv", "tab"],
    mediaType: "text/csv",
    read: ({ bytes, fileName, options }) =>
      documentOf(readCsv(bytes, fileName, parseCsvOptions(options || (/\.(tsv|tab)$/i.test(fileName) ? "9,34" : "")))),
    write: storeCsv,
  });
  registerFilter<Document>({
    name: "HTML (StarCalc)",
    kind: "scalc",
    extensions: ["html", "htm"],
    mediaType: "text/html",
    write: ({ model }, { fileName }) => new TextEncoder().encode(workbookAsHtml(model, fileName)),
  });
}
