import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { LineIndex } from "../../src/diagnostics/line-index.ts";
import { NESTING_LIMIT, parse } from "../../src/grammar/parse.ts";

function problemsIn(source: string): string {
  const lines = new LineIndex(source);
  return parse(source)
    .problems.map(({ code, span }) => `${lines.position(span.start).line} ${code}`)
    .join(", ");
}

/** The header shares the first line, so that line numbers are those of `lines`. */
const inMain = (lines: string) => `Sub Main: ${lines}\nEnd Sub\n`;

test.each([
  ["n += 2\nn++", "1 compound-assignment, 2 compound-assignment"],
  ["If a != b Then\nEnd If\nx = a == b\nx = a && b", "1 foreign-operator, 3 foreign-operator, 4 foreign-operator"],
  ["x = 1 // it's one\nx = 1;", "1 foreign-comment, 2 stray-semicolon"],
  ["Dim n = 5, m = 6\nDim Next", "1 initial-value, 2 reserved-word"],
  ["x = (1\nx = 1)\nx = 1 +", "1 unclosed-parenthesis, 2 stray-parenthesis, 3 unexpected-token"],
  ["x = 1.4E2.2\nx = 1E400\nx = #13/2/2020#", "1 malformed-number, 2 number-too-large, 3 invalid-date"],
  ['If a = "x Then\nX\nEnd If', "1 unclosed-string"],
  ['If a MsgBox "x"\nIf a\nElse\nEnd If', "1 missing-then, 2 missing-then"],
  ["\nIf a Then\n  If b Then\n    X\nEnd If", "3 unclosed-block"],
  ["\nFor i = 1 To 2\n  If b Then\nNext", "3 unclosed-block"],
  ["\nFor i = 1 To 2\n  For j = 1 To 2\nNext i", "3 unclosed-block"],
  ["\nFor i = 1 To 2\nFor j = 1 To 2\nNext i\nNext j", "4 wrong-counter"],
  ["\nFor i = 1 To 2\nIf b Then\nNext\nEnd If", "3 unclosed-block"],
  ["If a Then\nElse If b Then\nElse\nEnd If", "2 unclosed-block"],
  ["If a Then X\nElse\nY\nEnd If", "2 without-opener"],
  ["While a\nEnd While\nDo\nWend", "2 wrong-closer, 4 wrong-closer"],
  ["Select Case a\nX\nY\nCase 1 +\nEnd Select", "2 before-first-case, 4 unexpected-token"],
  ["\nSub Other", "1 unclosed-block"],
  ["End Sub\nX\nY", "2 outside-procedure"],
  ["Return a + 1", "1 return-value"],
])("reports each mistake in %j once", (lines, expected) => expect(problemsIn(inMain(lines))).toBe(expected));

test("an argument list left open is only a warning, because LibreOffice runs it", () => {
  expect(parse(inMain("x = Abs(1")).problems).toMatchObject([{ code: "unclosed-arguments", severity: "warning" }]);
});

test("keeps a broken declaration, and the body under a broken header", () => {
  expect(parse(inMain("Dim n = 5\nFor i = 1, 2\nX\nNext")).module.declarations).toMatchObject([
    { body: [{ declarators: [{ name: { key: "n" } }] }, { kind: "for", body: [{ kind: "call" }] }] },
  ]);
});

describe("limits", () => {
  const nested: [string, (depth: number) => string][] = [
    ["parentheses", (depth) => `x = ${"(".repeat(depth)}1${")".repeat(depth)}`],
    ["calls", (depth) => `x = ${"F(".repeat(depth)}1${")".repeat(depth)}`],
    ["signs", (depth) => `x = ${"-".repeat(depth)}1`],
    ["members", (depth) => `x = a${".b".repeat(depth)}`],
    ["blocks", (depth) => "Do\n".repeat(depth) + "Loop\n".repeat(depth)],
  ];

  test.each(nested)("%s nest up to the limit", (_, write) => {
    expect(problemsIn(inMain(write(NESTING_LIMIT)))).toBe("");
    expect(problemsIn(inMain(write(10_000)))).toMatch(/^\d+ nested-too-deeply$/);
  });

  test("a long chain is not nesting", () => {
    expect(problemsIn(inMain(`x = a${" & -a".repeat(5000)}`))).toBe("");
    expect(problemsIn(inMain(`If a Then\n${"ElseIf a Then\n".repeat(2000)}End If`))).toBe("");
  });
});

describe("the fixtures", () => {
  const programs = readdirSync("fixtures", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".bas"))
    .sort()
    .map((path) => ({ path, source: readFileSync(`fixtures/${path}`, "utf8") }));

  test("have a syntax problem only where one is marked", () => {
    const unmarked = programs.flatMap(({ path, source }) =>
      parse(source)
        .problems.filter(({ span }) => !/^.*<- here/.test(source.slice(span.start)))
        .map(({ message }) => `${path}: ${message}`),
    );
    expect(unmarked).toEqual([]);
  });

  test("give well-placed problems, and no crash, when damaged", () => {
    const insertion = fc.constantFrom(
      ...'( ) " : , . # & _ = \n \ud800 If Then Else End Next Sub Type Case As'.split(" "),
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), insertion), { minLength: 1, maxLength: 20 });
    const property = fc.property(fc.constantFrom(...programs), edits, ({ source }, changes) => {
      const damaged = changes.reduce((text, [place, removed, inserted]) => {
        const at = place % (text.length + 1);
        return `${text.slice(0, at)} ${inserted} ${text.slice(at + removed)}`;
      }, source);
      return parse(damaged).problems.every(
        ({ span, message }) => span.start <= span.end && span.end <= damaged.length && !/-->|undefined/.test(message),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});
