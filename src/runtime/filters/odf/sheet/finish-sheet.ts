/** What is read of a sheet once all sheets are there, because it may name any of them. */
import { drawPageOf } from "../../../office/sheet/drawing/page.ts";
import { addConditionalFormat } from "../../../office/sheet/model/rule-areas.ts";
import { type ConditionalFormat, VALIDATION, type Validation } from "../../../office/sheet/model/rules.ts";
import { type Format, without } from "../../../office/text/model/format.ts";
import { childElements, element, type XmlAttributes } from "../../../package/xml.ts";
import type { OdfReader } from "../common/index.ts";
import { isShapeElement } from "../drawing/read-shape.ts";
import { readFormsAmong } from "../form/hooks.ts";
import { readAreas } from "./addresses.ts";
import { foreignOf } from "./attributes.ts";
import { readConditionalFormat, styleMapsOf } from "./conditions.ts";
import { readNames } from "./names.ts";
import { readProtection } from "./protection.ts";
import type { SheetReader } from "./read-sheet.ts";
import { readShapes } from "./shapes.ts";
import { sheetStyles } from "./styles.ts";

const KNOWN =
  /^(table:(name|style-name|print|print-ranges|protected|protection-key.*|named-expressions|shapes)|loext:protection-key.*|calcext:conditional-formats|text:soft-page-break)$/;

function applyStyles({ sheet, styles, cells }: SheetReader, reader: OdfReader): void {
  const { formats, numberFormats } = sheet.workbook;
  const known = new Map<string, Format>();
  for (const block of styles.blocks()) {
    if (!known.has(block.value)) known.set(block.value, formats.intern(sheetStyles(reader).cellFormat(block.value)));
    sheet.formats.set(block, known.get(block.value)!);
  }
  for (const block of cells.categories.blocks()) {
    const isGeneral = (format: Format): boolean =>
      numberFormats.entry((sheet.workbook.valueIn(format, "NumberFormat") ?? 0) as number).isGeneral;
    sheet.formats.update(block, (format) =>
      isGeneral(format) ? formats.withValue(format, "NumberFormat", numberFormats.standardKey(block.value)) : format,
    );
  }
}

/** LibreOffice writes them twice: in full at the sheet's end, and for older readers in the cells' styles. */
function applyConditionalFormats({ sheet, styles, others }: SheetReader, reader: OdfReader): void {
  const lists = others.filter(({ name }) => name === "calcext:conditional-formats");
  for (const source of lists.flatMap((list) => childElements(list))) {
    const format = readConditionalFormat(childElements(source), sheet, (name) => name);
    for (const area of readAreas(source.attributes["calcext:target-range-address"], sheet))
      addConditionalFormat(sheet, area, format);
  }
  if (lists.length > 0) return;
  const known = new Map<string, ConditionalFormat | undefined>();
  for (const block of styles.blocks()) {
    if (!known.has(block.value)) {
      const maps = styleMapsOf(reader.automaticElement("table-cell", block.value));
      const nameOf = (name: string): string => reader.styleName("table-cell", name);
      known.set(block.value, maps.length > 0 ? readConditionalFormat(maps, sheet, nameOf) : undefined);
    }
    const format = known.get(block.value);
    if (format) addConditionalFormat(sheet, block, format);
  }
}

function readAttributes({ sheet, others }: SheetReader, attributes: XmlAttributes, reader: OdfReader): void {
  const format = sheetStyles(reader).format("table", attributes["table:style-name"]);
  sheet.isVisible = format.get("isVisible") !== false;
  sheet.isRightToLeft = format.get("isRightToLeft") === true;
  sheet.tabColor = (format.get("tabColor") ?? format.get("oldTabColor") ?? -1) as number;
  sheet.pageStyle = sheet.workbook.pageStyles.find((format.get("pageStyle") ?? "") as string)?.name ?? sheet.pageStyle;
  sheet.protection = readProtection(attributes, "table:protected");
  const areas = readAreas(attributes["table:print-ranges"], sheet).map(({ left, top, right, bottom }) => ({
    left,
    top,
    right,
    bottom,
  }));
  sheet.print = { ...sheet.print, areas, printsAll: areas.length === 0 && attributes["table:print"] !== "false" };
  const extra = without(format, (name) => !name.startsWith("odf:"));
  sheet.foreign = { origin: "odf", ...foreignOf(element("", attributes, others), KNOWN), extra };
}

export function finishSheet(
  read: SheetReader,
  attributes: XmlAttributes,
  reader: OdfReader,
  validations: ReadonlyMap<string, Validation>,
): void {
  const { sheet } = read;
  for (const axis of ["rows", "columns"] as const) sheet[axis].addGroups(read.groups[axis]);
  readAttributes(read, attributes, reader);
  applyStyles(read, reader);
  applyConditionalFormats(read, reader);
  for (const block of read.cells.validations.blocks())
    sheet.setFormatValue(block, VALIDATION, validations.get(block.value));
  for (const names of read.others) if (names.name === "table:named-expressions") readNames(names, sheet, sheet);
  readFormsAmong(read.others, drawPageOf(sheet), reader);
  const onPage = read.others.flatMap((list) => (list.name === "table:shapes" ? childElements(list) : []));
  readShapes([...onPage.filter(isShapeElement).map((source) => ({ source })), ...read.cells.shapes], sheet, reader);
}
