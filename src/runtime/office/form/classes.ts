/** Puts together the class of each kind of control and column when it is first needed. */
import type { UnoDescription } from "../../uno/kit.ts";
import { type ControlKind, ControlModel, modelClass, perKind } from "../controls/index.ts";
import { isControlKind } from "../controls/properties.ts";
import { asFormControl, type FormControl, type FormControlClass } from "./control.ts";
import { asGrid } from "./grid.ts";
import { FORM_KINDS, type FormKind } from "./kinds.ts";
import { asFormList } from "./list.ts";
import { columnRows, formRows, NOT_OF_COLUMNS } from "./properties.ts";
import { asTextField } from "./rich-text.ts";

const DIALOG_KINDS: Readonly<Partial<Record<FormKind, ControlKind>>> = {
  CommandButton: "Button",
  TextField: "Edit",
  ImageButton: "ImageControl",
  DatabaseImageControl: "ImageControl",
};

/** The control of a dialog that it builds on, if there is one. */
export const dialogKindOf = (kind: FormKind): ControlKind | undefined =>
  isControlKind(kind) ? kind : DIALOG_KINDS[kind];

/** The base of the kinds that dialogs lack. To a dialog's code they are a frame round what they show. */
class Panel extends ControlModel {
  readonly $kind = "GroupBox";
}

const IMPLEMENTATIONS: Readonly<Partial<Record<FormKind, string>>> = {
  FormattedField: "comp.forms.OFormattedFieldWrapper_ForcedFormatted",
  ScrollBar: "comp.forms.OScrollBarModel",
  SpinButton: "comp.forms.OSpinButtonModel",
  NavigationToolBar: "comp.form.ONavigationBarModel",
};

const LACKING: Readonly<Partial<Record<FormKind, string[]>>> = {
  FixedText: ["Tabstop"],
  FormattedField: ["StrictFormat"],
  NavigationToolBar: ["Printable", "BorderColor"],
};

function describe(kind: FormKind): UnoDescription {
  const { stem, hasField, hasBinding, preset } = FORM_KINDS[kind];
  const isResettable = (preset !== undefined && kind !== "CommandButton") || hasField || kind === "GridControl";
  const commits = (hasField ?? hasBinding) && !/^(CheckBox|RadioButton|DatabaseImageControl)$/.test(kind);
  const some = (isIncluded: boolean | undefined, ...names: string[]): string[] => (isIncluded ? names : []);
  return {
    implementation: `com.sun.star.${IMPLEMENTATIONS[kind] ?? `form.O${stem}Model`}`,
    services: [
      `form.component.${kind}`,
      `stardiv.one.form.component.${kind}`,
      ...some(kind !== "HiddenControl", "form.FormControlModel"),
      ...some(hasField, "form.DataAwareControlModel", `form.component.Database${kind.replace("Database", "")}`),
      ...some(hasField && hasBinding, "form.binding.BindableControlModel", `form.binding.BindableDatabase${kind}`),
    ],
    interfaces: [
      ...some(isResettable, "form.XReset"),
      ...some(commits, "form.XBoundComponent"),
      ...some(hasBinding, "form.binding.XBindableValue"),
      ...some(hasField, "form.validation.XValidatableFormComponent", "sdb.XSQLErrorBroadcaster"),
    ],
    without: [...some(!commits, "form.XBoundComponent"), ...(LACKING[kind] ?? [])],
    properties: formRows(kind),
  };
}

function described(base: FormControlClass, uno: UnoDescription): FormControlClass {
  return class extends (base as new () => FormControl) {
    static readonly uno = uno;
  };
}

export const formControlClass = /* @__PURE__ */ perKind((kind: FormKind) => {
  const dialogKind = dialogKindOf(kind);
  const plain = asFormControl(dialogKind ? modelClass(dialogKind) : Panel, kind);
  const extend = { ListBox: asFormList, ComboBox: asFormList, GridControl: asGrid, TextField: asTextField };
  return described((extend as Partial<Record<FormKind, typeof asGrid>>)[kind]?.(plain) ?? plain, describe(kind));
});

export const columnClass = /* @__PURE__ */ perKind((kind: FormKind) =>
  described(formControlClass(kind), { properties: columnRows(kind), without: NOT_OF_COLUMNS.split(" ") }),
);
