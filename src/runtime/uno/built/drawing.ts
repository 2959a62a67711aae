import type { BuiltNames } from "./index.ts";
import { named } from "./words.ts";

const SHAPES =
  "Rectangle Ellipse Text Caption Custom Line PolyPolygon PolyLine OpenBezier ClosedBezier OpenFreeHand ClosedFreeHand " +
  "PolyPolygonPath PolyLinePath Connector Measure GraphicObject Group Page Control Table Media";
const PLACEHOLDERS = "TitleText Subtitle Outliner Notes Header Footer DateTime SlideNumber Page Handout GraphicObject";
const TABLES = "Gradient TransparencyGradient Hatch Dash Marker Bitmap";
const COMMANDS =
  "SelectAll Copy Cut Paste Delete FormatGroup FormatUngroup BringToFront SendToBack Forward Backward InsertPage " +
  "DuplicatePage DeletePage InsertSlide DuplicateSlide DeleteSlide Presentation HideSlide ShowSlide Combine Split " +
  "ObjectAlignLeft AlignCenter ObjectAlignRight AlignUp AlignMiddle AlignDown FlipHorizontal FlipVertical MirrorHorz " +
  "MirrorVert MovePageUp MovePageDown MovePageFirst MovePageLast ChangeBezier TransformDialog FillColor FillStyle " +
  "XLineColor XLineStyle LineWidth DistributeHorzLeft DistributeHorzCenter DistributeHorzRight EqualizeWidth " +
  "DistributeHorzDistance DistributeVertTop DistributeVertCenter DistributeVertBottom DistributeVertDistance " +
  "EqualizeHeight Color FontHeight CharFontName Bold Italic Underline LeftPara RightPara JustifyPara CenterPara";

export const drawingNames: BuiltNames = {
  services: ["drawing.ShapeCollection", "drawing.GraphicExportFilter"],
  instances: [
    "drawing.Background",
    "drawing.Defaults",
    "text.NumberingRules",
    .../* @__PURE__ */ named("presentation.TextField.", "Header Footer DateTime"),
    .../* @__PURE__ */ named("presentation.textfield.", "Header Footer DateTime"),
    .../* @__PURE__ */ named("drawing.", SHAPES, "Shape"),
    .../* @__PURE__ */ named("presentation.", PLACEHOLDERS, "Shape"),
    .../* @__PURE__ */ named("drawing.", TABLES, "Table"),
  ],
  commands: /* @__PURE__ */ named(".uno:", COMMANDS),
};
