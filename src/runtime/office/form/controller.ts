/** What stands between a form and its views in a live document. */
import { currentHost } from "../../host/current.ts";
import { checkIndex, Enumeration, type Fields, type UnoDescription, UnoObject } from "../../uno/kit.ts";
import { RowAction } from "../database/api/result-set.ts";
import type { FormControl } from "./control.ts";
import type { Form } from "./form.ts";
import type { FormLayer } from "./layer.ts";
import { FormOperations } from "./operations.ts";
import { addListenerMethods, isHeard, runScripts } from "./scripts.ts";
import type { FormView } from "./views.ts";

const [YES_OR_NO, YES] = [4 + 32 + 256, 6];

let lastId = 0;

export class FormController extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "org.openoffice.comp.svx.FormController",
    services: ["form.runtime.FormController"],
  };
  readonly id = ++lastId;
  readonly form: Form;
  readonly layer: FormLayer;
  readonly FormOperations: FormOperations;
  /** The control that had the focus last. */
  current: FormView | undefined;

  constructor(form: Form, layer: FormLayer) {
    super();
    this.form = form;
    this.layer = layer;
    this.FormOperations = new FormOperations(this);
  }

  /** Asks its own listeners and the form's macros, as the source of the event. */
  approves(method: string, fields: Fields, kind = "RowSetApprove"): boolean {
    const event = { ...fields, Source: this };
    return !this.$listeners(kind).notify(method, event).includes(false) && runScripts(this.form, method, event);
  }

  tellOfFocus(method: "formActivated" | "formDeactivated"): void {
    this.$listeners("Activate").notify(method, { Source: this });
  }

  /** A person who sees the form is asked only if no listener or macro is. */
  confirmsDelete(): boolean {
    const isAsked = this.$listeners("ConfirmDelete").size > 0 || isHeard(this.form, "ConfirmDelete", "confirmDelete");
    if (isAsked) return this.approves("confirmDelete", { Action: RowAction.Delete, Rows: 1 }, "ConfirmDelete");
    const question = "Delete this record? That cannot be undone.";
    return !this.layer.isShown || currentHost().messageBox(question, YES_OR_NO, this.form.getName()) === YES;
  }

  get CurrentControl(): FormView | null {
    return this.current ?? null;
  }

  getModel(): Form {
    return this.form;
  }

  getControls(): FormView[] {
    const shown = (this.form.getControlModels() as FormControl[]).filter(({ $shape }) => $shape);
    return shown.map((model) => this.layer.viewOf(model));
  }

  activateFirst(): void {
    this.getControls()
      .find((view) => view.takesFocus)
      ?.setFocus();
  }

  activateLast(): void {
    this.getControls()
      .findLast((view) => view.takesFocus)
      ?.setFocus();
  }

  /** The order is always that of the models. */
  activateTabOrder(): void {}

  getParent(): FormController | null {
    return this.form.master ? this.layer.controllerOf(this.form.master) : null;
  }

  getCount(): number {
    return this.form.subForms.length;
  }

  hasElements(): boolean {
    return this.getCount() > 0;
  }

  getByIndex(index: number): FormController {
    return this.layer.controllerOf(this.form.subForms[checkIndex(index, this.getCount())]!);
  }

  createEnumeration(): Enumeration {
    return new Enumeration(this.form.subForms.map((form) => this.layer.controllerOf(form)));
  }

  static {
    addListenerMethods(this.prototype, "RowSetApprove ConfirmDelete Activate");
  }
}
