import { readFileSync } from "node:fs";
import { LIBRARY, Project, UNO_LIBRARY } from "./project.ts";

const ARGUMENTS = ["--import", "starbasic/register", "main.mjs"];

test("Node imports modules, documents and offered libraries, each once", () => {
  const project = new Project({
    ...LIBRARY,
    ...UNO_LIBRARY,
    "book 100%.ods": readFileSync("fixtures/documents/two-libraries.ods"),
    "offered/Extra/Words.bas": 'Function Word()\n  Word = "offered"\nEnd Function',
    "user/User.bas": 'Function Ask()\n  GlobalScope.BasicLibraries.LoadLibrary("Extra")\n  Ask = Word()\nEnd Function',
    "main.mjs": `import { Rounded } from "./basic/Rounding.bas";
import { CallsSoFar, Share, Vat } from "./basic/Tax.bas";
import { Width } from "./uno/First.bas";
import { Ask } from "./user/User.bas";
import * as book from "./book 100%25.ods";
console.log(Vat(100), Rounded(1.4), CallsSoFar(), Width(), Ask(), "Standard" in book);
try { Share(1, 0); } catch (error) { console.log(error.module, error.line, error.stack); }`,
  });
  const output = project.output(process.execPath, ARGUMENTS, { STARBASIC_LIBRARY: "offered" });
  expect(output).toMatch(/^20 1 2 3 offered true\nTax 6 [^]*at Share \(.*Tax\.bas:6:/);
});

test("a mistake is reported at its place", () => {
  const project = new Project({ "Bad.bas": "Sub Main\n  x = (1\nEnd Sub", "main.mjs": 'import "./Bad.bas";' });
  expect(project.run(process.execPath, ARGUMENTS)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Bad\.bas:2:\d+: error/),
  });
});
