import { parse } from "../../src/grammar/parse.ts";
import { ModuleParser } from "../../src/grammar/module-parser.ts";
import { createScanner } from "../../src/grammar/scanner.ts";
import type { Expression, Statement } from "../../src/grammar/syntax.ts";

function declarations(source: string) {
  const { module, problems } = parse(source);
  expect(problems).toEqual([]);
  return module.declarations;
}

function body(lines: string, head = ""): readonly Statement[] {
  const procedure = declarations(`${head}\nSub Main\n${lines}\nEnd Sub`).at(-1)!;
  return procedure.kind === "procedure" ? procedure.body : [];
}

/** Shows the grouping with brackets. */
function show(node: Expression | undefined): string {
  switch (node?.kind) {
    case "binary":
      return `[${show(node.left)} ${node.operator} ${show(node.right)}]`;
    case "unary":
      return `[${node.operator} ${show(node.operand)}]`;
    case "name":
      return node.name.text + (node.name.suffix ?? "");
    case "member":
      return `${show(node.object)}.${node.name.text}`;
    case "apply":
      return `${show(node.target)}<${node.args.map(({ name, value }) => (name ? `${name.text}:` : "") + show(value))}>`;
    case "parentheses":
      return `(${show(node.inner)})`;
    case "number":
    case "string":
      return JSON.stringify(node.value);
    default:
      return node?.kind ?? "";
  }
}

function value(text: string, head = ""): Expression {
  return (body(`x = ${text}`, head)[0] as Statement & { kind: "assign" }).value;
}

function outline(statements: readonly Statement[]): string {
  return statements.map(outlineOne).join(" ");
}

function outlineOne(node: Statement): string {
  if (node.kind === "call") return show(node.call);
  if (node.kind === "if" || node.kind === "select") {
    const bodies = (node.kind === "if" ? node.branches : node.cases).map((branch) => branch.body);
    return `${node.kind}{${[...bodies, ...(node.otherwise ? [node.otherwise] : [])].map(outline).join("|")}}`;
  }
  return "body" in node ? `${node.kind}{${outline(node.body)}}` : node.kind;
}

test("the grammar passes Chevrotain's validations", () => {
  expect(() => new ModuleParser(true)).not.toThrow();
  expect(createScanner(true).lexerDefinitionErrors).toEqual([]);
});

test.each([
  ["-a ^ 2 ^ 3", "[[[- a] ^ 2] ^ 3]"],
  ["a Or b And c", "[[a or b] and c]"],
  ["a & b + c Mod d \\ e * f", "[a & [b + [c mod [d \\ [e * f]]]]]"],
  ["Not a = b", "[[not a] = b]"],
  ["a Like b = c", "[a like [b = c]]"],
  ["a => b", "[a >= b]"],
  ["a < > b", "[a <> b]"],
  ['"a"&b&"c"', '[["a" & b] & "c"]'],
  ['a& "x" &h1', '[[a & "x"] & h1]'],
  ["a& And&HF", "[a& and 15]"],
  ["a!b .End.Rem", "a.b.End.Rem"],
  ["F(1, , To:=3,)", "F<1,,To:3>"],
  ["Error$ & Input(1, #2)", "[Error$ & Input<1,2>]"],
  ["[my name] + größe + _  \r\n _(1)", "[[my name + größe] + _<1>]"],
])("groups %s", (text, expected) => expect(show(value(text))).toBe(expected));

test.each([
  ["Not a = b", "[not [a = b]]"],
  ["Not a Like b", "[[not a] like b]"],
  ["1 + Not a + 1", "[1 + [not [a + 1]]]"],
  ["a Or Not b Is Nothing", "[a or [not [b is Nothing]]]"],
])("groups %s with VBASupport", (text, expected) => expect(show(value(text, "Option VBASupport 1"))).toBe(expected));

test.each([
  ["32767", "Integer", 32767],
  ["32768", "Long", 32768],
  ["2147483648", "Double", 2147483648],
  ["1.0", "Double", 1],
  ["1D2", "Double", 100],
  ["1.7E308", "Double", 1.7e308],
  ["1.5@", "Currency", 1.5],
  ["40000%", "Integer", -25536],
  ["&HFFFF", "Integer", -1],
  ["&HFFFF&", "Long", 65535],
  ["&HFFFFFFFF", "Integer", -1],
  ["&O17", "Integer", 15],
  ["#1/2/45#", "Double", 16439],
  ["#2020-01-02 6:00 PM#", "Double", 43832.75],
])("reads the literal %s", (text, type, number) => expect(value(text)).toMatchObject({ type, value: number }));

test.each([
  ['MsgBox (a + b) & "x"', 'MsgBox<[([a + b]) & "x"]>'],
  ["Foo (1), 2: Foo(1, 2): Call Foo(1, 2)", "Foo<(1),2> Foo<1,2> Foo<1,2>"],
  ["With o\nFoo .x\n.Bar .y\nEnd With", "with{Foo<.x> .Bar<.y>}"],
  ['If c Then Foo "a" Else Foo "b"', 'if{Foo<"a">|Foo<"b">}'],
  ["If a Then If b Then X Else Y Else Z", "if{if{X|Y}|Z}"],
  ["If a Then ' why\nX\nElseIf b Then Y\nElse : Z\nEndIf", "if{comment X|Y|Z}"],
  ["If a Then X ' why\nY", "if{X} comment Y"],
  ["If a Then For i = 1 To 2\nX\nNext\nY", "if{for{X}} Y"],
  ["If a GoTo 10\n10 X\nDone: Y\nZ : X", "if{goTo} label X label Y Z X"],
  ["x = 1: Again: Y\nIf a Then X: Y", "assign label Y if{X Y}"],
  ["For i = 1 To 2: For Each j In k\nNext j, i", "for{forEach{}}"],
  ["Select Case a\n' why\nCase 1 To 2, Is > 3: X\nCase Else\nY\nEnd Select", "comment select{X|Y}"],
  ["name = 1: line(1) = 2: error.x = 3: input = 4", "assign assign assign assign"],
  ["Name a As b: Line Input #1, s: Error 5: Print#1, a; b,: Close #1, #2", "rename lineInput error print close"],
  ["Open f For Random Access Read Write Shared As #1 Len = 4: Get #1, , x", "open Get<1,,x>"],
  ["On Local Error GoTo 0: On n GoSub a, b: Resume Next: End", "onError onGoSub resume end"],
  ["#If Win64 Then\nX\n#End If", "comment X comment"],
  ["Foo 1, _ ' why\n 2\nRem note _\nX", "Foo<1,2> comment comment X"],
])("reads %j", (lines, expected) => expect(outline(body(lines))).toBe(expected));

test("an underscore continues a comment under Option Compatible", () => {
  expect(outline(body("' note _\nX\nY", "Option Compatible"))).toBe("comment comment Y");
});

test("reads a class that VBA exported", () => {
  const source = 'VERSION 1.0 CLASS\rBEGIN\r  MultiUse = -1\rEND\rAttribute VB_Name = "C"\rPublic\u00a0n\r\x1a';
  expect(declarations(source)).toMatchObject([{ kind: "dim", visibility: "public" }]);
  expect(parse(source).module.options.classModule).toBe(true);
});

test("reads declarations", () => {
  const source = `DefInt A-C, X
    Private Type Node
      Next As Object
      Type As String * 3
    End Type
    Enum Colour: Red = 1: Green: End Enum
    Private Declare PtrSafe Function Tick Lib "k" Alias "T" () As Long
    Public Static Property Get Items(Optional ByVal n% = 1, ParamArray rest()) As String()
    End Property`;
  expect(declarations(source)).toMatchObject([
    { kind: "defType", typeName: "Integer", letters: "abcx" },
    { kind: "type", fields: [{ name: { key: "next" } }, { type: { length: { value: 3 } } }] },
    { kind: "enum", members: [{ value: { value: 1 } }, { name: { text: "Green" } }] },
    { kind: "declare", library: "k", returns: { name: "Long" } },
    { form: "get", returnsArray: true, parameters: [{ optional: true, byValue: true }, { paramArray: true }] },
  ]);
});
