/** A scenario is a hidden sheet behind its own, with other values for some ranges. Its settings are kept as in ODF. */

import { element, type XmlAttributes } from "../../../package/xml.ts";
import { overlaps } from "../../formula/address.ts";
import { columnName, quoteSheetName, type Rectangle } from "../../formula/index.ts";
import { areaNamed } from "../model/addresses.ts";
import { keptElement, replaceKeptElement } from "../model/kept.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { CONTENTS, Flag, FORMATS } from "./clear.ts";
import { copyCells, paste } from "./paste.ts";
import { editCells } from "./recording.ts";

const SCENARIO = "table:scenario";

/** Undefined for an ordinary sheet. */
export function scenarioSettings(sheet: Sheet): XmlAttributes | undefined {
  return keptElement(sheet, SCENARIO)?.attributes;
}

export function changeScenario(sheet: Sheet, attributes: XmlAttributes): void {
  replaceKeptElement(sheet, SCENARIO, element(SCENARIO, { ...scenarioSettings(sheet), ...attributes }));
  sheet.workbook.changed();
}

export function scenariosOf(base: Sheet): Sheet[] {
  const following = scenarioSettings(base) ? [] : base.workbook.sheets.slice(base.index + 1);
  const end = following.findIndex((sheet) => !scenarioSettings(sheet));
  return end < 0 ? following : following.slice(0, end);
}

export function scenarioRanges(scenario: Sheet): SheetArea[] {
  const list = (scenarioSettings(scenario)?.["table:scenario-ranges"] ?? "").replace(
    /\$?(?:'(?:[^']|'')*'|[^\s.:']*)\./g,
    "",
  );
  return list.split(" ").flatMap((address) => areaNamed(scenario, address) ?? []);
}

function copyBetween(areas: readonly Rectangle[], from: Sheet, to: Sheet, flags: number): void {
  const targets = areas.map((area) => to.area(area));
  editCells("Use scenario", targets, () => {
    for (const target of targets)
      paste(copyCells(from.area(target), { withResults: true, withFiltered: true }), target, { flags });
  });
}

/** The active ones that share cells with the areas give way, and first take back what the cells now hold. */
function deactivate(base: Sheet, areas: readonly Rectangle[]): void {
  for (const other of scenariosOf(base)) {
    const [settings, ranges] = [scenarioSettings(other)!, scenarioRanges(other)];
    if (settings["table:is-active"] !== "true" || !ranges.some((own) => areas.some((area) => overlaps(own, area))))
      continue;
    if (settings["table:copy-back"] !== "false") copyBetween(ranges, base, other, CONTENTS);
    changeScenario(other, { "table:is-active": "false" });
  }
}

export function addScenario(base: Sheet, name: string, areas: readonly Rectangle[], comment: string): void {
  const { workbook } = base;
  deactivate(base, areas);
  const scenario = workbook.insertSheet(name, base.index + 1 + scenariosOf(base).length);
  scenario.isVisible = false;
  copyBetween(areas, base, scenario, CONTENTS | FORMATS);
  const cell = (column: number, row: number): string => `${quoteSheetName(name)}.${columnName(column)}${row + 1}`;
  changeScenario(scenario, {
    "table:scenario-ranges": areas
      .map(({ left, top, right, bottom }) => `${cell(left, top)}:${cell(right, bottom)}`)
      .join(" "),
    "table:border-color": "#c0c0c0",
    "table:copy-styles": "false",
    "table:protected": "true",
    "table:is-active": "true",
    "table:comment": comment,
  });
}

export function applyScenario(scenario: Sheet): void {
  const settings = scenarioSettings(scenario);
  const base = scenario.workbook.sheets.slice(0, scenario.index).findLast((sheet) => !scenarioSettings(sheet));
  if (!settings || !base) return;
  const areas = scenarioRanges(scenario);
  const without = settings["table:copy-formulas"] === "false" ? Flag.Formula : 0;
  deactivate(base, areas);
  copyBetween(areas, scenario, base, (CONTENTS & ~without) | (settings["table:copy-styles"] === "false" ? 0 : FORMATS));
  changeScenario(scenario, { "table:is-active": "true" });
}
