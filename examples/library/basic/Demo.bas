' For the debugger: starbasic run basic --inspect-brk
Sub Main
  Dim customer As New Account
  customer.Owner = "Ada"
  customer.Charge(40)
  MsgBox customer.Owner & " owes " & customer.Balance
End Sub
