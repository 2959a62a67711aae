import { type Property, runtimeException, type UnoDescription, type UnoValue } from "../../../../uno/kit.ts";
import { neighbourCell } from "../model/flow.ts";
import { coveringCell, mergeCells, splitCellAcross, splitCellsDown } from "../model/table-editing.ts";
import { cellsBetween, type TableCell } from "../model/table.ts";
import { WriterObject } from "./base.ts";
import type { WriterContext } from "./context.ts";
import { type Area, areaDescription, readFromArea, writeToArea } from "./table-area.ts";

type Step = (cell: TableCell) => TableCell | undefined;

export function cellBelow(cell: TableCell): TableCell | undefined {
  return cell.row.table.rows[cell.row.index + Math.max(cell.rowSpan, 1)]?.cellAt(cell.left);
}

export function cellAbove(cell: TableCell): TableCell | undefined {
  const above = cell.row.table.rows[cell.row.index - 1]?.cellAt(cell.left);
  return above && coveringCell(above);
}

export class TableCursor extends WriterObject {
  static override readonly uno: UnoDescription = areaDescription("SwXTextTableCursor", "text.TextTableCursor");
  private moving: TableCell;
  private fixed: TableCell;

  constructor(context: WriterContext, fixed: TableCell, moving = fixed) {
    super(context);
    this.fixed = fixed;
    this.moving = moving;
  }

  area(): Area {
    if (this.fixed.isRemoved || this.moving.isRemoved) runtimeException("The cursor's cells have been removed.");
    return cellsBetween(this.fixed, this.moving);
  }

  protected override $readProperty(property: Property): UnoValue {
    return readFromArea(this.context, this.area(), property);
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    writeToArea(this.context, this.area(), property, value);
  }

  getRangeName(): string {
    const ends = [...new Set([this.fixed, this.moving])];
    ends.sort((one, other) => one.row.index - other.row.index || one.columnIndex - other.columnIndex);
    return ends.map(({ name }) => name).join(":");
  }

  private moveTo(cell: TableCell | undefined, expand: boolean): boolean {
    this.moving = cell ?? this.moving;
    if (!expand) this.fixed = this.moving;
    return cell !== undefined;
  }

  private go(step: Step, count: number, expand: boolean): boolean {
    let cell: TableCell | undefined = this.moving;
    for (; count > 0 && cell; count--) cell = step(cell);
    return this.moveTo(cell, expand);
  }

  gotoCellByName(name: string, expand: boolean): boolean {
    return this.moveTo(this.moving.row.table.cellNamed(name), expand);
  }

  goLeft(count: number, expand: boolean): boolean {
    return this.go((cell) => neighbourCell(cell, "previous"), count, expand);
  }

  goRight(count: number, expand: boolean): boolean {
    return this.go((cell) => neighbourCell(cell, "next"), count, expand);
  }

  goUp(count: number, expand: boolean): boolean {
    return this.go(cellAbove, count, expand);
  }

  goDown(count: number, expand: boolean): boolean {
    return this.go(cellBelow, count, expand);
  }

  gotoStart(expand: boolean): void {
    this.moveTo(this.moving.row.table.cells()[0], expand);
  }

  gotoEnd(expand: boolean): void {
    this.moveTo(this.moving.row.table.cells().at(-1), expand);
  }

  mergeRange(): boolean {
    const area = this.area();
    // A cell at the bottom may reach further down.
    const bottom = area.at(-1)!;
    const { row, rowSpan } = bottom[0]!;
    const below = row.table.rows[row.index + Math.max(rowSpan, 1) - 1]!.cellAt(bottom.at(-1)!.left);
    return mergeCells(cellsBetween(area[0]![0]!, below)) && this.moveTo(area[0]![0], false);
  }

  /** A horizontal split puts the parts one above another. */
  splitRange(count: number, isHorizontal: boolean): boolean {
    if (count <= 0) runtimeException("A cell must be split at least once.");
    for (const cells of this.area()) {
      const visible = cells.filter(({ rowSpan }) => rowSpan > 0);
      if (!isHorizontal) for (const cell of visible) splitCellAcross(cell, count);
      else if (visible.length > 0) splitCellsDown(visible, count);
    }
    return true;
  }
}
