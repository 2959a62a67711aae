/** Cells on a clipboard, and pasting what a clipboard holds. */
import { throwUno, type UnoDescription, UnoObject, withoutType } from "../../../uno/kit.ts";
import { emptyCells, isEditable, restoreClip, takeClip } from "../editing/clip.ts";
import { type Copied, copyCells, paste, pastedArea, type PasteOptions } from "../editing/paste.ts";
import { withoutFilteredRows } from "../editing/queries.ts";
import { tryRearrange } from "../editing/rearrange.ts";
import { editCells } from "../editing/recording.ts";
import { copyLineSizes } from "../editing/sizes.ts";
import { shownText } from "../model/display.ts";
import { heightOf, intersection, isOneCell, isOnSheet, isSameRectangle } from "../model/geometry.ts";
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
function textOfCells(area: SheetArea): string {
  const { sheet } = area;
  if (isOneCell(area)) return shownText(sheet, area.left, area.top);
  const filled = sheet.cells.bounds(area);
  const cells = filled && intersection(area, { ...area, right: filled.right, bottom: filled.bottom });
  let text = "";
  for (let row = area.top; cells && row <= cells.bottom; row++) {
    if (sheet.isRowFiltered(row)) continue;
    text += `${Array.from({ length: widthOf(cells) }, (_, offset) => shownText(sheet, area.left + offset, row)).join("\t")}\n`;
  }
  return text;
}

export class CellTransferable extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["datatransfer.XTransferable"] };
  readonly copied: Copied;
  /** Until it is first pasted, which takes the references to the cells along. */
  isCut: boolean;
  private readonly text: string;

  constructor(area: SheetArea, isCut = false) {
    super();
    this.copied = copyCells(area, { withResults: true, withFiltered: isCut });
    this.isCut = isCut;
    this.text = textOfCells(area);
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
  if (!options) copyLineSizes(copied.area, target);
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
