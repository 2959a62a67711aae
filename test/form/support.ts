import { createMemoryHost, setHost } from "../../src/runtime/index.ts";
import { openDocument, saveDocument } from "../../src/runtime/office/document/index.ts";
import { installOffice } from "../../src/runtime/office/index.ts";

/* eslint-disable @typescript-eslint/no-explicit-any -- the tests use documents as loosely as a macro does */
export type Loose = any;

export const textOf = (document: Loose, format: string) => new TextDecoder().decode(saveDocument(document, format));

export function freshHost() {
  installOffice();
  const warnings: string[] = [];
  setHost({ ...createMemoryHost(), warn: (text) => void warnings.push(text) });
  return warnings;
}

export function setAll(object: Loose, properties: Record<string, unknown>) {
  for (const [name, value] of Object.entries(properties)) object.setPropertyValue(name, value);
  return object;
}

/** A document with one form, on a fresh host. */
export function createForm(kind: "swriter" | "scalc", settings: Record<string, unknown> = {}) {
  const warnings = freshHost();
  const document: Loose = openDocument(`private:factory/${kind}`);
  const sheet = kind === "scalc" ? document.getSheets().getByIndex(0) : undefined;
  const page = (sheet ?? document).getDrawPage();
  const create = (name: string, properties = {}) =>
    setAll(document.createInstance(`com.sun.star.form.component.${name}`), properties);
  const form = create("Form", settings);
  page.getForms().insertByName("Main", form);
  function add(control: string, name: string, properties = {}, parent = form) {
    const model = create(control, properties);
    parent.insertByName(name, model);
    const shape = document.createInstance("com.sun.star.drawing.ControlShape");
    shape.setControl(model);
    page.add(shape);
    shape.setSize({ Width: 2540, Height: 635 });
    shape.setPosition({ X: 1270, Y: 2540 * page.getCount() });
    return model;
  }
  return { document, sheet, page, form, add, create, warnings };
}

export function script(EventMethod: string, macro: string) {
  const ScriptCode = `vnd.sun.star.script:Standard.Main.${macro}?language=Basic&location=document`;
  return { ListenerType: "", EventMethod, AddListenerParam: "", ScriptType: "Script", ScriptCode };
}
