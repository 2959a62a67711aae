' A database, a query, and a form to edit its records in.
Sub Main
  context = CreateUnoService("com.sun.star.sdb.DatabaseContext")
  source = context.createInstance()
  source.URL = "sdbc:embedded:firebird"
  source.DatabaseDocument.storeAsURL(ConvertToURL(CurDir() & "/shop.odb"), Array())
  context.registerObject("Shop", source)

  connection = source.getConnection("", "")
  connection.createStatement().execute("CREATE TABLE ITEM (ID INTEGER PRIMARY KEY, " & _
    "NAME VARCHAR(30), PRICE DECIMAL(8, 2), STOCKED BOOLEAN)")
  insert = connection.prepareStatement("INSERT INTO ITEM VALUES (?, ?, ?, ?)")
  names = Array("Hammer", "Saw", "Chisel", "Plane", "Clamp")
  prices = Array(12.5, 20, 8.75, 46, 6.2)
  For i = 0 To UBound(names)
    insert.setInt(1, i + 1)
    insert.setString(2, names(i))
    insert.setDouble(3, prices(i))
    insert.setBoolean(4, i <> 3)
    insert.executeUpdate()
  Next

  rows = connection.createStatement().executeQuery( _
    "SELECT NAME, PRICE FROM ITEM WHERE PRICE > 10 ORDER BY PRICE DESC")
  Do While rows.next()
    Print rows.getString(1) & " costs " & Format(rows.getDouble(2), "0.00")
  Loop

  BuildForm
End Sub
