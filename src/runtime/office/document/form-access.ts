/** Where pages and controllers find forms, so that a bundle without forms carries none of their code. */
import { notBuilt, type UnoValue } from "../../uno/kit.ts";
import type { OfficeDocument } from "./api/document.ts";

export interface FormAccess {
  /** Takes the page's list of shapes. */
  formsOf(list: object): UnoValue;
  getControl(model: UnoValue): UnoValue;
  getFormController(form: UnoValue): UnoValue;
  isDesignMode(): boolean;
  setDesignMode(isDesigned: boolean): void;
}

/** It only remembers the mode. */
function withoutForms(): FormAccess {
  const missing = (): never => notBuilt("Without the form part, a document's form", "installForms() adds it.");
  let mode = false;
  return {
    formsOf: missing,
    getControl: missing,
    getFormController: missing,
    isDesignMode: () => mode,
    setDesignMode: (isDesigned) => void (mode = isDesigned),
  };
}

let provider: ((document: OfficeDocument) => FormAccess) | undefined;

export function provideForms(given: (document: OfficeDocument) => FormAccess): void {
  provider = given;
}

export function formAccess(document: OfficeDocument): FormAccess {
  return provider?.(document) ?? document.part(formAccess, withoutForms);
}
