' A list that a helper grows by one element at a time.
Sub Push(list(), item)
  ReDim Preserve list(UBound(list) + 1)
  list(UBound(list)) = item
End Sub

Function Work(rounds As Long) As Double
  For pass = 1 To rounds
    names = Array()
    For k = 1 To 1000
      Push names, "n" & k
    Next
    total = total + UBound(names) + Len(names(500))
  Next
  Work = total
End Function
