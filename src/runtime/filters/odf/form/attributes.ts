/** The properties of forms and controls that ODF has attributes for. */
import { FORM_KINDS, type FormKind } from "../../../office/form/kinds.ts";
import type { FormPart } from "../../../office/form/part.ts";
import { struct, type UnoValue } from "../../../uno/kit.ts";
import { dateText, dateTime, duration, seconds, type TextForm } from "../common/dates.ts";

export interface Attribute {
  readonly name: string;
  readonly property: string;
  readonly form: TextForm<UnoValue>;
  /** What it means to leave it out, where that is not the property's default. */
  readonly implied?: UnoValue;
}

type Form = TextForm<UnoValue>;

const text: Form = { read: (given) => given, write: (value) => value as string };
const flag = (whenTrue: UnoValue, whenFalse: UnoValue): Form => ({
  read: (given) => (given === "true" ? whenTrue : given === "false" ? whenFalse : undefined),
  write: (value) => String(value === whenTrue),
});
const yes = /* @__PURE__ */ flag(true, false);
const number: Form = {
  read: (given) => (given.trim() !== "" && Number.isFinite(Number(given)) ? Number(given) : undefined),
  write: (value) => `${value as number}`,
};
const numberOrText: Form = { read: (given) => number.read(given) ?? given, write: (value) => number.write(value) };

function oneOf(words: string): Form {
  const choices = words.split(" ");
  return {
    read: (given) => (choices.includes(given) ? choices.indexOf(given) : undefined),
    write: (value) => choices[value as number] ?? choices[0]!,
  };
}

/** Old files have the digits of `YYYYMMDD`. */
const date: Form = {
  read(given) {
    const found = dateTime.read(given.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3"));
    return found && struct("util.Date", { Year: found.Year, Month: found.Month, Day: found.Day });
  },
  write: (value) => dateText(value as Parameters<typeof dateText>[0]),
};

const time: Form = {
  read(given) {
    const found = duration.read(given) ?? dateTime.read(`0-01-01T${given}`);
    if (!found) return undefined;
    const { Hours, Minutes, Seconds, NanoSeconds } = found;
    return struct("util.Time", { Hours, Minutes, Seconds, NanoSeconds });
  },
  write(value) {
    const { Hours = 0, Minutes = 0, Seconds = 0 } = value as Record<string, number | undefined>;
    return `PT${Hours}H${Minutes}M${Seconds}S`;
  },
};

const milliseconds: Form = {
  read(given) {
    const found = seconds.read(given);
    return found && Math.round(found * 1000);
  },
  write: (value) => seconds.write((value as number) / 1000),
};

/** LibreOffice quotes each name, and has no way to write a quote in one. */
const names: Form = {
  read: (given) => [...given.matchAll(/"(.*?)"(?=,|$)|[^,]+/gs)].map(([whole, quoted]) => quoted ?? whole),
  write: (value) => (value as string[]).map((name) => `"${name}"`).join(","),
};

const character: Form = {
  read: (given) => given.charCodeAt(0) || 0,
  write: (code) => String.fromCharCode(code as number),
};
const joined: Form = { read: (given) => [given], write: (value) => (value as string[]).join("") };

function attribute(name: string, property: string, form: Form = text, implied?: UnoValue): Attribute {
  return { name: name.includes(":") ? name : `form:${name}`, property, form, implied };
}

const target = (): Attribute[] => [
  attribute("office:target-frame", "TargetFrame", text, "_blank"),
  attribute("xlink:href", "TargetURL"),
];

const ofForms = (): Attribute[] => [
  attribute("name", "Name"),
  attribute("datasource", "DataSourceName"),
  attribute("command", "Command"),
  attribute("command-type", "CommandType", oneOf("table query command")),
  attribute("filter", "Filter"),
  attribute("apply-filter", "ApplyFilter", yes, false),
  attribute("order", "Order"),
  attribute("allow-deletes", "AllowDeletes", yes),
  attribute("allow-inserts", "AllowInserts", yes),
  attribute("allow-updates", "AllowUpdates", yes),
  attribute("escape-processing", "EscapeProcessing", yes),
  attribute("ignore-result", "IgnoreResult", yes),
  attribute("master-fields", "MasterFields", names),
  attribute("detail-fields", "DetailFields", names),
  attribute("navigation-mode", "NavigationBarMode", oneOf("none current parent")),
  attribute("tab-cycle", "Cycle", oneOf("records current page")),
  attribute("method", "SubmitMethod", oneOf("get post")),
  attribute(
    "enctype",
    "SubmitEncoding",
    oneOf("application/x-www-form-urlencoded multipart/formdata application/text"),
  ),
  ...target(),
];

/** LibreOffice has the `Tag` as the title, and the help text as a property. */
const ofControls = (): Attribute[] => [
  attribute("name", "Name"),
  attribute("label", "Label"),
  attribute("title", "Tag"),
  attribute("disabled", "Enabled", flag(false, true)),
  attribute("printable", "Printable", yes),
  attribute("readonly", "ReadOnly", yes),
  attribute("tab-stop", "Tabstop", yes),
  attribute("tab-index", "TabIndex", number),
  attribute("data-field", "DataField"),
  attribute("input-required", "InputRequired", yes),
  attribute("convert-empty-to-null", "ConvertEmptyToNull", yes, false),
  attribute("max-length", "MaxTextLen", number),
  attribute("validation", "StrictFormat", yes),
  attribute("visual-effect", "VisualEffect", oneOf("none 3d flat")),
];

const values = (kind: FormKind, form: Form): Attribute[] => [
  attribute("value", FORM_KINDS[kind].preset!, form),
  attribute("current-value", FORM_KINDS[kind].value!, form),
];
const limits = (stem: string, form: Form): Attribute[] => [
  attribute("min-value", `${stem}Min`, form),
  attribute("max-value", `${stem}Max`, form),
];
const list = (source: Form): Attribute[] => [
  attribute("dropdown", "Dropdown", yes),
  attribute("size", "LineCount", number),
  attribute("list-source-type", "ListSourceType", oneOf("value-list table query sql sql-pass-through table-fields"), 0),
  attribute("list-source", "ListSource", source),
];
const button = (): Attribute[] => [attribute("button-type", "ButtonType", oneOf("push submit reset url")), ...target()];
const range = (kind: FormKind, step: string): Attribute[] => [
  ...values(kind, number),
  ...limits(FORM_KINDS[kind].value!, number),
  attribute("step-size", step, number),
  attribute("orientation", "Orientation", oneOf("horizontal vertical")),
  attribute("delay-for-repeat", "RepeatDelay", milliseconds),
];

function ofKind(kind: FormKind): Attribute[] {
  const state = oneOf("unchecked checked unknown");
  switch (kind) {
    case "CommandButton":
      return [
        ...button(),
        attribute("default-button", "DefaultButton", yes),
        attribute("toggle", "Toggle", yes),
        attribute("focus-on-click", "FocusOnClick", yes),
        attribute("delay-for-repeat", "RepeatDelay", milliseconds),
      ];
    case "ImageButton":
      return button();
    case "RadioButton":
      return [
        attribute("value", "RefValue"),
        attribute("selected", "DefaultState", flag(1, 0)),
        attribute("current-selected", "State", flag(1, 0)),
        attribute("formx:group-name", "GroupName"),
      ];
    case "CheckBox":
      return [
        attribute("value", "RefValue"),
        attribute("state", "DefaultState", state),
        attribute("current-state", "State", state),
        attribute("is-tristate", "TriState", yes),
      ];
    case "ListBox":
      return [
        ...list(joined),
        attribute("multiple", "MultiSelection", yes),
        attribute("bound-column", "BoundColumn", number),
      ];
    case "ComboBox":
      return [...list(text), ...values(kind, text), attribute("auto-complete", "Autocomplete", yes, false)];
    case "TextField":
      return [...values(kind, text), attribute("echo-char", "EchoChar", character)];
    case "PatternField":
    case "FileControl":
      return values(kind, text);
    case "FormattedField":
      return [...values(kind, numberOrText), ...limits("Effective", number)];
    case "NumericField":
    case "CurrencyField":
      return [...values(kind, number), ...limits("Value", number)];
    case "DateField":
      return [...values(kind, date), ...limits("Date", date)];
    case "TimeField":
      return [...values(kind, time), ...limits("Time", time)];
    case "ScrollBar":
      return [...range(kind, "LineIncrement"), attribute("page-step-size", "BlockIncrement", number)];
    case "SpinButton":
      return range(kind, "SpinIncrement");
    case "FixedText":
      return [attribute("multi-line", "MultiLine", yes)];
    case "HiddenControl":
      return [attribute("value", "HiddenValue")];
    default:
      return [];
  }
}

const tables = /* @__PURE__ */ new WeakMap<object, readonly Attribute[]>();

export function attributesOf(part: FormPart): readonly Attribute[] {
  const [kind, own] = [part.$formKind, part.$class()];
  if (!tables.has(own)) {
    // These two elements may have no attribute but a name.
    const common = kind === "HiddenControl" || kind === "NavigationToolBar" ? ofControls().slice(0, 1) : ofControls();
    const all = kind === "Form" ? ofForms() : [...common, ...ofKind(kind)];
    tables.set(
      own,
      all.filter(({ property }) => own.properties.has(property)),
    );
  }
  return tables.get(own)!;
}

/** By `ImagePosition`: three for each side, and then the centre. */
export const IMAGE_SIDES = ["start", "end", "top", "bottom", "center"];
export const IMAGE_ALIGNMENTS = ["start", "center", "end"];

/** Where kinds share an element, the first is meant if a file does not say. */
export const ELEMENTS: Readonly<Record<FormKind, string>> = {
  CommandButton: "form:button",
  RadioButton: "form:radio",
  ImageButton: "form:image",
  CheckBox: "form:checkbox",
  ListBox: "form:listbox",
  ComboBox: "form:combobox",
  GroupBox: "form:frame",
  TextField: "form:text",
  FormattedField: "form:formatted-text",
  FixedText: "form:fixed-text",
  GridControl: "form:grid",
  FileControl: "form:file",
  HiddenControl: "form:hidden",
  DatabaseImageControl: "form:image-frame",
  DateField: "form:date",
  TimeField: "form:time",
  NumericField: "form:formatted-text",
  CurrencyField: "form:formatted-text",
  PatternField: "form:formatted-text",
  ScrollBar: "form:value-range",
  SpinButton: "form:value-range",
  NavigationToolBar: "form:generic-control",
};
