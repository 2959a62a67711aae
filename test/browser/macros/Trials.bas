Dim Dlg As Object, Heard As String

Sub Start(title, width, height)
  model = CreateUnoService("com.sun.star.awt.UnoControlDialogModel")
  model.Title = title : model.Width = width : model.Height = height
  Dlg = CreateUnoService("com.sun.star.awt.UnoControlDialog")
  Dlg.setModel(model)
  Dlg.setVisible(False)
  Dlg.createPeer(CreateUnoService("com.sun.star.awt.Toolkit"), Null)
End Sub

Function Place(kind, id, x, y, width, height, Optional pairs)
  model = Dlg.Model.createInstance("com.sun.star.awt." & IIf(InStr(kind, "Model"), kind, "UnoControl" & kind & "Model"))
  model.Name = id : model.PositionX = x : model.PositionY = y : model.Width = width : model.Height = height
  If Not IsMissing(pairs) Then
    For i = 0 To UBound(pairs) Step 2
      model.setPropertyValue(pairs(i), pairs(i + 1))
    Next
  End If
  Dlg.Model.insertByName(id, model)
  Place = Dlg.getControl(id)
End Function

Function Field(kind, id, row, pairs)
  Place "FixedText", id & "Label", 8, 11 + 18 * row, 40, 10, Array("Label", id)
  Field = Place(kind, id, 50, 8 + 18 * row, 90, 14, pairs)
End Function

Function Gallery()
  Start "Gallery", 290, 178
  Field "Edit", "Secret", 0, Array("EchoChar", 42, "MaxTextLen", 4)
  Field "CurrencyField", "Amount", 1, Array("Value", 1234.5, "Spin", True, "ShowThousandsSeparator", True)
  Field "DateField", "Day", 2, Array("Dropdown", True, "DateFormat", 11)
  Field "TimeField", "Clock", 3, Array("Spin", True)
  Field "ComboBox", "Town", 4, Array("Dropdown", True, "StringItemList", Array("Bern", "Graz", "Lyon"))
  Field "PatternField", "Code", 5, Array("EditMask", "AALNN", "LiteralMask", "__-__", "StrictFormat", True)
  Field "ScrollBar", "Zoom", 6, Array("LineIncrement", 5, "Border", 0)
  Field "FileControl", "File", 7, Array()
  Place "ListBox", "Fruit", 150, 8, 62, 46, Array("MultiSelection", True, "StringItemList", Array("fig", "<b>kiwi</b>", "plum"))
  Place "Edit", "Notes", 218, 8, 64, 46, Array("MultiLine", True, "Text", "one" & Chr(10) & "two")
  Place "FixedLine", "rule", 150, 58, 132, 8, Array("Label", "Options")
  Place "CheckBox", "Third", 150, 70, 60, 10, Array("Label", "Third", "TriState", True)
  Place "CheckBox", "Off", 218, 70, 60, 10, Array("Label", "Disabled", "Enabled", False)
  Place "FixedText", "markup", 150, 86, 132, 20, Array("Label", "<img src=x onerror=alert(1)> & <b>bold</b>", "MultiLine", True, "TextColor", RGB(160, 0, 0))
  Place "FixedHyperlink", "link", 150, 108, 60, 10, Array("Label", "A link", "URL", "javascript:alert(1)")
  Place "SpinButton", "Count", 218, 106, 24, 14
  Place "Button", "bold", 248, 106, 34, 14, Array("Label", "Bold", "Toggle", True)
  Place "ComboBox", "Open", 150, 124, 62, 46, Array("StringItemList", Array("red", "green"), "Text", "green")
  Place "Button", "ok", 232, 155, 50, 15, Array("PushButtonType", 1, "DefaultButton", True)
  Dlg.execute()
  With Dlg.Model
    Gallery = Array(.Secret.Text, .Amount.Value, .Day.Text, .Clock.Time.Hours, .Town.Text, .Code.Text, .Zoom.ScrollValue, _
      Dlg.getControl("Fruit").SelectedItems, .Notes.Text, .Third.State, .Count.SpinValue, .bold.State)
  End With
End Function

Function Listening()
  Start "Listening", 150, 50
  first = Field("Edit", "First", 0, Array())
  Field "Edit", "Second", 1, Array()
  first.addKeyListener(CreateUnoListener("On_", "com.sun.star.awt.XKeyListener"))
  first.addMouseListener(CreateUnoListener("On_", "com.sun.star.awt.XMouseListener"))
  first.addFocusListener(CreateUnoListener("On_", "com.sun.star.awt.XFocusListener"))
  first.addTextListener(CreateUnoListener("On_", "com.sun.star.awt.XTextListener"))
  Listening = Dlg.execute() & Heard
End Function

Sub On_keyPressed(e)
  Heard = Heard & " key" & e.KeyCode & "/" & e.Modifiers
End Sub

Sub On_mousePressed(e)
  Heard = Heard & " mouse" & e.Buttons
End Sub

Sub On_focusLost(e)
  Heard = Heard & " left"
End Sub

' Slow on purpose: the person types on while it runs.
Sub On_textChanged(e)
  started = GetSystemTicks()
  Do While GetSystemTicks() < started + 30 : Loop
  Dlg.getControl("Second").Text = UCase(e.Source.Text)
End Sub

Function Questions(greeting)
  who = InputBox(greeting & " Who are you?", "Welcome", "nobody")
  Print "asked"
  Questions = who & " " & MsgBox("Is <i>" & who & "</i> right?", MB_YESNOCANCEL + MB_ICONQUESTION + MB_DEFBUTTON2, "Check")
End Function

Function Working()
  Start "Working", 150, 50
  bar = Field("ProgressBar", "Done", 0, Array())
  Place("Button", "enough", 50, 28, 50, 15, Array("Label", "Enough")).addActionListener(CreateUnoListener("On_", "com.sun.star.awt.XActionListener"))
  Dlg.setVisible(True)
  bar.Value = 40
  Do While Heard = ""
    Wait 50
  Loop
  Working = Heard
End Function

Sub On_actionPerformed(e)
  Heard = "heard during Wait"
End Sub

Sub Endless
  Start "Endless", 150, 30
  Dlg.setVisible(True)
  Place "FixedText", "status", 8, 8, 100, 10, Array("Label", "Never ending")
  Do : Loop
End Sub

Sub Failing
  x = 1 / Len("")
End Sub

Function CopyFile()
  picker = CreateUnoService("com.sun.star.ui.dialogs.FilePicker")
  picker.execute()
  source = picker.Files(0)
  picker.initialize(Array(com.sun.star.ui.dialogs.TemplateDescription.FILESAVE_SIMPLE))
  picker.setDefaultName("copy.txt")
  picker.execute()
  FileCopy source, picker.Files(0)
  CopyFile = FileLen(source)
End Function

Function Explorer()
  Start "Explorer", 240, 120
  tabs = Place("UnoMultiPageModel", "tabs", 6, 4, 228, 90)
  For Each title In Array("Tree", "Grid")
    page = tabs.Model.createInstance("com.sun.star.awt.UnoPageModel")
    page.Title = title
    part = page.createInstance("com.sun.star.awt." & IIf(title = "Tree", "tree.TreeControlModel", "grid.UnoControlGridModel"))
    part.PositionY = 4 : part.Width = 226 : part.Height = 70
    page.insertByName(title, part)
    tabs.Model.insertByName(title, page)
  Next
  tree = tabs.getControl("Tree").getControl("Tree")
  nodes = CreateUnoService("com.sun.star.awt.tree.MutableTreeDataModel")
  nodes.setRoot(nodes.createNode("Europe", False))
  grid = tabs.getControl("Grid").getControl("Grid")
  grid.Model.ColumnModel.setDefaultColumns(2)
  grid.Model.ColumnModel.getColumn(1).HorizontalAlign = 2
  For Each town In Array("Bern", "<i>Graz</i>", "Lyon")
    nodes.Root.appendChild(nodes.createNode(town, False))
    grid.Model.GridDataModel.addRow("", Array(town, Len(town)))
  Next
  tree.Model.SelectionType = 1
  tree.Model.DataModel = nodes
  Place "Button", "ok", 184, 99, 50, 15, Array("PushButtonType", 1)
  Dlg.execute()
  Explorer = Array(tree.Selection.DisplayValue, tabs.ActiveTabID, grid.SelectedRows, grid.CurrentRow)
End Function

Function Nesting()
  Start "Outer", 200, 80
  outer = Dlg
  Place("Button", "more", 8, 8, 50, 15, Array("Label", "More")).addActionListener(CreateUnoListener("Inner_", "com.sun.star.awt.XActionListener"))
  outer.execute()
  Nesting = outer.Title
End Function

Sub Inner_actionPerformed(e)
  Static opened
  opened = opened + 1
  started = GetSystemTicks()
  Do While GetSystemTicks() < started + 500 : Loop
  Start "Inner", 100, 30
  Dlg.execute()
  e.Source.Context.Title = "Closed " & opened
End Sub
