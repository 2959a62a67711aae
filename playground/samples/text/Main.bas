' Paragraphs, styles, a table, and search and replace.
Sub Main
  AddParagraph "Title", "Field notes"
  AddParagraph "Heading 1", "A morning at the estuary"
  AddParagraph "Text body", "We reached [place] at low tide. The curlew was " & _
    "there before us, and by noon [place] had filled with waders."

  sightings = Array(Array("Bird", "Count", "Doing"), Array("Curlew", 14, "Probing"), _
    Array("Dunlin", 230, "Wheeling"), Array("Heron", 1, "Nothing at all"))
  table = ThisComponent.createInstance("com.sun.star.text.TextTable")
  table.initialize(4, 3)
  ThisComponent.Text.insertTextContent(ThisComponent.Text.End, table, False)
  table.DataArray = sightings
  table.getCellRangeByName("A1:C1").BackColor = RGB(223, 231, 247)

  search = ThisComponent.createReplaceDescriptor()
  search.SearchString = "[place]"
  search.ReplaceString = "Heron Point"
  Print ThisComponent.replaceAll(search) & " places filled in"

  search.SearchString = "Heron Point"
  found = ThisComponent.findAll(search)
  For i = 0 To found.Count - 1
    found(i).CharWeight = com.sun.star.awt.FontWeight.BOLD
    found(i).CharColor = RGB(37, 99, 201)
  Next
End Sub

Sub AddParagraph(style As String, words As String)
  body = ThisComponent.Text
  cursor = body.createTextCursorByRange(body.End)
  cursor.ParaStyleName = style
  body.insertString(cursor, words, False)
  body.insertControlCharacter(cursor, com.sun.star.text.ControlCharacter.PARAGRAPH_BREAK, False)
End Sub
