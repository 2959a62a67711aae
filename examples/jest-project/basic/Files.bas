Sub AppendLine(path As String, text As String)
  channel = FreeFile
  Open path For Append As #channel
  Print #channel, text
  Close #channel
End Sub
