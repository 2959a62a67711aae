Function Money(amount As Double) As String
  Money = Format(amount, "#,##0.00")
End Function
