import {
  type PropertyDefinition,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  type UnoObject,
} from "../../../uno/kit.ts";
import { TableCharts } from "../../chart/api/table-charts.ts";
import { drawPageObject } from "../drawing/api.ts";
import { copyShapesWithin } from "../drawing/page.ts";
import { isEditable } from "../editing/clip.ts";
import { hasMerges, withOwnMerges } from "../editing/formatting.ts";
import { copyCells, paste, pastedArea } from "../editing/paste.ts";
import { tryRearrange, wholeLines } from "../editing/rearrange.ts";
import { editCells } from "../editing/recording.ts";
import { applyScenario, changeScenario, scenarioRanges, scenarioSettings } from "../editing/scenarios.ts";
import { renameSheet, showSheet } from "../editing/sheets.ts";
import { copyLineSizes } from "../editing/sizes.ts";
import { isOnSheet, WHOLE_SHEET } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { areaOf, type CellAddress, cellAt, positionOf, rangeAddress, type RangeAddress } from "./addresses.ts";
import { Annotations } from "./annotations.ts";
import { ConditionalFormats } from "./conditional-formats.ts";
import { CellCursor } from "./cursor.ts";
import { changeLink, linkOf } from "./links.ts";
import { NamedRanges } from "./named-ranges.ts";
import { PivotTables } from "./pivot-tables.ts";
import { protect, unprotect } from "./protection.ts";
import { RANGE_SERVICES } from "./range-base.ts";
import { RangesBase } from "./ranges-base.ts";
import { scenarioProperties, Scenarios } from "./scenarios.ts";
import { SheetEvents } from "./sheet-events.ts";
import { SheetLayout } from "./sheet-layout.ts";

function field(type: string, key: "tabColor" | "codeName"): PropertyDefinition<SheetObject> {
  return { type, get: ({ sheet }) => sheet[key], set: (object, value) => object.change({ [key]: value }) };
}

export class SheetObject extends SheetLayout {
  static override readonly uno: UnoDescription = {
    implementation: "ScTableSheetObj",
    services: ["sheet.Spreadsheet", ...RANGE_SERVICES, "document.LinkTarget"],
    interfaces: [
      ...["sheet.XSpreadsheet", "container.XNamed", "sheet.XSheetPageBreak", "sheet.XCellRangeMovement"],
      ...["table.XTableChartsSupplier", "sheet.XDataPilotTablesSupplier", "sheet.XScenariosSupplier"],
      ...["sheet.XSheetAnnotationsSupplier", "drawing.XDrawPageSupplier", "sheet.XPrintAreas", "sheet.XSheetAuditing"],
      ...[
        "sheet.XSheetOutline",
        "util.XProtectable",
        "sheet.XScenario",
        "sheet.XScenarioEnhanced",
        "sheet.XSheetLinkable",
        "document.XEventsSupplier",
      ],
    ],
    properties: {
      IsVisible: {
        type: "boolean",
        get: ({ sheet }) => sheet.isVisible,
        set: ({ sheet }, isOn) => showSheet(sheet, isOn as boolean),
      },
      PageStyle: {
        type: "string",
        get: ({ sheet }) => sheet.pageStyle,
        set: (object, name) =>
          object.change({ pageStyle: object.workbook.pageStyles.find(name as string)?.name ?? (name as string) }),
      },
      ...scenarioProperties(),
      TabColor: field("long", "tabColor"),
      CodeName: field("string", "codeName"),
      TableLayout: {
        type: "short",
        get: ({ sheet }) => Number(sheet.isRightToLeft),
        set: (object, mode) => object.change({ isRightToLeft: mode === 1 }),
      },
      AutomaticPrintArea: {
        type: "boolean",
        get: ({ sheet }) => sheet.print.printsAll,
        set: (object, isOn) => object.changePrint({ printsAll: isOn as boolean, areas: [] }),
      },
      LinkDisplayName: { type: "string", get: ({ sheet }) => sheet.name },
      NamedRanges: { type: "sheet.XNamedRanges", get: ({ document, sheet }) => new NamedRanges(document, sheet) },
      ConditionalFormats: {
        type: "sheet.XConditionalFormats",
        get: (object) => (object.conditionalFormats ??= new ConditionalFormats(object.document, object.sheet)),
      },
    } satisfies PropertyTable<SheetObject>,
  };
  /** It remembers the IDs that it has given out. */
  conditionalFormats: ConditionalFormats | undefined;
  private whole = super.area;

  /** Unlike other ranges, it is not cut when cells are removed. */
  override get area(): SheetArea {
    return this.whole;
  }

  get sheet(): Sheet {
    return this.whole.sheet;
  }

  /** For one from `createInstance`, when it is inserted. */
  attach(sheet: Sheet): void {
    this.whole = sheet.area(WHOLE_SHEET);
  }

  override $identity(): Sheet {
    return this.sheet;
  }

  getName(): string {
    return this.sheet.name;
  }

  /** LibreOffice ignores a name that is invalid or taken. */
  setName(name: string): void {
    renameSheet(this.sheet, name);
  }

  createCursor(): CellCursor {
    return new CellCursor(this.document, this.area);
  }

  createCursorByRange(range: unknown): CellCursor {
    return new CellCursor(this.document, requireInstance(range, RangesBase, "a cell range").areas[0] ?? this.area);
  }

  getDrawPage(): UnoObject {
    return drawPageObject(this.document, this.sheet);
  }

  getCharts(): UnoObject {
    return new TableCharts(this.sheet);
  }

  getDataPilotTables(): UnoObject {
    return new PivotTables(this.sheet);
  }

  getAnnotations(): UnoObject {
    return new Annotations(this.document, this.sheet);
  }

  insertCells(address: RangeAddress, mode: number): void {
    this.shift("insert", address, mode);
  }

  removeRange(address: RangeAddress, mode: number): void {
    this.shift("remove", address, mode);
  }

  /** The modes from 1 on shift cells vertically, cells sideways, whole rows and whole columns. */
  private shift(kind: "insert" | "remove", address: RangeAddress, mode: number): void {
    const area = areaOf(this.workbook, address);
    const axis = mode % 2 === 1 ? "rows" : "columns";
    if (mode > 0) tryRearrange({ kind, area: mode > 2 ? wholeLines(area, axis) : area, axis });
  }

  moveRange(destination: CellAddress, source: RangeAddress): void {
    tryRearrange({
      kind: "move",
      area: withOwnMerges(areaOf(this.workbook, source)),
      to: positionOf(this.workbook, destination),
    });
  }

  copyRange(destination: CellAddress, source: RangeAddress): void {
    const copied = copyCells(withOwnMerges(areaOf(this.workbook, source)));
    const target = pastedArea(copied, cellAt(positionOf(this.workbook, destination)));
    if (!isOnSheet(target) || !isEditable(target)) return;
    // LibreOffice does not copy merged cells onto others.
    if (hasMerges(copied.area) && target.sheet.merges.overlapping(target).length > 0) return;
    editCells("Copy", [target], () => paste(copied, target));
    copyLineSizes(copied.area, target);
    copyShapesWithin(copied.area, target);
  }

  protect(password: string): void {
    protect(this.workbook, this.sheet, password);
  }

  unprotect(password: string): void {
    unprotect(this.workbook, this.sheet, password);
  }

  isProtected(): boolean {
    return this.sheet.protection !== undefined;
  }

  getScenarios(): UnoObject {
    return new Scenarios(this);
  }

  getIsScenario(): boolean {
    return scenarioSettings(this.sheet) !== undefined;
  }

  getScenarioComment(): string {
    return scenarioSettings(this.sheet)?.["table:comment"] ?? "";
  }

  setScenarioComment(comment: string): void {
    if (this.getIsScenario()) changeScenario(this.sheet, { "table:comment": comment });
  }

  getRanges(): RangeAddress[] {
    return scenarioRanges(this.sheet).map(rangeAddress);
  }

  apply(): void {
    applyScenario(this.sheet);
  }

  link(url: string, name: string, filter: string, options: string, mode: number): void {
    changeLink(this.sheet, { url, name, filter, options, mode });
  }

  getLinkMode(): number {
    return linkOf(this.sheet).mode;
  }

  setLinkMode(mode: number): void {
    changeLink(this.sheet, { mode });
  }

  getLinkUrl(): string {
    return linkOf(this.sheet).url;
  }

  setLinkUrl(url: string): void {
    changeLink(this.sheet, { url });
  }

  getLinkSheetName(): string {
    return linkOf(this.sheet).name;
  }

  setLinkSheetName(name: string): void {
    changeLink(this.sheet, { name });
  }

  getEvents(): UnoObject {
    return new SheetEvents(this.document.sheetMacros, this.sheet);
  }
}
