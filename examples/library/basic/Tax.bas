Option Explicit

Type OrderLine
  Title As String
  Quantity As Long
  Price As Currency
End Type

Public Const STANDARD_RATE = 0.2

' The tax on an amount, at the standard rate unless another is given.
Function Vat(amount As Double, Optional rate) As Double
  If IsMissing(rate) Then rate = STANDARD_RATE
  Vat = Int(amount * rate * 100 + 0.5) / 100
End Function

' The sum of the lines, before tax.
Function Net(lines() As OrderLine) As Currency
  Dim i As Long
  For i = LBound(lines) To UBound(lines)
    Net = Net + lines(i).Quantity * lines(i).Price
  Next
End Function

' Shares an amount out in whole units, and tells what is left over.
Function Share(amount As Long, people As Long, leftOver As Long) As Long
  Share = amount \ people
  leftOver = amount Mod people
End Function
