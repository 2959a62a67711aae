Function FirstNegative(grid() As Double) As String
  Dim row As Long, column As Long
  For row = 0 To UBound(grid, 1)
    For column = 0 To UBound(grid, 2)
      If grid(row, column) < 0 Then GoTo found
    Next
  Next
  Exit Function
found:
  FirstNegative = row & ", " & column
End Function
