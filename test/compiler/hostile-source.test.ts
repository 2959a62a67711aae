import fc from "fast-check";
import { compileFunction } from "node:vm";
import { compile } from "../../src/index.ts";
import { findCases } from "../support/cases.ts";
import { runBasic } from "../support/run-basic.ts";

const TRAPS = [
  "`",
  "${",
  "}",
  "\\",
  "*/",
  "/*",
  "//",
  "'",
  "\u2028",
  "\u2029",
  "</script>",
  "\0",
  "\ud800",
  "throw 1;",
  "\\u0041",
  "#",
  " ",
  "$",
  "a",
];
const hostileText = fc.array(fc.constantFrom(...TRAPS), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));

test("no string, comment or name breaks out of its place", () => {
  fc.assert(
    fc.property(hostileText, (text) => {
      const name = `[x${text}]`;
      const source = `' ${text}
        Type ${name}
          ${name} As String
        End Type
        Function [f${text}](${name}) ' ${text}
          Dim record As ${name}
          record.${name} = "${text}" & ${name} & "${text}"
          [f${text}] = record.${name}
        End Function
        Sub Main
          GoTo [l${text}]
[l${text}]:
          MsgBox [f${text}](1)
        End Sub`;
      expect(runBasic([{ name: text, modules: [{ name: text, source }] }])).toMatchObject({
        output: `${text}1${text}\n`,
        problem: undefined,
      });
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([
  "globalThis",
  "process",
  "require",
  "exports",
  "eval",
  "arguments",
  "undefined",
  "this",
  "constructor",
  "__proto__",
  "Object",
  "toText",
  "result",
])("%s is just a name", (name) => {
  const source = `Type Box
        [${name}] As Long
      End Type
      Sub Main
        Dim b As Box, c As New Collection
        MsgBox TypeName([${name}])
        b.[${name}] = 2.4 : [${name}] = b
        MsgBox "n " & [${name}].[${name}] / 4
        On Error GoTo failed
        x = c.[${name}]
failed:
        MsgBox Err
      End Sub`;
  expect(runBasic(source)).toMatchObject({ output: "Empty\nn 0.5\n423\n", problem: undefined });
});

test("a comment cannot instruct a bundler or a debugger", () => {
  const [{ code }] = compile("Sub Main\n'# sourceMappingURL=x\n' @__PURE__\nBeep\nEnd Sub").modules;
  expect(code.slice(0, code.indexOf("Beep()"))).not.toMatch(/\/\/[#@] ?source|[@#]__PURE__/);
});

test("a mutated program gives diagnostics or valid JavaScript, never a crash", () => {
  const sources = ["language", "compat", "uno"]
    .flatMap((area) => findCases(`fixtures/${area}`))
    .map(({ source }) => source.split(/(\w+|\n)/));
  const edit = fc.tuple(fc.nat(), fc.nat());
  fc.assert(
    fc.property(fc.constantFrom(...sources), fc.array(edit, { minLength: 1, maxLength: 3 }), (pieces, edits) => {
      const mutated = [...pieces];
      // One word takes another's place, which often still parses, and so reaches the later phases.
      for (const [to, from] of edits) mutated[(to % pieces.length) | 1] = pieces[(from % pieces.length) | 1] ?? "";
      const { diagnostics, modules } = compile(mutated.join(""), { format: "commonjs" });
      expect(modules.length > 0).toBe(diagnostics.every(({ severity }) => severity === "warning"));
      for (const { code } of modules) compileFunction(code);
    }),
    { seed: 1, numRuns: Number(process.env.MUTATIONS ?? 500) },
  );
});
