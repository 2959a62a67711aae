/** Properties that LibreOffice's objects have beyond the IDL's, and that are not built. They raise error 73. */
const REDLINES = ["StartRedline", "EndRedline"];

export const UNBUILT = {
  document: ["DefaultPageMode", "ForbiddenCharacters", "IsTemplate", "RedlineProtectionKey", "VBAGlobalConstantName"],
  text: REDLINES,
  range: [
    ...["CharAutoStyleName", "ParaAutoStyleName", "ListAutoFormat", "HyperLinkEvents", "NestedTextContent"],
    ...["OutlineContentVisible", "ParaChapterNumberingLevel", "Rsid", "ParRsid"],
  ],
  cursor: ["IsSkipHiddenText", "IsSkipProtectedText", "NoFormatAttr"],
  portion: ["ContentControl", "LineBreak"],
  defaults: ["CollapsingBorders", "IsSplitAllowed", "StandardPageMode", "Rsid", "ParRsid"],
  table: [...REDLINES, "PageStyleName", "ShadowTransparence"],
  row: ["WidthType"],
  cell: [...REDLINES, "CellInteropGrabBag"],
  cells: [
    ...["BackGraphic", "BackGraphicFilter", "BackGraphicLocation", "BackGraphicURL", "TextSection"],
    ...["UserDefinedAttributes", "Rsid", "ParRsid"],
  ],
  frame: ["BackGraphicTransparency", "LineStyle", "LineWidth", "ClientMap", "ImageMap"],
  picture: [
    ...["GraphicPreview", "TransformedGraphic", "ReplacementGraphic"],
    ...["IsAutomaticContour", "IsPixelContour"],
  ],
  embeddedObject: [
    ...["ContourPolyPolygon", "IsAutomaticContour", "IsPixelContour", "DrawAspect", "Graphic", "GraphicURL"],
    ...["StreamName", "VisibleAreaHeight", "VisibleAreaWidth"],
  ],
  shape: [
    ...["AnchorFrame", "AnchorPosition", "ContourOutside", "PageToggle", "PositionLayoutDir", "TextBoxContent"],
    ...["StartPositionInHoriL2R", "EndPositionInHoriL2R", "TransformationInHoriL2R"],
  ],
  section: [...REDLINES, "IsGlobalDocumentSection", "ProtectionKey"],
  index: [
    ...["HideTabLeaderAndPageNumber", "TOCBookmark", "TOCNewLine", "TOCParagraphOutlineLevel", "TabInTOC"],
    ...["Locale", "SortAlgorithm", "CreateFromEmbeddedObjects", "CreateFromGraphicObjects", "CreateFromTables"],
    ...["CreateFromTextFrames", "UseLevelFromSource", "UserIndexName"],
  ],
  field: ["InteropGrabBag", "FieldCode"],
  characterStyle: ["LinkStyle", "UserDefinedAttributes", "Rsid"],
  paragraphStyle: ["LinkStyle", "CharInteropGrabBag", "ParaFirstLineIndentRelative", "CharShadingValue", "Rsid"],
  pageStyle: ["ShadowTransparence", "StandardPageMode", "TextVerticalAdjust"],
  frameStyle: [
    ...["ClientMap", "FrameInteropGrabBag", "HyperLinkName", "HyperLinkTarget", "HyperLinkURL", "PageToggle"],
    ...["BackGraphicTransparency", "ServerMap", "ShadowTransparence", "UserDefinedAttributes"],
  ],
} as const;
