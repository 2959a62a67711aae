Type Account
  Owner As String
  Balance As Currency
End Type

Sub AddInterest(account As Account, rate As Double)
  With account
    .Balance = .Balance + .Balance * rate
  End With
End Sub
