import { MAXIMUM_MODULE_LENGTH } from "../../src/analysis/analyze.ts";
import { check, compile } from "../../src/index.ts";

const inMain = (body: string, head = "") => `${head}\nSub Main\n${body}\nEnd Sub`;

test.each([
  ["declared-after-use", inMain("x = 1\nDim x")],
  ["unknown-label", inMain("GoTo don\ndone:"), "Did you mean done?"],
  ["recursive-type", inMain("", "Type Node\nlink As Node\nEnd Type")],
  ["suffix-mismatch", inMain("Dim a$\na% = 1")],
  ["circular-constant", inMain("", "Const A = B\nConst B = A")],
  ["constant-overflow", inMain("x = 1E308 * 10")],
  ["set-of-value", inMain("Dim n As Long\nSet n = Nothing")],
  ["member-outside-with", inMain("x = .Name")],
  ["return-with-value", "Function F(n)\nReturn n\nEnd Function", "Assign the result: F = …"],
])("the error %s", (...[code, source, hint]) => {
  expect(check(source)).toEqual([expect.objectContaining({ code, severity: "error", ...(hint && { hint }) })]);
  expect(compile(source).modules).toEqual([]);
});

test.each([
  ["unknown-procedure", inMain('MsgBx "a"'), "Did you mean MsgBox?"],
  ["undeclared-variable", inMain("Dim total\ntotl = 1", "Option Explicit"), "Did you mean total?"],
  ["redeclared-name", inMain("", "Const A = 1\nConst A = 2")],
  ["unknown-member", inMain("Main.Absent")],
  ["missing-argument", inMain("Two 1", "Sub Two(a, b)\nEnd Sub")],
  ["unknown-parameter", inMain("One b:=1", "Sub One(a)\nEnd Sub")],
  ["wrong-argument-count", inMain('x = Left("a")')],
  ["assignment-to-built-in", inMain("Year = 4")],
  ["needs-vba", inMain("x = Round(1.5)")],
  ["unsupported", inMain("", 'Declare Sub Nap Lib "kernel32" Alias "Sleep" (ByVal ms As Long)')],
  ["library-not-given", inMain('BasicLibraries.LoadLibrary("Tools")'), "Offer it with --library PATH."],
  ["command-not-built", inMain('helper.executeDispatch(frame, ".uno:SpellDialog", "", 0, Array())')],
])("the warning %s", (...[code, source, hint]) => {
  expect(check(source)).toEqual([expect.objectContaining({ code, severity: "warning", ...(hint && { hint }) })]);
  expect(compile(source).modules).not.toEqual([]);
});

test("a module past the size limit is refused by name", () => {
  expect(check(" ".repeat(MAXIMUM_MODULE_LENGTH + 1)).map(({ code }) => code)).toEqual(["module-too-long"]);
});

test("a chain of operators too long to compile is an error, and a long joined text is not", () => {
  const chain = (operator: string, length: number) => inMain(`x = ${Array(length).fill("y").join(operator)}`);
  expect(compile(chain(" + ", 100_000)).diagnostics.map(({ code }) => code)).toEqual(["too-complex"]);
  expect(compile(chain(" & ", 5000)).diagnostics).toEqual([]);
});
