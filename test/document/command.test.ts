import { existsSync, readFileSync } from "node:fs";
import { ZipArchive } from "../../src/runtime/package/zip.ts";
import { useWorkspace } from "../support/command.ts";

const workspace = useWorkspace();
const outside = useWorkspace();

const MACRO = `Sub Update
  cell = ThisComponent.Sheets(0).getCellRangeByName("A1")
  cell.Value = cell.Value + 1
  ThisComponent.store()
  MsgBox ThisComponent.Title & " " & cell.Value
End Sub
Sub Main`;

function run(body: string, ...args: string[]) {
  workspace().write({ "Main.bas": `Sub Main\n${body}\nEnd Sub` });
  return workspace().starbasic("run", "Main.bas", ...args);
}

test("a document's own macro has it as ThisComponent, and is still there after it stores", () => {
  const source = readFileSync("fixtures/documents/two-libraries.fods", "utf8");
  workspace().write({ "book.fods": source.replace("Sub Main", MACRO.replaceAll("&", "&amp;")) });
  const update = (...args: string[]) => workspace().starbasic("run", ...args, "--entry", "Report.Update");
  expect(update("book.fods", "--save-as", "book.ods")).toEqual({ status: 0, stdout: "book.fods 1\n", stderr: "" });
  expect(update("book.ods")).toEqual({ status: 0, stdout: "book.ods 2\n", stderr: "" });
});

test("--document and --save-as may name files outside the working directory, and the first stays as it is", () => {
  const original = readFileSync("fixtures/documents/no-macros.odt");
  outside().write({ "in.odt": original });
  const files = ["--document", outside().path("in.odt"), "--save-as", outside().path("out.odt")];
  expect(run('ThisComponent.Text.String = "filled"', ...files).status).toBe(0);
  const stored = new ZipArchive(readFileSync(outside().path("out.odt")), "out.odt");
  expect(new TextDecoder().decode(stored.read("content.xml"))).toContain(">filled<");
  expect(readFileSync(outside().path("in.odt"))).toEqual(original);
});

test("--save-as writes nothing after an error, or for a format that is not built", () => {
  const create = 'StarDesktop.loadComponentFromURL("private:factory/sdraw", "_blank", 0, Array())';
  expect(run(`${create}\nError 5`, "--save-as", "out.odg").status).toBe(1);
  expect(run(create, "--save-as", "out.pdf").stderr).toContain("as .pdf is not built");
  expect(["out.odg", "out.pdf"].filter((name) => existsSync(workspace().path(name)))).toEqual([]);
});

test("loading, storing and pictures need permission outside the working directory", () => {
  outside().write({
    "in.odt": readFileSync("fixtures/documents/no-macros.odt"),
    "dot.png": readFileSync("fixtures/draw/exchange_odg_picture/dot.png"),
  });
  const url = (name: string) => `ConvertToURL("${outside().path(name)}")`;
  const attempts = [
    `StarDesktop.loadComponentFromURL(${url("in.odt")}, "_blank", 0, Array())`,
    `picture.GraphicURL = ${url("dot.png")}`,
    `picture.FillBitmapURL = ${url("dot.png")}`,
    `doc.storeToURL(${url("out.odg")}, Array())`,
  ];
  const body = [
    'doc = StarDesktop.loadComponentFromURL("private:factory/sdraw", "_blank", 0, Array())',
    'picture = doc.createInstance("com.sun.star.drawing.GraphicObjectShape")',
    "On Error GoTo Refused",
    ...attempts,
    "Exit Sub",
    'Refused: MsgBox Err & " " & (InStr(Error$, "--allow-") > 0) : Resume Next',
  ].join("\n");
  expect(run(body).stdout).toBe("70 True\n".repeat(4));
  expect(run(body, "--allow-read", outside().folder).stdout).toBe("70 True\n");
  expect(existsSync(outside().path("out.odg"))).toBe(false);
  expect(run(body, "--allow-write", outside().folder)).toEqual({ status: 0, stdout: "", stderr: "" });
});
