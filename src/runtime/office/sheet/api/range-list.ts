import { checkIndex, elementExists, Enumeration, noSuchElement, requireInstance } from "../../../uno/kit.ts";
import { type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { encloses } from "../../formula/index.ts";
import { areaNamed, followedArea, nameOfArea } from "../model/addresses.ts";
import { joinInto, normalizedAreas, withoutArea } from "../model/area-list.ts";
import { cellRectangle } from "../model/geometry.ts";
import type { SheetArea } from "../model/sheet.ts";
import type { Revision } from "../model/workbook.ts";
import { areaOf, rangeAddress, type RangeAddress } from "./addresses.ts";
import type { SpreadsheetDocument } from "./document.ts";
import { RangesBase } from "./ranges-base.ts";

/** The cells of a list that hold something. */
class FilledCells extends UnoObject {
  static override readonly uno: UnoDescription = { implementation: "ScCellsObj", services: ["sheet.Cells"] };
  private readonly list: RangeList;

  constructor(list: RangeList) {
    super();
    this.list = list;
  }

  hasElements(): boolean {
    return this.list.areas.some((area) => area.sheet.cells.bounds(area));
  }

  /** Column by column, whatever the order of the ranges. */
  createEnumeration(): Enumeration {
    const { areas, document } = this.list;
    const cells = normalizedAreas(areas).flatMap((area) =>
      area.sheet.cells.list(area).map(({ column, row }) => area.sheet.area(cellRectangle(column, row))),
    );
    cells.sort((one, other) => one.sheet.index - other.sheet.index || one.left - other.left || one.top - other.top);
    return new Enumeration(cells.map((cell) => document.cell(cell)));
  }
}

export class RangeList extends RangesBase {
  static override readonly uno: UnoDescription = {
    implementation: "ScCellRangesObj",
    services: [
      "sheet.SheetCellRanges",
      "table.CellProperties",
      "style.CharacterProperties",
      "style.ParagraphProperties",
    ],
    interfaces: ["sheet.XSheetCellRangeContainer", "container.XNameContainer", "container.XEnumerationAccess"],
  };
  private held: SheetArea[];
  private revision: Revision;
  private readonly named = new Map<string, RangesBase>();

  constructor(document: SpreadsheetDocument, areas: readonly SheetArea[]) {
    super(document);
    this.held = [...areas];
    this.revision = document.model.revision;
  }

  get areas(): SheetArea[] {
    for (let next = this.revision.following; next; next = this.revision.following) {
      const { change } = next;
      this.held = this.held.flatMap((area) => followedArea(area, change) ?? []);
      this.revision = next.revision;
    }
    return this.held;
  }

  getCount(): number {
    return this.areas.length;
  }

  hasElements(): boolean {
    return this.areas.length > 0;
  }

  getElementType(): string {
    return "table.XCellRange";
  }

  getByIndex(index: number): UnoObject {
    return this.document.cellOrRange(this.areas[checkIndex(index, this.areas.length)]!);
  }

  createEnumeration(): Enumeration {
    return new Enumeration(this.areas.map((area) => this.document.cellOrRange(area)));
  }

  getCells(): UnoObject {
    return new FilledCells(this);
  }

  getRangeAddresses(): RangeAddress[] {
    return this.areas.map(rangeAddress);
  }

  getRangeAddressesAsString(): string {
    return this.areas.map((area) => nameOfArea(area, "")).join(",");
  }

  addRangeAddress(address: RangeAddress, joins: boolean): void {
    const area = areaOf(this.workbook, address);
    if (joins) joinInto(this.areas, area);
    else this.areas.push(area);
  }

  addRangeAddresses(addresses: readonly RangeAddress[], joins: boolean): void {
    for (const address of addresses) this.addRangeAddress(address, joins);
  }

  removeRangeAddress(address: RangeAddress): void {
    const area = areaOf(this.workbook, address);
    if (!this.covers(area)) noSuchElement(nameOfArea(area, ""));
    this.held = normalizedAreas(withoutArea(this.areas, area));
  }

  removeRangeAddresses(addresses: readonly RangeAddress[]): void {
    for (const address of addresses) this.removeRangeAddress(address);
  }

  getElementNames(): string[] {
    return this.areas.map((area) => {
      const isIt = ([, { areas }]: [string, RangesBase]): boolean =>
        areas[0]?.sheet === area.sheet && encloses(areas[0], area) && encloses(area, areas[0]);
      return [...this.named].find(isIt)?.[0] ?? nameOfArea(area, "");
    });
  }

  hasByName(name: string): boolean {
    return this.areaCalled(name) !== undefined;
  }

  getByName(name: string): UnoObject {
    return this.document.cellOrRange(this.areaCalled(name) ?? noSuchElement(name));
  }

  insertByName(name: string, element: unknown): void {
    const range = requireInstance(element, RangesBase, "a cell range");
    if (this.named.has(name)) elementExists(name);
    for (const area of range.areas) joinInto(this.areas, area);
    if (name !== "") this.named.set(name, range);
  }

  removeByName(name: string): void {
    this.removeRangeAddress(rangeAddress(this.areaCalled(name) ?? noSuchElement(name)));
    this.named.delete(name);
  }

  replaceByName(name: string, element: unknown): void {
    this.removeByName(name);
    this.insertByName(name, element);
  }

  private covers(area: SheetArea): boolean {
    return this.areas.reduce<SheetArea[]>(withoutArea, [area]).length === 0;
  }

  /** A name that was given to it, or an address with its sheet. */
  private areaCalled(name: string): SheetArea | undefined {
    const addressed = name.includes(".") ? areaNamed(this.workbook.sheets[0]!, name) : undefined;
    const area = this.named.get(name)?.areas[0] ?? addressed;
    return area && this.covers(area) ? area : undefined;
  }
}
