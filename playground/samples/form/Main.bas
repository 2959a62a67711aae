' Controls on a sheet. After Run, the button in the result calls AddOrder.
Sub Main
  sheet = ThisComponent.Sheets(0)
  sheet.Name = "Orders"
  sheet.getCellRangeByName("A4:D5").FormulaArray = Array( _
    Array("Drink", "Cups", "Price", "Amount"), _
    Array("Total", "=SUM(B6:B999)", "", "=SUM(D6:D999)"))
  sheet.getCellRangeByName("A4:D5").CharWeight = com.sun.star.awt.FontWeight.BOLD
  sheet.getCellRangeByName("A4:D4").CellBackColor = RGB(223, 231, 247)

  form = ThisComponent.createInstance("com.sun.star.form.component.Form")
  sheet.DrawPage.Forms.insertByName("Order", form)

  drink = AddControl(form, "ListBox", "Drink", 200, 3400)
  drink.Dropdown = True
  drink.StringItemList = Array("Espresso", "Tea", "Cocoa")
  drink.SelectedItems = Array(0)

  cups = AddControl(form, "NumericField", "Cups", 3800, 2000)
  cups.DecimalAccuracy = 0 : cups.ValueMin = 1
  cups.Spin = True : cups.Value = 2

  button = AddControl(form, "CommandButton", "Add", 6000, 3000)
  button.Label = "Add to order"

  Dim click As New com.sun.star.script.ScriptEventDescriptor
  click.ListenerType = "XActionListener"
  click.EventMethod = "actionPerformed"
  click.ScriptType = "Script"
  click.ScriptCode = "vnd.sun.star.script:Standard.Main.AddOrder?language=Basic&location=document"
  form.registerScriptEvent(form.Count - 1, click)
End Sub

Sub AddOrder
  sheet = ThisComponent.Sheets(0)
  form = sheet.DrawPage.Forms.getByName("Order")
  drink = form.getByName("Drink")
  choice = drink.SelectedItems(0)
  prices = Array(2.5, 2, 3.25)

  cursor = sheet.createCursor()
  cursor.gotoEndOfUsedArea(False)
  row = cursor.RangeAddress.EndRow + 2
  sheet.getCellRangeByName("A" & row & ":D" & row).FormulaArray = Array(Array( _
    drink.StringItemList(choice), form.getByName("Cups").Value, _
    prices(choice), "=B" & row & "*C" & row))
  Print "The order comes to " & sheet.getCellRangeByName("D5").String
End Sub

Private Function AddControl(form As Object, kind As String, title As String, x, width)
  model = ThisComponent.createInstance("com.sun.star.form.component." & kind)
  form.insertByName(title, model)

  Dim position As New com.sun.star.awt.Point, size As New com.sun.star.awt.Size
  position.X = x : position.Y = 300
  size.Width = width : size.Height = 750
  shape = ThisComponent.createInstance("com.sun.star.drawing.ControlShape")
  shape.Position = position
  shape.Size = size
  shape.Control = model
  ThisComponent.Sheets(0).DrawPage.add(shape)
  AddControl = model
End Function
