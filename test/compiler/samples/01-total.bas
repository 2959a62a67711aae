' The price of a basket, with tax.
Function Total(prices() As Double, Optional rate) As Double
  Dim i As Long
  If IsMissing(rate) Then rate = 0.2
  For i = 0 To UBound(prices)
    Total = Total + prices(i) * (1 + rate)
  Next
End Function
