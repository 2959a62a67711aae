' Types, arrays, loops and error handling.
' Click a line to see the JavaScript that it becomes.
Option Explicit

Type Planet
  Title As String
  Days As Double
End Type

Sub Main
  Dim mars As Planet, limit As Variant
  mars.Title = "Mars"
  mars.Days = 686.98
  Print mars.Title & " has a " & Pace(mars.Days) & " year"

  For Each limit In Array(100, 10000, 5000000)
    Print CountPrimes(limit) & " primes up to " & limit
  Next

  On Error GoTo Failed
  Print 1 / (mars.Days - mars.Days)
  Exit Sub
Failed:
  Print "Error " & Err & " in line " & Erl & ": " & Error
End Sub

Function Pace(days As Double) As String
  Select Case days
    Case Is < 300 : Pace = "short"
    Case 300 To 400 : Pace = "familiar"
    Case Else : Pace = "long"
  End Select
End Function

' The sieve of Eratosthenes
Function CountPrimes(ByVal limit As Long) As Long
  Dim crossed(limit) As Boolean
  Dim n As Long, multiple As Long, count As Long
  For n = 2 To limit
    If Not crossed(n) Then
      count = count + 1
      For multiple = 2 * n To limit Step n
        crossed(multiple) = True
      Next
    End If
  Next
  CountPrimes = count
End Function
