' A dialog from the file Converter.xdl. Its events call Convert while Execute waits.
Dim dialog As Object

Sub Main
  DialogLibraries.loadLibrary("Standard")
  dialog = CreateUnoDialog(DialogLibraries.Standard.Converter)
  Convert
  If dialog.execute() = 1 Then
    Print dialog.getControl("answer").Text
  Else
    Print "Cancelled"
  End If
  dialog.dispose()
End Sub

Sub Convert
  celsius = dialog.getControl("celsius").Value
  If dialog.getControl("kelvin").State Then
    answer = Format(celsius + 273.15, "0.00") & " K"
  Else
    answer = Format(celsius * 1.8 + 32, "0.0") & " °F"
  End If
  dialog.getControl("answer").Text = celsius & " °C is " & answer
  dialog.getControl("warmth").Value = celsius
End Sub
