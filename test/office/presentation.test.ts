import { join } from "node:path";
import { withOffice } from "../../scripts/office/office.ts";
import { runBasic } from "../support/run-basic.ts";

const MAKE_AND_DESCRIBE = `
Function UrlOf(fileName)
  UrlOf = ConvertToURL(Environ("CASE_DIR") & "/" & fileName)
End Function

Function AddShape(doc, slide, kind, shapeName)
  shape = doc.createInstance("com.sun.star.drawing." & kind & "Shape")
  slide.add(shape)
  shape.Name = shapeName
  AddShape = shape
End Function

Sub Make
  doc = StarDesktop.loadComponentFromURL("private:factory/simpress", "_blank", 0, Array())
  slide = doc.DrawPages(0)
  slide.Layout = 1
  slide(0).String = "Before"
  slide(1).String = "One" & Chr(13) & "Two"
  slide(1).TextEffect = com.sun.star.presentation.AnimationEffect.MOVE_FROM_LEFT
  slide.Effect = com.sun.star.presentation.FadeEffect.DISSOLVE
  slide.NotesPage.getByIndex(1).String = "Speak slowly"
  box = AddShape(doc, slide, "Rectangle", "box")
  box.Effect = com.sun.star.presentation.AnimationEffect.VERTICAL_ROTATE
  box.DimHide = True
  grid = AddShape(doc, slide, "Table", "grid")
  grid.Model.getCellByPosition(0, 0).String = "cell"
  grid.Effect = com.sun.star.presentation.AnimationEffect.FADE_TO_CENTER
  ' LibreOffice builds the slide's timing only when it is idle.
  Wait 2000
  doc.storeAsURL(UrlOf("made.odp"), Array())
  doc.close(True)
  Describe "made.odp"
End Sub

Sub DescribeEdited
  Describe "edited.odp"
End Sub

Sub Describe(fileName)
  doc = StarDesktop.loadComponentFromURL(UrlOf(fileName), "_blank", 0, Array())
  slide = doc.DrawPages(0)
  MsgBox slide(0).String & " " & slide.Layout & " " & slide.Effect & " " & slide.NotesPage.getByIndex(1).String
  MsgBox slide(3).Model.getCellByPosition(0, 0).String
  DescribeNode slide.AnimationNode
  doc.close(True)
End Sub

Sub DescribeNode(node)
  summary = "node " & node.Type
  For Each entry In node.UserData
    If entry.Name = "preset-id" Then summary = summary & " " & entry.Value
  Next
  If HasUnoInterfaces(node, "com.sun.star.animations.XAnimate") Then
    target = node.Target
    If IsUnoStruct(target) Then target = target.Shape
    summary = summary & " " & node.AttributeName & " of " & target.ZOrder & " for " & node.Duration
  End If
  MsgBox summary
  If Not HasUnoInterfaces(node, "com.sun.star.container.XEnumerationAccess") Then Exit Sub
  For Each child In node
    DescribeNode child
  Next
End Sub
`;

const EDIT = `Sub Main
  ThisComponent.DrawPages(0).getByIndex(0).String = "After"
  ThisComponent.storeAsURL(Replace(ThisComponent.URL, "made.odp", "edited.odp"), Array())
End Sub`;

test("a presentation with animations survives load, one edit and store", async () => {
  await withOffice({ timeoutSeconds: 120 }, async (office) => {
    const inOffice = (entry: string) => office.run({ modules: { Deck: MAKE_AND_DESCRIBE }, entry: `Deck.${entry}` });
    const before = await inOffice("Make");
    expect(before.failure).toBeUndefined();
    for (const preset of ["fly-in", "swivel", "box"]) expect(before.output).toContain(`ooo-entrance-${preset}`);

    const edit = runBasic(EDIT, {
      document: join(office.folder, "made.odp"),
      host: { workingDirectory: office.folder },
    });
    expect(edit.problem).toBeUndefined();
    expect(await inOffice("DescribeEdited")).toEqual({ output: before.output.replace("Before", "After") });
  });
}, 300_000);
