' Numbers that are formatted, shown and read again.
Function Work(rounds As Long) As Double
  For pass = 1 To rounds
    For i = 1 To 100
      row = Format(i * 1.25 + pass Mod 50, "0.00") & ";" & i / 8 & ";" & Format(i, "000")
      total = total + Len(row) + CDbl(Left(row, InStr(row, ";") - 1))
    Next
  Next
  Work = total
End Function
