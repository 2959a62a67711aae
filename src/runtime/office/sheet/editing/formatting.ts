/** Changing the formats of cells. Where they are protected nothing happens, as in LibreOffice. */
import type { Style } from "../../document/model/styles.ts";
import type { Rectangle } from "../../formula/index.ts";
import { copyBody } from "../../text/model/copy.ts";
import { type Value, without, withValue } from "../../text/model/format.ts";
import { resetCharacters } from "../../text/model/formatting.ts";
import { wholeOf } from "../../text/model/navigation.ts";
import { CellText, contentOfBody } from "../model/cell-text.ts";
import { boundingBox, isOneCell } from "../model/geometry.ts";
import type { SheetArea } from "../model/sheet.ts";
import { CELL_STYLE, DEFAULT_STYLE } from "../model/style-use.ts";
import { Justify } from "../properties/cell.ts";
import { isEditable, isLocked } from "./clip.ts";
import { editFormats, type Memento, record } from "./recording.ts";
import { fitRows } from "./sizes.ts";

type Areas = readonly SheetArea[];

/** In hundredths of a millimetre. */
const INDENT_STEP = 353;

export function changeFormats(areas: Areas, change: (area: SheetArea) => void, title = "Attributes"): void {
  if (!areas.some(isLocked)) editFormats(title, areas, change);
}

/** Parts of a cell's text lose their own value when the cell gets one. */
function resetInTexts(area: SheetArea, name: string): void {
  area.sheet.cells.forEach(area, (content, column, row) => {
    if (!(content instanceof CellText)) return;
    const body = copyBody(content.body, content.body.scope);
    resetCharacters(wholeOf(body), (other) => other === name);
    area.sheet.setContent(column, row, contentOfBody(body));
  });
}

/** Undefined removes the direct value. */
export function setFormatValue(areas: Areas, name: string, value: Value): void {
  changeFormats(areas, (area) => {
    area.sheet.setFormatValue(area, name, value);
    if (name.startsWith("Char") && value !== undefined) resetInTexts(area, name);
    if (name === "CharHeight" || name === "IsTextWrapped" || name === "RotateAngle") fitRows(area);
  });
}

/** Direct formatting goes where the style or an ancestor sets the same property. */
export function applyStyle(areas: Areas, style: Style): void {
  const sets = (name: string, each: Style | undefined = style): boolean =>
    each.values.has(name) || (each.parent !== undefined && sets(name, each.parent));
  const name = style.name === DEFAULT_STYLE ? undefined : style.name;
  const apply = (area: SheetArea): void => {
    const { formats, workbook } = area.sheet;
    formats.update(area, (format) =>
      workbook.formats.intern(
        withValue(
          without(format, (key) => sets(key)),
          CELL_STYLE,
          name,
        ),
      ),
    );
    fitRows(area);
  };
  changeFormats(areas, apply, "Apply Cell Style");
}

export function changeIndent(areas: Areas, steps: 1 | -1): void {
  changeFormats(areas, (area) => {
    const { sheet } = area;
    for (const block of sheet.formats.blocks(area)) {
      const indent = (sheet.workbook.valueIn(block.format, "ParaIndent") ?? 0) as number;
      const isRight = sheet.workbook.valueIn(block.format, "HoriJustify") === Justify.Right;
      sheet.setFormatValue(
        block,
        "ParaIndent",
        Math.max(Math.round((Math.round(indent / INDENT_STEP) + steps) * 352.78), 0),
      );
      if (!isRight) sheet.setFormatValue(block, "HoriJustify", Justify.Left);
    }
  });
}

export const hasMerges = (area: SheetArea): boolean => area.sheet.merges.startingIn(area).length > 0;

function editMerges(title: string, area: SheetArea, old: readonly Rectangle[], merges: readonly Rectangle[]): void {
  const { sheet } = area;
  const note: Memento = () => {
    const noted = sheet.merges.overlapping(area);
    return () => sheet.merges.replace(sheet.merges.overlapping(area), noted);
  };
  record(sheet.workbook, title, [], note, () => sheet.merges.replace(old, merges));
}

/** Nothing happens if some of the cells are merged already. */
export function mergeCells(area: SheetArea): void {
  const { sheet, left, top, right, bottom } = area;
  if (isOneCell(area) || !isEditable(area) || sheet.merges.overlapping(area).length > 0) return;
  editMerges("Merge", area, [], [{ left, top, right, bottom }]);
}

export function splitCells(area: SheetArea): void {
  const merges = area.sheet.merges.startingIn(area);
  if (merges.length > 0) editMerges("Split", area, merges, []);
}

/** The area with all of the merged cells that it touches. */
export function withMerges(area: SheetArea): SheetArea {
  return area.sheet.merges.overlapping(area).reduce<SheetArea>(boundingBox, area);
}

/** The area with all of the merged cells that start in it, which go along when it is copied or moved. */
export function withOwnMerges(area: SheetArea): SheetArea {
  return area.sheet.merges.startingIn(area).reduce<SheetArea>(boundingBox, area);
}
