' Records in a Collection, whose members are bound at run time.
Option Compatible

Type Point
  X As Double
  Y As Double
End Type

Function Distance(a As Object, b As Object) As Double
  Distance = Abs(a.X - b.X) + Abs(a.Y - b.Y)
End Function

Function Work(rounds As Long) As Double
  Dim points As New Collection, pass As Long, i As Long, total As Double, item, previous
  For i = 1 To 500
    Dim made As Point
    made.X = i Mod 17 : made.Y = i / 4
    points.Add made
  Next
  For pass = 1 To rounds
    previous = points(1)
    For Each item In points
      item.X = item.X + 1
      total = total + Distance(item, previous)
      previous = item
    Next
    For i = 1 To points.Count
      total = total + points.Item(i).Y
    Next
  Next
  Work = total
End Function
