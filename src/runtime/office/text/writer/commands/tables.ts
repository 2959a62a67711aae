/** The commands for the table that the view's cursor is in. Elsewhere they do nothing. */
import type { TextView } from "../api/controller.ts";
import { TableCursor } from "../api/table-cursor.ts";
import { cellOf } from "../model/flow.ts";
import { insertColumns, insertRows, removeColumns, removeRows, removeTable } from "../model/table-editing.ts";
import type { Table, TableCell } from "../model/table.ts";
import type { Commands, TextCommand } from "./command.ts";

interface Cells {
  readonly table: Table;
  readonly first: TableCell;
  readonly last: TableCell;
  readonly rows: number;
  readonly columns: number;
}

function onCells(action: (cells: Cells, view: TextView) => unknown): TextCommand {
  return (view) => {
    const cells = view.spans().flatMap(({ start }) => cellOf(start.paragraph.body) ?? []);
    const [first, last] = [cells[0], cells.at(-1)];
    if (!first || !last) return;
    const [rows, columns] = [
      last.row.index - first.row.index + 1,
      Math.max(last.columnIndex - first.columnIndex, 0) + 1,
    ];
    action({ table: first.row.table, first, last, rows, columns }, view);
  };
}

function selecting(corners: (cells: Cells) => [TableCell, TableCell]): TextCommand {
  return onCells((cells, view) => view.select(new TableCursor(view.document.context, ...corners(cells))));
}

const columnOf = ({ row, left }: TableCell): number => row.table.rows[0]!.cellAt(left).columnIndex;

export function tableCommands(): Commands {
  return {
    InsertRowsBefore: onCells(({ table, first, rows }) => insertRows(table, first.row.index, rows)),
    InsertRowsAfter: onCells(({ table, last, rows }) => insertRows(table, last.row.index + 1, rows)),
    InsertColumnsBefore: onCells(({ table, first, columns }) => insertColumns(table, columnOf(first), columns)),
    InsertColumnsAfter: onCells(({ table, last, columns }) => insertColumns(table, columnOf(last) + 1, columns)),
    DeleteRows: onCells(({ table, first, rows }) => removeRows(table, first.row.index, rows)),
    DeleteColumns: onCells(({ table, first, last }) =>
      removeColumns(table, columnOf(first), columnOf(last) - columnOf(first) + 1),
    ),
    DeleteTable: onCells(({ table }) => removeTable(table)),
    EntireCell: selecting(({ first }) => [first, first]),
    EntireRow: selecting(({ first, last }) => [first.row.cells[0]!, last.row.cells.at(-1)!]),
    EntireColumn: selecting(({ table, first, last }) => [
      table.rows[0]!.cellAt(first.left),
      table.rows.at(-1)!.cellAt(last.left),
    ]),
    SelectTable: selecting(({ table }) => [table.rows[0]!.cells[0]!, table.rows.at(-1)!.cells.at(-1)!]),
    MergeCells: onCells(({ first, last }, view) => {
      if (new TableCursor(view.document.context, first, last).mergeRange()) view.cursor.collapseToStart();
    }),
  };
}
