import ts from "typescript";
import { compile } from "../../src/compile.ts";
import { Project } from "../integrations/project.ts";

const TAX = `Option Compatible
Type Line
  Price As Currency
  Marks(2, 2) As Long
End Type
Public Const RATE = 0.2
' The tax on an amount. */ is no end.
Function Vat(amount As Double, Optional rate) As Double
End Function
Function First(lines() As Line) As Line
  First = lines(0)
End Function
Function Sum(prices() As Double) As Double
End Function
Sub Split2(text As String, count As Long, when As Date)
  count = 2
End Sub
Function Delete(ParamArray this()) As Account
End Function
`;
const ACCOUNT = `Option Compatible
Option ClassModule
Public Owner As String
Private secret
Property Get Balance() As Currency
End Property
`;
const CALLER = `
import { Account, BasicError, Delete, First, matrix, RATE, ref, Split2, Sum, Vat } from "./index.mjs";
const total: number = Vat(1) + Vat(1, RATE) + First([{ Price: 1 }]).Marks[0][0] + new Account().Balance;
Sum([1]) + Sum(new Float64Array(1)) + Sum(matrix([[1]]));
Split2("a", ref(0), new Date());
const owner: string | undefined = Delete(1, "2")?.Owner;
const line: number | undefined = new BasicError(1, "").line;
// @ts-expect-error
Vat("1");
// @ts-expect-error
new Account().secret;
// @ts-expect-error
new Account().Balance = 1;
`;

test("the declarations pass tsc --strict, refuse wrong calls and carry the comments", () => {
  const { modules } = compile([
    { name: "Tax", source: TAX },
    { name: "Account", source: ACCOUNT },
  ]);
  const files = Object.fromEntries(
    modules.map(({ path, declarations }) => [path.replace(".mjs", ".d.mts"), declarations!]),
  );
  const project = new Project({ ...files, "caller.mts": CALLER });
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], lib: ["lib.es2022.d.ts"] };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([project.path("caller.mts")], options));
  expect(
    problems.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`),
  ).toEqual([]);
  expect(files["Tax.d.mts"]).toContain("/** The tax on an amount. * / is no end. */\nexport declare function Vat(");
});
