/** DrawingML's words for where a picture or a text box lies, by the constants of `com.sun.star.text`. */

/** `HoriOrientation` and `VertOrientation`; with the first, an offset holds. */
export const HORIZONTAL_ALIGNMENTS = ["", "right", "center", "left", "inside", "outside"];
export const VERTICAL_ALIGNMENTS = ["", "top", "center", "bottom"];

/** `RelOrientation`. */
export const HORIZONTAL_RELATIONS = [
  ...["column", "column", "character", "leftMargin", "rightMargin", "column", "column", "page", "margin"],
];
export const VERTICAL_RELATIONS = ["paragraph", "paragraph", "line", "", "", "", "", "page", "margin", "line"];

/** `WrapTextMode`; the first two have elements of their own. */
export const WRAPPED_SIDES = ["", "", "bothSides", "largest", "left", "right"];
export const Wrap = { None: 0, Through: 1, Parallel: 2 } as const;

/** `drawing.TextVerticalAdjust`. */
export const TEXT_ANCHORS = ["t", "ctr", "b"];

/** The unit of a crop is a thousandth of a percent. */
export const WHOLE_PICTURE = 100_000;
export const SCREEN_DOTS_PER_INCH = 96;

/** By the start of the names of the properties. */
export const AXES = {
  Hori: [HORIZONTAL_ALIGNMENTS, HORIZONTAL_RELATIONS],
  Vert: [VERTICAL_ALIGNMENTS, VERTICAL_RELATIONS],
} as const;
