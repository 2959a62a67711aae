' The same kind of work, with Format and dates.
Function Reminder(customer, amount As Double, invoiced As Date) As String
  due = DateAdd("m", 1, invoiced)
  late = DateDiff("d", due, Now)
  If late > 0 Then amount = amount * (1 + late * 0.0002)
  Reminder = UCase(Left(customer, 1)) & Mid(customer, 2) & " owes " & Format(amount, "#,##0.00") _
    & " since " & Format(due, "d mmmm yyyy") & " (" & Year(due) & "/" & Month(due) & ")"
End Function
