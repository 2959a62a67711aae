/** The `table:table` of a table shape, and the designs that such tables name. */
import type { Drawing } from "../../../office/drawing/model/drawing.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { type Axis, type Cell, SlideTable, tableOf, type Track } from "../../../office/drawing/table/model.ts";
import { parseLength, printLength } from "../../../office/text/properties/codecs.ts";
import { PackageError } from "../../../package/package-error.ts";
import { childElements, element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import type { OdfReader, OdfWriter } from "../common/index.ts";
import { decodeStyleName, encodeStyleName } from "../text/style-names.ts";
import type { ShapeContent } from "./content.ts";
import { readText, shapeStyles } from "./read-shape.ts";
import { ShapeTextWriter, stylesOf } from "./write-shape.ts";

const TRACKS = { columns: ["table-column", "column-width"], rows: ["table-row", "row-height"] } as const;
/** Far more than a slide can show. It keeps a few repeat counts from filling the memory. */
const MOST_CELLS = 100_000;

const countOf = (text: string | undefined): number => Math.max(Math.trunc(Number(text)) || 1, 1);

/** The children that match, also within groups, each as often as it is repeated. */
function repeated(parent: XmlElement, pattern: RegExp, axis: Axis): XmlElement[] {
  return childElements(parent).flatMap((child) => {
    if (/^table:table-(header-)?(rows|columns)$|-group$/.test(child.name)) return repeated(child, pattern, axis);
    const count = pattern.test(child.name) ? countOf(child.attributes[`table:number-${axis}-repeated`]) : 0;
    return Array<XmlElement>(Math.min(count, MOST_CELLS + 1)).fill(child);
  });
}

function readTrack({ attributes }: XmlElement, axis: Axis, reader: OdfReader): Track {
  const [family, size] = TRACKS[axis];
  const style = reader.styleElement(family, attributes["table:style-name"]);
  const stated = (style && childElements(style)[0]?.attributes) ?? {};
  return {
    size: parseLength(stated[`style:${size}`]) ?? 0,
    isOptimal: stated[`style:use-optimal-${size}`] !== "false",
  };
}

function readCell(cell: Cell, source: XmlElement, inherited: string | undefined, reader: OdfReader): Cell {
  const { attributes } = source;
  const { content } = cell;
  const styles = shapeStyles(reader, content.host);
  const own = styles.format("table-cell", attributes["table:style-name"] ?? inherited);
  const name = own.get("StyleName") ?? styles.format("table-cell", inherited).get("StyleName");
  content.values = new Map([...own].filter(([key]) => key !== "StyleName"));
  content.style = reader.model.styleFamilies.get("cell")?.find((name ?? "") as string) ?? content.style;
  content.text = readText(childElements(source), reader, content.host);
  cell.columnSpan = countOf(attributes["table:number-columns-spanned"]);
  cell.rowSpan = countOf(attributes["table:number-rows-spanned"]);
  return cell;
}

function readTable(shape: Shape, reader: OdfReader): void {
  const source = shape.foreign.children.shift()!;
  const table = Object.assign(new SlideTable(shape), { attributes: { ...source.attributes } });
  const columns = repeated(source, /^table:table-column$/, "columns");
  const rows = repeated(source, /^table:table-row$/, "rows");
  const requireRoom = (width: number): void => {
    if (width * rows.length <= MOST_CELLS) return;
    throw new PackageError(`${reader.source.fileName} has a table on a page with more than ${MOST_CELLS} cells.`);
  };
  requireRoom(columns.length);
  const sources = rows.map((row) => {
    const cells = repeated(row, /^table:(covered-)?table-cell$/, "columns");
    requireRoom(cells.length);
    return cells;
  });
  const width = sources.reduce((widest, cells) => Math.max(widest, cells.length), columns.length);
  const blank = element("");
  for (let index = 0; index < width; index++) table.columns.push(readTrack(columns[index] ?? blank, "columns", reader));
  rows.forEach((row, down) => {
    table.rows.push(readTrack(row, "rows", reader));
    const cellAt = (across: number): Cell => {
      const inherited = [row, columns[across]].map((track) => track?.attributes["table:default-cell-style-name"]);
      return readCell(table.createCell(), sources[down]![across] ?? blank, inherited.find(Boolean), reader);
    };
    table.cells.push(table.columns.map((_, across) => cellAt(across)));
  });
  table.refresh();
}

function trackStyle({ size, isOptimal }: Track, axis: Axis, writer: OdfWriter): XmlAttributes {
  const [family, name] = TRACKS[axis];
  const stated = { [`style:${name}`]: printLength(size), [`style:use-optimal-${name}`]: String(isOptimal) };
  const style = element("style:style", { "style:family": family }, [element(`style:${family}-properties`, stated)]);
  return { "table:style-name": writer.automaticElement(style, axis.slice(0, 2)) };
}

function writeCell({ content, columnSpan, rowSpan, isCovered }: Cell, writer: OdfWriter): XmlElement {
  const format = new Map(content.values);
  const style = content.style?.current;
  if (style?.definition.name === "cell") format.set("StyleName", style.name);
  const name = stylesOf(writer, content.host).name("table-cell", format);
  const attributes = {
    ...(name && { "table:style-name": name }),
    ...(columnSpan > 1 && { "table:number-columns-spanned": String(columnSpan) }),
    ...(rowSpan > 1 && { "table:number-rows-spanned": String(rowSpan) }),
  };
  const text = content.text ? new ShapeTextWriter(content, writer).writeBody(content.text) : [];
  return element(isCovered ? "table:covered-table-cell" : "table:table-cell", attributes, text);
}

function writeTable(shape: Shape, frame: XmlElement, writer: OdfWriter): void {
  const { attributes, columns, rows, cells } = tableOf(shape);
  const children = [
    ...columns.map((column) => element("table:table-column", trackStyle(column, "columns", writer))),
    ...rows.map((row, index) =>
      element(
        "table:table-row",
        trackStyle(row, "rows", writer),
        cells[index]!.map((cell) => writeCell(cell, writer)),
      ),
    ),
  ];
  frame.children.unshift(element("table:table", attributes, children));
}

export const tableContent: ShapeContent = { read: readTable, write: writeTable };

/** Learns a design from its element, which stays among the kept styles. */
export function readDesign(drawing: Drawing, source: XmlElement): void {
  const styleOf = ({ attributes }: XmlElement): string =>
    attributes["table:style-name"] ?? attributes["text:style-name"] ?? "";
  const parts = childElements(source).map(
    (part) => [part.name.replace(/^.*:/, ""), decodeStyleName(styleOf(part))] as const,
  );
  drawing.tableDesigns.set(designName(source), new Map(parts));
}

const designName = ({ attributes }: XmlElement): string =>
  attributes["table:name"] ?? attributes["text:style-name"] ?? "";

/** The built-in designs that tables use and the file did not have. */
export function writeDesigns(drawing: Drawing): XmlElement[] {
  const tables = [...drawing.allShapes()].filter(({ kind }) => kind === "Table").map(tableOf);
  const used = new Set(tables.map(({ attributes }) => attributes["table:template-name"]));
  for (const kept of drawing.kept.styles) if (kept.name === "table:table-template") used.delete(designName(kept));
  return [...drawing.tableDesigns]
    .filter(([name]) => used.has(name))
    .map(([name, parts]) =>
      element(
        "table:table-template",
        { "table:name": name },
        ["first-row", "last-row", "first-column", "last-column", "body", "odd-rows", "odd-columns"].map((part) =>
          element(`table:${part}`, { "table:style-name": encodeStyleName(parts.get(part)!) }),
        ),
      ),
    );
}
