/** The properties that a form's controls have besides those of a dialog's, with LibreOffice's types and defaults. */
import type { PropertyDefinition, PropertyTable, UnoValue } from "../../uno/kit.ts";
import {
  border,
  colors,
  commonRows,
  focusable,
  fontRows,
  off,
  on,
  optional,
  row,
  texts,
} from "../controls/properties.ts";
import { NumberFormatsSupplier } from "../number-formats/index.ts";
import type { FormControl } from "./control.ts";
import { standardFormats } from "./formats.ts";
import { FORM_KINDS, type FormKind } from "./kinds.ts";
import { listBoxRows } from "./list.ts";
import { SourceType } from "./list-sources.ts";

const fixed = (type: string, value: UnoValue): PropertyDefinition => ({ type, default: value, readOnly: true });

const plainFont = (): PropertyTable => ({
  FontDescriptor: row("awt.FontDescriptor", { Slant: 0, Strikeout: 0, Underline: 0 }),
});
const typed = (): PropertyTable => ({ ...on("ConvertEmptyToNull"), ...off("UseFilterValueProposal") });
const choice = (): PropertyTable => ({ ...texts("RefValue SecondaryRefValue"), DefaultState: row("short") });
const panel = (style: number): PropertyTable => ({
  ...commonRows(),
  ...fontRows(),
  ...plainFont(),
  ...focusable(),
  ...border(style),
});
const target = (): PropertyTable => ({
  ButtonType: row("form.FormButtonType"),
  ...texts("TargetURL TargetFrame"),
  ...off("DispatchURLInternal"),
});

const suppliers = /* @__PURE__ */ new WeakMap<FormControl, UnoValue>();

/** Once it has been handed out, keys may have been taken from it, so it stays. */
const supplier = (): PropertyDefinition<FormControl> => ({
  type: "util.XNumberFormatsSupplier",
  maybeVoid: true,
  get(control) {
    if (!suppliers.get(control)) suppliers.set(control, new NumberFormatsSupplier(standardFormats(control)));
    return suppliers.get(control);
  },
  set: (control, given) => void suppliers.set(control, given),
});

const OWN_ROWS: Readonly<Partial<Record<FormKind, () => PropertyTable>>> = {
  CommandButton: () => ({ ...target(), DefaultState: row("short") }),
  ImageButton: target,
  RadioButton: choice,
  CheckBox: choice,
  ListBox: listBoxRows,
  ComboBox: () => ({
    ...texts("DefaultText ListSource"),
    ...on("ConvertEmptyToNull"),
    ListSourceType: row("form.ListSourceType", SourceType.Table),
  }),
  TextField: () => ({ ...texts("DefaultText"), ...typed(), ...plainFont(), ...off("RichText") }),
  PatternField: () => ({ ...texts("DefaultText"), ...typed() }),
  FormattedField: () => ({ ...typed(), FormatsSupplier: supplier() }),
  FileControl: () => texts("DefaultText"),
  HiddenControl: () => texts("HiddenValue"),
  DatabaseImageControl: () => ({ ...off("ReadOnly"), DataFieldProperty: fixed("string", "ImageURL") }),
  DateField: () => ({
    DefaultDate: optional("util.Date"),
    DateMin: row("util.Date", { Year: 1800, Month: 1, Day: 1 }),
  }),
  TimeField: () => ({ DefaultTime: optional("util.Time") }),
  NumericField: () => ({ DefaultValue: optional("double") }),
  CurrencyField: () => ({ DefaultValue: optional("double"), ...on("PrependCurrencySymbol") }),
  ScrollBar: () => ({
    DefaultScrollValue: row("long"),
    DefaultControl: row("string", "com.sun.star.awt.UnoControlScrollBar"),
  }),
  SpinButton: () => ({ DefaultSpinValue: row("long") }),
  GridControl: () => ({
    ...panel(1),
    ...on("HasNavigationBar HasRecordMarker DisplayIsSynchron"),
    ...off("AlwaysShowCursor"),
    ...colors("CursorColor RowHeight"),
  }),
  NavigationToolBar: () => ({
    ...panel(0),
    ...on("ShowPosition ShowNavigation ShowRecordActions ShowFilterSort"),
    IconSize: row("short"),
    RepeatDelay: row("long", 20),
  }),
};

const fieldRows = (value: string): PropertyTable<FormControl> => ({
  ...texts("DataField"),
  ...off("InputRequired"),
  DataFieldProperty: fixed("string", value),
  BoundField: { type: "beans.XPropertySet", get: (control) => control.$field ?? null },
  LabelControl: optional("beans.XPropertySet"),
});

/** These have a dialog's view. */
const PLAIN_VIEWS: readonly FormKind[] = ["GroupBox", "FixedText", "FileControl", "ScrollBar", "SpinButton"];

export function formRows(kind: FormKind): PropertyTable {
  const { classId, hasField, value } = FORM_KINDS[kind];
  const isShown = kind !== "HiddenControl";
  const view = `com.sun.star.form.control.${kind.replace("Database", "")}`;
  return {
    ClassId: fixed("short", classId),
    ...(isShown && off("NativeWidgetLook GenerateVbaEvents")),
    ...(isShown && kind !== "GroupBox" && kind !== "FixedText" && { TabIndex: row("short") }),
    ...(isShown && !PLAIN_VIEWS.includes(kind) && { DefaultControl: row("string", view) }),
    ...(hasField && fieldRows(value!)),
    ...OWN_ROWS[kind]?.(),
  };
}

export const columnRows = (kind: FormKind): PropertyTable => ({
  ...texts("Label"),
  ...off("Hidden"),
  Align: optional("short"),
  Width: optional("long"),
  ColumnServiceName: fixed("string", `com.sun.star.form.component.${kind}`),
});

/** A column looks as its table control says. */
export const NOT_OF_COLUMNS =
  "BackgroundColor Border BorderColor EchoChar EnableVisible FontDescriptor FontName FontStyleName FontFamily " +
  "FontCharset FontHeight FontWeight FontSlant FontUnderline FontStrikeout FontWordLineMode FontEmphasisMark " +
  "FontRelief FontCharWidth FontKerning FontOrientation FontPitch FontType FontWidth HScroll VScroll HardLineBreaks " +
  "LabelControl Printable TabIndex Tabstop TextColor TextLineColor VerticalAlign RichText ImagePosition Autocomplete";
