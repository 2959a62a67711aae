' A Variant matrix, Mid and small untyped functions.
Function Least(a, b)
  If a < b Then Least = a Else Least = b
End Function

Function Distance(s, t)
  Dim d(Len(s), Len(t))
  For i = 0 To Len(s) : d(i, 0) = i : Next
  For j = 0 To Len(t) : d(0, j) = j : Next
  For i = 1 To Len(s)
    For j = 1 To Len(t)
      cost = IIf(Mid(s, i, 1) = Mid(t, j, 1), 0, 1)
      d(i, j) = Least(Least(d(i - 1, j) + 1, d(i, j - 1) + 1), d(i - 1, j - 1) + cost)
    Next
  Next
  Distance = d(Len(s), Len(t))
End Function

Function Work(rounds As Long) As Double
  For pass = 1 To rounds
    total = total + Distance("the quick brown fox jumps over " & (pass Mod 10), "a quack brawn box dumps oven lazily")
  Next
  Work = total
End Function
