' Arrays within records, module arrays, and numbers passed by reference.
Type Body
  Position(1) As Double
  Speed As Double
End Type

Dim bodies(199) As Body

Sub Bounce(position As Double, speed As Double)
  position = position + speed
  If position < 0 Or position > 100 Then speed = -speed
End Sub

Function Work(rounds As Long) As Double
  Dim pass As Long, i As Long
  For i = 0 To UBound(bodies)
    bodies(i).Position(0) = i / 2 : bodies(i).Position(1) = 0 : bodies(i).Speed = 1 + i Mod 7
  Next
  For pass = 1 To rounds
    For i = 0 To UBound(bodies)
      With bodies(i)
        Bounce .Position(0), .Speed
        .Position(1) = .Position(1) + .Position(0) * 0.5
      End With
    Next
  Next
  Work = bodies(17).Position(1)
End Function
