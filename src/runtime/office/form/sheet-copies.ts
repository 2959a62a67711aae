/** The copy of a sheet has copies of its forms, with their elements in the same order. */
import type { DrawPageObject } from "../drawing/api/draw-page.ts";
import type { SpreadsheetDocument } from "../sheet/api/document.ts";
import type { Sheet } from "../sheet/model/sheet.ts";
import type { Workbook } from "../sheet/model/workbook.ts";
import { cloneWithEvents, partsWithin } from "./container.ts";
import type { FormControl } from "./control.ts";
import { type Forms, formsOn } from "./forms.ts";
import type { FormPart } from "./part.ts";

function copyForms(source: Forms, sheet: Sheet): void {
  const sheets = (source.document as SpreadsheetDocument).getSheets();
  const page = (sheets.getByIndex(sheet.index).getDrawPage() as DrawPageObject).list;
  const target = formsOn(source.model, page);
  for (const form of source.$elements) target.$append(cloneWithEvents(form));
  const clones = [...partsWithin(target)];
  const copies = new Map<unknown, FormPart>([...partsWithin(source)].map((part, at) => [part, clones[at]!]));
  for (const shape of page.all()) {
    const copy = copies.get(shape.embedded) as FormControl | undefined;
    if (!copy) continue;
    shape.embedded = Object.assign(copy, { $shape: shape });
    const label = copies.get(copy.$optional("LabelControl"));
    if (label) copy.$store("LabelControl", label);
  }
}

/** For a page of a sheet. It comes after the observer that copies the shapes. */
export function followSheetCopies(forms: Forms): void {
  (forms.model as Partial<Workbook>).observers?.add({
    sheetCopied: (source, copy) =>
      source === forms.list.owner && forms.hasElements() ? copyForms(forms, copy) : undefined,
  });
}
