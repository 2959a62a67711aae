/** What a cell, a range and a list of ranges have in common. */
import { isSameValue, type Property, PropertyState, requireInstance, runtimeException } from "../../../uno/kit.ts";
import { type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { Format, Value } from "../../text/model/format.ts";
import { normalized } from "../../text/properties/definition.ts";
import { clearCells, Flag } from "../editing/clear.ts";
import { isEditable } from "../editing/clip.ts";
import { changeIndent, setFormatValue } from "../editing/formatting.ts";
import * as queries from "../editing/queries.ts";
import { editCells } from "../editing/recording.ts";
import { findAll, findNext, replaceIn } from "../editing/search.ts";
import { fitRows } from "../editing/sizes.ts";
import { joinedAreas, normalizedAreas } from "../model/area-list.ts";
import type { SheetArea } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";
import { areaOf, type CellAddress, type RangeAddress } from "./addresses.ts";
import type { SpreadsheetDocument } from "./document.ts";
import { ModifyWatch } from "./modify-watch.ts";
import { rangeProperties } from "./range-properties.ts";
import { CellSearchDescriptor, searchOf } from "./search.ts";

/** The stored property that holds the state of a computed one. */
const STATE_OF: Readonly<Record<string, string>> = {
  IsCellBackgroundTransparent: "CellBackColor",
  Orientation: "IsStacked",
  ParaAdjust: "HoriJustify",
  CharCrossedOut: "CharStrikeout",
  TableBorder: "TopBorder",
  TableBorder2: "TopBorder",
  Validation: "Validation",
  ConditionalFormat: "ConditionalFormats",
};

export abstract class RangesBase extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: [
      ...["sheet.XSheetOperation", "chart.XChartDataArray", "util.XIndent", "sheet.XCellRangesQuery"],
      ...["sheet.XFormulaQuery", "util.XReplaceable", "util.XModifyBroadcaster"],
    ],
    properties: rangeProperties(),
    unbuilt: ["Hyperlink", "FormatID", "ConditionalFormatXML", "ValidationXML"],
    // Only parts of a cell's text have these.
    without: ["CharBackColor", "CharBackTransparent", "CharCaseMap", "CharKerning", "CharAutoKerning", "ParaStyleName"],
  };

  readonly document: SpreadsheetDocument;
  declare chartLabels: { readonly inFirstRow?: boolean; readonly inFirstColumn?: boolean } | undefined;

  constructor(document: SpreadsheetDocument) {
    super();
    this.document = document;
  }

  abstract get areas(): readonly SheetArea[];

  get workbook(): Workbook {
    return this.document.model;
  }

  /** The direct formats that occur. */
  formats(): Format[] {
    return [...new Set(this.areas.flatMap((area) => area.sheet.formats.blocks(area).map(({ format }) => format)))];
  }

  /** What all the cells have, themselves or from their styles. Undefined where they differ. */
  commonValue(name: string): Value {
    const values = this.formats().map((format) => this.workbook.valueIn(format, name));
    return values.every((value) => value === values[0] || isSameData(value, values[0])) ? values[0] : undefined;
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.commonValue(property.name) ?? property.default;
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    setFormatValue(this.areas, property.name, normalized(property, value));
  }

  protected override $resetProperty({ name }: Property): void {
    setFormatValue(this.areas, name, undefined);
  }

  protected override $propertyState({ name }: Pick<Property, "name">): number {
    const values = this.formats().map((format) => format.get(name));
    if (!values.every((value) => value === values[0] || isSameData(value, values[0]))) return PropertyState.Ambiguous;
    return values[0] === undefined ? PropertyState.Default : PropertyState.Direct;
  }

  override getPropertyState(name: string): number {
    if (name === "CellStyle") return this.$getProperty(name) === "" ? PropertyState.Ambiguous : PropertyState.Direct;
    return Object.hasOwn(STATE_OF, name)
      ? this.$propertyState({ name: STATE_OF[name]! })
      : super.getPropertyState(name);
  }

  override setPropertyToDefault(name: string): void {
    if (Object.hasOwn(STATE_OF, name)) setFormatValue(this.areas, STATE_OF[name]!, undefined);
    else super.setPropertyToDefault(name);
  }

  computeFunction(kind: number): number {
    const result = queries.computeFunction(this.areas, kind);
    return Number.isFinite(result) ? result : runtimeException("The function has no result for these cells.");
  }

  clearContents(flags: number): void {
    const { areas } = this;
    if (!areas.every(isEditable)) return;
    editCells("Delete", areas, () => areas.forEach((area) => clearCells(area, flags)));
    if (flags & Flag.HardAttributes) areas.forEach(fitRows);
  }

  incrementIndent(): void {
    changeIndent(this.areas, 1);
  }

  decrementIndent(): void {
    changeIndent(this.areas, -1);
  }

  queryVisibleCells(): UnoObject {
    return this.document.rangeList(queries.visibleCells(this.areas));
  }

  queryEmptyCells(): UnoObject {
    return this.document.rangeList(queries.emptyCellsOf(this.areas));
  }

  queryContentCells(flags: number): UnoObject {
    return this.document.rangeList(queries.contentCells(this.areas, flags));
  }

  queryFormulaCells(resultFlags: number): UnoObject {
    return this.document.rangeList(queries.formulaCells(this.areas, resultFlags));
  }

  queryColumnDifferences({ Row }: CellAddress): UnoObject {
    return this.document.rangeList(queries.differingCells(this.areas, "rows", Row));
  }

  queryRowDifferences({ Column }: CellAddress): UnoObject {
    return this.document.rangeList(queries.differingCells(this.areas, "columns", Column));
  }

  queryIntersection(address: RangeAddress): UnoObject {
    return this.document.rangeList(queries.intersected(this.areas, areaOf(this.workbook, address)));
  }

  queryDependents(isRecursive: boolean): UnoObject {
    return this.document.rangeList(queries.relatives(this.areas, "dependents", isRecursive));
  }

  queryPrecedents(isRecursive: boolean): UnoObject {
    return this.document.rangeList(queries.relatives(this.areas, "precedents", isRecursive));
  }

  createSearchDescriptor(): UnoObject {
    return new CellSearchDescriptor();
  }

  createReplaceDescriptor(): UnoObject {
    return new CellSearchDescriptor();
  }

  findFirst(descriptor: unknown): UnoObject | null {
    const found = findNext(this.areas, searchOf(descriptor));
    return found ? this.document.cell(found) : null;
  }

  findNext(start: unknown, descriptor: unknown): UnoObject | null {
    const found = start instanceof RangesBase && findNext(this.areas, searchOf(descriptor), start.areas[0]);
    return found ? this.document.cell(found) : null;
  }

  findAll(descriptor: unknown): UnoObject | null {
    const found = findAll(normalizedAreas(this.areas), searchOf(descriptor));
    return found.length === 0 ? null : this.document.rangeList(joinedAreas(found));
  }

  replaceAll(descriptor: unknown): number {
    const replacement = requireInstance(descriptor, CellSearchDescriptor, "a replace descriptor").getReplaceString();
    if (this.areas.some(({ sheet }) => sheet.protection)) return 0;
    return replaceIn(normalizedAreas(this.areas), searchOf(descriptor), replacement).length;
  }

  addModifyListener(listener: object | null): void {
    this.$listeners("modify").add(listener);
    this.modifyWatch().add(this);
  }

  removeModifyListener(listener: object | null): void {
    this.$listeners("modify").remove(listener);
    if (this.$listeners("modify").size === 0) this.modifyWatch().remove(this);
  }

  addChartDataChangeEventListener(listener: { chartDataChanged(event: object): void } | null): void {
    if (!listener) return;
    const adapter = { modified: () => listener.chartDataChanged({ Source: this }) };
    this.chartAdapters().set(listener, adapter);
    this.addModifyListener(adapter);
  }

  removeChartDataChangeEventListener(listener: object | null): void {
    this.removeModifyListener((listener && this.chartAdapters().get(listener)) ?? null);
  }

  private chartAdapters(): WeakMap<object, object> {
    return this.document.part(this, () => new WeakMap<object, object>());
  }

  private modifyWatch(): ModifyWatch {
    return this.document.part(ModifyWatch, () => new ModifyWatch(this.workbook));
  }
}

/** Structs are compared by their fields, and rules by identity. */
function isSameData(one: Value, other: Value): boolean {
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, index) => item === other[index]);
  return typeof one === "object" && one?.constructor === Object && isSameValue(one, other);
}
