' Strings, dates, files and message boxes.
' The files are in memory, and can be downloaded afterwards.
Sub Main
  guest = Trim(InputBox("Who is coming?", "Guest list", "Ada Lovelace"))
  If guest = "" Then Exit Sub

  arrival = DateSerial(2030, 2, 27)
  channel = FreeFile
  Open "guests.txt" For Output As #channel
  For night = 0 To 2
    evening = Format(DateAdd("d", night, arrival), "DDDD, D MMMM")
    Print #channel, Initials(guest) & " stays on " & evening
  Next
  Close #channel

  Open "guests.txt" For Input As #channel
  Do Until EOF(channel)
    Line Input #channel, entry
    Print entry
  Loop
  Close #channel

  MsgBox "That makes " & Format(3 * 412.5, "#,##0.00") & ".", 64, guest
End Sub

Function Initials(fullName As String) As String
  For Each word In Split(fullName, " ")
    If word <> "" Then Initials = Initials & UCase(Left(word, 1)) & "."
  Next
End Function
