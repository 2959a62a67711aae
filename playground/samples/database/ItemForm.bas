' A text field, a table control and a navigation bar, bound to the table ITEM.
Sub BuildForm
  form = ThisComponent.createInstance("com.sun.star.form.component.Form")
  ThisComponent.DrawPage.Forms.insertByName("Items", form)
  form.DataSourceName = "Shop"
  form.CommandType = com.sun.star.sdb.CommandType.TABLE
  form.Command = "ITEM"

  ThisComponent.Text.String = "Tool shop"
  ThisComponent.Text.Start.ParaStyleName = "Heading 1"
  field = AddControl(form, "TextField", "Item", 7000, 750)
  field.DataField = "NAME"

  grid = AddControl(form, "GridControl", "Items", 16000, 4500)
  grid.HasNavigationBar = False
  number = AddColumn(grid, "NumericField", "ID", "Number")
  number.DecimalAccuracy = 0
  AddColumn grid, "TextField", "NAME", "Name"
  AddColumn grid, "NumericField", "PRICE", "Price"
  AddColumn grid, "CheckBox", "STOCKED", "In stock"

  AddControl form, "NavigationToolBar", "Records", 16000, 850
End Sub

Private Function AddColumn(grid As Object, kind As String, field As String, label As String)
  column = grid.createColumn(kind)
  column.DataField = field
  column.Label = label
  column.Width = 370
  grid.insertByName(field, column)
  AddColumn = column
End Function

' Each control has a paragraph of its own.
Private Function AddControl(form As Object, kind As String, title As String, width, height)
  model = ThisComponent.createInstance("com.sun.star.form.component." & kind)
  form.insertByName(title, model)

  Dim size As New com.sun.star.awt.Size
  size.Width = width : size.Height = height
  shape = ThisComponent.createInstance("com.sun.star.drawing.ControlShape")
  shape.Size = size
  shape.AnchorType = com.sun.star.text.TextContentAnchorType.AS_CHARACTER
  shape.Control = model

  body = ThisComponent.Text
  body.insertControlCharacter(body.End, com.sun.star.text.ControlCharacter.PARAGRAPH_BREAK, False)
  body.End.ParaStyleName = "Text body"
  body.insertTextContent(body.End, shape, False)
  AddControl = model
End Function
