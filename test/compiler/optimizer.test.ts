import { generateProgram } from "../../scripts/programs/generate.ts";
import { runBasic } from "../support/run-basic.ts";

const SEEDS = Array.from({ length: 120 }, (_, position) => position + 1);

test.each(SEEDS)("generated program %i gives the same answers with and without optimisation", (seed) => {
  const source = generateProgram(seed);
  const [optimized, plain] = [true, false].map((optimize) => runBasic(source, { optimize }));
  expect(plain.problem ?? "").not.toMatch(/: error: |An exception occurred/);
  expect([optimized.output, optimized.problem]).toEqual([plain.output, plain.problem]);
});

test.each([
  ["after a handler has been left", "Guarded i", "x = 1 / zero", 5],
  ["within a handler", "Guarded i", "Guarded -1", 15],
  ["after Resume Next has been left", "Skipping", "x = 1 / zero", 5],
  ["after On Error GoTo 0", "Skipping", "Skipping True", 22],
  ["after a handler that resumes has been left", "Resuming", "x = 1 / zero", 5],
])("an unhandled error has its line %s, though handled ones have no stack", (_, repeated, failing, line) => {
  const { problem, javaScript } = runBasic(`Sub Main
    For i = 1 To 3
      ${repeated}
    Next
    ${failing}
  End Sub

  Sub Guarded(n)
    On Error GoTo failed
    x = 1 / zero
    Exit Sub

  failed:
    If n > 0 Then Exit Sub
    x = 1 / zero
  End Sub

  Sub Skipping(Optional goesOn)
    On Error Resume Next
    x = 1 / zero
    If Not IsMissing(goesOn) Then On Error GoTo 0
    x = 1 / zero
  End Sub

  Sub Resuming
    On Error GoTo failed
    x = 1 / zero
    Exit Sub
  failed:
    Resume Next
  End Sub`);
  expect(javaScript).toContain("expectErrors(false)");
  expect(problem).toMatch(new RegExp(`^Main.bas:${line}:\\d+: error 11`));
});

test.each([
  ["only looks at it", "n = UBound(list)", true, "-1\n"],
  ["keeps it", "kept = list", false, "0\n"],
  ["hands it to one that keeps it", "Keep list", false, "0\n"],
])("an array that is passed to a procedure which %s", (_, use, growsInPlace, expected) => {
  const { output, javaScript } = runBasic(`Dim kept
  Sub Main
    Dim items(0)
    kept = Array()
    Use items()
    ReDim Preserve items(5)
    MsgBox UBound(kept)
  End Sub
  Sub Use(list)
    ${use}
  End Sub
  Sub Keep(list)
    kept = list
  End Sub`);
  expect([output, javaScript.includes("resize(")]).toEqual([expected, growsInPlace]);
});
