/** The commands for the table that the view's cursor is in. Elsewhere they do nothing. */
import type { UnoValue } from "../../../../uno/kit.ts";
import { startOf } from "../../model/navigation.ts";
import type { TextView } from "../api/controller.ts";
import { TableCursor } from "../api/table-cursor.ts";
import { cellOf } from "../model/flow.ts";
import { splitTable, tableToText, textToTable } from "../model/table-conversion.ts";
import { insertColumns, insertRows, removeColumns, removeRows, removeTable } from "../model/table-editing.ts";
import { cellsBetween, type Table, type TableCell } from "../model/table.ts";
import { type Arguments, type Commands, required, type TextCommand, unlessProtected } from "./command.ts";

interface Cells {
  readonly table: Table;
  readonly first: TableCell;
  readonly last: TableCell;
  readonly rows: number;
  readonly columns: number;
}

function onCells(action: (cells: Cells, view: TextView, args: Arguments) => unknown): TextCommand {
  return (view, args) => {
    const cells = view.spans().flatMap(({ start }) => cellOf(start.paragraph.body) ?? []);
    const [first, last] = [cells[0], cells.at(-1)];
    if (!first || !last) return;
    const [rows, columns] = [
      last.row.index - first.row.index + 1,
      Math.max(last.columnIndex - first.columnIndex, 0) + 1,
    ];
    action({ table: first.row.table, first, last, rows, columns }, view, args);
  };
}

function selecting(corners: (cells: Cells) => [TableCell, TableCell]): TextCommand {
  return onCells((cells, view) => view.select(new TableCursor(view.document.context, ...corners(cells))));
}

const columnOf = ({ row, left }: TableCell): number => row.table.rows[0]!.cellAt(left).columnIndex;

function formatting(name: string, valueOf: (args: Arguments) => UnoValue): TextCommand {
  return onCells(({ first, last }, { document }, args) =>
    new TableCursor(document.context, first, last).setPropertyValue(name, valueOf(args)),
  );
}

/** A line break stands for "a cell for each paragraph". */
const delimiterOf = (args: Arguments): string =>
  (required(args, "Delimiter") as string).replace(/[\n\r]/, "").replace("\v", "\t");

function editingCommands(): Commands {
  return {
    InsertRowsBefore: onCells(({ table, first, rows }) => insertRows(table, first.row.index, rows)),
    InsertRowsAfter: onCells(({ table, last, rows }) => insertRows(table, last.row.index + 1, rows)),
    InsertColumnsBefore: onCells(({ table, first, columns }) => insertColumns(table, columnOf(first), columns)),
    InsertColumnsAfter: onCells(({ table, last, columns }) => insertColumns(table, columnOf(last) + 1, columns)),
    InsertRows: onCells(({ table, first, last, rows }, _, args) =>
      insertRows(
        table,
        args.get("InsertAfter") === false ? first.row.index : last.row.index + 1,
        Number(args.get("InsertRows") ?? rows),
      ),
    ),
    InsertColumns: onCells(({ table, first, last, columns }, _, args) =>
      insertColumns(
        table,
        args.get("InsertAfter") === false ? columnOf(first) : columnOf(last) + 1,
        Number(args.get("InsertColumns") ?? columns),
      ),
    ),
    CellVertTop: formatting("VertOrient", () => 0),
    CellVertCenter: formatting("VertOrient", () => 2),
    CellVertBottom: formatting("VertOrient", () => 3),
    TableCellBackgroundColor: formatting("BackColor", (args) => required(args, "TableCellBackgroundColor")),
    SplitTable: onCells(
      ({ table, first }, { document }) => first.row.index > 0 && splitTable(document.model, table, first.row.index),
    ),
    ConvertTableToText: onCells(({ table }, { document }, args) =>
      tableToText(document.model, table, delimiterOf(args)),
    ),
    ConvertTextToTable: ({ cursor, document }, args) => {
      const table = textToTable(document.model, cursor.span, delimiterOf(args), Boolean(args.get("WithHeader")));
      cursor.moveTo(startOf(table.rows[0]!.cells[0]!.body), false);
    },
    DeleteRows: onCells(({ table, first, rows }) => removeRows(table, first.row.index, rows)),
    DeleteColumns: onCells(({ table, first, last }) =>
      removeColumns(table, columnOf(first), columnOf(last) - columnOf(first) + 1),
    ),
    DeleteTable: onCells(({ table }) => removeTable(table)),
    Protect: formatting("IsProtected", () => true),
    HeadingRowsRepeat: onCells(({ table }, { document }) => {
      const object = document.context.objectFor(table);
      object.$setProperty("RepeatHeadline", !object.$getProperty("RepeatHeadline"));
    }),
    DistributeColumns: onCells(({ table, first, last }) => {
      for (const cells of cellsBetween(table.rows[0]!.cellAt(first.left), table.rows.at(-1)!.cellAt(last.left))) {
        const width = cells.reduce((sum, cell) => sum + cell.width, 0) / cells.length;
        for (const cell of cells) cell.width = width;
      }
      table.scope.changed();
    }),
    MergeCells: onCells(({ first, last }, view) => {
      if (new TableCursor(view.document.context, first, last).mergeRange()) view.cursor.collapseToStart();
    }),
  };
}

export function tableCommands(): Commands {
  return {
    ...unlessProtected(editingCommands()),
    EntireCell: selecting(({ first }) => [first, first]),
    EntireRow: selecting(({ first, last }) => [first.row.cells[0]!, last.row.cells.at(-1)!]),
    EntireColumn: selecting(({ table, first, last }) => [
      table.rows[0]!.cellAt(first.left),
      table.rows.at(-1)!.cellAt(last.left),
    ]),
    SelectTable: selecting(({ table }) => [table.rows[0]!.cells[0]!, table.rows.at(-1)!.cells.at(-1)!]),
  };
}
