import fc from "fast-check";
import { TestBook } from "./book.ts";

const PARTS = [
  "A#",
  "$B#",
  "C$2",
  "D#:E#",
  "$A$4:A#",
  "#:#",
  "$'My data'.A#",
  '"A#"',
  "LOG10(A#)",
  "x#y",
  "1E#",
  "F:F",
];

test("a formula that continues its column is read as if it stood alone", () => {
  const parts = fc.array(fc.tuple(fc.constantFrom(...PARTS), fc.integer({ min: -3, max: 3 }), fc.boolean()), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(parts, fc.boolean(), (chosen, goesUp) => {
      const book = new TestBook();
      for (const row of goesUp ? [7, 6, 5, 4, 3, 2, 1] : [1, 2, 3, 4, 5, 6, 7]) {
        const terms = chosen.map(([part, offset, moves]) => part.replaceAll("#", `${moves ? row + offset : 5}`));
        const text = `=${terms.join("+")}`;
        const alone = new TestBook();
        const [cell, expected] = [book.set(`H${row}`, text), alone.set(`H${row}`, text)];
        expect(book.engine.textOf(cell, "odf")).toBe(alone.engine.textOf(expected, "odf"));
      }
    }),
    { seed: 6, numRuns: 200 },
  );
});

test("a sheet's old name means nothing further down the column", () => {
  const book = new TestBook();
  for (const row of [1, 2, 3]) book.set(`H${row}`, `=$'My data'.A${row}`);
  book.sheets[1]!.name = "Other";
  book.engine.sheetsChanged();
  book.set("H4", "=$'My data'.A4");
  expect([book.get("H3"), book.get("H4")]).toEqual([null, "#NAME?"]);
});
