/** An .xlsx file as a workbook. */
import { serialFromDate } from "../../../locale/calendar.ts";
import { MAX_COLUMN } from "../../../office/formula/index.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { Workbook } from "../../../office/sheet/model/workbook.ts";
import { textContent, type XmlElement } from "../../../package/xml.ts";
import { OoxmlPackage } from "../../ooxml/package.ts";
import { readProperties } from "../../ooxml/properties.ts";
import { addLoadedSheet } from "../../sheet/names.ts";
import { readProtection } from "../protection.ts";
import { descend, isTrue, itemsOf, type KeptXlsx, NAMESPACES, numberIn, parseAreas } from "../vocabulary.ts";
import type { XlsxSource } from "./cells.ts";
import { Colors } from "./colors.ts";
import { readSharedStrings } from "./strings.ts";
import { StyleTable } from "./styles.ts";
import { readWorksheet } from "./worksheet.ts";

const UNREAD_PARTS: Readonly<Record<string, string>> = {
  externalLink: "links to other workbooks",
  connections: "data connections",
  chartsheet: "chart sheets",
};

function readSettings(root: XmlElement, { engine, numberFormats }: Workbook): void {
  const calculation = descend(root, "calcPr");
  if (isTrue(descend(root, "workbookPr")?.attributes.date1904)) numberFormats.nullDate = serialFromDate(1904, 1, 1);
  Object.assign(engine.settings, {
    caseSensitive: false,
    nullDate: numberFormats.nullDate,
    iterate: isTrue(calculation?.attributes.iterate),
    iterationCount: Math.min(numberIn(calculation, "iterateCount") ?? 100, 0x7fff),
    iterationEpsilon: numberIn(calculation, "iterateDelta") ?? 0.001,
  });
}

function readPrintName(name: string, text: string, sheet: Sheet): void {
  const areas = parseAreas(text, sheet.workbook).map(({ left, top, right, bottom }) => ({ left, top, right, bottom }));
  if (name === "_xlnm.Print_Area") sheet.print = { ...sheet.print, areas, printsAll: areas.length === 0 };
  if (name !== "_xlnm.Print_Titles") return;
  const [rows, columns] = [true, false].map((isRows) => areas.find(({ right }) => (right === MAX_COLUMN) === isRows));
  sheet.print = {
    ...sheet.print,
    titleRows: rows && { ...rows, right: 0 },
    titleColumns: columns && { ...columns, bottom: 0 },
  };
}

function readNames(root: XmlElement, workbook: Workbook): void {
  for (const source of itemsOf(root, "definedNames")) {
    const { name = "" } = source.attributes;
    const scope = workbook.sheets[numberIn(source, "localSheetId") ?? -1];
    const at = { sheet: scope ?? workbook.sheets[0]!, column: 0, row: 0 };
    if (name.startsWith("_xlnm.")) readPrintName(name, textContent(source), at.sheet);
    else if (name !== "") workbook.engine.names.define(name, textContent(source), at, { scope, grammar: "ooxml" });
  }
}

/** Throws a `PackageError` for a damaged file. */
export function readXlsx(bytes: Uint8Array, fileName: string): Workbook {
  const source = new OoxmlPackage(bytes, fileName, NAMESPACES);
  const main = source.related("", "officeDocument") ?? source.damaged("it names no workbook");
  const [root, links] = [source.parse(main), source.relationships(main)];
  const [styleSheet, theme] = ["styles", "theme"]
    .map((kind) => source.related(main, kind))
    .map((part) => (part ? source.parse(part) : undefined));
  const workbook = new Workbook();
  const colors = new Colors(styleSheet, theme);
  const unread = new Set(links.flatMap(({ kind }) => (Object.hasOwn(UNREAD_PARTS, kind) ? UNREAD_PARTS[kind]! : [])));
  const file: XlsxSource = {
    source,
    arrayCells: 0,
    styles: new StyleTable(styleSheet, colors, workbook, unread),
    strings: readSharedStrings(source, source.related(main, "sharedStrings"), colors),
    unread,
  };
  readSettings(root, workbook);
  readProperties(source, workbook.metadata);
  const entries = itemsOf(root, "sheets").map(
    ({ attributes }) => [addLoadedSheet(workbook, attributes.name ?? ""), attributes] as const,
  );
  if (entries.length === 0) source.damaged("it has no sheet");
  readNames(root, workbook);
  const parts = new Set<string>();
  for (const [sheet, { state = "visible", "r:id": id }] of entries) {
    const link = links.find((found) => found.id === id) ?? source.damaged(`the sheet ${sheet.name} is missing`);
    if (parts.has(link.target)) source.damaged(`${link.target} is used by two sheets`);
    parts.add(link.target);
    sheet.isVisible = state === "visible";
    if (link.kind === "worksheet") readWorksheet(link.target, sheet, file);
  }
  const protection = descend(root, "workbookProtection")?.attributes ?? {};
  if (isTrue(protection.lockStructure)) workbook.protection = readProtection(protection, "workbook");
  workbook.activeSheet =
    workbook.sheets[numberIn(descend(root, "bookViews", "workbookView"), "activeTab") ?? 0] ?? workbook.sheets[0];
  if (descend(root, "calcPr")?.attributes.calcMode === "manual") workbook.engine.automatic = false;
  const project = source.archive.read(source.related(main, "vbaProject") ?? "");
  const macros = project && { bytes: project, codeName: descend(root, "workbookPr")?.attributes.codeName };
  workbook.foreign = { origin: "ooxml", extra: { unread: file.unread, macros } satisfies KeptXlsx };
  return workbook;
}
