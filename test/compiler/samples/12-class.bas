Option Compatible
Option ClassModule

Private level As Long

' How full the tank is.
Property Get Percent() As Double
  Percent = level / 2
End Property

Sub Fill(Optional litres As Long = 10)
  level = level + litres
  If Percent > 100 Then level = 200
End Sub
