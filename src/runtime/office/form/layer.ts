/** The forms of a document as its window has them: the mode, the views, the focus and the controllers. */
import { currentHost } from "../../host/current.ts";
import { illegalArgument, throwUno, type UnoValue } from "../../uno/kit.ts";
import { BasicError } from "../../values/errors.ts";
import type { Control, ControlOwner } from "../controls/index.ts";
import type { OfficeDocument } from "../document/api/document.ts";
import type { FormAccess } from "../document/form-access.ts";
import type { Shape, ShapeList } from "../drawing/model/shape.ts";
import { type FormControl, formOf, isFormControl } from "./control.ts";
import { FormController } from "./controller.ts";
import { Form } from "./form.ts";
import { type Forms, formsOn, type FormSettings, settingsOf } from "./forms.ts";
import { pageOf } from "./part.ts";
import { settleForms } from "./placing.ts";
import { createView, type FormView } from "./views.ts";

export class FormLayer implements FormAccess, ControlOwner {
  readonly document: OfficeDocument;
  readonly settings: FormSettings;
  focused: FormView | undefined;
  /** Told when something that is shown may have changed. */
  readonly observers = new Set<() => void>();
  private isDesigned: boolean;
  private hasStarted = false;
  private readonly settledShapes = new WeakMap<ShapeList, readonly Shape[]>();
  private readonly views = new WeakMap<FormControl, FormView>();
  private readonly controllers = new WeakMap<Form, FormController>();

  constructor(document: OfficeDocument) {
    this.document = document;
    this.settings = settingsOf(document.model);
    this.settings.document = document;
    // A new document starts in design mode, and a stored one as it says, unless it is a form of a database.
    this.isDesigned = !document.getParent() && (this.settings.flags?.ApplyFormDesignMode ?? !document.hasLocation());
  }

  get isLive(): boolean {
    return !this.isDesigned;
  }

  /** Whether a person sees the forms. */
  get isShown(): boolean {
    return this.observers.size > 0;
  }

  get topForms(): Form[] {
    return [...this.settings.pages.values()].flatMap(({ $elements }) => $elements);
  }

  /** Loads the database forms. LibreOffice does so on opening; here a document that is only converted needs no database. */
  start(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    for (const form of this.isLive ? this.topForms : []) {
      try {
        form.load();
      } catch (error) {
        if (!(error instanceof BasicError) || form.isLoaded()) throw error;
        currentHost().warn(`The data of "${form.getName()}" cannot be loaded: ${error.message}`);
      }
    }
  }

  formsOf(list: ShapeList): Forms {
    const forms = formsOn(this.document.model, list);
    // Macros ask for the forms again in each turn of a loop.
    const [{ shapes }, settled] = [list, this.settledShapes.get(list)];
    if (settled?.length !== shapes.length || settled.some((shape, at) => shape !== shapes[at])) settleForms(forms);
    this.settledShapes.set(list, [...shapes]);
    this.start();
    return forms;
  }

  isDesignMode(): boolean {
    return this.isDesigned;
  }

  setDesignMode(isDesigned: boolean): void {
    if (isDesigned === this.isDesigned) return;
    if (isDesigned) this.moveFocus(undefined);
    if (isDesigned) for (const form of this.topForms) form.unload();
    this.isDesigned = isDesigned;
    this.hasStarted = false;
    this.start();
    this.changed();
  }

  viewOf(model: FormControl): FormView {
    if (!this.views.has(model)) this.views.set(model, createView(model, this));
    return this.views.get(model)!;
  }

  /** A sheet's controls have views only while it is the active one. */
  getControl(model: UnoValue): FormView | null {
    const { document } = this;
    const list = isFormControl(model) && model.$shape?.model === document.model ? model.$shape.pageList : undefined;
    if (document.kind !== "scalc") return list ? this.viewOf(model as FormControl) : null;
    if (list && list.owner === (document.model as { activeSheet?: object }).activeSheet)
      return this.viewOf(model as FormControl);
    return throwUno("container.NoSuchElementException", "The control is not on the active sheet.");
  }

  controllerOf(form: Form): FormController {
    if (!this.controllers.has(form)) this.controllers.set(form, new FormController(form, this));
    return this.controllers.get(form)!;
  }

  getFormController(form: UnoValue): FormController | null {
    if (!(form instanceof Form)) illegalArgument("The argument must be a form.");
    return this.isLive && pageOf(form)?.layer === this ? this.controllerOf(form) : null;
  }

  /** That of the form with the focus, or else of the first that is loaded. */
  get activeController(): FormController | undefined {
    this.start();
    const form = (this.focused && formOf(this.focused.model)) ?? this.topForms.find((each) => each.isLoaded());
    return form && this.controllerOf(form);
  }

  moveFocus(control: Control | undefined): void {
    const [old, view] = [this.focused, control as FormView | undefined];
    if (old === view) return;
    const [left, entered] = [old, view].map((each) => each && formOf(each.model));
    // The focus stays where a value or a record cannot be stored.
    if (old?.isEdited && !old.commit()) return;
    if (left && entered && left !== entered && !this.controllerOf(left).FormOperations.commitCurrentRecord()) return;
    this.focused = view;
    if (view && entered) this.controllerOf(entered).current = view;
    old?.$focusChanged(false, view);
    if (left && left !== entered) this.controllerOf(left).tellOfFocus("formDeactivated");
    if (entered && left !== entered) this.controllerOf(entered).tellOfFocus("formActivated");
    view?.$focusChanged(true);
    this.changed();
  }

  controlChanged(): void {
    this.changed();
  }

  changed(): void {
    for (const observer of this.observers) observer();
  }
}

export function layerOf(document: OfficeDocument): FormLayer {
  return (settingsOf(document.model).layer ??= new FormLayer(document));
}
