' Adds up an invoice. Run it with: starbasic run examples/hello
Type Item
  Title As String
  Quantity As Long
  Price As Currency
End Type

Function Total(items() As Item, Optional rate) As Currency
  Dim i As Long
  If IsMissing(rate) Then rate = 0.2
  For i = 0 To UBound(items)
    Total = Total + items(i).Price * items(i).Quantity * (1 + rate)
  Next
End Function

Sub Main
  Dim items(1) As Item
  items(0).Title = "Ink" : items(0).Quantity = 3 : items(0).Price = 12.5
  items(1).Title = "Paper" : items(1).Quantity = 10 : items(1).Price = 4.99
  MsgBox "Total with tax: " & Format(Total(items()), "#,##0.00")
End Sub
