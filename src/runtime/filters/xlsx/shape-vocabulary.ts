/** DrawingML's preset shapes, and the types of custom shape that have the same outline. */
export const PRESETS: Readonly<Record<string, string>> = {
  rect: "rectangle",
  ellipse: "ellipse",
  roundRect: "round-rectangle",
  diamond: "diamond",
  triangle: "isosceles-triangle",
  rtTriangle: "right-triangle",
  parallelogram: "parallelogram",
  pentagon: "pentagon",
  hexagon: "hexagon",
  octagon: "octagon",
  plus: "cross",
  star4: "star4",
  star5: "star5",
  rightArrow: "right-arrow",
  leftArrow: "left-arrow",
  upArrow: "up-arrow",
  downArrow: "down-arrow",
  leftRightArrow: "left-right-arrow",
  upDownArrow: "up-down-arrow",
  chevron: "chevron",
  homePlate: "pentagon-right",
  can: "can",
  cube: "cube",
  donut: "ring",
  heart: "heart",
  smileyFace: "smiley",
  wedgeRectCallout: "rectangular-callout",
  wedgeRoundRectCallout: "round-rectangular-callout",
  wedgeEllipseCallout: "round-callout",
  flowChartProcess: "flowchart-process",
  flowChartAlternateProcess: "flowchart-alternate-process",
  flowChartDecision: "flowchart-decision",
  flowChartInputOutput: "flowchart-data",
  flowChartTerminator: "flowchart-terminator",
  flowChartConnector: "flowchart-connector",
};

/** LibreOffice's type for any other preset has this before the preset's name. */
export const OTHER_PRESET = "ooxml-";

/** By `com.sun.star.style.ParagraphAdjust` and `com.sun.star.drawing.TextVerticalAdjust`. */
export const TEXT_ALIGNMENTS = ["l", "r", "just", "ctr"];
export const TEXT_ANCHORS = ["t", "ctr", "b"];
