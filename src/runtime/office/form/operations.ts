/** Moves, saves, sorts and filters as a person does: what has been entered is stored first. */
import {
  any,
  byName,
  illegalArgument,
  type NamedValue,
  notBuilt,
  type Out,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../uno/kit.ts";
import type { DataColumn } from "../database/api/columns.ts";
import { sqlError } from "../database/errors.ts";
import { bothConditions } from "../database/sql/rewriting.ts";
import { quoteName, quoteText } from "../database/sql/tokens.ts";
import type { FormControl } from "./control.ts";
import type { FormController } from "./controller.ts";
import { isVetoed } from "./errors.ts";
import { type Feature, featureNames } from "./features.ts";
import type { Form } from "./form.ts";
import { quietly } from "./part.ts";

const featureOf = (number: number): Feature =>
  featureNames()[number - 1] ?? illegalArgument(`${number} is no form feature.`);

function equalTo({ rows, index, value, column }: DataColumn): string {
  const literal = typeof value === "string" ? quoteText(value) : rows.getString(index);
  return `${quoteName(column.name)} ${value === null ? "IS NULL" : `= ${literal}`}`;
}

export class FormOperations extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.forms.FormOperations",
    services: ["form.runtime.FormOperations"],
  };
  readonly Controller: FormController;
  readonly Cursor: Form;
  readonly UpdateCursor: Form;

  constructor(controller: FormController) {
    super();
    this.Controller = controller;
    this.Cursor = this.UpdateCursor = controller.form;
  }

  private get currentModel(): FormControl | undefined {
    return this.Controller.current?.editedModel;
  }

  private text(property: string): string {
    return this.Cursor.$getProperty(property) as string;
  }

  isInsertionRow(): boolean {
    return this.Cursor.isNew;
  }

  isModifiedRow(): boolean {
    return this.Cursor.isRowModified;
  }

  private get isTouched(): boolean {
    return this.isModifiedRow() || this.Controller.current?.isEdited === true;
  }

  offers(feature: Feature): boolean {
    const form = this.Cursor;
    if (!form.isLoaded()) return false;
    const { isNew, rowCount } = form;
    switch (feature) {
      case "MoveToFirst":
      case "MoveToPrevious":
        return rowCount > 0 && (isNew || !form.isFirst());
      case "MoveToNext":
        return isNew ? this.isTouched : (rowCount > 0 && !form.isLast()) || form.allows("AllowInserts");
      case "MoveToLast":
        return rowCount > 0 && (isNew || !form.isLast());
      case "MoveToInsertRow":
        return isNew ? this.isTouched : form.allows("AllowInserts");
      case "SaveRecordChanges":
      case "UndoRecordChanges":
        return this.isTouched;
      case "DeleteRecord":
        return !isNew && form.hasCurrentRow && form.allows("AllowDeletes");
      case "SortAscending":
      case "SortDescending":
      case "AutoFilter":
        return !isNew && form.hasCurrentRow && this.currentModel?.$field !== undefined;
      case "ToggleApplyFilter":
        return this.text("Filter") !== "";
      case "RemoveFilterAndSort":
        return this.text("Filter") + this.text("Order") !== "";
      case "RefreshCurrentControl":
        return this.currentModel?.$is("com.sun.star.util.XRefreshable") ?? false;
      default:
        return true;
    }
  }

  isEnabled(feature: number): boolean {
    return this.offers(featureOf(feature));
  }

  /** From 1. A new row counts as one more. */
  get position(): { row: number; count: number } {
    const { isNew, rowCount } = this.Cursor;
    return isNew
      ? { row: rowCount + 1, count: rowCount + 1 }
      : { row: Math.min(this.Cursor.getRow(), rowCount), count: rowCount };
  }

  getState(number: number): { Enabled: boolean; State: UnoValue } {
    const [feature, { row, count }] = [featureOf(number), this.position];
    const states: Partial<Record<Feature, UnoValue>> = {
      MoveAbsolute: any("long", row),
      TotalRecords: String(count),
      ToggleApplyFilter: this.Cursor.$getProperty("ApplyFilter"),
    };
    return { Enabled: this.offers(feature), State: states[feature] };
  }

  commitCurrentControl(): boolean {
    return this.Controller.current?.commit() ?? true;
  }

  /** False if a listener refuses. */
  commitCurrentRecord(wasInserted: Out<boolean> = { value: false }): boolean {
    const form = this.Cursor;
    wasInserted.value = false;
    if (!form.isRowModified) return true;
    const lacking = form.controls.find(
      (control) =>
        control.$flag("InputRequired") && control.$field?.value === null && !control.$field.column.autoIncrement,
    );
    if (lacking) sqlError(`The field ${lacking.$string("DataField")} needs a value.`);
    const { isNew } = form;
    if (isVetoed(() => (isNew ? form.insertRow() : form.updateRow()))) return false;
    wasInserted.value = isNew;
    return true;
  }

  /** With what is pending in the sub-forms, which a move would load afresh. */
  private commitAll(): boolean {
    const { layer } = this.Controller;
    if (!this.Cursor.subForms.every((form) => layer.controllerOf(form).FormOperations.commitAll())) return false;
    return this.commitCurrentControl() && this.commitCurrentRecord();
  }

  execute(feature: number): void {
    this.perform(featureOf(feature));
  }

  executeWithArguments(feature: number, args: readonly NamedValue[]): void {
    this.perform(featureOf(feature), byName(args).get("Position") as number | undefined);
  }

  /** `position` is the row for `MoveAbsolute`. */
  perform(feature: Feature, position?: number): void {
    const form = this.Cursor;
    if (feature.startsWith("Interactive")) notBuilt("The dialog for a form's sort order or filter");
    if (!form.isLoaded()) return;
    if (feature === "UndoRecordChanges") this.undo();
    else if (feature === "DeleteRecord") this.delete();
    else if (feature === "RefreshCurrentControl") (this.currentModel as { refresh?(): void } | undefined)?.refresh?.();
    else if (feature.startsWith("Move")) this.move(feature, position);
    else if (this.commitAll() && feature !== "SaveRecordChanges" && feature !== "TotalRecords") this.requery(feature);
    this.Controller.layer.changed();
  }

  private move(feature: Feature, position: number | undefined): void {
    const form = this.Cursor;
    const wasNew = form.isNew;
    if (!this.commitAll()) return;
    const isAtEnd = wasNew || form.isLast() || form.rowCount === 0;
    if (feature === "MoveToInsertRow" || (feature === "MoveToNext" && isAtEnd)) {
      if (form.allows("AllowInserts")) form.moveToInsertRow();
    } else if (form.rowCount > 0) {
      const { row } = this.position;
      const rows = { MoveToFirst: 1, MoveToPrevious: row - 1, MoveToNext: row + 1, MoveToLast: form.rowCount };
      const wanted = (rows as Partial<Record<Feature, number>>)[feature] ?? position;
      if (wanted === undefined) illegalArgument("MoveAbsolute needs the argument Position.");
      form.absolute(Math.max(1, Math.min(wanted, form.rowCount)));
    }
  }

  private undo(): void {
    const form = this.Cursor;
    if (this.Controller.current) this.Controller.current.isEdited = false;
    form.cancelRowUpdates();
    if (form.isNew) form.reset();
    else for (const control of form.controls) control.$showField(true);
  }

  private delete(): void {
    const form = this.Cursor;
    if (!this.offers("DeleteRecord") || !this.Controller.confirmsDelete()) return;
    const row = form.getRow();
    if (isVetoed(() => form.deleteRow())) return;
    if (form.rowCount > 0) form.absolute(Math.min(row, form.rowCount));
    else if (form.allows("AllowInserts")) form.moveToInsertRow();
  }

  private requery(feature: Feature): void {
    const form = this.Cursor;
    const field = this.currentModel?.$field;
    const isFiltered = form.$getProperty("ApplyFilter") as boolean;
    const settings: Record<string, UnoValue> = {};
    if (feature === "RemoveFilterAndSort") Object.assign(settings, { Filter: "", Order: "" });
    if (feature === "ToggleApplyFilter") settings.ApplyFilter = !isFiltered;
    if (field && feature.startsWith("Sort"))
      settings.Order = `${quoteName(field.column.name)} ${feature === "SortAscending" ? "ASC" : "DESC"}`;
    if (field && feature === "AutoFilter")
      Object.assign(settings, {
        Filter: bothConditions(isFiltered ? this.text("Filter") : "", equalTo(field)),
        ApplyFilter: true,
      });
    quietly(() => Object.entries(settings).forEach(([name, value]) => form.$setProperty(name, value)));
    form.reload();
  }
}
