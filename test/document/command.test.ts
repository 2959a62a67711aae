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

test("a document runs its own macros for events, though not those of opening, and another document's never run", () => {
  const listeners = [
    ["dom:load", "Opened"],
    ["office:save", "Saving"],
  ].map(
    ([event, macro]) =>
      `<script:event-listener script:language="ooo:script" script:event-name="${event}"
        xmlns:script="urn:oasis:names:tc:opendocument:xmlns:script:1.0" xmlns:xlink="http://www.w3.org/1999/xlink"
        xlink:href="vnd.sun.star.script:Report.${macro}?language=Basic&amp;location=document"/>`,
  );
  const macros = `Sub Opened\nMsgBox "opened"\nEnd Sub\nSub Saving(event)\nMsgBox event.EventName\nEnd Sub
    Sub Go
      ThisComponent.store()
      Dim mode(0) As New com.sun.star.beans.PropertyValue
      mode(0).Name = "MacroExecutionMode" : mode(0).Value = 4
      StarDesktop.loadComponentFromURL(Replace(ThisComponent.URL, "own.", "other."), "_blank", 0, mode())
    End Sub
    Sub Main`;
  const source = readFileSync("fixtures/documents/two-libraries.fods", "utf8")
    .replace("Sub Main", macros)
    .replace("</office:scripts>", `<office:event-listeners>${listeners.join("")}</office:event-listeners>$&`);
  workspace().write({ "own.fods": source, "other.fods": source });
  const { stdout, stderr } = workspace().starbasic("run", "own.fods", "--entry", "Report.Go");
  expect(stdout).toBe("OnSave\n");
  expect(stderr).toContain("The event OnLoad of other.fods names the macro");
});

test("a drawing from before ODF 1.0 is read, and stored as present-day ODF", () => {
  const oasis = (name: string) => `"urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`;
  workspace().write({
    "old.fodg": `<office:document xmlns:office=${oasis("office")} xmlns:draw=${oasis("drawing")}
      xmlns:svg="http://www.w3.org/2000/svg" office:mimetype="application/vnd.oasis.opendocument.drawing">
      <office:body><office:drawing><draw:page><draw:rect svg:width="2cm" svg:height="1cm"/></draw:page>
      </office:drawing></office:body></office:document>`,
  });
  const body = "MsgBox ThisComponent.DrawPages(0).getByIndex(0).Size.Width";
  expect(run(body, "--document", "old.fodg", "--save-as", "new.fodg").stdout).toBe("2000\n");
  expect(readFileSync(workspace().path("new.fodg"), "utf8")).not.toContain("www.w3.org/2000/svg");
});

test("a property that only LibreOffice has is error 73, and an unknown one 423", () => {
  const reads = ["page.Sound", "page(0).PlaceholderText", "page(0).Bitmap", "page.Smell"];
  const body = [
    'page = StarDesktop.loadComponentFromURL("private:factory/simpress", "_blank", 0, Array()).DrawPages(0)',
    "On Error GoTo failed",
    ...reads.map((read) => `x = ${read}`),
    "Exit Sub\nfailed: MsgBox Err : Resume Next",
  ];
  expect(run(body.join("\n")).stdout).toBe("73\n73\n73\n423\n");
});

test("the command for a formula makes one of the selected text", () => {
  const body = `doc = StarDesktop.loadComponentFromURL("private:factory/swriter", "_blank", 0, Array())
    doc.Text.String = "so a over b"
    doc.CurrentController.ViewCursor.gotoEnd(False)
    doc.CurrentController.ViewCursor.goLeft(8, True)
    CreateUnoService("com.sun.star.frame.DispatchHelper").executeDispatch(doc.CurrentController.Frame, ".uno:InsertObjectStarMath", "", 0, Array())
    doc.CurrentSelection.Model.setModified(True)
    MsgBox doc.Text.String & "|" & doc.EmbeddedObjects(0).Model.Formula`;
  expect(run(body)).toEqual({ status: 0, stdout: "so |a over b\n", stderr: "" });
});

test("a zip package needs permission, and a file is not added behind its manifest's back", () => {
  const original = readFileSync("fixtures/documents/no-macros.odt");
  workspace().write({ "in.odt": original });
  const add = (path: string) =>
    run(`zip = CreateUnoServiceWithArguments("com.sun.star.packages.Package", Array(ConvertToURL("${path}")))
      zip.getByHierarchicalName("").insertByName("extra", zip.createInstance())
      zip.commitChanges()`).stderr;
  expect(add(outside().path("new.zip"))).toContain("error 70");
  expect(add(workspace().path("in.odt"))).toContain("manifest is not built");
  expect(readFileSync(workspace().path("in.odt"))).toEqual(original);
});

test("a result has the guide's getUnicodeStream", () => {
  workspace().write({ "data/words.csv": "word\nabc\n" });
  const body = `source = CreateUnoService("com.sun.star.sdb.DatabaseContext").getByName("Words")
    rows = source.getConnection("", "").createStatement().executeQuery("SELECT * FROM ""words""")
    rows.next()
    MsgBox rows.getUnicodeStream(1).available() & " " & rows.getCharacterStream(1).available()`;
  expect(run(body, "--data-source", "Words=data").stdout).toMatch(/^([1-9]) \1\n$/);
});
