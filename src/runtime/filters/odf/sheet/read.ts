/** An ODF spreadsheet, read as a stream. */
import { currentHost } from "../../../host/current.ts";
import { Workbook } from "../../../office/sheet/model/workbook.ts";
import { PackageError } from "../../../package/package-error.ts";
import { type XmlHandler, XmlTreeBuilder } from "../../../package/xml-reader.ts";
import { childElements, element, firstChild, type XmlAttributes } from "../../../package/xml.ts";
import { addLoadedSheet } from "../../sheet/names.ts";
import { type OdfSource, readOdf } from "../common/index.ts";
import { foreignOf } from "./attributes.ts";
import { readValidation } from "./conditions.ts";
import { readDatabaseRange } from "./database-ranges.ts";
import { finishSheet } from "./finish-sheet.ts";
import { followAddresses } from "./kept-addresses.ts";
import { LABEL_RANGES, readLabelRange, readNames } from "./names.ts";
import { readPageText } from "./page-texts.ts";
import { PIVOT_TABLES, readPivotTable } from "./pivot-tables.ts";
import { readProtection } from "./protection.ts";
import type { ReadingState } from "./read-cells.ts";
import { SheetReader } from "./read-sheet.ts";
import { CALCULATION_SETTINGS, readCalculationSettings, readViewSettings } from "./settings.ts";
import { readJustification } from "./styles.ts";

const KNOWN =
  /^(table:(structure-protected|protection-key.*|content-validations|named-expressions|label-ranges|database-ranges|data-pilot-tables)|loext:protection-key.*)$/;
/** The copy of another file's sheet that formulas refer to. It is no sheet of this one. */
const EXTERNAL_SHEET = /^'.*'#/s;

/** Hands each sheet's events to a reader of its own, and builds a tree of the rest. */
class BodyReader implements XmlHandler {
  private readonly workbook: Workbook;
  private readonly state: ReadingState;
  private readonly tree = new XmlTreeBuilder();
  private readonly sheets: [SheetReader, XmlAttributes][] = [];
  private sheet: SheetReader | undefined;
  private depth = 0;

  constructor(workbook: Workbook, state: ReadingState) {
    this.workbook = workbook;
    this.state = state;
  }

  open(name: string, attributes: XmlAttributes): void {
    if (this.depth++ === 1 && name === "table:table" && !EXTERNAL_SHEET.test(attributes["table:name"] ?? ""))
      this.openSheet(attributes);
    else (this.sheet ?? this.tree).open(name, attributes);
  }

  text(text: string): void {
    (this.sheet ?? this.tree).text(text);
  }

  close(name: string): void {
    if (--this.depth === 1 && this.sheet) this.sheet = undefined;
    else (this.sheet ?? this.tree).close(name);
  }

  finish(): void {
    const { workbook, state } = this;
    const [body] = this.tree.roots;
    if (body?.name !== "office:spreadsheet")
      throw new PackageError(`${state.reader.source.fileName} holds no spreadsheet.`);
    const home = workbook.sheets[0] ?? workbook.insertSheet("Sheet1");
    const itemsOf = (name: string): ReturnType<typeof childElements> =>
      childElements(body, name).flatMap((list) => childElements(list));
    const validations = new Map(
      itemsOf("table:content-validations").map((source) => [
        source.attributes["table:name"] ?? "",
        readValidation(source, home),
      ]),
    );
    for (const [sheet, attributes] of this.sheets) finishSheet(sheet, attributes, state.reader, validations);
    for (const names of childElements(body, "table:named-expressions")) readNames(names, home);
    for (const range of itemsOf(LABEL_RANGES)) readLabelRange(range, home);
    for (const range of itemsOf("table:database-ranges")) readDatabaseRange(range, home);
    for (const table of itemsOf(PIVOT_TABLES)) readPivotTable(table, home);
    workbook.protection = readProtection(body.attributes, "table:structure-protected");
    const foreign = foreignOf(body, KNOWN);
    workbook.foreign = { origin: "odf", ...foreign, extra: followAddresses(foreign?.elements ?? [], home) };
  }

  private openSheet(attributes: XmlAttributes): void {
    // The null date must be known before the first date.
    if (this.sheets.length === 0) {
      readCalculationSettings(firstChild(this.tree.roots[0]!, CALCULATION_SETTINGS) ?? element(""), this.workbook);
    }
    this.sheet = new SheetReader(addLoadedSheet(this.workbook, attributes["table:name"] ?? ""), this.state);
    this.sheets.push([this.sheet, attributes]);
  }
}

/** Throws a `PackageError` for a damaged file. */
export function readSpreadsheet(source: OdfSource): Workbook {
  const workbook = new Workbook();
  let state!: ReadingState;
  let body!: BodyReader;
  readOdf(source, workbook, {
    style: (style) => readJustification(style.values),
    region: readPageText,
    streamBody(reader) {
      state = { reader, repeatedCells: 0, hasCellsBeyondEdge: false };
      return (body = new BodyReader(workbook, state));
    },
  });
  body.finish();
  readViewSettings(workbook);
  if (state.hasCellsBeyondEdge)
    currentHost().warn(`${source.fileName} has more rows or columns than a sheet, and those are left out.`);
  return workbook;
}
