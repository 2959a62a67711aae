' Scanning and rebuilding text character by character.
Function Rotated(text As String, shift As Integer) As String
  Dim i As Long, code As Long, result As String
  For i = 1 To Len(text)
    code = Asc(Mid(text, i, 1))
    If code >= 97 And code <= 122 Then code = 97 + (code - 97 + shift) Mod 26
    result = result & Chr(code)
  Next
  Rotated = result
End Function

Function Work(rounds As Long) As Double
  Dim pass As Long, text As String
  text = "pack my box with five dozen liquor jugs, said the foreman to the crew"
  For pass = 1 To rounds
    text = Rotated(text, 3)
    Work = Work + InStr(1, text, "e", 0) + Len(Replace(text, " ", "")) + UBound(Split(text, ","))
  Next
End Function
