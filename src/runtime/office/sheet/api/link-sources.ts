/** Cells that are copies of another file's. The file is read when a link is made or refreshed, and never by itself. */

import { byName, illegalArgument, requireInstance, runtimeException } from "../../../uno/kit.ts";
import { loadDocument } from "../../document/loading.ts";
import { areaNamed } from "../model/addresses.ts";
import { isOnSheet, WHOLE_SHEET } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { Workbook } from "../model/workbook.ts";
import { clearCells, CONTENTS, EVERYTHING, Flag, FORMATS } from "../editing/clear.ts";
import { isEditable } from "../editing/clip.ts";
import { copyCells, paste, pastedArea } from "../editing/paste.ts";
import { editCells } from "../editing/recording.ts";

export interface LinkSource {
  readonly url: string;
  /** Empty to have it found out. */
  readonly filter: string;
  readonly options: string;
  /** Of a sheet or a range. Empty for the first sheet. */
  readonly name: string;
}

function openSource({ url, filter, options }: LinkSource): { workbook: Workbook; filter: string } {
  const document = loadDocument(url, new Map(Object.entries({ FilterName: filter, FilterOptions: options })));
  const workbook = requireInstance(document.model, Workbook, "the address of a spreadsheet");
  return { workbook, filter: byName(document.getArgs()).get("FilterName") as string };
}

/** The sheet loses all that it held. Gives the filter that read the file. */
export function fetchSheet(target: Sheet, link: LinkSource, withFormulas: boolean): string {
  const { workbook, filter } = openSource(link);
  const isOnlySheet = link.name === "" || filter.includes("csv");
  const source = isOnlySheet ? workbook.sheets[0] : workbook.sheetNamed(link.name);
  if (!source) illegalArgument(`${link.url} has no sheet named "${link.name}".`);
  const whole = target.area(WHOLE_SHEET);
  clearCells(whole, EVERYTHING & ~Flag.Objects);
  const copied = copyCells(source.area(WHOLE_SHEET), { withResults: !withFormulas, withFiltered: true });
  paste(copied, whole, { flags: withFormulas ? EVERYTHING : EVERYTHING & ~Flag.Formula });
  for (const axis of ["rows", "columns"] as const) {
    for (const { from, to, value } of source[axis].slice()) target[axis].set(from, to, value);
  }
  target.workbook.edited([whole]);
  return filter;
}

/** Takes the place of what `old` held, from its corner on. */
export function fetchArea(old: SheetArea, link: LinkSource): { area: SheetArea; filter: string } {
  const { workbook, filter } = openSource(link);
  const source =
    areaNamed(workbook.sheets[0]!, link.name) ?? illegalArgument(`${link.url} has no range "${link.name}".`);
  const copied = copyCells(source, { withFiltered: true });
  const area = pastedArea(copied, old);
  if (!isOnSheet(area) || !isEditable(area))
    runtimeException("The linked cells would leave the sheet, or cover protected ones.");
  editCells("Update Link", [old, area], () => {
    clearCells(old, CONTENTS | FORMATS);
    paste(copied, area);
  });
  return { area, filter };
}
