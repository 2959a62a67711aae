Private Sub Swap(a As Long, b As Long)
  Dim held As Long
  held = a : a = b : b = held
End Sub

Function Gap(ByVal low As Long, ByVal high As Long) As Long
  If low > high Then Swap low, high
  Gap = high - low
End Function
