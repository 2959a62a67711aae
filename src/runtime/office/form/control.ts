/** What the model of a form's control has besides that of a dialog's: a default, a group, a field and a cell. */
import { isSameValue, throwUno, type UnoValue } from "../../uno/kit.ts";
import type { ControlModel } from "../controls/index.ts";
import type { DataColumn } from "../database/api/columns.ts";
import type { Shape } from "../drawing/model/shape.ts";
import type { ValueBinding } from "./cell-bindings.ts";
import { bindingType, fromBinding, toBinding } from "./cell-values.ts";
import type { Container } from "./container.ts";
import { readField, settingsFor, writeField } from "./field-values.ts";
import type { Form } from "./form.ts";
import { formatsOf } from "./formats.ts";
import { optionsBeside } from "./groups.ts";
import { FORM_KINDS, type FormKind } from "./kinds.ts";
import { asFormPart, type Extensible, type FormPart, isFormPart, quietly } from "./part.ts";
import { addListenerMethods, announce } from "./scripts.ts";

interface Validator {
  isValid(value: UnoValue): boolean;
}

interface Behaviour {
  readonly $kind: ControlModel["$kind"];
  readonly $formKind: FormKind;
  /** The shape that shows it, once that has been on a page. */
  $shape: Shape | undefined;
  /** The form that it was in when its shape was taken off the page. */
  $home: Container | undefined;
  readonly $field: DataColumn | undefined;
  /** Its text, state or the like. */
  $content: UnoValue;
  /** To the column of its form that `DataField` names. Without a form, from it. */
  $connect(form: Form | undefined): void;
  /** Takes the field's value if that has changed, and on a new row in any case. */
  $showField(hasMoved: boolean): void;
  /** Shows again what its cell, its field or else its default has. */
  $restore(): void;
  /** Does something to its content that is not to reach its cell or its field. */
  $exchange(action: () => void): void;
  commit(): boolean;
  reset(): void;
  getValueBinding(): ValueBinding | null;
  setValueBinding(binding: ValueBinding | null): void;
}

export type FormControl = Behaviour & ControlModel & FormPart;

export const isFormControl = (value: UnoValue): value is FormControl => isFormPart(value) && value.$formKind !== "Form";

/** For a column, that of its table control. */
export function formOf({ $parent }: FormPart): Form | undefined {
  if (!isFormPart($parent)) return undefined;
  return $parent.$formKind === "Form" ? ($parent as Form) : formOf($parent);
}

export type FormControlClass = Extensible<FormControl> & (new () => FormControl);

/** These have no `commit`: each change goes to the field at once. */
const COMMITS_ITSELF: readonly FormKind[] = ["CheckBox", "RadioButton", "DatabaseImageControl"];

export function asFormControl(base: Extensible<ControlModel>, kind: FormKind): FormControlClass {
  const { value, preset } = FORM_KINDS[kind];

  class Model extends asFormPart(base as typeof ControlModel) implements Behaviour {
    declare readonly $kind: ControlModel["$kind"];
    readonly $formKind = kind;
    $shape: Shape | undefined;
    $home: Container | undefined;
    $field: DataColumn | undefined;
    private shownFieldValue: UnoValue | bigint;
    /** What the properties were that the field has changed. */
    private ownSettings: [string, UnoValue][] = [];
    private binding: ValueBinding | null = null;
    private validator: Validator | null = null;
    private isExchanging = false;
    private readonly bindingListener = { modified: () => this.showBinding() };

    get $content(): UnoValue {
      return value === undefined ? undefined : this.$optional(value);
    }

    set $content(content: UnoValue) {
      if (value !== undefined) this.$setProperty(value, content);
    }

    $exchange(action: () => void): void {
      const wasExchanging = this.isExchanging;
      this.isExchanging = true;
      try {
        action();
      } finally {
        this.isExchanging = wasExchanging;
      }
    }

    private show(content: UnoValue): void {
      quietly(() => this.$exchange(() => (this.$content = content)));
    }

    override $propertyChanged(name: string): void {
      if (name !== value || !(this.$field ?? this.binding)) super.$propertyChanged(name);
      if (name === value) this.contentChanged();
      if (name === preset) this.$content = this.$getProperty(name);
      if (name === "DataField") this.$connect(formOf(this));
      if (kind === "FormattedField" && (name === value || name === "FormatKey")) this.showAsText();
      if (kind !== "RadioButton") return;
      if (name === "DataField") this.tellOtherOptions(name, this.$string(name));
      if (name === preset && this.$number(name) === 1) this.tellOtherOptions(name, 0);
    }

    /** In LibreOffice the view does this, which every placed control has there. */
    private showAsText(): void {
      const content = this.$content as string | number | undefined;
      const text =
        typeof content === "number" ? formatsOf(this).format(this.$number("FormatKey"), content).text : content;
      quietly(() => this.$setProperty("Text", text ?? ""));
    }

    private tellOtherOptions(name: string, given: UnoValue): void {
      for (const other of optionsBeside(this)) other.$setProperty(name, given);
    }

    private contentChanged(): void {
      const isOwnChange = !this.isExchanging;
      this.$exchange(() => {
        if (kind === "RadioButton" && this.$content === 1) this.tellOtherOptions("State", 0);
        if (!isOwnChange) return;
        if (this.binding) this.binding.setValue(toBinding(this, this.binding));
        else if (COMMITS_ITSELF.includes(kind)) this.writeToField();
      });
    }

    private writeToField(): void {
      const field = this.$field;
      if (!field?.rows.hasCurrentRow || isSameValue(this.$content, readField(this, field))) return;
      writeField(this, field);
    }

    $connect(form: Form | undefined): void {
      const name = this.$string("DataField");
      const columns = form?.isLoaded() && name && !this.binding ? form.getColumns().elements : undefined;
      const field = columns?.get(name);
      quietly(() => {
        for (const [property, own] of this.ownSettings) this.$setProperty(property, own);
        const settings = field ? Object.entries(settingsFor(this, field)) : [];
        this.ownSettings = settings.map(([property]) => [property, this.$getProperty(property)]);
        for (const [property, setting] of settings) this.$setProperty(property, setting);
        this.$field = field;
      });
    }

    $showField(hasMoved: boolean): void {
      const field = this.$field;
      if (!field || (!hasMoved && field.value === this.shownFieldValue)) return;
      this.shownFieldValue = field.value;
      this.show(preset && !field.rows.hasCurrentRow ? this.$getProperty(preset) : readField(this, field));
    }

    private showBinding(): void {
      if (this.binding && !this.isExchanging) this.show(fromBinding(this, this.binding));
    }

    $restore(): void {
      if (this.binding) this.showBinding();
      else if (this.$field) this.$showField(true);
      else if (preset) this.$content = this.$getProperty(preset);
    }

    commit(): boolean {
      if (!this.$field) return true;
      if (!announce(this, "Update", "approveUpdate")) return false;
      this.writeToField();
      announce(this, "Update", "updated");
      return true;
    }

    /** On a stored row a bound control goes back to its field, and on a new one it gives its default to the field. */
    reset(): void {
      if (!announce(this, "Reset", "approveReset")) return;
      const field = this.$field;
      if (field && (!field.rows.isNew || field.value !== null)) {
        this.$showField(true);
      } else if (preset) {
        this.$content = this.$getProperty(preset);
        // A check box shows NULL as its default, so it cannot tell by comparing.
        if (field && kind === "CheckBox") writeField(this, field);
        else this.writeToField();
      }
      announce(this, "Reset", "resetted");
    }

    getValueBinding(): ValueBinding | null {
      return this.binding;
    }

    setValueBinding(binding: ValueBinding | null): void {
      if (binding && !bindingType(this, binding)) {
        throwUno("form.binding.IncompatibleTypesException", `A ${kind} and this binding have no type in common.`);
      }
      this.binding?.removeModifyListener?.(this.bindingListener);
      this.binding = binding;
      binding?.addModifyListener?.(this.bindingListener);
      this.$connect(formOf(this));
      this.showBinding();
      this.$propertyChanged("ValueBinding");
    }

    getCurrentValue(): UnoValue {
      const name = kind !== "ListBox" ? value! : this.$flag("MultiSelection") ? "SelectedValues" : "SelectedValue";
      return this.getPropertyValue(name);
    }

    getValidator(): Validator | null {
      return this.validator;
    }

    setValidator(validator: Validator | null): void {
      this.validator = validator;
    }

    isValid(): boolean {
      return this.validator?.isValid(this.getCurrentValue()) ?? true;
    }

    override createClone(): FormControl {
      const clone = super.createClone() as FormControl;
      clone.setValueBinding(this.binding);
      return clone;
    }

    override dispose(): void {
      this.binding?.removeModifyListener?.(this.bindingListener);
      super.dispose();
    }

    static {
      addListenerMethods(this.prototype, "Update Reset SQLError");
    }
  }
  return Model;
}
