/** One sheet of an .xlsx file, with the parts that it refers to. */
import { MAX_COLUMN, MAX_ROW } from "../../../office/formula/index.ts";
import type { DatabaseRange } from "../../../office/sheet/model/database-range.ts";
import { shownText } from "../../../office/sheet/model/display.ts";
import { type Axis, TWIPS_PER_POINT, widthOf } from "../../../office/sheet/model/geometry.ts";
import { type Sheet, VIEW_SETTINGS } from "../../../office/sheet/model/sheet.ts";
import { serializeNode, XML_DECLARATION } from "../../../package/xml-writer.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { joinBytes } from "../../../package/join-bytes.ts";
import { readSetting } from "../../../office/document/model/settings.ts";
import { ooxmlNamespace } from "../../ooxml/package.ts";
import { SheetSpans } from "../../sheet/spans.ts";
import { filterColumnNodes } from "../filter-conditions.ts";
import { sheetProtectionNode } from "../protection.ts";
import { cellReference, digitWidth, encodeText, list, NAMESPACES, node, referenceText } from "../vocabulary.ts";
import { RowWriter, type XlsxTarget } from "./cells.ts";
import { writeComments } from "./comments.ts";
import { writeDrawing } from "./drawing.ts";
import { fitsToPages, pageNodes } from "./page.ts";
import { ruleNodes } from "./rules.ts";
import { colorNode } from "./styles.ts";

const CHUNK_LENGTH = 1 << 18;

export const rootNamespaces = (): XmlAttributes => ({
  xmlns: ooxmlNamespace(NAMESPACES[""]),
  "xmlns:r": ooxmlNamespace(NAMESPACES.r),
});

/** Encodes as it goes, so that a large part is never one string. */
export function encodePart(name: string, pieces: Iterable<string>): Uint8Array {
  const encoder = new TextEncoder();
  const chunks: Uint8Array[] = [];
  let pending = XML_DECLARATION + serializeNode(element(name, rootNamespaces())).replace(/\/>$/, ">");
  for (const piece of pieces) {
    pending += piece;
    if (pending.length < CHUNK_LENGTH) continue;
    chunks.push(encoder.encode(pending));
    pending = "";
  }
  return joinBytes([...chunks, encoder.encode(`${pending}</${name}>`)]);
}

function viewNode(sheet: Sheet): XmlElement {
  const { split, cursor } = sheet.view;
  const ofWindow = (name: string): string | undefined => readSetting(sheet.workbook, [...VIEW_SETTINGS, name]);
  const { columns = 0, rows = 0 } = split?.isFrozen ? split : {};
  const activePane = columns + rows > 0 ? `${rows > 0 ? "bottom" : "top"}${columns > 0 ? "Right" : "Left"}` : undefined;
  const pane = {
    xSplit: columns || undefined,
    ySplit: rows || undefined,
    topLeftCell: cellReference(columns, rows),
    activePane,
    state: "frozen",
  };
  const cell = cellReference(cursor.column, cursor.row);
  const attributes = {
    showGridLines: sheet.view.showsGrid !== false && ofWindow("ShowGrid") !== "false",
    showRowColHeaders: ofWindow("HasColumnRowHeaders"),
    showZeros: ofWindow("ShowZeroValues"),
    zoomScale: sheet.view.zoom ?? ofWindow("ZoomValue"),
    rightToLeft: sheet.isRightToLeft,
    tabSelected: sheet === sheet.workbook.activeSheet,
    workbookViewId: 0,
  };
  const selection = node("selection", { pane: activePane, activeCell: cell, sqref: cell });
  return node(
    "sheetViews",
    {},
    node("sheetView", attributes, activePane !== undefined && node("pane", pane), selection),
  );
}

function sizeNodes(sheet: Sheet, { columns }: SheetSpans, { styles }: XlsxTarget): XmlElement[] {
  const digits = (column: number): number =>
    Number((sheet.columns.get(column).size / digitWidth(sheet.workbook)).toFixed(4));
  const lastRow = sheet.rows.get(MAX_ROW);
  const levels = sheet.columns.levels();
  const defaults = {
    defaultColWidth: digits(MAX_COLUMN),
    defaultRowHeight: lastRow.size / TWIPS_PER_POINT,
    customHeight: !lastRow.isOptimal,
  };
  const written = columns.map(({ from, to }) =>
    node("col", {
      min: from + 1,
      max: to + 1,
      width: digits(from),
      style: styles.index(sheet.formats.get(from, MAX_ROW)),
      hidden: sheet.columns.get(from).isHidden,
      customWidth: true,
      outlineLevel: levels.get(from),
    }),
  );
  return [node("sheetFormatPr", defaults), element("cols", {}, written)];
}

function breaksNode(sheet: Sheet, axis: Axis): XmlElement | undefined {
  const runs = sheet[axis].slice().filter(({ value }) => value.hasBreak);
  const places = runs.flatMap(({ from, to }) => Array.from({ length: to - from + 1 }, (_, offset) => from + offset));
  const breaks = places.map((id) => node("brk", { id, max: axis === "rows" ? MAX_COLUMN : MAX_ROW, man: true }));
  const written = list(axis === "rows" ? "rowBreaks" : "colBreaks", breaks);
  return written && { ...written, attributes: { ...written.attributes, manualBreakCount: String(breaks.length) } };
}

function filterNode({ area, hasAutoFilter, filter }: DatabaseRange, { lost }: XlsxTarget): XmlElement | false {
  const columns = filterColumnNodes(filter.conditions);
  if (!columns) lost.add("the conditions of filters");
  return (
    (hasAutoFilter || Boolean(columns?.length)) && node("autoFilter", { ref: referenceText(area) }, ...(columns ?? []))
  );
}

function writeTable(range: DatabaseRange, part: string, target: XlsxTarget): XmlElement {
  const { area, name, hasHeader, hasTotalsRow } = range;
  const titles = Array.from({ length: widthOf(area) }, (_, offset) =>
    hasHeader ? shownText(area.sheet, area.left + offset, area.top) : "",
  );
  const columns = titles.map((title, index) =>
    node("tableColumn", {
      id: index + 1,
      name: title && titles.indexOf(title) === index ? encodeText(title) : `Column${index + 1}`,
    }),
  );
  const path = target.builder.numbered("xl/tables/table#.xml");
  const attributes = {
    id: path.replace(/\D/g, ""),
    name,
    displayName: name,
    ref: referenceText(area),
    headerRowCount: Number(hasHeader),
    totalsRowCount: Number(hasTotalsRow),
  };
  const table = node(
    "table",
    { ...rootNamespaces(), ...attributes },
    hasHeader && filterNode(range, target),
    list("tableColumns", columns),
  );
  target.builder.add(path, "spreadsheetml.table+xml", table);
  return node("tablePart", { "r:id": target.builder.link(part, "table", path) });
}

function linksNode(links: ReadonlyMap<string, string>, part: string, { builder }: XlsxTarget): XmlElement | false {
  const written = [...links].map(([ref, address]) =>
    node(
      "hyperlink",
      address.startsWith("#")
        ? { ref, location: address.slice(1) }
        : { ref, "r:id": builder.link(part, "hyperlink", address, true) },
    ),
  );
  return written.length > 0 && element("hyperlinks", {}, written);
}

function* worksheetPieces(sheet: Sheet, part: string, target: XlsxTarget): Generator<string> {
  const serialized = (...nodes: (XmlElement | false | undefined)[]): string =>
    nodes.map((each) => (each ? serializeNode(each) : "")).join("");
  const spans = new SheetSpans(sheet);
  const rows = new RowWriter(sheet, target);
  const properties = node(
    "sheetPr",
    { codeName: target.hasMacros ? sheet.codeName : undefined },
    colorNode("tabColor", sheet.tabColor),
    node("pageSetUpPr", { fitToPage: fitsToPages(sheet) }),
  );
  yield `${serialized(properties, viewNode(sheet), ...sizeNodes(sheet, spans, target))}<sheetData>`;
  yield* rows.rows(spans);
  const tables = sheet.workbook.databaseRanges.filter(({ area }) => area.sheet === sheet);
  yield `</sheetData>${serialized(
    sheet.protection && sheetProtectionNode(sheet.protection, target),
    sheet.unnamedRange && filterNode(sheet.unnamedRange, target),
    list(
      "mergeCells",
      sheet.merges.list().map((merge) => node("mergeCell", { ref: referenceText(merge) })),
    ),
    ...ruleNodes(sheet, target),
    linksNode(rows.links, part, target),
    ...pageNodes(sheet, target),
    breaksNode(sheet, "rows"),
    breaksNode(sheet, "columns"),
    writeDrawing(sheet, part, target),
    writeComments(sheet, part, target),
    list(
      "tableParts",
      tables.map((range) => writeTable(range, part, target)),
    ),
  )}`;
}

/** Gives the path of its part. */
export function writeWorksheet(sheet: Sheet, target: XlsxTarget): string {
  const part = target.builder.numbered("xl/worksheets/sheet#.xml");
  target.builder.add(
    part,
    "spreadsheetml.worksheet+xml",
    encodePart("worksheet", worksheetPieces(sheet, part, target)),
  );
  return part;
}
