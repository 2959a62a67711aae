Sub RemoveWithRetries(path As String)
  Dim attempts As Integer
  On Error GoTo busy
  Kill path
  Exit Sub
busy:
  attempts = attempts + 1
  If attempts > 3 Then Exit Sub
  Wait 100
  Resume
End Sub
