Function Discount(quantity As Long) As Double
  If quantity >= 100 Then
    Discount = 0.1
  ElseIf quantity >= 10 Then
    Discount = 0.05
  End If
End Function

' Asks for a quantity, and adds the order to a file once it is confirmed.
Sub TakeOrder
  quantity = CLng(InputBox("How many?"))
  price = quantity * 2.5 * (1 - Discount(quantity))
  If MsgBox("Order for " & Format(price, "0.00") & "?", MB_YESNO) = IDNO Then
    MsgBox "Nothing was ordered."
    Exit Sub
  End If
  AppendLine "orders.txt", Format(Now, "yyyy-mm-dd") & ";" & quantity
End Sub
