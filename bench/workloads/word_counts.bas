' Growing arrays one element at a time, and searching them.
Function Position(words(), count As Long, word As String) As Long
  Dim i As Long
  Position = -1
  For i = 0 To count - 1
    If words(i) = word Then Position = i : Exit Function
  Next
End Function

Function Work(rounds As Long) As Double
  Dim words(), counts() As Long, count As Long, pass As Long, i As Long, at As Long, word As String, total As Double
  For pass = 1 To rounds
    count = 0
    For i = 1 To 600
      word = Chr(97 + (i * 7) Mod 26) & Chr(97 + (i * 11) Mod 5)
      at = Position(words(), count, word)
      If at < 0 Then
        ReDim Preserve words(count), counts(count)
        words(count) = word : counts(count) = 0
        at = count : count = count + 1
      End If
      counts(at) = counts(at) + 1
    Next
    total = total + counts(3) + count
  Next
  Work = total
End Function
