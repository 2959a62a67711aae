import { join } from "node:path";
import { withOffice } from "../../scripts/office/office.ts";
import { runBasic } from "../support/run-basic.ts";

const MAKE_AND_DESCRIBE = `
Function UrlOf(fileName)
  UrlOf = ConvertToURL(Environ("CASE_DIR") & "/" & fileName)
End Function

Function Added(doc, service)
  Added = doc.createInstance("com.sun.star.text." & service)
End Function

Sub Make
  doc = StarDesktop.loadComponentFromURL("private:factory/swriter", "_blank", 0, Array())
  body = doc.Text
  body.String = "Before" & Chr(13) & "Heading" & Chr(13) & "kept gone" & Chr(13) & "also stays" & Chr(13)
  cursor = body.createTextCursor()
  cursor.gotoNextParagraph(False)
  cursor.ParaStyleName = "Heading 1"
  chart = Added(doc, "TextEmbeddedObject")
  chart.CLSID = "12dcae26-281f-416f-a234-c3086127382e"
  chart.AnchorType = com.sun.star.text.TextContentAnchorType.AS_CHARACTER
  body.insertTextContent(body.End, chart, False)
  chart.Model.HasMainTitle = True
  chart.Model.Title.String = "Sales"
  chart.Model.setModified(True)
  contents = Added(doc, "ContentIndex")
  contents.CreateFromOutline = True
  body.insertTextContent(body.End, contents, False)
  contents.update()
  doc.RecordChanges = True
  cursor.gotoNextParagraph(False)
  body.insertString(cursor, "new ", False)
  cursor.goRight(5, False)
  cursor.goRight(10, True)
  cursor.String = ""
  doc.RecordChanges = False
  doc.storeAsURL(UrlOf("made.odt"), Array())
  doc.close(True)
  Describe "made.odt"
End Sub

Sub DescribeEdited
  Describe "edited.odt"
End Sub

Sub Describe(fileName)
  doc = StarDesktop.loadComponentFromURL(UrlOf(fileName), "_blank", 0, Array())
  MsgBox doc.Text.String
  changes = doc.Redlines.createEnumeration()
  Do While changes.hasMoreElements()
    change = changes.nextElement()
    cursor = doc.Text.createTextCursorByRange(change.RedlineStart)
    cursor.gotoRange(change.RedlineEnd, True)
    MsgBox change.RedlineType & " " & cursor.String & " by " & change.RedlineAuthor & " in " & change.RedlineDateTime.Year
  Loop
  doc.DocumentIndexes(0).update()
  MsgBox doc.DocumentIndexes(0).ServiceName & " " & doc.DocumentIndexes(0).Anchor.String
  MsgBox "chart " & doc.EmbeddedObjects(0).Model.Title.String
  doc.close(True)
End Sub
`;

const EDIT = `Sub Main
  ThisComponent.Text.createEnumeration().nextElement().String = "After"
  ThisComponent.storeToURL(Replace(ThisComponent.URL, "made.odt", "edited.odt"), Array())
End Sub`;

test("a text with tracked changes, an index and an embedded object survives load, one edit and store", async () => {
  await withOffice({ timeoutSeconds: 120 }, async (office) => {
    const inOffice = (entry: string) => office.run({ modules: { Paper: MAKE_AND_DESCRIBE }, entry: `Paper.${entry}` });
    const before = await inOffice("Make");
    expect(before.failure).toBeUndefined();
    for (const part of ["Insert new ", "Delete gone\nalso ", "Heading\t1", "chart Sales"]) {
      expect(before.output).toContain(part);
    }

    const options = { document: join(office.folder, "made.odt"), host: { workingDirectory: office.folder } };
    expect(runBasic(EDIT, options).problem).toBeUndefined();
    expect(await inOffice("DescribeEdited")).toEqual({ output: before.output.replace("Before", "After") });
  });
}, 300_000);
