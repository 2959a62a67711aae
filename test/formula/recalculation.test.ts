import fc from "fast-check";
import { FormulaCell, MAX_COLUMN, rearrangedArea } from "../../src/runtime/office/formula/index.ts";
import { TestBook, TestSheet } from "./book.ts";

describe("recalculation", () => {
  test("a chain of 100,000 cells needs no deep stack", () => {
    const book = new TestBook();
    book.set("A1", 1);
    for (let row = 2; row <= 100_000; row++) book.set(`A${row}`, `=A${row - 1}+1`);
    expect(book.get("A100000")).toBe(100_000);
    book.set("A1", 2);
    expect(book.get("A100000")).toBe(100_001);
  }, 60_000);

  test("a long circle is an error in each of its cells until it is broken", () => {
    const book = new TestBook();
    for (let row = 1; row <= 1000; row++) book.set(`A${row}`, `=IFERROR(A${(row % 1000) + 1};0)+1`);
    expect([book.get("A1"), book.get("A500")]).toEqual(["Err:522", "Err:522"]);
    book.set("A1000", 0);
    expect(book.get("A1")).toBe(999);
  });

  test("an edit reaches only the formulas that depend on it", () => {
    const book = new TestBook();
    const formulas = { C1: "=SUM(A:A)", C2: "=SUM(A1:B9)", C3: '=INDIRECT("A10")', C4: "=C3", C5: "=B10" };
    for (const [address, formula] of Object.entries(formulas)) book.set(address, formula);
    book.engine.calculate();
    const reached: number[] = [];
    book.engine.onDirty = (cell) => reached.push(cell.row + 1);
    book.set("A10", 5);
    expect(reached.sort()).toEqual([1, 3, 4]);
  });

  test("an indexed lookup sees a change in its column", () => {
    const book = new TestBook();
    for (let row = 1; row <= 100; row++) book.set(`A${row}`, `="key"&${row}+C1`);
    for (let row = 1; row <= 10; row++) book.set(`B${row}`, `=MATCH("KEY5${row - 1}";A1:A100;0)`);
    book.engine.calculate();
    expect(book.get("B10")).toBe(59);
    book.set("A3", "key59");
    expect(book.get("B10")).toBe(3);
  });

  test("names may be defined late, renamed and circular", () => {
    const book = new TestBook();
    const { names } = book.engine;
    const cell = book.set("B1", "=rate*2");
    expect(book.get("B1")).toBe("#NAME?");
    const rate = names.define("Rate", "$Sheet1.$A$1", book.at("A1"));
    book.set("A1", 4);
    expect(book.get("B1")).toBe(8);
    names.rename(rate, "Tax");
    expect([book.engine.textOf(cell), book.get("B1")]).toEqual(["=Tax*2", 8]);
    names.define("Tax", "Tax+Tax", book.at("A1"));
    expect(book.get("B1")).toBe("Err:522");
  });

  test("results after any edits are those of a fresh calculation", () => {
    const address = fc
      .tuple(fc.constantFrom("A", "B", "C"), fc.integer({ min: 1, max: 6 }))
      .map((parts) => parts.join(""));
    const formula = fc
      .tuple(fc.nat(4), address, address)
      .map(
        ([kind, first, second]) =>
          [
            `=${first}+1`,
            `=SUM(${first}:${second})`,
            `=IF(${first}>2;${second};ROW())`,
            `=OFFSET(${first};1;0)`,
            "=COUNT(A:A)",
          ][kind]!,
      );
    const step = fc.oneof(
      { weight: 4, arbitrary: fc.record({ set: address, to: fc.oneof(fc.nat(5), formula) }) },
      { weight: 2, arbitrary: fc.record({ read: address }) },
      {
        weight: 1,
        arbitrary: fc.record({
          kind: fc.constantFrom("insert" as const, "remove" as const),
          row: fc.nat(5),
          right: fc.constantFrom(0, MAX_COLUMN),
        }),
      },
    );
    const property = fc.property(fc.array(step, { minLength: 20, maxLength: 40 }), (steps) => {
      const book = new TestBook();
      const sheet = book.sheets[0]!;
      for (const each of steps) {
        if ("set" in each) book.set(each.set, each.to);
        else if ("read" in each) book.get(each.read);
        else
          book.rearrange({
            kind: each.kind,
            axis: "rows",
            area: { sheet, left: 0, right: each.right, top: each.row, bottom: each.row },
          });
      }
      const cells = sheet.columns.flat().filter((content) => content instanceof FormulaCell);
      const results = () => cells.map((cell) => String(book.engine.resultOf(cell)));
      const incremental = results();
      book.engine.calculateAll();
      // Which cells of a tangle count as circular depends on where calculation starts.
      if (![...incremental, ...results()].join().includes("522")) expect(incremental).toEqual(results());
    });
    fc.assert(property, { seed: 6, numRuns: 400 });
  });
});

describe("a loaded file", () => {
  test("keeps stored results until a precedent changes", () => {
    const book = new TestBook();
    book.load("B1", "of:=[.A1]+1", 42);
    book.load("C1", "of:=[.B1]*2", 84);
    expect(book.get("C1")).toBe(84);
    book.set("A1", 1);
    expect(book.get("C1")).toBe(4);
  });

  test("may mention a sheet before it comes", () => {
    const book = new TestBook();
    book.load("A1", "of:=[$Later.A1]", undefined);
    const later = new TestSheet("Later");
    later.store(0, 0, 7);
    book.sheets.push(later);
    expect(book.get("A1")).toBe(7);
  });

  test("keeps the value of a function that is lacking, and says so when asked to recalculate", () => {
    const book = new TestBook();
    const cell = book.load("B2", "of:=ORG.LIBREOFFICE.FOURIER([.A2];1)", 42);
    const area = { sheet: book.sheets[0]!, left: 0, top: 0, right: MAX_COLUMN, bottom: 0 };
    book.rearrange({ kind: "insert", axis: "rows", area });
    expect([book.engine.textOf(cell), book.get("B3")]).toEqual(["=FOURIER(A3;1)", 42]);
    book.set("A3", 1);
    expect(() => book.get("B3")).toThrow(/FOURIER is not built/);
    expect(book.engine.resultToStore(cell)).toBe(42);
  });
});

test("references follow any insertion or removal as areas do", () => {
  const corner = fc.tuple(
    fc.constantFrom("A", "$B", "C", "$D"),
    fc.constantFrom("", "$"),
    fc.integer({ min: 1, max: 7 }),
  );
  const reference = fc
    .array(corner, { minLength: 1, maxLength: 2 })
    .map((ends) => ends.map((parts) => parts.join("")).join(":"));
  const shift = fc.record({
    kind: fc.constantFrom("insert" as const, "remove" as const),
    axis: fc.constantFrom("rows" as const, "columns" as const),
    at: fc.nat(6),
    breadth: fc.constantFrom(1, 100),
  });
  const property = fc.property(reference, reference, shift, (first, second, { kind, axis, at, breadth }) => {
    const book = new TestBook();
    const sheet = book.sheets[0]!;
    const original = book.set("B1", `=SUM(${first};${second})`);
    // They share one formula, and lie on both sides of the change.
    const cells = ["B2", "B4", "C7", "F3", "H9"].map((address) => book.engine.copyCell(original, book.at(address)));
    for (const cell of cells) book.engine.loaded(cell, 0);
    const area =
      axis === "rows"
        ? { left: 0, right: breadth, top: at, bottom: at + 1 }
        : { left: at, right: at + 1, top: 0, bottom: breadth };
    const change = { kind, axis, area: { sheet, ...area } };
    const expected = cells.map((cell) =>
      book.engine.precedentsOf(cell).flatMap((each) => rearrangedArea(each, change) ?? []),
    );
    book.engine.rearrange(change);
    const edges = (areas) => areas.map(({ left, top, right, bottom }) => [left, top, right, bottom].join());
    for (const [index, cell] of cells.entries())
      if (cell.slot >= 0) expect(edges(book.engine.precedentsOf(cell))).toEqual(edges(expected[index]));
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test("multiple operations follow a long chain", () => {
  const book = new TestBook();
  book.set("A1", 1);
  book.set("B1", 10);
  for (let row = 2; row <= 5000; row++) book.set(`A${row}`, `=A${row - 1}+1`);
  book.set("C1", "=TABLE(A5000;A1;B1)");
  expect([book.get("C1"), book.get("A5000")]).toEqual([5009, 5000]);
  book.set("A3000", "=A2999*2");
  expect(book.get("C1")).toBe(8016);
});
