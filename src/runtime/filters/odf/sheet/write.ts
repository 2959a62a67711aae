/** An ODF spreadsheet, written as a stream. */
import { currentHost } from "../../../host/current.ts";
import type { Style } from "../../../office/document/model/styles.ts";
import { validationsOf } from "../../../office/sheet/model/rule-areas.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import { childElements, element, type XmlElement } from "../../../package/xml.ts";
import { type OdfTarget, type OdfWriter, writeOdf } from "../common/index.ts";
import { writeFormat } from "../text/format.ts";
import { keptOf } from "./attributes.ts";
import { writeValidation } from "./conditions.ts";
import { writeDatabaseRanges } from "./database-ranges.ts";
import { type KeptAddresses, updateAddresses } from "./kept-addresses.ts";
import { writeLabelRanges, writeNames } from "./names.ts";
import { writePageText } from "./page-texts.ts";
import { writePivotTables } from "./pivot-tables.ts";
import { protectionAttributes } from "./protection.ts";
import { CALCULATION_SETTINGS, writeCalculationSettings, writeViewSettings } from "./settings.ts";
import { withJustification } from "./styles.ts";
import { attributesText, serializeAll, type WritingState } from "./write-cells.ts";
import { writeSheet } from "./write-sheet.ts";

/** The kept children of the body, by where the schema wants them. */
const PLACES = [/^(table:tracked-changes|text:)/, /^table:calculation-settings$/, /^table:table$/, /^/];

function* writeBody(workbook: Workbook, writer: OdfWriter): Generator<string> {
  const { attributes, elements } = keptOf(workbook.foreign);
  const [first, , externalSheets, last] = PLACES.map((_, place) =>
    elements.filter(({ name }) => PLACES.findIndex((pattern) => pattern.test(name)) === place),
  );
  const validations = new Set(workbook.sheets.flatMap((sheet) => [...validationsOf(sheet).keys()]));
  const validationNames = new Map([...validations].map((validation, index) => [validation, `val${index + 1}`]));
  const written = [...validationNames].map(([validation, name]) => writeValidation(validation, name, workbook));
  const state: WritingState = { writer, validationNames, unwritableAt: undefined };
  yield `<office:spreadsheet${attributesText({ ...attributes, ...protectionAttributes(workbook.protection, "table:structure-protected") })}>`;
  yield serializeAll([
    ...first!,
    writeCalculationSettings(
      workbook,
      elements.find(({ name }) => name === CALCULATION_SETTINGS),
    ),
    ...(written.length > 0 ? [element("table:content-validations", {}, written)] : []),
    ...writeLabelRanges(workbook),
  ]);
  for (const sheet of workbook.sheets) yield* writeSheet(sheet, state);
  yield serializeAll([
    ...externalSheets!,
    ...writeNames(workbook),
    ...writeDatabaseRanges(workbook),
    ...writePivotTables(workbook),
    ...last!,
  ]);
  yield "</office:spreadsheet>";
  if (state.unwritableAt) {
    currentHost().warn(
      `ODF cannot hold control characters, and has U+FFFD in their place, first in ${state.unwritableAt}.`,
    );
  }
}

function addJustification({ values, definition }: Style, written: XmlElement): void {
  if (!values.has("HoriJustify")) return;
  const others = childElements(written).filter(({ name }) => !name.endsWith("-properties"));
  written.children = [...writeFormat(withJustification(values), definition.properties), ...others];
}

export function writeSpreadsheet(workbook: Workbook, target: OdfTarget): Uint8Array {
  if (workbook.foreign?.origin === "odf") updateAddresses(workbook.foreign.extra as KeptAddresses);
  writeViewSettings(workbook);
  return writeOdf(workbook, target, {
    body: (writer) => writeBody(workbook, writer),
    style: addJustification,
    region: writePageText,
  });
}
