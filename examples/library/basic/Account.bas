Option Compatible
Option ClassModule

Public Owner As String
Private mBalance As Currency

Property Get Balance() As Currency
  Balance = mBalance
End Property

' Books an amount together with its tax.
Sub Charge(amount As Double)
  mBalance = mBalance + amount + Vat(amount)
End Sub
