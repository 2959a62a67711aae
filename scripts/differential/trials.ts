/** Draws calls and expressions at random, and writes the program that tries them. */
import fc from "fast-check";
import type { BuiltIn } from "../../src/runtime/library/declaration.ts";
import { generalBuiltIns } from "../../src/runtime/library/general/table.ts";
import { temporalBuiltIns } from "../../src/runtime/library/temporal/table.ts";
import { ANY_VALUE, BY_TYPE, NUMBERS, PATTERNS, type Sample, SCALARS, SMALL_NUMBERS, SUITABLE } from "./samples.ts";

export interface Operand extends Sample {
  /** Written in place, or held by a Variant or by a variable of its own type. */
  readonly form: "literal" | "variant" | "declared";
}

export interface Trial {
  /** A built-in's name or an operator. */
  readonly subject: string;
  readonly isOperator: boolean;
  readonly operands: readonly Operand[];
  readonly vba: boolean;
}

/** Their results depend on more than their arguments. The last two are not in LibreOffice for Linux. */
const NOT_COMPARABLE = /^(Rnd|Randomize|CallByName|CompatibilityMode|Err|Erl|CDec|FormatCurrency)$/;
/** A large argument would have these fill the memory. */
const ALLOCATING = /^(Space|Spc|Tab|DimArray)\.|^String\.number$/;
const BINARY_OPERATORS = "+ - * / ^ \\ Mod & = <> < <= > >= And Or Xor Eqv Imp".split(" ");

function operand(usual: readonly Sample[], unusual: readonly Sample[] = usual): fc.Arbitrary<Operand> {
  const sample = fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 4 }, fc.constantFrom(...unusual));
  const form = fc.constantFrom<Operand["form"][]>("literal", "variant", "variant", "declared");
  return fc.tuple(sample, form).map(([drawn, form]) => ({ ...drawn, form }));
}

function argumentFor(builtIn: BuiltIn, parameter: string, type: string): fc.Arbitrary<Operand> {
  const key = `${builtIn.name}.${parameter.replace("?", "")}`;
  if (ALLOCATING.test(key)) return operand(SMALL_NUMBERS);
  const suitable = SUITABLE.find(([pattern]) => pattern.test(key))?.[1] ?? BY_TYPE[type];
  return operand(suitable ?? ANY_VALUE, suitable ? SCALARS : ANY_VALUE);
}

function argumentsFor(builtIn: BuiltIn, parameters: BuiltIn["parameters"]): fc.Arbitrary<Operand[]> {
  const entries = Object.entries(parameters).flatMap((entry) =>
    entry[0].startsWith("...") ? [entry, entry] : [entry],
  );
  const required = entries.filter(([name]) => !name.endsWith("?")).length;
  const all = fc.tuple(...entries.map(([name, type]) => argumentFor(builtIn, name, type)));
  return fc
    .tuple(all, fc.integer({ min: required, max: entries.length }))
    .map(([drawn, count]) => drawn.slice(0, count));
}

function trial(
  subject: string,
  isOperator: boolean,
  operands: fc.Arbitrary<Operand[]>,
  onlyVba = false,
): fc.Arbitrary<Trial> {
  return fc
    .tuple(operands, fc.boolean())
    .map(([operands, vba]) => ({ subject, isOperator, operands, vba: vba || onlyVba }));
}

export function drawTrials(count: number, seed: number, subjects: RegExp): Trial[] {
  const calls = [...generalBuiltIns, ...temporalBuiltIns]
    .filter(
      ({ name, returns, unsupported }) =>
        !NOT_COMPARABLE.test(name) && returns !== "Void" && !unsupported && subjects.test(name),
    )
    .flatMap((builtIn) =>
      [builtIn, ...Object.values(builtIn.overloads ?? {})].map(({ parameters }) =>
        trial(builtIn.name, false, argumentsFor(builtIn, parameters), builtIn.dialect === "vba"),
      ),
    );
  const value = operand(SCALARS, NUMBERS);
  // An error in an expression of constants stops LibreOffice from compiling the whole program.
  const variable = value.filter(({ form }) => form !== "literal");
  const pair = fc.oneof(fc.tuple(variable, value), fc.tuple(value, variable));
  const forms: [string, fc.Arbitrary<Operand[]>][] = [
    ...BINARY_OPERATORS.map((operator): [string, fc.Arbitrary<Operand[]>] => [operator, pair]),
    ["Like", fc.tuple(operand(BY_TYPE.String!, SCALARS), operand(PATTERNS))],
    ["-", fc.tuple(variable)],
    ["Not", fc.tuple(variable)],
  ];
  const operations = forms
    .filter(([operator]) => subjects.test(operator))
    .map(([operator, operands]) => trial(operator, true, operands));
  // Each operator comes up twice as often as each function: it has more pairs of types to meet.
  const choices = [...calls, ...operations, ...operations];
  if (choices.length === 0) throw new Error(`No built-in or operator matches ${subjects}.`);
  return fc.sample(fc.oneof(...choices), { numRuns: count, seed, unbiased: true });
}

function expression({ subject, isOperator }: Trial, operands: readonly string[]): string {
  if (!isOperator) return `${subject}(${operands.join(", ")})`;
  return operands.length === 1 ? `${subject} ${operands[0]}` : operands.join(` ${subject} `);
}

/** On one line, with each variable shown as `{type value}`. */
export function describe(trial: Trial): string {
  const operands = trial.operands.map(({ form, type, expression }) =>
    form === "literal" ? expression : `{${form === "variant" ? "Variant" : type} ${expression}}`,
  );
  return `${trial.vba ? "[VBA] " : ""}${expression(trial, operands)}`;
}

function procedure(trial: Trial, number: number): string {
  const lines = [`Sub Trial${number}`, "On Error GoTo Failed"];
  const operands = trial.operands.map((operand, position) => {
    if (operand.form === "literal") return operand.expression;
    const name = `operand${position}`;
    lines.push(
      `Dim ${name} As ${operand.form === "variant" ? "Variant" : operand.type}`,
      `${name} = ${operand.expression}`,
    );
    return name;
  });
  lines.push(`MsgBox "${number} " & Shown(${expression(trial, operands)})`, "Exit Sub");
  lines.push("Failed:", `MsgBox "${number} error " & CLng(Err)`, "End Sub");
  return lines.join("\n");
}

const SHOWN = `
Function Shown(value) As String
  Dim element, text As String, at As Long, code As Long
  Shown = TypeName(value)
  If IsArray(value) Then
    For Each element In value
      Shown = Shown & " <" & Shown(element) & ">"
    Next
  ElseIf Not (IsNull(value) Or IsEmpty(value)) Then
    text = CStr(value)
    If Len(text) > 60 Then text = Left(text, 50) & "... " & Len(text)
    Shown = Shown & " "
    For at = 1 To Len(text)
      code = Asc(Mid(text, at, 1))
      If code < 32 Or code > 126 Then Shown = Shown & "{" & Hex(code) & "}" Else Shown = Shown & Chr(code)
    Next
  End If
End Function`;

/** It shows one line for each trial, starting with its position. The trials must share one dialect. */
export function programFor(trials: readonly Trial[]): string {
  const main = ["Sub Main", "On Error Resume Next", ...trials.map((_trial, number) => `Trial${number}`), "End Sub"];
  return [trials[0]?.vba ? "Option VBASupport 1" : "", SHOWN, ...trials.map(procedure), ...main, ""].join("\n");
}

export function resultsIn(output: string, count: number): string[] {
  const results = new Array<string>(count).fill("no result");
  for (const [, number, result] of output.matchAll(/^(\d+) (.*)$/gm)) results[Number(number)] = result!;
  return results;
}
