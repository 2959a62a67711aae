/** A workbook's calculation settings, and how its sheets stand in the window. */
import { type Sheet, VIEW_SETTINGS } from "../../../office/sheet/model/sheet.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import { MAX_COLUMN, MAX_ROW } from "../../../office/formula/index.ts";
import { element, firstChild, type XmlElement } from "../../../package/xml.ts";
import { readSetting, writeSetting } from "../common/index.ts";
import { defined } from "./attributes.ts";
import { dayText, readDay } from "./values.ts";

export const CALCULATION_SETTINGS = "table:calculation-settings";

/** What holds in a file that says nothing differs from what holds in a new document. */
export function readCalculationSettings(source: XmlElement, { engine, numberFormats }: Workbook): void {
  const isOn = (name: string): boolean => source.attributes[`table:${name}`] !== "false";
  const iteration = firstChild(source, "table:iteration")?.attributes ?? {};
  const usesWildcards = source.attributes["table:use-wildcards"] === "true";
  numberFormats.nullDate = Math.floor(
    readDay(firstChild(source, "table:null-date")?.attributes["table:date-value"]) ?? 0,
  );
  Object.assign(engine.settings, {
    caseSensitive: isOn("case-sensitive"),
    matchWholeCell: isOn("search-criteria-must-apply-to-whole-cell"),
    patterns: usesWildcards ? "wildcards" : isOn("use-regular-expressions") ? "regularExpressions" : "literal",
    iterate: iteration["table:status"] === "enable",
    iterationCount: Math.min(Number(iteration["table:steps"]) || 100, 0x7fff),
    iterationEpsilon: Number(iteration["table:maximum-difference"]) || 0.001,
    nullDate: numberFormats.nullDate,
  });
}

/** `loaded` is the element that the file had. */
export function writeCalculationSettings(
  { engine: { settings } }: Workbook,
  loaded: XmlElement | undefined,
): XmlElement {
  const attributes = defined({
    ...(loaded?.attributes ?? { "table:automatic-find-labels": false }),
    "table:case-sensitive": settings.caseSensitive,
    "table:search-criteria-must-apply-to-whole-cell": settings.matchWholeCell,
    "table:use-regular-expressions": settings.patterns === "regularExpressions",
    "table:use-wildcards": settings.patterns === "wildcards",
  });
  const iteration = defined({
    "table:status": settings.iterate ? "enable" : "disable",
    "table:steps": settings.iterationCount,
    "table:maximum-difference": settings.iterationEpsilon,
  });
  const nullDate = element("table:null-date", { "table:date-value": dayText(settings.nullDate) });
  return element(CALCULATION_SETTINGS, attributes, [nullDate, element("table:iteration", iteration)]);
}

const AUTOMATIC = ["ooo:configuration-settings", "AutoCalculate"];
const FROZEN = 2;

function readSheetView(sheet: Sheet): void {
  const item = (name: string, limit = MAX_ROW): number => {
    const number = parseInt(readSetting(sheet.workbook, [...VIEW_SETTINGS, "Tables", sheet.name, name]) ?? "") || 0;
    return Math.min(Math.max(number, 0), limit);
  };
  const [columns, rows] = ["Horizontal", "Vertical"].map((way) =>
    item(`${way}SplitMode`) === FROZEN ? item(`${way}SplitPosition`) : 0,
  );
  const grid = readSetting(sheet.workbook, [...VIEW_SETTINGS, "Tables", sheet.name, "ShowGrid"]);
  sheet.view = {
    cursor: { column: item("CursorPositionX", MAX_COLUMN), row: item("CursorPositionY") },
    split: columns || rows ? { columns: columns!, rows: rows!, isFrozen: true } : undefined,
    zoom: item("ZoomValue") || undefined,
    showsGrid: grid === undefined ? undefined : grid === "true",
    firstColumn: item("PositionLeft", MAX_COLUMN),
    firstRow: item(rows ? "PositionTop" : "PositionBottom"),
  };
}

export function readViewSettings(workbook: Workbook): void {
  workbook.sheets.forEach(readSheetView);
  workbook.activeSheet =
    workbook.sheetNamed(readSetting(workbook, [...VIEW_SETTINGS, "ActiveTable"]) ?? "") ?? workbook.sheets[0];
  if (readSetting(workbook, AUTOMATIC) === "false") workbook.engine.automatic = false;
}

/** A split that is not frozen is measured in a screen's pixels, and stays as the file had it. */
function writeSheetView({ workbook, name, view }: Sheet): void {
  const path = (item: string): (string | number)[] => [...VIEW_SETTINGS, "Tables", name, item];
  const set = (item: string, value: number, type = "int"): void =>
    writeSetting(workbook, path(item), type, String(value));
  const { columns = 0, rows = 0 } = view.split?.isFrozen ? view.split : {};
  set("CursorPositionX", view.cursor.column);
  set("CursorPositionY", view.cursor.row);
  for (const [way, count] of [
    ["Horizontal", columns],
    ["Vertical", rows],
  ] as const) {
    if (count === 0 && readSetting(workbook, path(`${way}SplitMode`)) !== String(FROZEN)) continue;
    set(`${way}SplitMode`, count > 0 ? FROZEN : 0, "short");
    set(`${way}SplitPosition`, count);
  }
  const ofWindow = (item: string): string | undefined => readSetting(workbook, [...VIEW_SETTINGS, item]);
  set("ZoomValue", view.zoom ?? Number(ofWindow("ZoomValue") ?? 100));
  writeSetting(workbook, path("ShowGrid"), "boolean", String(view.showsGrid ?? ofWindow("ShowGrid") ?? true));
  set("PositionLeft", view.firstColumn);
  set("PositionRight", columns);
  set("PositionTop", rows > 0 ? view.firstRow : 0);
  set("PositionBottom", rows || view.firstRow);
}

export function writeViewSettings(workbook: Workbook): void {
  writeSetting(workbook, [...VIEW_SETTINGS, "ViewId"], "string", "view1");
  workbook.sheets.forEach(writeSheetView);
  writeSetting(workbook, [...VIEW_SETTINGS, "ActiveTable"], "string", workbook.activeSheet?.name ?? "");
  writeSetting(workbook, AUTOMATIC, "boolean", String(workbook.engine.automatic));
}
