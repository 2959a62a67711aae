import fc from "fast-check";
import { fill } from "../../src/runtime/office/sheet/editing/fill.ts";
import { rearrange, wholeLines } from "../../src/runtime/office/sheet/editing/rearrange.ts";
import { editCells } from "../../src/runtime/office/sheet/editing/recording.ts";
import { sortRange } from "../../src/runtime/office/sheet/editing/lists.ts";
import { NO_SORT } from "../../src/runtime/office/sheet/model/database-range.ts";
import { shownText } from "../../src/runtime/office/sheet/model/display.ts";
import { englishEntry, englishText, putEntry } from "../../src/runtime/office/sheet/model/input.ts";
import { PivotField, PivotTable, Orientation } from "../../src/runtime/office/sheet/model/pivot-table.ts";
import type { Sheet } from "../../src/runtime/office/sheet/model/sheet.ts";
import { Workbook } from "../../src/runtime/office/sheet/model/workbook.ts";
import { refreshPivotTable } from "../../src/runtime/office/sheet/pivot/output.ts";

function sheetWith(rows: string[][]): Sheet {
  const sheet = new Workbook().insertSheet("Sheet1");
  rows.forEach((texts, row) =>
    texts.forEach((text, column) => putEntry(sheet, column, row, englishEntry(sheet, column, row, text))),
  );
  return sheet;
}

function stateOf(sheet: Sheet): string[] {
  return sheet.cells
    .list()
    .map(({ column, row, item }) => `${column},${row} ${englishText(sheet, item)} ${shownText(sheet, column, row)}`);
}

test("undoing every edit brings back each formula and its result", () => {
  const edit = fc.record({
    kind: fc.constantFrom("insert", "remove", "move", "sort", "fill"),
    axis: fc.constantFrom("rows", "columns"),
    isWhole: fc.boolean(),
    left: fc.nat(3),
    top: fc.nat(3),
    size: fc.nat(2),
  });
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
      const sheet = sheetWith([
        ["3", "b", "=A1*2"],
        ["1", "a", "=A2+$A$1"],
        ["=SUM(A1:A2)", "=B1&B2", "=SUM(A1:C2)"],
      ]);
      const before = stateOf(sheet);
      for (const { kind, axis, isWhole, left, top, size } of edits) {
        const area = sheet.area({ left, top, right: left + size, bottom: top + size });
        if (kind === "move") rearrange({ kind, area, to: { sheet, column: top, row: left + 1 } });
        else if (kind === "fill") editCells("Fill", [area], () => fill(area, 0, 1));
        else if (kind === "sort")
          sortRange({ area, hasHeader: false, sort: { ...NO_SORT, keys: [{ field: 0, isAscending: true }] } });
        else rearrange({ kind, area: isWhole ? wholeLines(area, axis) : area, axis });
      }
      const { undo } = sheet.workbook;
      while (undo.done.length > 0) undo.undo();
      expect(stateOf(sheet)).toEqual(before);
    }),
    { seed: 6, numRuns: 200 },
  );
});

describe("a pivot table", () => {
  function pivotOn(sheet: Sheet, values: Partial<PivotTable>): PivotTable {
    const fields = [
      Object.assign(new PivotField("Key"), { orientation: Orientation.Row }),
      Object.assign(new PivotField("Amount"), { orientation: Orientation.Data }),
    ];
    const source = sheet.area({ left: 0, top: 0, right: 1, bottom: 2 });
    const output = sheet.area({ left: 3, top: 0, right: 3, bottom: 0 });
    return Object.assign(new PivotTable(), { name: "P", fields, source, output, hasFilterButton: false }, values);
  }
  const LIST = [
    ["Key", "Amount"],
    ["'=1+1", "2"],
    ["b", "3"],
  ];

  test("keeps an item that looks like a formula as text", () => {
    const sheet = sheetWith(LIST);
    refreshPivotTable(pivotOn(sheet, {}));
    expect([sheet.contentAt(3, 1), sheet.contentAt(4, 3)]).toEqual(["=1+1", 5]);
  });

  test("that cannot be laid out names what it lacks, and changes nothing", () => {
    const sheet = sheetWith(LIST);
    const before = stateOf(sheet);
    expect(() => refreshPivotTable(pivotOn(sheet, { lacking: "grouped items" }))).toThrow(/grouped items/);
    const output = sheet.area({ left: 3, top: 1_048_575, right: 3, bottom: 1_048_575 });
    expect(() => refreshPivotTable(pivotOn(sheet, { output }))).toThrow(/does not fit/);
    expect(stateOf(sheet)).toEqual(before);
  });
});
