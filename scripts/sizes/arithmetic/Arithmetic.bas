' Arithmetic and string work, with declared and undeclared variables.
Function Label(product, price As Double, Optional quantity) As String
  If IsMissing(quantity) Then quantity = 1
  total = price * quantity
  If total > 100 Then total = total - total / 10
  words = Split(Trim(product), " ")
  For i = 0 To UBound(words)
    code = code & UCase(Left(words(i), 1)) & Mid(words(i), 2, 2)
  Next
  Label = code & "-" & Len(product) Mod 7 & ": " & Int(total * 100 + 0.5) / 100
End Function
