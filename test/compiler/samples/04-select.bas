Const SATURDAY = 7

Function DayKind(day As Integer) As String
  Select Case day
    Case 1, SATURDAY
      DayKind = "weekend"
    Case Else
      DayKind = "working day"
  End Select
End Function

Function Grade(score As Double) As String
  Select Case score
    Case Is >= 90: Grade = "A"
    Case 70 To 90: Grade = "B"
    Case Else: Grade = "C"
  End Select
End Function
