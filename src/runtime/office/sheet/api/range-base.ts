/** One rectangle of cells: the base of ranges, cells, sheets, rows, columns and cursors. */
import { illegalArgument, type NamedValue, requireInstance, runtimeException } from "../../../uno/kit.ts";
import { throwUno, type UnoDescription, type UnoObject, type UnoValue } from "../../../uno/kit.ts";
import { encloses, FormulaCell } from "../../formula/index.ts";
import type { Format } from "../../text/model/format.ts";
import { applyAutoFormat } from "../editing/auto-format.ts";
import { emptyCells, isEditable } from "../editing/clip.ts";
import { fill } from "../editing/fill.ts";
import { applyFilter, conditionsIn } from "../editing/filter.ts";
import { hasMerges, mergeCells, splitCells } from "../editing/formatting.ts";
import { databaseRangeFor, findDatabaseRange, sortRange } from "../editing/lists.ts";
import { editCells } from "../editing/recording.ts";
import { applySubtotals, removeSubtotals } from "../editing/subtotals.ts";
import { fillTableOperation } from "../editing/table-operation.ts";
import { areaNamed, followedArea } from "../model/addresses.ts";
import { joinedAreas } from "../model/area-list.ts";
import { NO_FILTER, NO_SORT, NO_SUBTOTALS } from "../model/database-range.ts";
import { heightOf, widthOf } from "../model/geometry.ts";
import type { SheetArea } from "../model/sheet.ts";
import type { Revision } from "../model/workbook.ts";
import { areaOf, type CellAddress, cellAt, positionOf, rangeAddress, type RangeAddress } from "./addresses.ts";
import * as arrays from "./data-arrays.ts";
import { describeSort, FilterDescriptor, readSort, SubtotalDescriptor } from "./data-descriptors.ts";
import { describeImport, importInto, rememberImport } from "./database-import.ts";
import type { SpreadsheetDocument } from "./document.ts";
import { ObjectList } from "./object-list.ts";
import { placeProperties } from "./range-properties.ts";
import { RangesBase } from "./ranges-base.ts";

export const RANGE_SERVICES = [
  ...["sheet.SheetCellRange", "table.CellRange", "table.CellProperties"],
  ...["style.CharacterProperties", "style.ParagraphProperties"],
];

function outOfBounds(area: SheetArea, what: string): never {
  const size = `${widthOf(area)} columns and ${heightOf(area)} rows`;
  return throwUno("lang.IndexOutOfBoundsException", `${what} is not within the ${size} of the range.`);
}

function requireFillable(area: SheetArea, what: string): void {
  if (widthOf(area) * heightOf(area) > 2 ** 24) runtimeException(`The range is too large for ${what}.`);
}

export abstract class RangeBase extends RangesBase {
  static override readonly uno: UnoDescription = {
    interfaces: [
      ...["sheet.XCellRangeAddressable", "sheet.XSheetCellRange", "sheet.XArrayFormulaRange", "sheet.XCellRangeData"],
      ...["sheet.XCellRangeFormula", "sheet.XMultipleOperation", "util.XMergeable", "sheet.XCellSeries"],
      ...["table.XAutoFormattable", "util.XSortable", "sheet.XSheetFilterableEx", "sheet.XSubTotalCalculatable"],
      ...["table.XColumnRowRange", "util.XImportable", "sheet.XCellFormatRangesSupplier"],
      ...["sheet.XUniqueCellFormatRangesSupplier", "sheet.XArrayFormulaTokens"],
    ],
    properties: placeProperties(),
  };
  private held: SheetArea;
  private revision: Revision;

  constructor(document: SpreadsheetDocument, area: SheetArea) {
    super(document);
    this.held = area;
    this.revision = document.model.revision;
  }

  /** It follows inserted, removed and moved cells as a reference does, and stays put if all its cells are removed. */
  get area(): SheetArea {
    for (let next = this.revision.following; next; next = this.revision.following) {
      this.held = followedArea(this.held, next.change) ?? this.held;
      this.revision = next.revision;
    }
    return this.held;
  }

  get areas(): readonly SheetArea[] {
    return [this.area];
  }

  protected hold(area: SheetArea): void {
    this.held = area;
    this.revision = this.workbook.revision;
  }

  getRangeAddress(): RangeAddress {
    return rangeAddress(this.area);
  }

  getSpreadsheet(): UnoObject {
    return this.document.sheetObject(this.area.sheet);
  }

  getCellByPosition(across: number, down: number): UnoObject {
    const { area } = this;
    const [column, row] = [area.left + across, area.top + down];
    if (across < 0 || down < 0 || column > area.right || row > area.bottom)
      outOfBounds(area, `Column ${across}, row ${down}`);
    return this.document.cell({ sheet: area.sheet, left: column, top: row, right: column, bottom: row });
  }

  getCellRangeByPosition(left: number, top: number, right: number, bottom: number): UnoObject {
    const { area } = this;
    const part = area.sheet.area({
      left: area.left + left,
      top: area.top + top,
      right: area.left + right,
      bottom: area.top + bottom,
    });
    if (left > right || top > bottom || !encloses(area, part))
      outOfBounds(area, `(${left}, ${top}) to (${right}, ${bottom})`);
    return this.document.range(part);
  }

  getCellRangeByName(name: string): UnoObject {
    const { area } = this;
    const named =
      areaNamed(area.sheet, name) ?? runtimeException(`"${name}" is neither an address nor the name of a range.`);
    if (named.sheet !== area.sheet || !encloses(area, named))
      runtimeException(`"${name}" lies outside this sheet or range.`);
    return this.document.cellOrRange(named);
  }

  getRows(): UnoObject {
    return this.document.lines(this.area, "rows");
  }

  getColumns(): UnoObject {
    return this.document.lines(this.area, "columns");
  }

  getDataArray(): UnoValue[][] {
    return arrays.dataArray(this.area);
  }

  setDataArray(rows: UnoValue[][]): void {
    arrays.setDataArray(this.area, rows);
  }

  getFormulaArray(): string[][] {
    return arrays.formulaArray(this.area);
  }

  setFormulaArray(rows: string[][]): void {
    arrays.setFormulaArray(this.area, rows);
  }

  getArrayFormula(): string {
    const { sheet, left, top, right, bottom } = this.area;
    const { engine } = this.workbook;
    const first = sheet.contentAt(left, top);
    const array = first instanceof FormulaCell && engine.arrayAreaOf(first);
    return array && right <= array.right && bottom <= array.bottom ? engine.textOf(first) : "";
  }

  setArrayFormula(text: string): void {
    const { area } = this;
    if (!isEditable(area)) return;
    requireFillable(area, "an array formula");
    editCells("Insert Array Formula", [area], () => {
      emptyCells(area);
      for (const cell of text === "" ? [] : this.workbook.engine.createArray(text, area))
        area.sheet.setContent(cell.column, cell.row, cell);
    });
  }

  setTableOperation(formulas: RangeAddress, mode: number, column: CellAddress, row: CellAddress): void {
    const { area, workbook } = this;
    const [columnInput, rowInput] = [cellAt(positionOf(workbook, column)), cellAt(positionOf(workbook, row))];
    requireFillable(area, "multiple operations");
    fillTableOperation(area, { mode, formulas: areaOf(workbook, formulas), columnInput, rowInput });
  }

  autoFormat(name: string): void {
    if (!applyAutoFormat(this.area, name)) illegalArgument(`There is no AutoFormat named "${name}".`);
  }

  getData(): number[][] {
    return new arrays.ChartTable(this.area, this.chartLabels).data();
  }

  setData(data: number[][]): void {
    new arrays.ChartTable(this.area, this.chartLabels).setData(data);
  }

  getRowDescriptions(): string[] {
    return new arrays.ChartTable(this.area, this.chartLabels).rowLabels(this.chartLabels?.inFirstColumn);
  }

  getColumnDescriptions(): string[] {
    return new arrays.ChartTable(this.area, this.chartLabels).columnLabels(this.chartLabels?.inFirstRow);
  }

  getNotANumber(): number {
    return arrays.NOT_A_NUMBER;
  }

  isNotANumber(value: number): boolean {
    return value === arrays.NOT_A_NUMBER;
  }

  merge(isMerged: boolean): void {
    if (isMerged) mergeCells(this.area);
    else splitCells(this.area);
  }

  getIsMerged(): boolean {
    return hasMerges(this.area);
  }

  fillSeries(direction: number, mode: number, dateMode: number, step: number, end: number): void {
    const { area } = this;
    if (isEditable(area)) editCells("Fill", [area], () => fill(area, direction, 1, { mode, dateMode, step, end }));
  }

  fillAuto(direction: number, sourceCount: number): void {
    const { area } = this;
    if (isEditable(area)) editCells("Fill", [area], () => fill(area, direction, sourceCount));
  }

  createSortDescriptor(): NamedValue[] {
    return describeSort(findDatabaseRange(this.area) ?? { sort: NO_SORT, hasHeader: false });
  }

  sort(descriptor: readonly NamedValue[]): void {
    const range = databaseRangeFor(this.area);
    sortRange(Object.assign(range, readSort(this.workbook, descriptor, range)));
  }

  createFilterDescriptor(isEmpty: boolean): FilterDescriptor {
    const { filter = NO_FILTER, hasHeader = false } = (!isEmpty && findDatabaseRange(this.area)) || {};
    return new FilterDescriptor(this.workbook, { filter, hasHeader });
  }

  /** This range holds the criteria. */
  createFilterDescriptorByObject(data: unknown): FilterDescriptor | null {
    const criteria = this.area;
    const conditions = conditionsIn(criteria, requireInstance(data, RangeBase, "a cell range").area);
    if (!conditions) return null;
    return new FilterDescriptor(this.workbook, { filter: { ...NO_FILTER, conditions }, hasHeader: true });
  }

  filter(descriptor: unknown): void {
    const { filter, hasHeader } = requireInstance(descriptor, FilterDescriptor, "a filter descriptor").target;
    Object.assign(databaseRangeFor(this.area), { filter, hasHeader });
    applyFilter(this.area, hasHeader, filter);
  }

  createSubTotalDescriptor(isEmpty: boolean): SubtotalDescriptor {
    return new SubtotalDescriptor({ subtotals: (!isEmpty && findDatabaseRange(this.area)?.subtotals) || NO_SUBTOTALS });
  }

  applySubTotals(descriptor: unknown, replaces: boolean): void {
    const { subtotals } = requireInstance(descriptor, SubtotalDescriptor, "a subtotal descriptor").target;
    if (this.area.sheet.protection) return;
    const range = databaseRangeFor(this.area);
    range.subtotals = subtotals;
    range.area = applySubtotals(replaces ? removeSubtotals(this.area) : this.area, subtotals);
  }

  removeSubTotals(): void {
    if (this.area.sheet.protection) return;
    databaseRangeFor(this.area).subtotals = NO_SUBTOTALS;
    removeSubtotals(this.area);
  }

  createImportDescriptor(isEmpty: boolean): NamedValue[] {
    return describeImport(isEmpty ? undefined : findDatabaseRange(this.area));
  }

  doImport(descriptor: readonly NamedValue[]): void {
    const range = databaseRangeFor(this.area);
    importInto(this.document, range, descriptor);
    rememberImport(range, descriptor);
  }

  getCellFormatRanges(): UnoObject {
    const { sheet } = this.area;
    return new ObjectList(sheet.formats.blocks(this.area), (block) => this.document.cellOrRange(sheet.area(block)));
  }

  getUniqueCellFormatRanges(): UnoObject {
    const { sheet } = this.area;
    const lists = new Map<Format, SheetArea[]>();
    for (const block of sheet.formats.blocks(this.area)) {
      if (!lists.has(block.format)) lists.set(block.format, []);
      lists.get(block.format)!.push(sheet.area(block));
    }
    return new ObjectList([...lists.values()], (areas) => this.document.rangeList(joinedAreas(areas)));
  }
}

export class CellRange extends RangeBase {
  static override readonly uno: UnoDescription = { implementation: "ScCellRangeObj", services: RANGE_SERVICES };
}
