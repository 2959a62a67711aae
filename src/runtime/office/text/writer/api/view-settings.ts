import { type PropertyTable, type UnoDescription, UnoObject } from "../../../../uno/kit.ts";

const each = (names: string, type: string, initial: boolean | number): PropertyTable =>
  Object.fromEntries(names.split(" ").map((name) => [name, { type, default: initial }]));
const flags = (names: string, initial: boolean): PropertyTable => each(names, "boolean", initial);

/** They only change what a screen shows. */
export class ViewSettings extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["text.ViewSettings"],
    unbuilt: ["HelpURL"],
    properties: {
      ZoomType: { type: "short", default: 3 },
      ZoomValue: { type: "short", default: 100 },
      ...each("HorizontalRulerMetric VerticalRulerMetric", "long", 8),
      ...each("RasterResolutionX RasterResolutionY", "long", 1000),
      ...each("RasterSubdivisionX RasterSubdivisionY", "long", 3),
      ...flags("ShowOutlineContentVisibilityButton TreatSubOutlineLevelsAsContent", false),
      ...flags("ShowAnnotations ShowBreaks ShowDrawings ShowGraphics ShowHoriRuler ShowHoriScrollBar", true),
      ...flags("ShowParaBreaks ShowRulers ShowSpaces ShowTableBoundaries ShowTables ShowTabstops", true),
      ...flags("ShowTextBoundaries ShowTextFieldBackground ShowVertScrollBar", true),
      ...flags("ShowFieldCommands ShowHiddenCharacters ShowHiddenParagraphs ShowHiddenText", false),
      ...flags("ShowBookmarks ShowContentTips ShowFootnoteBackground ShowIndexMarkBackground ShowInlineTooltips", true),
      ...flags("ShowProtectedSpaces ShowScrollBarTips ShowSoftHyphens UseHeaderFooterMenu", true),
      ...flags("HideWhitespace IsVertRulerRightAligned ShowChangesInMargin SmoothScrolling", false),
      ...flags("ShowNonprintingCharacters ShowOnlineLayout ShowVertRuler IsRasterVisible IsSnapToRaster", false),
    },
  };
}
