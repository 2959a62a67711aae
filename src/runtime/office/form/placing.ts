/** Keeps a page's forms in step with its shapes, which can be copied, moved and deleted in many ways. */
import type { Shape } from "../drawing/model/shape.ts";
import { cloneWithEvents, type Container, partsWithin } from "./container.ts";
import { type FormControl, isFormControl } from "./control.ts";
import { Form } from "./form.ts";
import { type Forms, formsOn } from "./forms.ts";
import { FORM_KINDS } from "./kinds.ts";
import type { FormList } from "./list.ts";
import { pageOf, quietly } from "./part.ts";

export function controlIn({ embedded }: Shape): FormControl | undefined {
  return isFormControl(embedded as object) ? (embedded as FormControl) : undefined;
}

function defaultForm(forms: Forms): Container {
  if (!forms.hasElements()) forms.insertByName("Form", new Form());
  return forms.getByIndex(0) as Form;
}

/** The form of this page that stands for one of any page. It is made if need be, with the hidden controls. */
function counterpart(original: Container | null | undefined, forms: Forms): Container {
  if (!(original instanceof Form)) return original ? forms : defaultForm(forms);
  if (pageOf(original) === forms) return original;
  const parent = original.$parent ? counterpart(original.$parent, forms) : forms;
  const found = parent.$elements.find((part) => part instanceof Form && part.getName() === original.getName());
  if (found) return found as Form;
  const copy = Object.assign(original.emptyClone(), { $events: original.$events });
  for (const part of original.$elements) if (part.$formKind === "HiddenControl") copy.$append(cloneWithEvents(part));
  parent.$append(copy);
  return copy;
}

/** Only option buttons keep a name that is taken. */
function adopt(control: FormControl, forms: Forms): void {
  const form = defaultForm(forms);
  const taken = new Set(form.$elements.map((part) => part.getName()));
  if (control.getName() === "" || (taken.has(control.getName()) && control.$formKind !== "RadioButton")) {
    const { title } = FORM_KINDS[control.$formKind];
    let number = 1;
    while (taken.has(`${title} ${number}`)) number++;
    control.$setProperty("Name", `${title} ${number}`);
  }
  form.$append(control);
}

function unlinkCells(control: FormControl & Partial<FormList>): void {
  control.setValueBinding(null);
  control.setListEntrySource?.(null);
}

/** Takes it out of its form, with its macros. */
function detach(control: FormControl): void {
  const { $events, $parent } = control;
  $parent?.$remove(control);
  Object.assign(control, { $events, $home: $parent ?? control.$home });
}

/**
 * Gives the model of a shape that is on a page its place among that page's forms. One that was set on a shape already
 * there is left for the macro to insert, unless it `mustHaveForm`.
 */
export function settleControl(shape: Shape, mustHaveForm = false): FormControl | undefined {
  let control = controlIn(shape);
  const list = shape.pageList;
  if (!control || !list) return control;
  const forms = formsOn(shape.model, list);
  if (control.$shape && control.$shape !== shape) {
    const [$home, isFromElsewhere] = [control.$parent ?? control.$home, control.$shape.model !== shape.model];
    control = Object.assign(cloneWithEvents(control) as FormControl, { $home, $shape: shape });
    shape.embedded = control;
    if (isFromElsewhere) unlinkCells(control);
  }
  const isNew = control.$shape === undefined;
  control.$shape = shape;
  if ((pageOf(control) ?? forms) !== forms) detach(control);
  if (control.$parent) return control;
  if (control.$home) counterpart(control.$home, forms).$append(control);
  else if (isNew || mustHaveForm) adopt(control, forms);
  control.$home = undefined;
  return control;
}

/** A control goes when its shape does, and comes back with it. */
export function dropIfRemoved(control: FormControl): void {
  if (control.$shape && !control.$shape.pageList) detach(control);
}

export function settleForms(forms: Forms, mustHaveForms = false): Forms {
  quietly(() => {
    for (const shape of forms.list.all()) if (shape.kind === "Control") settleControl(shape, mustHaveForms);
    for (const part of [...partsWithin(forms)]) if (isFormControl(part)) dropIfRemoved(part);
  });
  return forms;
}
