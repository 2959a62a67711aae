/** What a workbook has from an ODF file that an .xlsx file will lack. */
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
  "table:label-ranges": "label ranges",

  "office:forms": "form controls",
  "calcext:sparkline-groups": "sparklines",
  "table:calculation-settings": "",
  "loext:table-protection": "",
};

function wordsFor(kept: XmlElement): string {
  if (kept.name === "office:forms" && childElements(kept).length === 0) return "";
  return entryOf(WORDS, kept.name) ?? `the ODF element ${kept.name}`;
}

export function keptOdfInWords(workbook: Workbook, formats: Iterable<Format>): string[] {
  const { kept, sheets } = workbook;
  const foreigns: (Foreign | undefined)[] = [
    workbook.foreign,
    ...sheets.flatMap((sheet) => [sheet.foreign, ...sheet.foreignCells.list().map(({ item }) => item)]),
  ];
  const libraries = kept.scripts && childElements(kept.scripts, "office:script").length > 0;
  const hasMacros = libraries || [...kept.files.keys()].some((path) => /^(Basic|Dialogs|Scripts)\/.+\//.test(path));
  const hasShadow = [...formats].some(
    (format) => (format.get("ShadowFormat") as { Location: number } | undefined)?.Location,
  );
  const words = foreigns.flatMap((foreign) => foreign?.elements?.map(wordsFor) ?? []);
  if (workbook.pivotTables.length > 0) words.push("pivot tables");
  return [...words, hasMacros ? "macros" : "", hasShadow ? "the shadows of cells" : ""].filter((each) => each !== "");
}
