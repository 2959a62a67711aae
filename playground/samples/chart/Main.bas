' A chart that follows its cells. Try changing a number in the result.
Sub Main
  sheet = ThisComponent.Sheets(0)
  sheet.Name = "Harvest"
  data = sheet.getCellRangeByName("A1:C5")
  data.DataArray = Array( _
    Array("Month", "Apples", "Pears"), _
    Array("July", 12, 5), Array("August", 31, 18), _
    Array("September", 46, 29), Array("October", 27, 14))
  sheet.getCellRangeByName("A6:C6").FormulaArray = _
    Array(Array("Total", "=SUM(B2:B5)", "=SUM(C2:C5)"))
  Emphasise sheet.getCellRangeByName("A1:C1")
  Emphasise sheet.getCellRangeByName("A6:C6")

  Dim area As New com.sun.star.awt.Rectangle
  area.X = 300 : area.Y = 3000
  area.Width = 16000 : area.Height = 7000
  sheet.Charts.addNewByName("Fruit", area, Array(data.RangeAddress), True, True)

  chart = sheet.Charts.getByName("Fruit").EmbeddedObject
  chart.HasMainTitle = True
  chart.Title.String = "Harvest in tonnes"
  chart.HasLegend = True
  chart.Legend.FillColor = RGB(255, 255, 255)
  chart.Legend.LineColor = RGB(255, 255, 255)
  chart.Diagram.Wall.FillColor = RGB(246, 247, 249)
  chart.Diagram.getDataRowProperties(0).FillColor = RGB(37, 99, 201)
  chart.Diagram.getDataRowProperties(1).FillColor = RGB(245, 166, 35)
  Print sheet.getCellRangeByName("B6").Value & " tonnes of apples"
End Sub

Sub Emphasise(cells As Object)
  cells.CharWeight = com.sun.star.awt.FontWeight.BOLD
  cells.CellBackColor = RGB(223, 231, 247)
End Sub
