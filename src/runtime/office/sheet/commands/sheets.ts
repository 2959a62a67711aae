/** Commands on sheets, the view and the document. */
import { notBuilt } from "../../../uno/kit.ts";
import { rangeAddress } from "../api/addresses.ts";
import type { SheetController } from "../api/controller.ts";
import { isFreeSheetName, moveSheet, nextSheetName, removeSheet, renameSheet, showSheet } from "../editing/sheets.ts";
import { areaNamed } from "../model/addresses.ts";
import { type Axis, coversLines, isOneCell } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { usedArea } from "../model/used-area.ts";
import {
  type Arguments,
  type Commands,
  named,
  numberArgument,
  required,
  type SheetCommand,
  textArgument,
} from "./arguments.ts";
import * as outline from "../editing/outline.ts";

/** Commands count sheets from 1. */
function sheetAt(controller: SheetController, args: Arguments): Sheet {
  return controller.document.model.sheets[Number(args.get("Index")) - 1] ?? controller.sheet;
}

function insertSheet(controller: SheetController, name: string, index: number): void {
  const { document } = controller;
  const usedName = name || nextSheetName(document.model);
  if (!isFreeSheetName(document.model, usedName) || document.isProtected()) return;
  document.getSheets().insertNewByName(usedName, index);
  controller.activate(document.model.sheetNamed(usedName)!);
}

function moveOrCopy(controller: SheetController, args: Arguments): void {
  const { document, sheet } = controller;
  const target = args.get("DocName") as string | undefined;
  if (target && !document.getTitle().startsWith(target))
    notBuilt("Moving a sheet to another document with .uno:Move", "Use importSheet.");
  const index = numberArgument(args, "Index") - 1;
  if (args.get("Copy")) copyActiveSheet(controller, index);
  else moveSheet(sheet, index);
}

function copyActiveSheet(controller: SheetController, index: number): void {
  const { document, sheet } = controller;
  const name = document.model.freeSheetName(sheet.name);
  document.getSheets().copyByName(sheet.name, name, index);
  controller.activate(document.model.sheetNamed(name)!);
}

function showing(isVisible: boolean): SheetCommand {
  return (controller, args) => {
    const sheet = controller.document.model.sheetNamed(
      (args.get("aTableName") as string | undefined) ?? controller.sheet.name,
    );
    if (sheet) showSheet(sheet, isVisible);
    if (sheet && isVisible) controller.activate(sheet);
  };
}

function outlineAxis({ area }: SheetController, args: Arguments): Axis {
  const isColumns = args.has("RowOrCol")
    ? textArgument(args, "RowOrCol").toUpperCase() === "C"
    : coversLines(area, "columns");
  return isColumns ? "columns" : "rows";
}

function changePrintArea(controller: SheetController, args: Arguments): void {
  const areasIn = (name: string): SheetArea[] =>
    textArgument(args, name)
      .split(/[;,]/)
      .flatMap((text) => areaNamed(controller.sheet, text) ?? []);
  const sheet = controller.getActiveSheet();
  if (args.has("PrintArea")) sheet.setPrintAreas(areasIn("PrintArea").map(rangeAddress));
  if (args.has("PrintRepeatRow")) sheet.changePrint({ titleRows: areasIn("PrintRepeatRow")[0] });
  if (args.has("PrintRepeatCol")) sheet.changePrint({ titleColumns: areasIn("PrintRepeatCol")[0] });
}

function viewToggle(argument: string, property: string): SheetCommand {
  return (controller, args) =>
    controller.$setProperty(property, Boolean(args.get(argument) ?? !controller.$getProperty(property)));
}

export function sheetCommands(): Commands {
  return {
    Insert: (controller, args) =>
      insertSheet(controller, textArgument(args, "Name"), Number(args.get("Index") ?? 0) - 1),
    Add: (controller, args) => insertSheet(controller, textArgument(args, "Name"), -1),
    Remove: (controller, args) => void removeSheet(sheetAt(controller, args)),
    ...named(
      "RenameTable Name",
      (controller, args) => void renameSheet(sheetAt(controller, args), textArgument(args, "Name")),
    ),
    Move: moveOrCopy,
    DuplicateSheet: (controller) => copyActiveSheet(controller, controller.sheet.index + 1),
    Hide: showing(false),
    Show: showing(true),
    SetTabBgColor: (controller, args) =>
      controller.getActiveSheet().setPropertyValue("TabColor", required(args, "TabBgColor")),
    Protect: (controller, args) => controller.getActiveSheet()[required(args, "Protect") ? "protect" : "unprotect"](""),
    DefinePrintArea: (controller) => controller.getActiveSheet().setPrintAreas(controller.areas.map(rangeAddress)),
    AddPrintArea(controller) {
      const sheet = controller.getActiveSheet();
      sheet.setPrintAreas([...sheet.getPrintAreas(), ...controller.areas.map(rangeAddress)]);
    },
    DeletePrintArea: (controller) => controller.getActiveSheet().changePrint({ areas: [], printsAll: true }),
    ChangePrintArea: changePrintArea,
    AutoOutline: ({ area }) => outline.autoOutline(isOneCell(area) ? usedArea(area.sheet) : area),
    DeleteAllBreaks: (controller) => controller.getActiveSheet().removeAllManualPageBreaks(),
    Group: (controller, args) => outline.group(controller.area, outlineAxis(controller, args)),
    Ungroup: (controller, args) => outline.ungroup(controller.area, outlineAxis(controller, args)),
    HideDetail: ({ area }) => outline.showDetail(area, false),
    ShowDetail: ({ area }) => outline.showDetail(area, true),
    ClearOutline: ({ sheet }) => outline.clearOutline(sheet),
    FreezePanes(controller) {
      const { left, top } = controller.hasFrozenPanes() ? { left: 0, top: 0 } : controller.cursor;
      controller.freezeAtPosition(left, top);
    },
    FreezePanesRow: (controller, args) =>
      controller.freezeAtPosition(controller.getSplitColumn(), Number(args.get("FreezePanesRow") ?? 1)),
    FreezePanesColumn: (controller, args) =>
      controller.freezeAtPosition(Number(args.get("FreezePanesColumn") ?? 1), controller.getSplitRow()),
    SplitWindow({ sheet: { view }, cursor }) {
      view.split = view.split ? undefined : { columns: cursor.left, rows: cursor.top, isFrozen: false };
    },
    ViewValueHighlighting: viewToggle("ViewValueHighlighting", "IsValueHighlightingEnabled"),
    ToggleSheetGrid: viewToggle("ToggleSheetGrid", "ShowGrid"),
    ViewRowColumnHeaders: viewToggle("ViewRowColumnHeaders", "HasColumnRowHeaders"),
    ToggleFormula: viewToggle("ToggleFormula", "ShowFormulas"),
    Zoom: (controller, args) => controller.$setProperty("ZoomValue", numberArgument(args, "Zoom.Value")),
    Calculate: ({ document }) => document.calculate(),
    CalculateHard: ({ document }) => document.calculateAll(),
    AutomaticCalculation({ document }, args) {
      document.enableAutomaticCalculation(
        Boolean(args.get("AutomaticCalculation") ?? !document.isAutomaticCalculationEnabled()),
      );
    },
  };
}
