/** Tables of what formulas give for other inputs. */
import { columnName, quoteSheetName } from "../../formula/index.ts";
import { isOnSheet } from "../model/geometry.ts";
import type { SheetArea } from "../model/sheet.ts";
import { contentFor, isEditable } from "./clip.ts";
import { editCells } from "./recording.ts";

/** `com.sun.star.sheet.TableOperationMode`. */
const Mode = { Column: 0, Row: 1, Both: 2 } as const;

export interface TableOperation {
  readonly mode: number;
  readonly formulas: SheetArea;
  /** The cells for which the values in the table's first column, and those in its first row, stand. */
  readonly columnInput: SheetArea;
  readonly rowInput: SheetArea;
}

/** Fills all of the table but its inputs. */
export function fillTableOperation(table: SheetArea, { mode, formulas, columnInput, rowInput }: TableOperation): void {
  const { sheet } = table;
  const address = (cell: SheetArea, across = "$", down = "$"): string =>
    `${cell.sheet === sheet ? "" : `$${quoteSheetName(cell.sheet.name)}.`}${across}${columnName(cell.left)}${down}${cell.top + 1}`;
  const results = {
    ...table,
    left: table.left + Number(mode !== Mode.Row),
    top: table.top + Number(mode !== Mode.Column),
  };
  if (!isOnSheet(results) || !isEditable(results)) return;
  const parts = [
    address(formulas, mode === Mode.Column ? "" : "$", mode === Mode.Row ? "" : "$"),
    ...(mode === Mode.Row ? [] : [address(columnInput), address({ ...results, left: table.left }, "$", "")]),
    ...(mode === Mode.Column ? [] : [address(rowInput), address({ ...results, top: table.top }, "")]),
  ];
  const { engine } = sheet.workbook;
  const first = engine.createCell(`=TABLE(${parts.join(";")})`, { sheet, column: results.left, row: results.top });
  editCells("Multiple operations", [results], () => {
    for (let column = results.left; column <= results.right; column++) {
      for (let row = results.top; row <= results.bottom; row++)
        sheet.setContent(column, row, contentFor(first, sheet, column, row));
    }
  });
}
