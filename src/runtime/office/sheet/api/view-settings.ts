/** The properties of a spreadsheet's window, which are kept among the document's settings. */
import type { Property, PropertyTable, UnoValue } from "../../../uno/kit.ts";
import { readSetting, writeSetting } from "../../document/model/settings.ts";
import { alias } from "../../text/properties/definition.ts";
import { type Sheet, VIEW_SETTINGS } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";

export function viewProperties(): PropertyTable {
  const shown =
    "HasColumnRowHeaders HasHorizontalScrollBar HasVerticalScrollBar HasSheetTabs IsOutlineSymbolsSet ShowAnchor " +
    "ShowGrid ShowNotes ShowPageBreaks ShowZeroValues";
  const rows = (names: string, type: string, initial: UnoValue): PropertyTable =>
    Object.fromEntries(names.split(" ").map((name) => [name, { type, default: initial }]));
  return {
    ...rows(shown, "boolean", true),
    ...rows("ShowFormulas ShowHelpLines IsValueHighlightingEnabled HideSpellMarks", "boolean", false),
    ...rows("ShowCharts ShowDrawing ShowObjects", "short", 0),
    GridColor: { type: "long", default: 0xc0c0c0 },
    ZoomType: { type: "short", default: 3 },
    ZoomValue: { type: "short", default: 100 },
    ColumnRowHeaders: alias("boolean", "HasColumnRowHeaders"),
    HorizontalScrollBar: alias("boolean", "HasHorizontalScrollBar"),
    VerticalScrollBar: alias("boolean", "HasVerticalScrollBar"),
    SheetTabs: alias("boolean", "HasSheetTabs"),
    OutlineSymbols: alias("boolean", "IsOutlineSymbolsSet"),
    ValueHighlighting: alias("boolean", "IsValueHighlightingEnabled"),
  };
}

export function readViewSetting({ workbook, view }: Sheet, { name, type, default: initial }: Property): UnoValue {
  if (name === "ZoomValue" && view.zoom) return view.zoom;
  const text = readSetting(workbook, [...VIEW_SETTINGS, name]);
  if (text === undefined || name === "ZoomType") return initial;
  return type.kind === "boolean" ? text === "true" : Number(text);
}

/** It then holds for all sheets. */
export function writeViewSetting(workbook: Workbook, { name, type }: Property, value: number | boolean): void {
  const own = name === "ZoomValue" ? "zoom" : name === "ShowGrid" && "showsGrid";
  if (own) for (const { view } of workbook.sheets) view[own] = undefined;
  writeSetting(workbook, [...VIEW_SETTINGS, name], name === "ZoomValue" ? "int" : type.kind, `${value}`);
}
