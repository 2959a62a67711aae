import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { functionTable, LACKING_FUNCTIONS } from "../../src/runtime/office/formula/functions/table.ts";
import { functionList, withFunctionList } from "../../scripts/formula-reference/list.ts";
import { TestBook } from "./book.ts";

const FOLDER = "fixtures/calc";
const recorded = readdirSync(FOLDER)
  .filter((name) => /^function_.*\.out$/.test(name))
  .flatMap((name) => readFileSync(`${FOLDER}/${name}`, "utf8").split("\n"))
  .flatMap((line) => /^(.*?) gives \[/.exec(line)?.[1] ?? []);

function resultOf(formula: string, grammar: "local" | "odf" | "ooxml") {
  const book = new TestBook();
  [1, "a", "=1/0", 4].forEach((input, index) => book.set(`B${index + 2}`, input));
  const cell = book.set("J9", formula, grammar);
  book.engine.textOf(cell, grammar);
  return book.engine.resultToStore(cell);
}

function expectValue(result: unknown) {
  expect(result === null || result instanceof Error || typeof result === "string" || Number.isFinite(result)).toBe(
    true,
  );
}

test("every function occurs in a fixture recorded from LibreOffice", () => {
  const used = new Set(recorded.flatMap((formula) => formula.match(/[\w.]+(?=\()/g) ?? []));
  expect([...functionTable().keys()].filter((name) => !used.has(name))).toEqual([]);
});

test("no function is both built and lacking", () => {
  expect(LACKING_FUNCTIONS.filter((name) => functionTable().has(name))).toEqual([]);
});

test("the manual lists the table's functions", () => {
  const page = readFileSync("docs/formulas.md", "utf8");
  expect(page).toBe(withFunctionList(page, functionList()));
});

test("a damaged formula gives a value or an error value", () => {
  const splinter = fc.constantFrom("", ..."()\"'[]{},;:!$#.-%~ 09E\0".split(""), "#REF!", "1E308", "A:A", "Sheet1.");
  const damage = fc.array(fc.tuple(fc.nat(60), fc.nat(2), splinter), { minLength: 1, maxLength: 3 });
  const grammar = fc.constantFrom("local" as const, "odf" as const, "ooxml" as const);
  const property = fc.property(fc.constantFrom(...recorded), damage, grammar, (formula, edits, grammarName) => {
    const damaged = edits.reduce((text, [place, length, inserted]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + inserted + text.slice(at + length);
    }, formula);
    expectValue(resultOf(damaged, grammarName));
  });
  fc.assert(property, { seed: 6, numRuns: 2000 });
});

test("every function takes odd arguments", () => {
  const odd = [
    "",
    "0",
    "-1",
    "1",
    "2",
    "0.5",
    "45000",
    "2E9",
    "1E308",
    "-1E308",
    "1E-300",
    '""',
    '"a"',
    "B2:B5",
    "B9",
    "{1,2;3,4}",
  ];
  for (const [name, { required, maximum }] of functionTable()) {
    const args = fc.array(fc.constantFrom(...odd), { minLength: required, maxLength: Math.min(maximum, required + 3) });
    for (const sample of fc.sample(args, { seed: 6, numRuns: 10 }))
      expectValue(resultOf(`${name}(${sample.join()})`, "local"));
  }
}, 60_000);
