/** Properties that LibreOffice's objects have beyond the IDL's, and that are not built. They raise error 73. */
const THEME_COLORS = ["CharColorLumMod", "CharColorLumOff", "FillColorLumMod", "FillColorLumOff", "FillColorTheme"];

export const UNBUILT = {
  document: ["Fonts", "Theme"],
  view: ["PageChange", "SubController", "UpdateAcc"],
  page: [
    ...["Sound", "LoopSound", "BookmarkURL", "Preview", "PreviewBitmap", "PreviewMetafile", "LinkDisplayBitmap"],
    "Theme",
  ],
  background: THEME_COLORS.slice(2),
  shape: [
    ...THEME_COLORS,
    ...["Bitmap", "MetaFile", "LinkDisplayBitmap", "PlaceholderText", "AnimationPath", "IsAnimation", "ImageMap"],
    ...["IsFontwork", "FontWorkStyle", "FontWorkAdjust", "FontWorkDistance", "FontWorkStart", "FontWorkMirror"],
    ...["FontWorkOutline", "FontWorkShadow", "FontWorkHideForm", "FontWorkShadowColor", "FontWorkShadowOffsetX"],
    ...["FontWorkShadowOffsetY", "FontWorkShadowTransparence", "ShadowSizeX", "ShadowSizeY", "TextChainNextName"],
    ...["TextFitToSizeScale", "TextBox", "ChainName", "ChainNextName", "ChainPrevName", "FillUseSlideBackground"],
    ...["GraphicCrop", "GraphicStream", "ReplacementGraphic", "MeasureFormatString", "LegacyFragment"],
    "TransparentColor",
  ],
  style: [
    ...THEME_COLORS,
    ...["CornerRadius", "Family", "ShadowSizeX", "ShadowSizeY", "TextChainNextName", "UserDefinedAttributes"],
    ...["MeasureFormatString", "MeasureKind", "MeasureOverhang", "MeasureTextAutoAngle", "MeasureTextAutoAngleView"],
    ...["MeasureTextFixedAngle", "MeasureTextIsFixedAngle", "MeasureTextUpsideDown"],
  ],
  cell: [...THEME_COLORS, "FillUseSlideBackground", "GraphicCrop", "RotateAngle", "TableBorder"],
  track: ["IsVisible", "IsStartOfNewPage"],
} as const;
