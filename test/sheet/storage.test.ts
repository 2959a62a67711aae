import fc from "fast-check";
import { MAX_COLUMN, MAX_ROW, overlaps } from "../../src/runtime/office/formula/index.ts";
import { nameOfArea } from "../../src/runtime/office/sheet/model/addresses.ts";
import { joinedAreas, joinInto } from "../../src/runtime/office/sheet/model/area-list.ts";
import { cellRectangle } from "../../src/runtime/office/sheet/model/geometry.ts";
import { Merges } from "../../src/runtime/office/sheet/model/merges.ts";
import { Runs } from "../../src/runtime/office/sheet/model/runs.ts";
import { SparseColumn } from "../../src/runtime/office/sheet/model/sparse-column.ts";
import { usedArea } from "../../src/runtime/office/sheet/model/used-area.ts";
import { Workbook } from "../../src/runtime/office/sheet/model/workbook.ts";

const SIZE = 200;
const edits = fc.array(
  fc.record({
    kind: fc.constantFrom("set", "insert", "remove"),
    at: fc.nat(SIZE - 1),
    count: fc.integer({ min: 1, max: 50 }),
    value: fc.nat(2),
  }),
  { maxLength: 30 },
);

test("runs hold what an array would, in as few runs as can be", () => {
  fc.assert(
    fc.property(edits, (list) => {
      const runs = new Runs(SIZE - 1, 0);
      const array = new Array(SIZE).fill(0);
      for (const { kind, at, count: wanted, value } of list) {
        const count = Math.min(wanted, SIZE - at);
        const filling = new Array(count).fill(value);
        if (kind === "set") runs.set(at, at + count - 1, value);
        else runs[kind](at, count, value);
        if (kind === "remove") array.push(...array.splice(at, count).fill(value));
        else array.splice(at, kind === "set" ? count : 0, ...filling);
        array.length = SIZE;
      }
      expect(array.map((_, index) => runs.get(index))).toEqual(array);
      expect(runs.slice()).toHaveLength(array.filter((value, index) => value !== array[index - 1]).length);
    }),
    { seed: 6, numRuns: 100 },
  );
});

test("a sparse column holds what an array would", () => {
  fc.assert(
    fc.property(edits, (list) => {
      const column = new SparseColumn<number>();
      const array: (number | undefined)[] = new Array(SIZE * 10).fill(undefined);
      for (const { kind, at, count, value } of list) {
        if (kind === "set") column.set(at, (array[at] = value || undefined));
        else if (kind === "insert") column.insertRows(at, count);
        else column.removeRows(at, count);
        if (kind === "insert") array.splice(at, 0, ...new Array<undefined>(count));
        if (kind === "remove") array.splice(at, count);
      }
      const found: number[][] = [];
      column.forEach(0, MAX_ROW, (item, row) => found.push([row, item]));
      expect(found).toEqual(array.flatMap((item, row) => (item === undefined ? [] : [[row, item]])));
      expect(column.lastRow).toBe(found.at(-1)?.[0] ?? -1);
    }),
    { seed: 6, numRuns: 100 },
  );
});

test("a whole column's format is one run, and a whole sheet's needs no column", () => {
  const sheet = new Workbook().insertSheet("Sheet1");
  sheet.setFormatValue({ left: 0, top: 0, right: MAX_COLUMN, bottom: MAX_ROW, overlaps }, "CharHeight", 12);
  expect(sheet.formats.columnCount).toBe(0);
  sheet.setFormatValue({ left: 1, top: 0, right: 1, bottom: MAX_ROW, overlaps }, "CellBackColor", 255);
  expect(sheet.formats.blocks()).toHaveLength(3);
  expect(sheet.formatValue(1, MAX_ROW, "CharHeight")).toBe(12);
});

test("the used area follows formats and styles that change after it was asked for", () => {
  const workbook = new Workbook();
  const sheet = workbook.insertSheet("Sheet1");
  sheet.setContent(0, 0, 1);
  sheet.setFormatValue({ left: 0, top: 9, right: 0, bottom: 9 }, "CellStyle", "Text");
  expect(usedArea(sheet).bottom).toBe(0);
  sheet.setFormatValue({ left: 0, top: 4, right: 0, bottom: 4 }, "CellBackColor", 255);
  expect(usedArea(sheet).bottom).toBe(4);
  const style = workbook.cellStyles.find("Text")!;
  style.values.set("CellBackColor", 0);
  workbook.cellStyles.changed(style);
  expect(usedArea(sheet).bottom).toBe(9);
});

test("cells are joined at once as they would be one by one", () => {
  const sheet = new Workbook().insertSheet("Sheet1");
  fc.assert(
    fc.property(fc.shuffledSubarray([...Array(25).keys()]), (places) => {
      const cells = places.map((place) => sheet.area(cellRectangle(place % 5, Math.floor(place / 5))));
      const list = [];
      for (const cell of cells) joinInto(list, cell);
      expect(joinedAreas(cells).map((area) => nameOfArea(area))).toEqual(list.map((area) => nameOfArea(area)));
    }),
    { seed: 6, numRuns: 200 },
  );
});

test("merges are found as a scan of them all would find them", () => {
  const extent = fc.oneof(fc.nat(3), fc.nat(400));
  const areas = fc
    .tuple(fc.nat(100), fc.nat(200), extent, extent)
    .map(([left, top, across, down]) => ({ left, top, right: left + across, bottom: top + down }));
  fc.assert(
    fc.property(fc.array(fc.tuple(areas, fc.boolean()), { maxLength: 60, size: "max" }), (steps) => {
      const merges = new Merges();
      for (const [area, replaces] of steps) {
        const [found, all] = [merges.overlapping(area), merges.list()];
        expect(found.map((merge) => all.indexOf(merge)).sort()).toEqual(
          all.flatMap((merge, index) => (overlaps(merge, area) ? index : [])).sort(),
        );
        merges.replace(replaces ? found : [], [area]);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});
