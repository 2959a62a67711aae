/** One sheet of an .xlsx file, with the parts that it refers to. */
import { MAX_COLUMN, MAX_ROW, type Rectangle } from "../../../office/formula/index.ts";
import { CellText } from "../../../office/sheet/model/cell-text.ts";
import { DatabaseRange, NO_FILTER } from "../../../office/sheet/model/database-range.ts";
import { type Axis, isOneCell, limitOf, TWIPS_PER_POINT, WHOLE_SHEET } from "../../../office/sheet/model/geometry.ts";
import type { Group } from "../../../office/sheet/model/lines.ts";
import { type Sheet, VIEW_SETTINGS } from "../../../office/sheet/model/sheet.ts";
import { createBody, Field, NO_FORMAT, paragraphsOf } from "../../../office/text/shared.ts";
import { childElements, type XmlElement } from "../../../package/xml.ts";
import { writeSetting } from "../../../office/document/model/settings.ts";
import type { Relationship } from "../../ooxml/package.ts";
import { readFilterConditions } from "../filter-conditions.ts";
import { readSheetProtection } from "../protection.ts";
import { descend, digitWidth, isTrue, itemsOf, numberIn, parseReference } from "../vocabulary.ts";
import { WorksheetReader, type XlsxSource } from "./cells.ts";
import { readComments } from "./comments.ts";
import { readDrawing } from "./drawing.ts";
import { readPage } from "./page.ts";
import { readRules } from "./rules.ts";

const DEEPEST_LEVEL = 7;
const UNREAD_PARTS: Readonly<Record<string, string>> = {
  pivotTable: "pivot tables",
  ctrlProp: "form controls",
  control: "form controls",
  oleObject: "embedded objects",
  slicer: "slicers",
};

/** A file gives each line's depth. A group is a longest run of lines that are at least so deep. */
function setGroups(
  sheet: Sheet,
  axis: Axis,
  levels: readonly (readonly [from: number, to: number, level: number])[],
): void {
  const groups: Group[] = [];
  for (let depth = 1; depth <= DEEPEST_LEVEL; depth++) {
    const runs: [number, number][] = [];
    for (const [from, to] of levels.filter(([, , level]) => level >= depth)) {
      if (runs.at(-1)?.[1] === from - 1) runs.at(-1)![1] = to;
      else runs.push([from, to]);
    }
    for (const [from, to] of runs)
      groups.push({ from, to, isCollapsed: sheet[axis].slice(from, to).every(({ value }) => value.isHidden) });
  }
  sheet[axis].addGroups(groups);
}

function readColumns(root: XmlElement, sheet: Sheet, { styles }: XlsxSource): void {
  const twips = (digits: number): number => Math.round(Math.min(Math.max(digits, 0), 255) * digitWidth(sheet.workbook));
  const defaults = descend(root, "sheetFormatPr");
  const levels: [number, number, number][] = [];
  sheet.columns.assign(0, MAX_COLUMN, {
    size: twips(numberIn(defaults, "defaultColWidth") ?? (numberIn(defaults, "baseColWidth") ?? 8) + 0.7),
  });
  for (const source of itemsOf(root, "cols")) {
    const [left, right] = ["min", "max"].map((name) =>
      Math.min(Math.floor(numberIn(source, name) ?? 0) - 1, MAX_COLUMN),
    ) as [number, number];
    const width = numberIn(source, "width");
    if (left < 0 || right < left) continue;
    sheet.columns.assign(left, right, {
      ...(width && { size: twips(width), isOptimal: false }),
      isHidden: isTrue(source.attributes.hidden),
    });
    sheet.formats.set({ ...WHOLE_SHEET, left, right }, styles.format(numberIn(source, "style") ?? 0));
    levels.push([left, right, numberIn(source, "outlineLevel") ?? 0]);
  }
  setGroups(
    sheet,
    "columns",
    levels.sort(([one], [other]) => one - other),
  );
  const height = numberIn(defaults, "defaultRowHeight");
  if (!height || !isTrue(defaults?.attributes.customHeight)) return;
  sheet.rows.update(0, MAX_ROW, (line) =>
    line.isOptimal ? { ...line, size: Math.round(height * TWIPS_PER_POINT), isOptimal: false } : line,
  );
}

function applyFormats(read: WorksheetReader, sheet: Sheet, { styles }: XlsxSource): void {
  const { formats, numberFormats } = sheet.workbook;
  for (const block of [...read.rowStyles.blocks(), ...read.cellStyles.blocks()])
    sheet.formats.set(block, styles.format(block.value));
  for (const block of read.booleans.blocks()) {
    sheet.formats.update(block, (format) =>
      formats.withValue(format, "NumberFormat", format.get("NumberFormat") ?? numberFormats.standardKey("boolean")),
    );
  }
}

function readView(root: XmlElement, sheet: Sheet): void {
  const view = descend(root, "sheetViews", "sheetView");
  const pane = descend(view, "pane");
  const [columns = 0, rows = 0] = ["xSplit", "ySplit"].map((name) => numberIn(pane, name));
  const cursor = parseReference(view && childElements(view, "selection").at(-1)?.attributes.activeCell);
  sheet.isRightToLeft = isTrue(view?.attributes.rightToLeft);
  sheet.view.showsGrid = isTrue(view?.attributes.showGridLines, true) && undefined;
  sheet.view.zoom = numberIn(view, "zoomScale");
  for (const [attribute, name] of Object.entries({
    showRowColHeaders: "HasColumnRowHeaders",
    showZeros: "ShowZeroValues",
  })) {
    const isOff = isTrue(view?.attributes.tabSelected) && !isTrue(view?.attributes[attribute], true);
    if (isOff) writeSetting(sheet.workbook, [...VIEW_SETTINGS, name], "boolean", "false");
  }
  if (cursor) sheet.view.cursor = { column: cursor.left, row: cursor.top };
  if (pane?.attributes.state?.startsWith("frozen")) sheet.view.split = { columns, rows, isFrozen: true };
}

/** The text of a cell with a link becomes a field, as in LibreOffice. */
function readLinks(root: XmlElement, sheet: Sheet, links: readonly Relationship[], { unread }: XlsxSource): void {
  const targets = new Map(links.map(({ id, target }) => [id, target]));
  for (const { attributes } of itemsOf(root, "hyperlinks")) {
    const { left = 0, top = -1 } = parseReference(attributes.ref) ?? {};
    const content = top < 0 ? undefined : sheet.contentAt(left, top);
    const text = content instanceof CellText ? content.plainText : content;
    if (typeof text !== "string") {
      unread.add("links on cells that hold no text");
      continue;
    }
    const address =
      (targets.get(attributes["r:id"] ?? "") ?? "") + (attributes.location ? `#${attributes.location}` : "");
    const body = createBody();
    [...paragraphsOf(body)][0]!.appendInline(
      new Field("URL", Object.entries({ URL: address, Representation: text })),
      NO_FORMAT,
    );
    sheet.cells.set(left, top, new CellText(body));
  }
}

function filteredRange(
  name: string,
  area: Rectangle,
  filter: XmlElement | undefined,
  sheet: Sheet,
  file: XlsxSource,
): DatabaseRange {
  const conditions = filter ? readFilterConditions(filter) : [];
  if (!conditions) file.unread.add("the conditions of filters");
  if (conditions?.length !== 0)
    sheet.rows.update(area.top, area.bottom, (line) => ({ ...line, isFiltered: line.isHidden }));
  const settings = { hasAutoFilter: filter !== undefined, filter: { ...NO_FILTER, conditions: conditions ?? [] } };
  return Object.assign(new DatabaseRange(name, sheet.area(area)), settings);
}

function readTable(source: XmlElement, sheet: Sheet, file: XlsxSource): void {
  const { displayName, ref, headerRowCount, totalsRowCount } = source.attributes;
  const area = parseReference(ref);
  if (!area || !displayName) return;
  const range = filteredRange(displayName, area, descend(source, "autoFilter"), sheet, file);
  sheet.workbook.databaseRanges.push(
    Object.assign(range, { hasHeader: headerRowCount !== "0", hasTotalsRow: Number(totalsRowCount) > 0 }),
  );
  if (descend(source, "tableStyleInfo")?.attributes.name) file.unread.add("the styles of tables");
}

export function readWorksheet(part: string, sheet: Sheet, file: XlsxSource): void {
  const { source, unread } = file;
  const read = new WorksheetReader(sheet, file);
  source.stream(part, read);
  const root = read.tree.roots[0]!;
  const links = source.relationships(part);
  readColumns(root, sheet, file);
  applyFormats(read, sheet, file);
  setGroups(
    sheet,
    "rows",
    read.rowLevels.blocks().map(({ top, bottom, value }) => [top, bottom, value]),
  );
  for (const { attributes } of itemsOf(root, "mergeCells")) {
    const area = parseReference(attributes.ref);
    if (area && !isOneCell(area)) sheet.merges.add(area);
  }
  sheet.codeName = descend(root, "sheetPr")?.attributes.codeName ?? sheet.codeName;
  sheet.tabColor = file.styles.colors.ofCell(descend(root, "sheetPr", "tabColor")) ?? -1;
  const [protection, filter] = [descend(root, "sheetProtection"), descend(root, "autoFilter")];
  if (isTrue(protection?.attributes.sheet)) sheet.protection = readSheetProtection(protection!.attributes);
  const filtered = parseReference(filter?.attributes.ref);
  if (filtered) sheet.unnamedRange = filteredRange("", filtered, filter, sheet, file);
  for (const [axis, name] of [
    ["rows", "rowBreaks"],
    ["columns", "colBreaks"],
  ] as const) {
    const places = itemsOf(root, name).map((found) => Math.floor(numberIn(found, "id") ?? 0));
    for (const place of places)
      if (place > 0 && place <= limitOf(axis)) sheet[axis].assign(place, place, { hasBreak: true });
  }
  readView(root, sheet);
  readRules(root, sheet, file);
  readLinks(root, sheet, links, file);
  readPage(root, sheet, file);
  if (descend(root, "extLst")) unread.add("extensions such as sparklines");
  for (const { kind, target } of links) {
    if (kind === "comments")
      readComments(source.parse(target), source.archive.read(source.related(part, "vmlDrawing") ?? ""), sheet, file);
    else if (kind === "table") readTable(source.parse(target), sheet, file);
    else if (kind === "drawing") readDrawing(target, sheet, file);
    else if (Object.hasOwn(UNREAD_PARTS, kind)) unread.add(UNREAD_PARTS[kind]!);
  }
}
