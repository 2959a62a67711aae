Option Explicit

Const LAST_PAGE = 3
Dim Wizard As Object

Function TakeOrder() As String
  DialogLibraries.LoadLibrary("Standard")
  Wizard = CreateUnoDialog(DialogLibraries.Standard.OrderWizard)
  ShowPage 1
  If Wizard.Execute() = 1 Then
    TakeOrder = "Ordered: " & Summary()
  Else
    TakeOrder = "Cancelled"
  End If
  Wizard.Dispose()
End Function

Private Function Field(controlName As String) As Object
  Field = Wizard.getControl(controlName)
End Function

Private Function Price() As Double
  Price = Field("copies").Value * IIf(Field("colour").State, 0.35, 0.1) + IIf(Field("express").State = 1, 12, 0)
End Function

Private Function Summary() As String
  Summary = Field("copies").Value & " x " & Field("title").Text & " on " & Field("paper").SelectedItem _
    & ", " & Format(Price(), "0.00")
End Function

Private Sub ShowPage(page As Integer)
  Wizard.Model.Step = page
  Wizard.Title = "Order, step " & page & " of " & LAST_PAGE
  Field("back").Model.Enabled = page > 1
  Field("next").Model.Enabled = page < LAST_PAGE
  Field("next").Model.DefaultButton = page < LAST_PAGE
  Field("finish").Model.Enabled = page = LAST_PAGE
  Field("finish").Model.DefaultButton = page = LAST_PAGE
  Field("progress").Value = page
  Field("summary").Text = Summary()
  OnChoice
End Sub

Sub OnNext
  If Trim(Field("title").Text) = "" Then
    MsgBox "Please give the job a title.", MB_ICONEXCLAMATION, "Print shop"
    Field("title").setFocus()
  Else
    ShowPage Wizard.Model.Step + 1
  End If
End Sub

Sub OnBack
  ShowPage Wizard.Model.Step - 1
End Sub

Sub OnChoice
  Field("price").Text = "Price: " & Format(Price(), "0.00")
End Sub
