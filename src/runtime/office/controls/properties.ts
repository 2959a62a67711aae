/** The properties of each kind of control model, with LibreOffice's types and defaults. */
import type { ControlKind } from "../../host/controls.ts";
import { conventionsOf } from "../../locale/conventions.ts";
import { currentLocale } from "../../locale/locale.ts";
import type { Fields, PropertyDefinition, PropertyTable, UnoObject, UnoValue } from "../../uno/kit.ts";

export const row = (type: string, value?: UnoValue): PropertyDefinition => ({ type, default: value });
export const optional = (type: string, value?: UnoValue): PropertyDefinition => ({
  type,
  default: value,
  maybeVoid: true,
});

/** Rows of one type and default, for names that blanks separate. */
export function rows(names: string, definition: PropertyDefinition): PropertyTable {
  return Object.fromEntries(names.split(" ").map((name) => [name, definition]));
}

export const off = (names: string): PropertyTable => rows(names, row("boolean"));
export const on = (names: string): PropertyTable => rows(names, row("boolean", true));
export const texts = (names: string): PropertyTable => rows(names, row("string"));
export const colors = (names: string): PropertyTable => rows(names, optional("long"));

const DONT_KNOW = { Slant: 3, Strikeout: 3, Underline: 4 };

/** A field of `FontDescriptor` as a property of its own. */
function fontPart(field: string, type: string): PropertyDefinition<UnoObject> {
  const fallback = (DONT_KNOW as Fields)[field] ?? { string: "", boolean: false }[type] ?? 0;
  const descriptor = (model: UnoObject): Fields => model.$getProperty("FontDescriptor") as Fields;
  return {
    type,
    default: fallback,
    get: (model) => descriptor(model)[field] ?? fallback,
    set(model, value) {
      const stored = field === "Height" ? Math.trunc(value as number) : value;
      model.$setProperty("FontDescriptor", { ...descriptor(model), [field]: stored });
    },
  };
}

export function fontRows(): PropertyTable {
  const parts = {
    string: "Name StyleName",
    short: "Family Pitch Slant Strikeout Type Underline Width",
    float: "Height Orientation Weight",
    boolean: "Kerning WordLineMode",
  };
  const named = Object.entries(parts).flatMap(([type, fields]) =>
    fields.split(" ").map((field) => [`Font${field}`, fontPart(field, type)] as const),
  );
  return {
    ...Object.fromEntries(named),
    FontCharset: fontPart("CharSet", "short"),
    FontCharWidth: fontPart("CharacterWidth", "float"),
    FontDescriptor: row("awt.FontDescriptor", DONT_KNOW),
    ...rows("FontEmphasisMark FontRelief", row("short")),
    ...colors("TextColor TextLineColor"),
  };
}

export const commonRows = (): PropertyTable => ({
  ...on("Enabled EnableVisible Printable"),
  ...texts("HelpText HelpURL"),
});

/** What a model has that a dialog's `createInstance` made. */
export const geometryRows = (): PropertyTable => ({
  ...rows("PositionX PositionY Width Height Step", row("long")),
  ...texts("Name Tag"),
  TabIndex: row("short", -1),
  ResourceResolver: row("resource.XStringResourceResolver"),
});

export const border = (style = 1): PropertyTable => ({
  Border: optional("short", style),
  ...colors("BorderColor BackgroundColor"),
});
export const picture = (): PropertyTable => ({ Graphic: row("graphic.XGraphic"), ImageURL: row("any", "") });
export const writingMode = (): PropertyTable => rows("WritingMode ContextWritingMode", row("short", 4));
export const focusable = (): PropertyTable => ({ Tabstop: optional("boolean"), ...writingMode() });

const aligned = (align = 0): PropertyTable => ({ ...fontRows(), ...focusable(), Align: optional("short", align) });
const block = (align = 0): PropertyTable => ({ ...aligned(align), VerticalAlign: optional("style.VerticalAlignment") });
const device = (): PropertyTable => ({ ReferenceDevice: row("awt.XDevice") });
const caption = (): PropertyTable => ({ ...block(), ...border(0), ...texts("Label"), ...off("MultiLine NoLabel") });
const repeating = (): PropertyTable => ({ ...off("Repeat"), RepeatDelay: row("long", 50) });
const limitedText = (): PropertyTable => ({ ...texts("Text"), MaxTextLen: row("short") });
const field = (): PropertyTable => ({ ...block(), ...border(), ...off("ReadOnly"), ...on("HideInactiveSelection") });
const strictField = (): PropertyTable => ({ ...field(), ...off("StrictFormat"), MouseWheelBehavior: row("short", 1) });
const spinField = (): PropertyTable => ({ ...strictField(), ...repeating(), ...off("Spin"), ...on("EnforceFormat") });

const button = (align = 0): PropertyTable => ({
  ...block(align),
  ...picture(),
  ...device(),
  ...colors("BackgroundColor"),
  ...texts("Label"),
  ...off("MultiLine"),
  ImagePosition: row("short", 12),
  State: row("short"),
});

const list = (): PropertyTable => ({
  ...aligned(),
  ...border(),
  ...device(),
  ...off("Dropdown ReadOnly"),
  LineCount: row("short", 5),
  MouseWheelBehavior: row("short", 1),
  StringItemList: row("[]string"),
  TypedItemList: row("[]any"),
});

const numeric = (): PropertyTable => ({
  ...spinField(),
  ...off("ShowThousandsSeparator"),
  DecimalAccuracy: row("short", 2),
  Value: optional("double"),
  ValueMin: row("double", -1_000_000),
  ValueMax: row("double", 1_000_000),
  ValueStep: row("double", 1),
});

const TABLES: Readonly<Record<ControlKind, () => PropertyTable>> = {
  Button: () => ({
    ...button(1),
    ...repeating(),
    ...off("DefaultButton Toggle"),
    ...on("FocusOnClick"),
    ImageAlign: row("short", 1),
    PushButtonType: row("short"),
  }),
  RadioButton: () => ({ ...button(), ...texts("GroupName"), VisualEffect: row("short", 1) }),
  CheckBox: () => ({ ...button(), ...off("TriState"), VisualEffect: row("short", 1) }),
  Edit: () => ({
    ...field(),
    ...limitedText(),
    ...off("AutoHScroll AutoVScroll HScroll VScroll HardLineBreaks MultiLine PaintTransparent"),
    EchoChar: row("short"),
    LineEndFormat: row("short", 1),
  }),
  ListBox: () => ({
    ...list(),
    ...off("MultiSelection"),
    ...on("MultiSelectionSimpleMode"),
    ItemSeparatorPos: optional("short"),
    SelectedItems: row("[]short"),
  }),
  ComboBox: () => ({ ...list(), ...limitedText(), ...on("Autocomplete HideInactiveSelection") }),
  FixedText: () => ({ ...caption(), ...device() }),
  FixedHyperlink: () => ({ ...caption(), ...texts("URL") }),
  GroupBox: () => ({ ...fontRows(), ...writingMode(), ...texts("Label") }),
  FixedLine: () => ({ ...fontRows(), ...colors("BackgroundColor"), ...texts("Label"), Orientation: row("long") }),
  NumericField: numeric,
  CurrencyField: () => ({
    ...numeric(),
    ...off("PrependCurrencySymbol"),
    CurrencySymbol: {
      type: "string",
      get default() {
        return conventionsOf(currentLocale()).currencySymbol;
      },
    },
  }),
  DateField: () => ({
    ...spinField(),
    ...texts("Text"),
    ...off("Dropdown"),
    Date: optional("util.Date"),
    DateMin: row("util.Date", { Year: 1900, Month: 1, Day: 1 }),
    DateMax: row("util.Date", { Year: 2200, Month: 12, Day: 31 }),
    DateFormat: row("short"),
    DateShowCentury: optional("boolean"),
  }),
  TimeField: () => ({
    ...spinField(),
    ...texts("Text"),
    Time: optional("util.Time"),
    TimeMin: row("util.Time"),
    TimeMax: row("util.Time", { Hours: 23, Minutes: 59, Seconds: 0, NanoSeconds: 0, IsUTC: false }),
    TimeFormat: row("short"),
  }),
  PatternField: () => ({ ...strictField(), ...limitedText(), ...texts("EditMask LiteralMask") }),
  FormattedField: () => ({
    ...spinField(),
    ...limitedText(),
    ...rows("EffectiveDefault EffectiveValue", optional("any")),
    ...rows("EffectiveMin EffectiveMax", optional("double")),
    ...on("TreatAsNumber"),
    FormatKey: optional("long"),
    FormatsSupplier: optional("util.XNumberFormatsSupplier"),
  }),
  FileControl: () => ({ ...field(), ...texts("Text") }),
  ProgressBar: () => ({
    ...border(),
    ...colors("FillColor"),
    ProgressValue: optional("long"),
    ProgressValueMin: row("long"),
    ProgressValueMax: row("long", 100),
  }),
  ScrollBar: () => ({
    ...border(),
    ...focusable(),
    ...colors("SymbolColor"),
    ...off("LiveScroll"),
    ...rows("Orientation ScrollValueMin", row("long")),
    ...rows("ScrollValue VisibleSize", optional("long")),
    ScrollValueMax: row("long", 100),
    LineIncrement: row("long", 1),
    BlockIncrement: row("long", 10),
    RepeatDelay: row("long", 50),
  }),
  SpinButton: () => ({
    ...border(0),
    ...focusable(),
    ...repeating(),
    ...on("Repeat"),
    ...colors("SymbolColor"),
    ...rows("Orientation SpinValue SpinValueMin", row("long")),
    SpinValueMax: row("long", 100),
    SpinIncrement: row("long", 1),
    MouseWheelBehavior: row("short", 1),
  }),
  ImageControl: () => ({ ...border(), ...focusable(), ...picture(), ...on("ScaleImage"), ScaleMode: row("short", 2) }),
};

/** The two that are younger than the `stardiv` names. */
export const hasOldName = (kind: string): boolean => kind !== "FixedHyperlink" && kind !== "SpinButton";

export const isControlKind = (name: string): name is ControlKind => Object.hasOwn(TABLES, name);

export function propertiesOf(kind: ControlKind): PropertyTable {
  const control = hasOldName(kind) ? `stardiv.vcl.control.${kind}` : `com.sun.star.awt.UnoControl${kind}`;
  return { ...commonRows(), ...TABLES[kind](), DefaultControl: row("string", control) };
}
