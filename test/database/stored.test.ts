/** The files in stored/ are never written again: each format that was released must go on opening. */
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { statements, useFolder } from "./support.ts";

const { path, run } = useFolder();

test("format 1 opens with its settings, queries, views, constraints and sequences", () => {
  copyFileSync("test/database/stored/format-1.odb", path("shop.odb"));
  const body = `s = ThisDatabaseDocument.DataSource
MsgBox s.URL & " " & s.User & " " & s.Settings.MaxRowCount & " " & Join(s.QueryDefinitions.ElementNames)
ThisDatabaseDocument.CurrentController.connect()
c = ThisDatabaseDocument.CurrentController.ActiveConnection
MsgBox Join(c.Tables.ElementNames)
${statements(
  "SELECT * FROM `Item`",
  "SELECT * FROM `Labels`",
  "SELECT * FROM `Cheap`",
  "INSERT INTO `Item` (`Name`, `Price`) VALUES ('Saw', 1.005) RETURNING `Id`, `Price`, `Twice`, `Stock`",
  "SELECT NEXT VALUE FOR Invoice FROM RDB$DATABASE",
  "INSERT INTO `Item` (`Name`) VALUES ('?')",
  "INSERT INTO `Sale` (`Item`) VALUES (99)",
)}`;
  expect(run(body, { document: "shop.odb" })).toEqual([
    "sdbc:embedded:firebird clerk 7 Cheap",
    "Item Labels Sale",
    "(1|Hämmer|12.50|25.000|4|2020-02-29|07:05:09.000000000|1999-12-31 23:59:58.500000000|true|01ff)(2|Nail|0.25|0.50|0|||||)",
    "(HÄMMER: 12.50|4.16|2020-03-29|2020)(NAIL: 0.25|0.08||)",
    "(Nail)",
    "(3|1.01|2.02|0)",
    "(42)",
    expect.stringContaining("CHECK constraint failed: Named"),
    expect.stringContaining("FOREIGN KEY constraint failed"),
  ]);
});

test("an .odb that LibreOffice wrote for text files finds them beside itself, also after being stored", () => {
  mkdirSync(path("moved"));
  copyFileSync("test/database/stored/text-files.odb", path("moved/text.odb"));
  writeFileSync(path("moved/towns.csv"), "Elmford;85\n");
  const body = `c = Connect("moved/text.odb")\n${statements("SELECT C1, C2 + 1 FROM towns")}\nc.Parent.DatabaseDocument.store()`;
  expect([...run(body), ...run(body)]).toEqual(["(Elmford|86)", "(Elmford|86)"]);
});

test("a form in an .odb opens on its database, and is kept when the document is stored", () => {
  run(`d = StarDesktop.loadComponentFromURL("private:factory/swriter", "_blank", 0, Array())
f = d.createInstance("com.sun.star.form.component.Form")
f.CommandType = com.sun.star.sdb.CommandType.TABLE : f.Command = "Item"
d.DrawPage.Forms.insertByName("MainForm", f)
d.storeToURL(ConvertToURL(CurDir() & "/form.odt"), Array())`);
  const files = unzipSync(readFileSync("test/database/stored/format-1.odb"));
  files["forms/Obj11/content.xml"] = unzipSync(readFileSync(path("form.odt")))["content.xml"]!;
  const listed = '<db:forms><db:component db:name="Items" xlink:href="forms/Obj11"/></db:forms><db:queries>';
  files["content.xml"] = strToU8(strFromU8(files["content.xml"]!).replace("<db:queries>", listed));
  writeFileSync(path("shop.odb"), zipSync(files));
  const body = `d = ThisDatabaseDocument.FormDocuments.getByName("Items").open()
MsgBox d.DrawPage.Forms.getByName("MainForm").getString(2) & " " & d.Parent.Title
ThisDatabaseDocument.store()`;
  const open = () => run(body, { document: "shop.odb" });
  expect([...open(), ...open()]).toEqual(["Hämmer shop.odb", "Hämmer shop.odb"]);
});

test("a spreadsheet can be a data source, which refuses changes and a missing file", () => {
  const lines = run(`d = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array())
    d.Sheets(0).getCellRangeByName("A1:A3").DataArray = Array(Array("N"), Array(1), Array(2))
    d.storeToURL(ConvertToURL(CurDir() & "/book.ods"), Array())
    c = Connect("book.ods")
    ${statements("SELECT SUM(N) FROM Sheet1", "DELETE FROM Sheet1")}`);
  expect(lines).toEqual(["(3)", expect.stringMatching(/^error 1 .*book\.ods is read-only/)]);
  const connect = 'CreateUnoService("com.sun.star.sdbc.DriverManager").getConnection("sdbc:calc:absent.ods")';
  expect(run(connect)[0]).toMatch(/needs a file, and .*absent\.ods is none/);
});
