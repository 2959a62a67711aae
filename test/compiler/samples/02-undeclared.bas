Function CollatzSteps(start As Long)
  n = start
  Do While n > 1
    If n Mod 2 = 0 Then n = n / 2 Else n = 3 * n + 1
    steps = steps + 1 ' starts as Empty
  Loop
  CollatzSteps = steps + 0
End Function
