Function SafeRatio(a As Double, b As Double) As Double
  On Error GoTo failed
  SafeRatio = a / b
  Exit Function
failed:
  MsgBox "Error " & Err & ": " & Error$
End Function
