/** The elements and attributes of a dialog's file, and the properties that they stand for. */

const control = (kind: string): string => `awt.UnoControl${kind}Model`;
const FIELD = "value:Value value-min:ValueMin value-max:ValueMax";

/** The model's service, and the attributes whose meaning depends on the element, as `attribute:Property`. */
export const ELEMENTS: Readonly<Record<string, readonly [service: string, attributes: string]>> = {
  button: [control("Button"), "value:Label checked:State"],
  checkbox: [control("CheckBox"), "value:Label checked:State"],
  radio: [control("RadioButton"), "value:Label checked:State"],
  text: [control("FixedText"), "value:Label"],
  linklabel: [control("FixedHyperlink"), "value:Label"],
  titledbox: [control("GroupBox"), ""],
  fixedline: [control("FixedLine"), "value:Label align:Orientation"],
  textfield: [control("Edit"), "value:Text"],
  filecontrol: [control("FileControl"), "value:Text"],
  patternfield: [control("PatternField"), "value:Text"],
  combobox: [control("ComboBox"), "value:Text spin:Dropdown"],
  menulist: [control("ListBox"), "spin:Dropdown"],
  img: [control("ImageControl"), "src:ImageURL"],
  numericfield: [control("NumericField"), FIELD],
  currencyfield: [control("CurrencyField"), FIELD],
  datefield: [control("DateField"), FIELD.replaceAll("Value", "Date")],
  timefield: [control("TimeField"), FIELD.replaceAll("Value", "Time")],
  formattedfield: [
    control("FormattedField"),
    "value:EffectiveValue value-min:EffectiveMin value-max:EffectiveMax value-default:EffectiveDefault",
  ],
  progressmeter: [control("ProgressBar"), FIELD.replaceAll("Value", "ProgressValue")],
  scrollbar: [
    control("ScrollBar"),
    "align:Orientation curpos:ScrollValue minpos:ScrollValueMin maxpos:ScrollValueMax increment:LineIncrement",
  ],
  spinbutton: [
    control("SpinButton"),
    "align:Orientation curval:SpinValue minval:SpinValueMin maxval:SpinValueMax increment:SpinIncrement",
  ],
  treecontrol: ["awt.tree.TreeControlModel", "selectiontype:SelectionType"],
  table: ["awt.grid.UnoControlGridModel", "selectiontype:SelectionModel"],
  multipage: ["awt.UnoMultiPageModel", "value:MultiPageValue withtabs:Decoration"],
  page: ["awt.UnoPageModel", ""],
  frame: ["awt.UnoFrameModel", ""],
};

/** Any other attribute, also of a style, is its property's name in lower case, with or without hyphens. */
export const RENAMED =
  "id:Name left:PositionX top:PositionY page:Step visible:EnableVisible valign:VerticalAlign resizeable:Sizeable " +
  "withtitlebar:Decoration image-src:ImageURL default:DefaultButton button-type:PushButtonType toggled:Toggle " +
  "grab-focus:FocusOnClick repeat:RepeatDelay maxlength:MaxTextLen thousands-separator:ShowThousandsSeparator " +
  "prepend-symbol:PrependCurrencySymbol show-century:DateShowCentury pageincrement:BlockIncrement look:VisualEffect";

const SELECTIONS = "none single multi range";

/** The words for a property's values, which count from 0. */
export const WORDS: Readonly<Record<string, string>> = {
  Align: "left center right",
  VerticalAlign: "top center bottom",
  Orientation: "horizontal vertical",
  State: "false true",
  PushButtonType: "standard ok cancel help",
  Border: "none 3d simple",
  VisualEffect: "none 3d simple",
  ScaleMode: "none isotropic anisotropic",
  ImageAlign: "left top right bottom",
  ImagePosition:
    "left-top left-center left-bottom right-top right-center right-bottom top-left top-center top-right " +
    "bottom-left bottom-center bottom-right center",
  LineEndFormat: "carriage-return line-feed carriage-return-line-feed",
  DateFormat:
    "system_short system_short_YY system_short_YYYY system_long short_DDMMYY short_MMDDYY short_YYMMDD " +
    "short_DDMMYYYY short_MMDDYYYY short_YYYYMMDD short_YYMMDD_DIN5008 short_YYYYMMDD_DIN5008",
  TimeFormat: "24h_short 24h_long 12h_short 12h_long Duration_short Duration_long",
  SelectionType: SELECTIONS,
  SelectionModel: SELECTIONS,
  FontFamily: "- decorative modern roman script swiss system",
  FontCharset: "- ansi mac ibmpc_437 ibmpc_850 ibmpc_860 ibmpc_861 ibmpc_863 ibmpc_865 system symbol",
  FontPitch: "- fixed variable",
  FontSlant: "- oblique italic - reverse_oblique reverse_italic",
  FontUnderline:
    "- single double dotted - dash longdash dashdot dashdotdot smallwave wave doublewave bold bolddotted bolddash " +
    "boldlongdash bolddashdot bolddashdotdot boldwave",
  FontStrikeout: "- single double - bold slash x",
  FontType: "- raster device - scalable",
  FontRelief: "none embossed engraved",
  FontEmphasisMark: "none dot circle disc accent above below",
};

/** The listener and its method, by an event's name. */
export const EVENTS: Readonly<Record<string, string>> = {
  "on-performaction": "awt.XActionListener actionPerformed",
  "on-itemstatechange": "awt.XItemListener itemStateChanged",
  "on-textchange": "awt.XTextListener textChanged",
  "on-adjustmentvaluechange": "awt.XAdjustmentListener adjustmentValueChanged",
  "on-focus": "awt.XFocusListener focusGained",
  "on-blur": "awt.XFocusListener focusLost",
  "on-keydown": "awt.XKeyListener keyPressed",
  "on-keyup": "awt.XKeyListener keyReleased",
  "on-mouseover": "awt.XMouseListener mouseEntered",
  "on-mouseout": "awt.XMouseListener mouseExited",
  "on-mousedown": "awt.XMouseListener mousePressed",
  "on-mouseup": "awt.XMouseListener mouseReleased",
  "on-mousemove": "awt.XMouseMotionListener mouseMoved",
  "on-mousedrag": "awt.XMouseMotionListener mouseDragged",
  "on-change": "form.XChangeListener changed",
};
