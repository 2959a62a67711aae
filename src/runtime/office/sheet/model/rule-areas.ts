/** Validations and conditional formats lie in the cells' formats, and files and the API list each with its areas. */
import type { Rectangle } from "../../formula/index.ts";
import { CONDITIONAL_FORMATS, type ConditionalFormat, VALIDATION, type Validation } from "./rules.ts";
import type { Sheet, SheetArea } from "./sheet.ts";
import { normalizedAreas } from "./area-list.ts";
import type { Format } from "../../text/model/format.ts";

function areasBy<Rule>(sheet: Sheet, rulesOf: (format: Format) => readonly Rule[]): Map<Rule, SheetArea[]> {
  const found = new Map<Rule, SheetArea[]>();
  for (const block of sheet.formats.blocks()) {
    for (const rule of rulesOf(block.format)) {
      if (!found.has(rule)) found.set(rule, []);
      found.get(rule)!.push(sheet.area(block));
    }
  }
  return new Map([...found].map(([rule, areas]) => [rule, normalizedAreas(areas)]));
}

const conditionalFormatsIn = (format: Format): readonly ConditionalFormat[] =>
  (format.get(CONDITIONAL_FORMATS) ?? []) as readonly ConditionalFormat[];

export function conditionalFormatsOf(sheet: Sheet): Map<ConditionalFormat, SheetArea[]> {
  return areasBy(sheet, conditionalFormatsIn);
}

export function validationsOf(sheet: Sheet): Map<Validation, SheetArea[]> {
  return areasBy(sheet, (format) => (format.has(VALIDATION) ? [format.get(VALIDATION) as Validation] : []));
}

export function addConditionalFormat(sheet: Sheet, area: Rectangle, added: ConditionalFormat): void {
  sheet.formats.update(area, (format) => {
    const present = conditionalFormatsIn(format);
    return present.includes(added)
      ? format
      : sheet.workbook.formats.withValue(format, CONDITIONAL_FORMATS, [...present, added]);
  });
}
