' Creating, storing, converting and loading documents.
Sub Main
  book = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array())
  book.DocumentProperties.Title = "Rivers"
  book.Sheets(0).getCellRangeByName("A1:B4").DataArray = Array( _
    Array("River", "Length (km)"), Array("Danube", 2850), _
    Array("Rhine", 1233), Array("Elbe", 1094))

  book.storeAsURL(UrlOf("rivers.ods"), Array())
  book.storeToURL(UrlOf("rivers.xlsx"), Using("Calc MS Excel 2007 XML"))
  book.storeToURL(UrlOf("rivers.csv"), Using("Text - txt - csv (StarCalc)"))
  book.close(True)

  copy = StarDesktop.loadComponentFromURL(UrlOf("rivers.xlsx"), "_blank", 0, Array())
  copy.Sheets(0).getCellRangeByName("A1:B1").CharWeight = com.sun.star.awt.FontWeight.BOLD
  Print copy.Title & " starts with the " & copy.Sheets(0).getCellByPosition(0, 1).String
End Sub

Function UrlOf(fileName As String) As String
  UrlOf = ConvertToURL(CurDir() & "/" & fileName)
End Function

Function Using(filterName As String)
  Dim setting As New com.sun.star.beans.PropertyValue
  setting.Name = "FilterName"
  setting.Value = filterName
  Using = Array(setting)
End Function
