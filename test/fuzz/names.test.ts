/** Names that mean something to JavaScript are ordinary names to a macro. */
import { readFileSync } from "node:fs";
import { storeEveryWay } from "../../scripts/fuzz/file-targets.ts";
import { readObjects } from "../../scripts/fuzz/objects.ts";
import { isAccepted } from "../../scripts/fuzz/trial.ts";
import { saveDocument } from "../../src/runtime/office/index.ts";
import { ZipArchive } from "../../src/runtime/package/zip.ts";
import { edited, text } from "../sheet-files/support.ts";
import { runBasic } from "../support/run-basic.ts";
import { blank, inText, onPage, open, untyped } from "./support.ts";

const NAMES = ["__proto__", "constructor", "toString"];
const builtIns = () =>
  [Object, Object.prototype, Array.prototype, Function.prototype].map((each) => Reflect.ownKeys(each));

const MACRO = `
Function Made(kind)
  Made = StarDesktop.loadComponentFromURL("private:factory/" & kind, "_blank", 0, Array())
End Function
Function Pair(name, value)
  Dim made As New com.sun.star.beans.PropertyValue
  made.Name = name : made.Value = value
  Pair = made
End Function
Function Stored(document, filter)
  url = ConvertToURL(CreateUnoService("com.sun.star.util.PathSubstitution").getSubstituteVariableValue("temp")) & "/" & filter
  document.storeToURL(url, Array(Pair("FilterName", filter), Pair(N, N)))
  Stored = StarDesktop.loadComponentFromURL(url, "_blank", 0, Array())
End Function
Sub Main
  book = Made("scalc")
  MsgBox book.Sheets.hasByName(N) & book.NamedRanges.hasByName(N) & book.StyleFamilies.hasByName(N)
  book.Sheets.insertNewByName(N, 0)
  book.StyleFamilies.CellStyles.insertByName(N, book.createInstance("com.sun.star.style.CellStyle"))
  cell = book.Sheets(0).getCellByPosition(0, 0)
  cell.CellStyle = N : cell.Value = 2
  book.NamedRanges.addNewByName(N, "$" & N & ".$A$1", cell.CellAddress, 0)
  book.Sheets(0).getCellByPosition(1, 0).Formula = "=" & N & "*2"
  book.DocumentProperties.UserDefinedProperties.addProperty(N, 128, "own")
  For Each filter In Array("calc8", "Calc MS Excel 2007 XML")
    copy = Stored(book, filter)
    MsgBox copy.Sheets(0).Name & copy.Sheets(0).getCellByPosition(0, 0).CellStyle & copy.Sheets(0).getCellByPosition(1, 0).Value
    MsgBox copy.DocumentProperties.UserDefinedProperties.getPropertyValue(N)
  Next

  text = Made("swriter")
  For Each kind In Array("Bookmark", "TextTable", "TextFrame", "TextSection")
    content = text.createInstance("com.sun.star.text." & kind)
    content.Name = N
    text.Text.insertTextContent(text.Text.End, content, False)
  Next
  form = text.createInstance("com.sun.star.form.component.Form")
  text.DrawPage.Forms.insertByName(N, form)
  form.insertByName(N, text.createInstance("com.sun.star.form.component.TextField"))
  copy = Stored(text, "writer8")
  MsgBox copy.Bookmarks(0).Name & copy.TextTables(0).Name & copy.DrawPage.Forms.getByName(N).getByName(N).Name

  model = CreateUnoService("com.sun.star.awt.UnoControlDialogModel")
  model.insertByName(N, model.createInstance("com.sun.star.awt.UnoControlButtonModel"))
  MsgBox Join(model.ElementNames)

  source = CreateUnoService("com.sun.star.sdb.DatabaseContext").createInstance()
  source.URL = "sdbc:embedded:firebird"
  statement = source.getConnection("", "").createStatement()
  q = """" & N & """"
  statement.execute("CREATE TABLE " & q & " (" & q & " INTEGER)")
  statement.execute("INSERT INTO " & q & " VALUES (7)")
  rows = statement.executeQuery("SELECT " & q & " FROM " & q)
  rows.next()
  MsgBox rows.Columns.getByName(N).getInt() & rows.MetaData.getColumnName(1)

  xml = CreateUnoService("com.sun.star.xml.dom.DocumentBuilder").newDocument()
  node = xml.createElement(N)
  node.setAttribute(N, "x")
  MsgBox node.TagName & node.getAttribute(N) & IsNull(CreateUnoService(N))

  On Error GoTo Failed
  CreateUnoService("com.sun.star.frame.DispatchHelper").executeDispatch(book.CurrentController.Frame, ".uno:" & N, "", 0, Array())
  x = book.createInstance(N)
  x = cell.getPropertyValue(N)
  x = CallByName(cell, N, 2)
  x = CreateUnoStruct(N)
  x = Stored(book, N)
  statement.execute("SELECT " & N & "(1) FROM " & q)
  Exit Sub
Failed:
  MsgBox Err & Error$
  Resume Next
End Sub`;

function transcript(name: string): string {
  const { output, problem } = runBasic(`Const N = "${name}"${MACRO}`);
  expect(problem).toBeUndefined();
  return output.replace(new RegExp(name, "gi"), "NAME");
}

test("a macro may give such a name to sheets, styles, controls, columns, commands, filters and services", () => {
  const before = builtIns();
  const ordinary = transcript("ordinary");
  expect(ordinary).toContain("NAMENAME4\nown");
  expect([transcript("__proto__"), transcript("constructor")]).toEqual([ordinary, ordinary]);
  expect(builtIns()).toEqual(before);
});

test.each(NAMES)("%s may name an element or a family in a file", (name) => {
  const odd = `<${name} ${name}="${name}">x</${name}>`;
  const style = `<style:style style:family="${name}" style:name="${name}"/>${odd}`;
  const letter = open(
    inText(`<office:forms><form:form>${odd}</form:form></office:forms>${odd}<text:p>${odd}</text:p>`, style),
  );
  const drawing = open(
    onPage(`${odd}<draw:frame>${odd}</draw:frame><draw:rect><text:p>${odd}</text:p></draw:rect>`, style),
  );
  for (const document of [letter, drawing]) expect(() => storeEveryWay(document)).not.toThrow();
});

test.each([...NAMES, "1"])("%s may name an entry of a package, which is kept", (name) => {
  const stored = new ZipArchive(saveDocument(open(edited(blank("odt"), { [name]: () => "kept" }))), "stored");
  expect([stored.names()[0], text(stored.read(name))]).toEqual(["mimetype", "kept"]);
});

/** One object of each class that can be reached from a document, or made by it. */
function objectsOf(document) {
  const roots = [document];
  for (const name of document.getAvailableServiceNames?.() ?? [])
    isAccepted(() => roots.push(document.createInstance(name)));
  return readObjects(roots, 1).map(untyped);
}

function argumentFor(type: string, name: string): unknown {
  if (type === "string" || type === "any") return name;
  if (type === "[]string") return [name];
  if (/^\[\].*\.(PropertyValue|NamedValue)$/.test(type)) return [{ Name: name, Value: name }];
  return type === "boolean" ? false : /^(unsigned )?(short|long)$/.test(type) ? 0 : undefined;
}

test.each([
  "fixtures/calc/edit_ods_stock/stock.ods",
  "fixtures/writer/edit_handbook_file/handbook.odt",
  "private:factory/simpress",
  "private:factory/sdatabase",
])("no method or property of %s takes a name for JavaScript's", (source) => {
  const before = builtIns();
  const faults = new Set<string>();
  const objects = objectsOf(open(source.startsWith("private:") ? source : readFileSync(source)));
  const attempt = (place: string, action: () => unknown): void => {
    try {
      isAccepted(() => {
        const result = action();
        if (typeof result === "function" || result === Object.prototype) faults.add(`${place} gives a built-in`);
      });
    } catch (error) {
      faults.add(`${place}: ${String(error)}`);
    }
  };
  for (const [object, name] of objects.flatMap((each) => NAMES.map((word) => [each, word]))) {
    for (const { name: method, parameters = [] } of object.$class().methods.values()) {
      const args = parameters.map(({ type }) => argumentFor(type, name));
      // An array formula on a whole column is sound, and a million cells.
      if (method === "setArrayFormula") continue;
      if (args.includes(undefined) || !JSON.stringify(args).includes(name) || !object[method]) continue;
      attempt(`${object.constructor.name}.${method}`, () => object[method](...args));
    }
    for (const [key, { type }] of object.$properties()) {
      if (type.kind === "string")
        attempt(
          `${object.constructor.name}.${key}`,
          () => (object.setPropertyValue(key, name), object.$getProperty(key)),
        );
    }
  }
  expect(objects.length).toBeGreaterThan(5);
  expect([...faults]).toEqual([]);
  expect(builtIns()).toEqual(before);
});
