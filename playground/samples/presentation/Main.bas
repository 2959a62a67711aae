' Shapes on slides, and a slide show. Escape ends it.
Sub Main
  slide = Prepare(ThisComponent.DrawPages(0), "Petals")
  For i = 0 To 11
    angle = i * Pi / 6
    petal = AddShape(slide, "EllipseShape", _
      11500 + 2900 * Cos(angle), 6700 + 2900 * Sin(angle), 5000, 5000)
    petal.FillColor = RGB(140 + 110 * Cos(angle), 130 + 60 * Sin(angle), 150 - 100 * Cos(angle))
    petal.FillTransparence = 45
  Next

  slide = Prepare(ThisComponent.DrawPages.insertNewByIndex(0), "Steps")
  words = Array("Basic", "JavaScript", "Anywhere")
  For i = 0 To 2
    box = AddShape(slide, "RectangleShape", 2000 + i * 8300, 9500 - i * 2500, 7400, 3200)
    box.FillColor = RGB(37, 99 + i * 25, 201 - i * 45)
    box.CornerRadius = 400
    box.String = words(i)
    box.CharColor = RGB(255, 255, 255)
    box.CharHeight = 28
  Next

  ThisComponent.Presentation.start()
End Sub

Function Prepare(slide As Object, title As String) As Object
  slide.Name = title
  heading = AddShape(slide, "TextShape", 1500, 900, 20000, 2000)
  heading.String = title
  heading.CharHeight = 40
  Prepare = slide
End Function

' Lengths are in hundredths of a millimetre.
Function AddShape(slide As Object, kind As String, x, y, width, height) As Object
  Dim position As New com.sun.star.awt.Point, size As New com.sun.star.awt.Size
  position.X = x : position.Y = y
  size.Width = width : size.Height = height
  shape = ThisComponent.createInstance("com.sun.star.drawing." & kind)
  slide.add(shape)
  shape.Position = position
  shape.Size = size
  shape.LineStyle = com.sun.star.drawing.LineStyle.NONE
  AddShape = shape
End Function
