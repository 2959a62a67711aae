' Services, interfaces, structs and constants, with no office installed.
Sub Main
  functions = CreateUnoService("com.sun.star.sheet.FunctionAccess")
  Print "2030 is " & functions.callFunction("ROMAN", Array(2030))
  payment = functions.callFunction("PMT", Array(0.04 / 12, 240, -250000))
  Print "A monthly payment of " & Format(payment, "0.00")

  Dim address As New com.sun.star.util.URL
  address.Complete = "https://example.org:8080/guide/api.html#structs"
  CreateUnoService("com.sun.star.util.URLTransformer").parseStrict(address)
  Print address.Server & ", port " & address.Port & ", at " & address.Mark

  Dim options As New com.sun.star.util.SearchOptions
  options.algorithmType = com.sun.star.util.SearchAlgorithms.REGEXP
  options.searchString = "[A-Z]{2}-\d+"
  search = CreateUnoService("com.sun.star.util.TextSearch")
  search.setOptions(options)
  sentence = "Order KX-204 has left the warehouse."
  found = search.searchForward(sentence, 0, Len(sentence))
  Print Mid(sentence, found.startOffset(0) + 1, found.endOffset(0) - found.startOffset(0))

  Print HasUnoInterfaces(search, "com.sun.star.util.XTextSearch")
End Sub
