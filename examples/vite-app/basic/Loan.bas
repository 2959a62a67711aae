' What a loan costs each month.
Function Instalment(amount As Double, yearlyPercent As Double, months As Long) As Double
  Dim rate As Double
  rate = yearlyPercent / 1200
  If rate = 0 Then
    Instalment = amount / months
  Else
    Instalment = amount * rate / (1 - (1 + rate) ^ (-months))
  End If
End Function

Function Offer(amount As Double, yearlyPercent As Double, months As Long) As String
  Offer = months & " instalments of " & Money(Instalment(amount, yearlyPercent, months))
End Function
