Private names() As String
Private count As Long

Sub Remember(name As String)
  ReDim Preserve names(count)
  names(count) = name
  count = count + 1
End Sub
