/** Cells on a clipboard, and pasting what a clipboard holds. */
import { throwUno, type UnoDescription, UnoObject, withoutType } from "../../../uno/kit.ts";
import { emptyCells, isEditable, restoreClip, takeClip } from "../editing/clip.ts";
import { commonAxis, copySeveral } from "../editing/copy-several.ts";
import { type Copied, copyCells, paste, pastedArea, type PasteOptions } from "../editing/paste.ts";
import { withoutFilteredRows } from "../editing/queries.ts";
import { tryRearrange } from "../editing/rearrange.ts";
import { editCells } from "../editing/recording.ts";
import { copyLineSizes } from "../editing/sizes.ts";
import { shownText } from "../model/display.ts";
import { type Axis, boundingBox, heightOf, isOneCell, isOnSheet, isSameRectangle, spanOf } from "../model/geometry.ts";
import { widthOf } from "../model/geometry.ts";
import { putEntry, typedEntry } from "../model/input.ts";
import type { SheetArea } from "../model/sheet.ts";
import { hasContent } from "../model/used-area.ts";
import { cornerOf } from "./addresses.ts";

interface Flavor {
  readonly MimeType: string;
}

export interface Transferable {
  isDataFlavorSupported(flavor: Flavor): boolean;
  getTransferData(flavor: Flavor): unknown;
}

const TEXT_FLAVOR = { MimeType: "text/plain;charset=utf-16", HumanPresentableName: "Unicode-Text", DataType: "string" };

/** With tabs between the cells and a line feed behind each row, unless it is one cell. */
function textOfCells(areas: readonly SheetArea[]): string {
  const area = areas.reduce(boundingBox);
  const { sheet } = area;
  if (isOneCell(area)) return shownText(sheet, area.left, area.top);
  const { right = -1, bottom = -1 } = sheet.cells.bounds(area) ?? {};
  const linesOf = (axis: Axis, last: number): number[] => [
    ...new Set(
      areas.flatMap((each) => {
        const [from, to] = spanOf(each, axis);
        return Array.from({ length: Math.min(to, last) - from + 1 }, (_, offset) => from + offset);
      }),
    ),
  ];
  const columns = linesOf("columns", right);
  const rows = linesOf("rows", bottom).filter((row) => !sheet.isRowFiltered(row));
  return rows.map((row) => `${columns.map((column) => shownText(sheet, column, row)).join("\t")}\n`).join("");
}

export class CellTransferable extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["datatransfer.XTransferable"] };
  readonly copied: Copied;
  /** Until it is first pasted, which takes the references to the cells along. */
  isCut: boolean;
  /** Whether whole rows or columns take their sizes along. */
  readonly hasLineSizes: boolean;
  private readonly text: string;

  /** Several areas must have a `commonAxis`. */
  constructor(areas: readonly SheetArea[], isCut = false) {
    super();
    const [area] = areas as [SheetArea];
    const axis = areas.length > 1 ? commonAxis(areas) : undefined;
    this.copied = axis ? copySeveral(areas, axis) : copyCells(area, { withResults: true, withFiltered: isCut });
    this.isCut = isCut;
    this.text = textOfCells(areas);
    this.hasLineSizes = !axis;
  }

  getTransferDataFlavors(): Flavor[] {
    return [TEXT_FLAVOR];
  }

  isDataFlavorSupported({ MimeType }: Flavor): boolean {
    return MimeType.startsWith("text/plain");
  }

  getTransferData(flavor: Flavor): string {
    if (this.isDataFlavorSupported(flavor)) return this.text;
    return throwUno("datatransfer.UnsupportedFlavorException", `Cells are not offered as ${flavor.MimeType}.`);
  }
}

/** As many whole copies as the selection has room for, and at least one. */
function targetFor(copied: Copied, selection: SheetArea, transposes?: boolean): SheetArea {
  const one = pastedArea(copied, selection, transposes);
  const extent = (size: number, room: number): number => size * Math.max(Math.floor(room / size), 1);
  const [width, height] = [extent(widthOf(one), widthOf(selection)), extent(heightOf(one), heightOf(selection))];
  return { ...one, right: one.left + width - 1, bottom: one.top + height - 1 };
}

/** The cut cells go back and are moved, so that formulas follow them. */
function moveCutCells({ copied }: CellTransferable, target: SheetArea): boolean {
  const { area } = copied;
  const isOneCopy = isSameRectangle(target, pastedArea(copied, target));
  if (area.sheet.workbook !== target.sheet.workbook || area.sheet.index < 0 || !isOneCopy) return false;
  if (hasContent(area.sheet, area)) return false;
  const emptied = takeClip(area);
  editCells("Paste", [area], () => restoreClip(copied));
  const isMoved = tryRearrange({ kind: "move", area, to: cornerOf(target) });
  if (!isMoved) restoreClip(emptied);
  return isMoved;
}

/** Gives the cells that it filled, if it could. */
export function pasteCells(
  source: CellTransferable,
  selection: SheetArea,
  options?: PasteOptions,
): SheetArea | undefined {
  const { copied } = source;
  const target = targetFor(copied, selection, options?.transposes);
  if (!isOnSheet(target) || !isEditable(target)) return undefined;
  // Between filtered rows, each run of the others must take whole copies.
  const parts = withoutFilteredRows(target);
  if (parts.some((part) => heightOf(part) % heightOf(pastedArea(copied, part, options?.transposes)) !== 0))
    return undefined;
  const { undo } = target.sheet.workbook;
  undo.enter("Paste");
  try {
    const isMoved = source.isCut && !options && moveCutCells(source, target);
    if (!isMoved) editCells("Paste", parts, () => parts.forEach((part) => paste(copied, part, options)));
  } finally {
    undo.leave();
  }
  if (!options && source.hasLineSizes) copyLineSizes(copied.area, target);
  source.isCut = false;
  return target;
}

/** Tabs part the cells and line ends the rows, and each cell is read as if it were typed. */
export function pasteText(source: Transferable, corner: SheetArea): SheetArea | undefined {
  const text = source.isDataFlavorSupported(TEXT_FLAVOR)
    ? withoutType(source.getTransferData(TEXT_FLAVOR) as string)
    : undefined;
  if (typeof text !== "string") return undefined;
  const rows = text
    .replace(/\r?\n$/, "")
    .split(/\r\n?|\n/)
    .map((line) => line.split("\t"));
  const { sheet, left, top } = corner;
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 1);
  const target = { sheet, left, top, right: left + width - 1, bottom: top + rows.length - 1 };
  if (!isOnSheet(target) || !isEditable(target)) return undefined;
  editCells("Paste", [target], () => {
    emptyCells(target);
    rows.forEach((fields, down) => {
      fields.forEach((field, across) =>
        putEntry(sheet, left + across, top + down, typedEntry(sheet, left + across, top + down, field)),
      );
    });
  });
  return target;
}
