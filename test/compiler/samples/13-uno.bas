Sub MarkTotals(rowCount As Long)
  Dim sheet As Object, target As Object, row As Long
  sheet = ThisComponent.Sheets(0)
  For row = 0 To rowCount - 1
    target = sheet.getCellByPosition(0, row)
    If target.String = "Total" Then target.CharWeight = com.sun.star.awt.FontWeight.BOLD
  Next
End Sub
