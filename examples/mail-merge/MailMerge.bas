' Fills Letter.fodt once for each row of customers.csv. Each {Column} in the letter stands for that column.
' In this folder: starbasic run MailMerge.bas
Option Explicit

Sub Main
  Dim rows, allLetters, letterUrl As String, number As Long
  rows = ReadRows(UrlOf("customers.csv"))
  For number = 1 To UBound(rows)
    letterUrl = UrlOf("letters/letter" & number & ".odt")
    WriteLetter rows(0), rows(number), letterUrl
    If number = 1 Then
      allLetters = Load(letterUrl, "AsTemplate", True)
    Else
      AppendOnNewPage allLetters.Text, letterUrl
    End If
  Next
  allLetters.storeToURL(UrlOf("letters/all.odt"), Array())
  allLetters.close(True)
  MsgBox UBound(rows) & " letters are in the folder letters."
End Sub

' The options are: commas, double quotes, UTF-8, from line 1, and five columns that all stay text.
Function ReadRows(url As String)
  Dim table, used
  table = Load(url, "FilterOptions", "44,34,76,1,1/2/2/2/3/2/4/2/5/2")
  used = table.Sheets(0).createCursor()
  used.gotoEndOfUsedArea(True)
  ReadRows = used.getDataArray()
  table.close(True)
End Function

Sub WriteLetter(columns, values, url As String)
  Dim letter, search, column As Long
  letter = Load(UrlOf("Letter.fodt"), "AsTemplate", True)
  search = letter.createReplaceDescriptor()
  For column = 0 To UBound(columns)
    search.SearchString = "{" & columns(column) & "}"
    search.ReplaceString = values(column)
    letter.replaceAll(search)
  Next
  letter.storeToURL(url, Array())
  letter.close(True)
End Sub

Sub AppendOnNewPage(body, url As String)
  Dim cursor, lastOfPrevious
  body.insertControlCharacter(body.End, com.sun.star.text.ControlCharacter.PARAGRAPH_BREAK, False)
  lastOfPrevious = body.createTextCursorByRange(body.End)
  lastOfPrevious.gotoPreviousParagraph(False)
  cursor = body.createTextCursorByRange(body.End)
  cursor.insertDocumentFromURL(url, Array())
  lastOfPrevious.BreakType = com.sun.star.style.BreakType.PAGE_AFTER
End Sub

Function Load(url As String, optionName As String, optionValue)
  Dim setting As New com.sun.star.beans.PropertyValue
  setting.Name = optionName
  setting.Value = optionValue
  Load = StarDesktop.loadComponentFromURL(url, "_blank", 0, Array(setting))
End Function

Function UrlOf(path As String) As String
  UrlOf = ConvertToURL(CurDir() & "/" & path)
End Function
