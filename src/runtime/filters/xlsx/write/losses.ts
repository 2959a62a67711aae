/** What a workbook has that an .xlsx file will lack. */
import type { Foreign } from "../../../office/sheet/model/foreign.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import type { Format } from "../../../office/text/model/format.ts";
import { childElements, type XmlElement } from "../../../package/xml.ts";
import { entryOf } from "../../../package/entry-of.ts";

/** By the name of the kept element. "" is for what matters only to LibreOffice's window. */
const WORDS: Readonly<Record<string, string>> = {
  "table:tracked-changes": "tracked changes",
  "table:table": "links to other workbooks",
  "table:table-source": "links to other workbooks",
  "table:dde-links": "DDE links",
  "table:scenario": "scenarios",
  "officeooo:event-listeners": "the macros of sheets' events",

  "office:forms": "form controls",
  "calcext:sparkline-groups": "sparklines",
  "table:calculation-settings": "",
  "loext:table-protection": "",
};

const FONT_EFFECTS = ["CharOverline", "CharRelief", "CharContoured", "CharShadowed"];

function wordsFor(kept: XmlElement): string {
  if (kept.name === "office:forms" && childElements(kept).length === 0) return "";
  return entryOf(WORDS, kept.name) ?? `the ODF element ${kept.name}`;
}

function lostOfFormat(format: Format): string[] {
  const hasShadow = (format.get("ShadowFormat") as { Location: number } | undefined)?.Location;
  const hasEffect = FONT_EFFECTS.some((name) => format.get(name));
  return [
    hasShadow ? "the shadows of cells" : "",
    hasEffect ? "overlines, reliefs, outlines and shadows of fonts" : "",
  ];
}

export function lostInXlsx(workbook: Workbook, formats: Iterable<Format>): string[] {
  const { kept, sheets } = workbook;
  const foreigns: (Foreign | undefined)[] = [
    workbook.foreign,
    ...sheets.flatMap((sheet) => [sheet.foreign, ...sheet.foreignCells.list().map(({ item }) => item)]),
  ];
  const libraries = kept.scripts && childElements(kept.scripts, "office:script").length > 0;
  const hasMacros = libraries || [...kept.files.keys()].some((path) => /^(Basic|Dialogs|Scripts)\/.+\//.test(path));
  const words = foreigns.flatMap((foreign) => foreign?.elements?.map(wordsFor) ?? []);
  if (workbook.pivotTables.length > 0) words.push("pivot tables");
  if (workbook.labelRanges.length > 0) words.push("label ranges");
  if (hasMacros) words.push("macros");
  return [...words, ...[...formats].flatMap(lostOfFormat)].filter((each) => each !== "");
}
