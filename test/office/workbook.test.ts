import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { withOffice } from "../../scripts/office/office.ts";
import { findCases } from "../support/cases.ts";
import { runBasic } from "../support/run-basic.ts";

const PICTURE = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";

const MAKE_AND_DESCRIBE = `
Function UrlOf(fileName)
  UrlOf = ConvertToURL(Environ("CASE_DIR") & "/" & fileName)
End Function

Sub Make
  doc = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array())
  sheet = doc.Sheets(0)
  source = sheet.getCellRangeByName("A1:B4")
  source.DataArray = Array(Array("Kind", "Amount"), Array("a", 1), Array("b", 2), Array("a", 4))
  sheet.getCellRangeByName("B5").Formula = "=SUM(B2:B4)"

  picture = doc.createInstance("com.sun.star.drawing.GraphicObjectShape")
  sheet.DrawPage.add(picture)
  picture.GraphicURL = UrlOf("dot.png")
  picture.Name = "Dot"
  Dim size As New com.sun.star.awt.Size
  size.Width = 1000 : size.Height = 1000
  picture.Size = size
  picture.Position = sheet.getCellRangeByName("H3").Position

  Dim place As New com.sun.star.awt.Rectangle
  place.Y = 5000 : place.Width = 9000 : place.Height = 6000
  sheet.Charts.addNewByName("Amounts", place, Array(source.RangeAddress), True, True)
  sheet.Charts(0).EmbeddedObject.Title.String = "By kind"

  pivot = sheet.DataPilotTables.createDataPilotDescriptor()
  pivot.SourceRange = source.RangeAddress
  pivot.DataPilotFields(0).Orientation = com.sun.star.sheet.DataPilotFieldOrientation.ROW
  pivot.DataPilotFields(1).Orientation = com.sun.star.sheet.DataPilotFieldOrientation.DATA
  pivot.DataPilotFields(1).Function = com.sun.star.sheet.GeneralFunction.SUM
  sheet.DataPilotTables.insertNewByName("Totals", sheet.getCellRangeByName("D1").CellAddress, pivot)

  doc.BasicLibraries.createLibrary("Own").insertByName("Module1", "Sub Hello : End Sub")
  sheet.PrintAreas = Array(source.RangeAddress)
  sheet.TitleRows = sheet.getCellRangeByName("A1").RangeAddress
  doc.storeAsURL(UrlOf("made.ods"), Array())
  doc.close(True)
  Describe "made.ods"
End Sub

Sub DescribeEdited
  Describe "edited.ods"
End Sub

Sub Describe(fileName)
  doc = StarDesktop.loadComponentFromURL(UrlOf(fileName), "_blank", 0, Array())
  sheet = doc.Sheets(0)
  MsgBox "sum " & sheet.getCellRangeByName("B5").Value
  For i = 0 To sheet.DrawPage.Count - 1
    If sheet.DrawPage(i).Name = "Dot" Then picture = sheet.DrawPage(i)
  Next
  MsgBox picture.Name & " " & picture.Graphic.SizePixel.Width & " " & picture.Position.X \\ 1000
  MsgBox sheet.Charts(0).Name & " " & sheet.Charts(0).EmbeddedObject.Title.String & " " & sheet.Charts(0).Ranges(0).EndRow
  pivot = sheet.DataPilotTables(0)
  MsgBox pivot.Name & " " & pivot.RowFields(0).Name & " " & pivot.DataFields.Count & " " & pivot.OutputRange.StartColumn
  doc.BasicLibraries.loadLibrary("Own")
  MsgBox doc.BasicLibraries.getByName("Own").getByName("Module1")
  MsgBox sheet.PrintAreas(0).EndRow & " " & sheet.PrintTitleRows
  doc.close(True)
End Sub
`;

const EDIT = `
Sub Main
  ThisComponent.Sheets(0).getCellRangeByName("B2").Value = 10
  ThisComponent.storeToURL(ConvertToURL(CurDir & "/edited.ods"), Array())
End Sub
`;

test("LibreOffice finds all that its workbook held after one cell was changed", async () => {
  await withOffice({}, async (office) => {
    const run = (entry: string) => office.run({ modules: { Main: MAKE_AND_DESCRIBE }, entry: `Main.${entry}` });
    const rest = "Dot 1 15\nAmounts By kind 3\nTotals Kind 1 3\nSub Hello : End Sub\n3 True\n";
    writeFileSync(join(office.folder, "dot.png"), Buffer.from(PICTURE, "base64"));
    expect(await run("Make")).toEqual({ output: `sum 7\n${rest}` });
    const options = { document: join(office.folder, "made.ods"), host: { workingDirectory: office.folder } };
    expect(runBasic(EDIT, options).problem).toBeUndefined();
    expect(await run("DescribeEdited")).toEqual({ output: `sum 16\n${rest}` });
  });
}, 180_000);

const exchanges = [...findCases("fixtures/calc"), ...findCases("fixtures/chart")].filter(({ source }) =>
  /^Sub Produce\b/m.test(source),
);

test("LibreOffice reads the files that the exchange cases write", async () => {
  await withOffice({}, async (office) => {
    const host = { workingDirectory: office.folder, environment: { CASE_DIR: office.folder } };
    expect(exchanges.length).toBeGreaterThan(10);
    for (const { name, source, expected } of exchanges) {
      expect(runBasic(source, { entry: "Main.Produce", host }).problem).toBeUndefined();
      expect({ name, ...(await office.run({ modules: { Main: source }, entry: "Main.Inspect" })) }).toEqual({
        name,
        output: expected,
      });
    }
  });
}, 400_000);
