/** The kinds of form control, by the last word of their service. */

export interface KindFacts {
  /** Its `form.FormComponentType`. */
  readonly classId: number;
  /** As in `OEditModel` and `OEditControl`. */
  readonly stem: string;
  /** What LibreOffice calls a new one that has no name. */
  readonly title: string;
  /** The property that a person changes. */
  readonly value?: string;
  /** The property that holds what `reset` brings back. */
  readonly preset?: string;
  /** Whether it can be bound to a database's column. */
  readonly hasField?: boolean;
  /** Whether it can be bound to a cell. */
  readonly hasBinding?: boolean;
}

const BOUND = { hasField: true, hasBinding: true };
const TEXT = { value: "Text", preset: "DefaultText" };
const STATE = { value: "State", preset: "DefaultState" };
const NUMBER = { value: "Value", preset: "DefaultValue" };

const KINDS = {
  CommandButton: { classId: 2, stem: "Button", title: "Push Button", ...STATE },
  RadioButton: { classId: 3, stem: "RadioButton", title: "Option Button", ...STATE, ...BOUND },
  ImageButton: { classId: 4, stem: "ImageButton", title: "Image Button" },
  CheckBox: { classId: 5, stem: "CheckBox", title: "Check Box", ...STATE, ...BOUND },
  ListBox: {
    ...{ classId: 6, stem: "ListBox", title: "List Box" },
    ...{ value: "SelectedItems", preset: "DefaultSelection", ...BOUND },
  },
  ComboBox: { classId: 7, stem: "ComboBox", title: "Combo Box", ...TEXT, ...BOUND },
  GroupBox: { classId: 8, stem: "GroupBox", title: "Group Box" },
  TextField: { classId: 9, stem: "Edit", title: "Text Box", ...TEXT, ...BOUND },
  FormattedField: {
    ...{ classId: 9, stem: "Formatted", title: "Formatted Field" },
    ...{ value: "EffectiveValue", preset: "EffectiveDefault", ...BOUND },
  },
  FixedText: { classId: 10, stem: "FixedText", title: "Label Field" },
  GridControl: { classId: 11, stem: "GridControl", title: "Table Control " },
  FileControl: { classId: 12, stem: "FileControl", title: "File Selection", ...TEXT },
  HiddenControl: { classId: 13, stem: "Hidden", title: "Hidden Control" },
  DatabaseImageControl: { classId: 14, stem: "ImageControl", title: "Image Control", value: "Graphic", hasField: true },
  DateField: { classId: 15, stem: "Date", title: "Date Field", value: "Date", preset: "DefaultDate", ...BOUND },
  TimeField: { classId: 16, stem: "Time", title: "Time Field", value: "Time", preset: "DefaultTime", ...BOUND },
  NumericField: { classId: 17, stem: "Numeric", title: "Numeric Field", ...NUMBER, ...BOUND },
  CurrencyField: { classId: 18, stem: "Currency", title: "Currency Field", ...NUMBER, hasField: true },
  PatternField: { classId: 19, stem: "Pattern", title: "Pattern Field", ...TEXT, hasField: true },
  ScrollBar: {
    ...{ classId: 20, stem: "ScrollBar", title: "Scrollbar" },
    ...{ value: "ScrollValue", preset: "DefaultScrollValue", hasBinding: true },
  },
  SpinButton: {
    ...{ classId: 21, stem: "SpinButton", title: "Spin Button" },
    ...{ value: "SpinValue", preset: "DefaultSpinValue", hasBinding: true },
  },
  NavigationToolBar: { classId: 22, stem: "NavigationBar", title: "Navigation Bar" },
} as const;

export type FormKind = keyof typeof KINDS;

export const FORM_KINDS: Readonly<Record<FormKind, KindFacts>> = KINDS;

const isFormKind = (name: string): name is FormKind => Object.hasOwn(KINDS, name);

/** Those that a table control can have as columns. */
export const COLUMN_KINDS: readonly FormKind[] = [
  ...(["CheckBox", "ComboBox", "CurrencyField", "DateField", "FormattedField"] as const),
  ...(["ListBox", "NumericField", "PatternField", "TextField", "TimeField"] as const),
];

const OTHER_NAMES: Readonly<Record<string, FormKind | "Form">> = {
  Form: "Form",
  DataForm: "Form",
  HTMLForm: "Form",
  RichTextControl: "TextField",
  Edit: "TextField",
  Grid: "GridControl",
  Hidden: "HiddenControl",
  ImageControl: "DatabaseImageControl",
};

/** Takes any of the names that a kind's service has had, in full or by its last word. */
export function kindOfService(service: string): FormKind | "Form" | undefined {
  const name = service.replace(/^(com\.sun\.star|stardiv\.one)\.form\.component\./, "");
  if (Object.hasOwn(OTHER_NAMES, name)) return OTHER_NAMES[name];
  return [name, name.replace(/^Database/, "")].find(isFormKind);
}
