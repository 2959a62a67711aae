Sub Main
  Print "Hello from Basic"
End Sub
