/** A workbook as an .xlsx file. */
import { serialFromDate } from "../../../locale/calendar.ts";
import { columnName, type NamedExpression, quoteSheetName } from "../../../office/formula/index.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { OoxmlBuilder } from "../../ooxml/package.ts";
import { writeProperties } from "../../ooxml/properties.ts";
import { passwordAttributes } from "../protection.ts";
import { areasText, keptXlsx, node } from "../vocabulary.ts";
import type { XlsxTarget } from "./cells.ts";
import { lostInXlsx } from "./losses.ts";
import { StyleCollector } from "./styles.ts";
import { encodePart, rootNamespaces, writeWorksheet } from "./worksheet.ts";

const MAIN = "xl/workbook.xml";
const MACROS = "xl/vbaProject.bin";
const MACRO_TYPE = "application/vnd.ms-excel.sheet.macroEnabled.main+xml";
const LONGEST_SHEET_NAME = 31;

function printNames(sheet: Sheet): XmlElement[] {
  const { areas, titleRows: rows, titleColumns: columns } = sheet.print;
  const filtered = sheet.unnamedRange;
  const titles = [
    columns && `$${columnName(columns.left)}:$${columnName(columns.right)}`,
    rows && `$${rows.top + 1}:$${rows.bottom + 1}`,
  ];
  const texts = {
    Print_Area: areasText(areas.map((area) => sheet.area(area))),
    Print_Titles: titles.flatMap((lines) => (lines ? `${quoteSheetName(sheet.name)}!${lines}` : [])).join(","),
    _FilterDatabase: filtered?.hasAutoFilter || filtered?.filter.conditions.length ? areasText([filtered.area]) : "",
  };
  return Object.entries(texts).flatMap(([name, text]) =>
    text
      ? node("definedName", { name: `_xlnm.${name}`, localSheetId: sheet.index, hidden: name.startsWith("_") }, text)
      : [],
  );
}

/** In Excel a name's relative references count from A1, and every reference names its sheet. */
function nameNode(named: NamedExpression, { engine, sheets }: Workbook): XmlElement {
  const area = engine.names.areaOf(named);
  const text = engine.print({ formula: named.formula, position: { ...named.position, column: 0, row: 0 } }, "ooxml");
  const localSheetId = named.scope && sheets.indexOf(named.scope as Sheet);
  return node(
    "definedName",
    { name: named.name, localSheetId },
    area && !text.includes("!") ? `${quoteSheetName(area.sheet.name)}!${text}` : text,
  );
}

function workbookNode(workbook: Workbook, sheets: readonly XmlElement[], target: XlsxTarget): XmlElement {
  const { engine, protection } = workbook;
  const { nullDate, iterate, iterationCount, iterationEpsilon } = engine.settings;
  const date1904 = nullDate === serialFromDate(1904, 1, 1);
  if (nullDate !== 0 && !date1904) target.lost.add("the null date");
  const names = [
    ...workbook.sheets.flatMap(printNames),
    ...engine.names.all().map((named) => nameNode(named, workbook)),
  ];
  const password = Object.entries(protection ? passwordAttributes(protection, target) : {});
  const prefixed = password.map(
    ([name, value]) => [`workbook${name[0]!.toUpperCase()}${name.slice(1)}`, value] as const,
  );
  return node(
    "workbook",
    rootNamespaces(),
    node("workbookPr", { date1904, codeName: target.hasMacros ? keptXlsx(workbook)!.macros!.codeName : undefined }),
    protection && node("workbookProtection", { ...Object.fromEntries(prefixed), lockStructure: true }),
    node("bookViews", {}, node("workbookView", { activeTab: workbook.activeSheet?.index })),
    node("sheets", {}, ...sheets),
    names.length > 0 && node("definedNames", {}, ...names),
    node("calcPr", {
      calcMode: engine.automatic ? "auto" : "manual",
      iterate,
      iterateCount: iterationCount,
      iterateDelta: iterationEpsilon,
    }),
  );
}

function* sharedStrings({ strings }: XlsxTarget): Generator<string> {
  for (const xml of strings.keys()) yield `<si>${xml}</si>`;
}

/** `lost` names what the file lacks, and `overlong` the sheets whose names Excel refuses. */
export function writeXlsx(
  workbook: Workbook,
  allowsMacros = false,
): { bytes: Uint8Array; lost: string[]; overlong: string[] } {
  const builder = new OoxmlBuilder();
  const macros = allowsMacros ? keptXlsx(workbook)?.macros : undefined;
  const target: XlsxTarget = {
    builder,
    styles: new StyleCollector(workbook),
    strings: new Map(),
    lost: new Set(),
    hasMacros: macros !== undefined,
  };
  const sheets = workbook.sheets.map((sheet, index) => {
    const id = builder.link(MAIN, "worksheet", writeWorksheet(sheet, target));
    return node("sheet", {
      name: sheet.name,
      sheetId: index + 1,
      state: sheet.isVisible ? "visible" : "hidden",
      "r:id": id,
    });
  });
  builder.link("", "officeDocument", MAIN);
  builder.add(MAIN, allowsMacros ? MACRO_TYPE : "spreadsheetml.sheet.main+xml", workbookNode(workbook, sheets, target));
  if (macros) {
    builder.add(MACROS, "application/vnd.ms-office.vbaProject", macros.bytes);
    builder.link(MAIN, "http://schemas.microsoft.com/office/2006/relationships/vbaProject", MACROS);
  }
  for (const [kind, content] of Object.entries({
    styles: target.styles.toElement(),
    sharedStrings: encodePart("sst", sharedStrings(target)),
  })) {
    builder.add(`xl/${kind}.xml`, `spreadsheetml.${kind}+xml`, content);
    builder.link(MAIN, kind, `xl/${kind}.xml`);
  }
  writeProperties(builder, workbook.metadata);
  const lost = new Set([...target.lost, ...lostInXlsx(workbook, target.styles.indices.keys())]);
  const overlong = workbook.sheets.map(({ name }) => name).filter((name) => name.length > LONGEST_SHEET_NAME);
  return { bytes: builder.finish(), lost: [...lost], overlong };
}
