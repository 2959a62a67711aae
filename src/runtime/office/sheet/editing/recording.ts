/** Edits that mark the document as modified, tell its observers and can be undone. */
import type { UndoAction } from "../../document/model/undo.ts";
import type { CellContent } from "../../formula/index.ts";
import type { Format } from "../../text/model/format.ts";
import { cellRectangle } from "../model/geometry.ts";
import { type Entry, putEntry } from "../model/input.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";
import { contentFor, restoreClip, takeClip } from "./clip.ts";

/** Notes a state, and gives what brings it back. */
export type Memento = () => () => void;

/** Undoing and redoing both swap the present state for the one that was noted. */
export function record(
  workbook: Workbook,
  title: string,
  areas: readonly SheetArea[],
  note: Memento,
  change: () => void,
): void {
  let restore = note();
  change();
  const swap = (): void => {
    const back = note();
    restore();
    restore = back;
    for (const observer of workbook.observers) observer.edited?.(areas);
  };
  workbook.edited(areas, { title, undo: swap, redo: swap });
}

export function cellsMemento(areas: readonly SheetArea[]): Memento {
  return () => {
    const clips = areas.map(takeClip);
    return () => clips.forEach(restoreClip);
  };
}

/** For a change of nothing but the cells in these areas. */
export function editCells(title: string, areas: readonly SheetArea[], change: () => void): void {
  if (areas[0]) record(areas[0].sheet.workbook, title, areas, cellsMemento(areas), change);
}

/** For a change of nothing but their formats. */
export function editFormats(title: string, areas: readonly SheetArea[], change: (area: SheetArea) => void): void {
  const note: Memento = () => {
    const blocks = areas.map((area) => area.sheet.formats.blocks(area));
    return () => areas.forEach(({ sheet }, index) => sheet.formats.put(blocks[index]!, 0, 0));
  };
  if (areas[0]) record(areas[0].sheet.workbook, title, [], note, () => areas.forEach(change));
}

/** For a change of fields of an object, whose values are replaced and never altered. */
export function editFields<Target extends object>(
  workbook: Workbook,
  title: string,
  target: Target,
  values: Partial<Target>,
): void {
  const note: Memento = () => {
    const old = Object.fromEntries(Object.keys(values).map((key) => [key, target[key as keyof Target]]));
    return () => Object.assign(target, old);
  };
  record(workbook, title, [], note, () => Object.assign(target, values));
}

/** Macros make these by the million, so it is one small object. */
class Input implements UndoAction {
  private readonly sheet: Sheet;
  private readonly column: number;
  private readonly row: number;
  private content: CellContent | undefined;
  private format: Format | undefined;

  constructor(sheet: Sheet, column: number, row: number, changesFormat: boolean) {
    this.sheet = sheet;
    this.column = column;
    this.row = row;
    this.content = sheet.contentAt(column, row);
    this.format = changesFormat ? sheet.formats.get(column, row) : undefined;
  }

  get title(): string {
    return "Input";
  }

  undo(): void {
    const { sheet, column, row, content, format } = this;
    const area = sheet.area(cellRectangle(column, row));
    this.content = sheet.contentAt(column, row);
    sheet.setContent(column, row, contentFor(content, sheet, column, row));
    this.format &&= sheet.formats.get(column, row);
    if (format) sheet.formats.set(area, format);
    for (const observer of sheet.workbook.observers) observer.edited?.([area]);
  }

  redo(): void {
    this.undo();
  }
}

/** `area` is one cell. */
export function enter(area: SheetArea, entry: Entry): void {
  const { sheet, left: column, top: row } = area;
  const action = new Input(sheet, column, row, entry.key !== undefined);
  putEntry(sheet, column, row, entry);
  if (sheet.workbook.observers.size === 0) sheet.workbook.changed(action);
  else sheet.workbook.edited([area], action);
}

/** For a change of named ranges, other than of a name itself. */
export function editNames(workbook: Workbook, change: () => void): void {
  const { names } = workbook.engine;
  const note: Memento = () => {
    const noted = new Set(names.all());
    return () => {
      const present = new Set(names.all());
      for (const named of present) if (!noted.has(named)) names.remove(named);
      for (const named of noted) if (!present.has(named)) names.add(named);
    };
  };
  record(workbook, "Edit range names", [], note, change);
}
