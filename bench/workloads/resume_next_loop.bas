' A loop under On Error Resume Next, with module variables and recursion.
Dim calls As Long

Function Gcd(ByVal a, ByVal b)
  calls = calls + 1
  If b = 0 Then Gcd = a Else Gcd = Gcd(b, a Mod b)
End Function

Function Work(rounds As Long) As Double
  Dim sums(99) As Double, pass As Long, i As Integer
  On Error Resume Next
  For pass = 1 To rounds
    calls = 0
    For i = 1 To 1000
      Select Case i Mod 3
        Case 0 : sums(i Mod 100) = sums(i Mod 100) + Gcd(i, 360)
        Case 1 : sums(i Mod 100) = sums(i Mod 100) + Sqr(i)
        Case Else : If sums(i Mod 100) > 500 Then sums(i Mod 100) = 0
      End Select
    Next
    Work = Work + sums(7) + calls
  Next
End Function
