' Cells, formulas and formats. Change a value in the result, and the rest follows.
Sub Main
  sheet = ThisComponent.Sheets(0)
  sheet.Name = "Savings"
  sheet.getCellRangeByName("A1:D1").DataArray = Array(Array("Year", "Paid in", "Interest", "Balance"))

  ThisComponent.Sheets.insertNewByName("Terms", 1)
  terms = ThisComponent.Sheets.getByName("Terms")
  terms.getCellRangeByName("A1:B1").DataArray = Array(Array("Rate", 0.04))
  terms.getCellRangeByName("B1").NumberFormat = FormatKey("0.0%")

  For row = 2 To 11
    sheet.getCellRangeByName("A" & row & ":D" & row).FormulaArray = Array(Array( _
      2028 + row, 1200, "=N(D" & (row - 1) & ")*$Terms.$B$1", _
      "=N(D" & (row - 1) & ")+B" & row & "+C" & row))
  Next
  sheet.getCellRangeByName("A12:D12").FormulaArray = Array(Array( _
    "Total", "=SUM(B2:B11)", "=SUM(C2:C11)", "=B12+C12"))
  sheet.getCellRangeByName("B2:D12").NumberFormat = FormatKey("#,##0.00")

  For Each band In Array("A1:D1", "A12:D12")
    With sheet.getCellRangeByName(band)
      .CharWeight = com.sun.star.awt.FontWeight.BOLD
      .CellBackColor = RGB(223, 231, 247)
      .HoriJustify = com.sun.star.table.CellHoriJustify.RIGHT
    End With
  Next
  Print "After ten years: " & sheet.getCellRangeByName("D12").String
End Sub

Function FormatKey(code As String) As Long
  Dim locale As New com.sun.star.lang.Locale
  FormatKey = ThisComponent.NumberFormats.queryKey(code, locale, False)
  If FormatKey = -1 Then FormatKey = ThisComponent.NumberFormats.addNew(code, locale)
End Function
