Function HasKey(items As Object, key As String) As Boolean
  Dim found
  On Error Resume Next
  found = items.Item(key)
  On Error GoTo 0
  HasKey = Not IsEmpty(found)
End Function
