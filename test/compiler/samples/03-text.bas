Function Initials(fullName As String) As String
  Dim word, text As String
  For Each word In Split(Trim(fullName), " ")
    If Len(word) > 0 Then text = text & UCase(Left(word, 1)) & "."
  Next
  Initials = text
End Function
