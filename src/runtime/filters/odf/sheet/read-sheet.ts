/** Reads one `table:table` from its events. Only what is neither a row nor a column is built as a tree. */
import { MAX_COLUMN, MAX_ROW, type Rectangle } from "../../../office/formula/index.ts";
import { type Axis, limitOf, withSpan } from "../../../office/sheet/model/geometry.ts";
import { DEFAULT_LINES, type Group, type Line } from "../../../office/sheet/model/lines.ts";
import { Runs } from "../../../office/sheet/model/runs.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { without } from "../../../office/text/model/format.ts";
import { type XmlHandler, XmlTreeBuilder } from "../../../package/xml-reader.ts";
import type { XmlAttributes, XmlElement } from "../../../package/xml.ts";
import { BlockCollector } from "../../sheet/blocks.ts";
import { countIn } from "./attributes.ts";
import { CellReader, type ReadingState } from "./read-cells.ts";
import { sheetStyles } from "./styles.ts";

const NO_CHILDREN: readonly XmlElement[] = [];
const CONTAINER = /^table:table-(header-)?(row|column)(s|-group)$/;

export class SheetReader implements XmlHandler {
  readonly sheet: Sheet;
  readonly cells: CellReader;
  /** The names of the cells' styles. */
  readonly styles = new BlockCollector<string>();
  /** The children that are neither rows nor columns. */
  readonly others: XmlElement[] = [];
  readonly groups: Record<Axis, Group[]> = { rows: [], columns: [] };
  private readonly state: ReadingState;
  private readonly columnStyles = new Runs<string | undefined>(MAX_COLUMN, undefined);
  private readonly lines = new Map<string, Line>();
  private readonly next: Record<Axis, number> = { rows: 0, columns: 0 };
  private readonly containers: { from: number; isCollapsed: boolean }[] = [];
  private row: { top: number; bottom: number; column: number; style: string | undefined } | undefined;
  private cell: XmlAttributes | undefined;
  private tree: XmlTreeBuilder | undefined;
  private skippedDepth = 0;

  constructor(sheet: Sheet, state: ReadingState) {
    this.sheet = sheet;
    this.state = state;
    this.cells = new CellReader(sheet, state);
  }

  open(name: string, attributes: XmlAttributes): void {
    if (this.skippedDepth > 0 || (this.cell && !this.tree?.depth && name === "text:p" && showsNumber(this.cell)))
      this.skippedDepth++;
    else if (this.cell || this.tree) (this.tree ??= new XmlTreeBuilder()).open(name, attributes);
    else if (this.row && name.endsWith("table-cell")) this.cell = attributes;
    else if (this.row) this.skippedDepth++;
    else if (name === "table:table-row") this.openRow(attributes);
    else if (name === "table:table-column") this.readColumn(attributes);
    else if (!CONTAINER.test(name)) (this.tree = new XmlTreeBuilder()).open(name, attributes);
    else this.containers.push({ from: this.next[axisOf(name)], isCollapsed: attributes["table:display"] === "false" });
  }

  text(text: string): void {
    if (this.skippedDepth === 0) this.tree?.text(text);
  }

  close(name: string): void {
    if (this.skippedDepth > 0) this.skippedDepth--;
    else if (this.tree?.depth) this.closeInTree(this.tree);
    else if (this.cell) this.closeCell(this.cell);
    else if (this.row) this.row = undefined;
    else this.closeContainer(name);
  }

  private closeInTree(tree: XmlTreeBuilder): void {
    tree.close();
    if (tree.depth > 0 || this.cell) return;
    this.others.push(...tree.roots);
    this.tree = undefined;
  }

  private closeContainer(name: string): void {
    const { sheet } = this;
    const axis = axisOf(name);
    const { from, isCollapsed } = this.containers.pop()!;
    const to = Math.min(this.next[axis] - 1, limitOf(axis));
    if (to < from) return;
    if (name.endsWith("-group")) {
      this.groups[axis].push({ from, to, isCollapsed });
    } else if (name.includes("header")) {
      // Groups cut the titles into pieces.
      const key = axis === "rows" ? "titleRows" : "titleColumns";
      const start = sheet.print[key]?.[axis === "rows" ? "top" : "left"] ?? from;
      sheet.print = { ...sheet.print, [key]: withSpan({ left: 0, top: 0, right: 0, bottom: 0 }, axis, start, to) };
    }
  }

  /** Gives the span, which is empty beyond the sheet's edge. */
  private readLines(axis: Axis, attributes: XmlAttributes): [from: number, to: number] {
    const from = this.next[axis];
    this.next[axis] = Math.min(from + countIn(attributes[`table:number-${axis}-repeated`]), limitOf(axis) + 1);
    const line = this.lineFor(axis, attributes["table:style-name"], attributes["table:visibility"] ?? "visible");
    if (from < this.next[axis]) this.sheet[axis].set(from, this.next[axis] - 1, line);
    return [from, this.next[axis] - 1];
  }

  private lineFor(axis: Axis, style: string | undefined, visibility: string): Line {
    const key = `${axis} ${visibility} ${style}`;
    let line = this.lines.get(key);
    if (line) return line;
    const format = sheetStyles(this.state.reader).format(axis === "rows" ? "table-row" : "table-column", style);
    const size = format.get("size") as number | undefined;
    const rest = without(format, (name) => !name.startsWith("odf:"));
    line = {
      size: size ?? DEFAULT_LINES[axis].size,
      isOptimal: (format.get("isOptimal") as boolean | undefined) ?? size === undefined,
      isHidden: visibility !== "visible",
      isFiltered: visibility === "filter",
      hasBreak: format.get("hasBreak") === true,
      foreign: rest.size > 0 ? { origin: "odf", extra: rest } : undefined,
    };
    this.lines.set(key, line);
    return line;
  }

  private readColumn(attributes: XmlAttributes): void {
    const [from, to] = this.readLines("columns", attributes);
    if (from <= to) this.columnStyles.set(from, to, attributes["table:default-cell-style-name"]);
    // Whatever it holds is of no meaning, and its end is none of a container.
    this.skippedDepth++;
  }

  private openRow(attributes: XmlAttributes): void {
    const [top, bottom] = this.readLines("rows", attributes);
    this.row = { top, bottom, column: 0, style: attributes["table:default-cell-style-name"] };
  }

  private closeCell(attributes: XmlAttributes): void {
    const row = this.row!;
    const left = row.column;
    row.column = Math.min(left + countIn(attributes["table:number-columns-repeated"]), MAX_COLUMN + 1);
    if (left <= MAX_COLUMN && row.top <= MAX_ROW) {
      const area = { left, top: row.top, right: row.column - 1, bottom: row.bottom };
      this.cells.read(area, attributes, this.tree?.roots ?? NO_CHILDREN);
      this.addStyle(area, attributes["table:style-name"] ?? row.style);
    } else if (attributes["office:value-type"]) {
      this.state.hasCellsBeyondEdge = true;
    }
    this.cell = this.tree = undefined;
  }

  /** As in LibreOffice, a column's style holds only for the cells that the file has. */
  private addStyle({ left, top, right, bottom }: Rectangle, own: string | undefined): void {
    for (let from = left; from <= right;) {
      const run = own === undefined ? this.columnStyles.runAt(from) : { to: right, value: own };
      const to = Math.min(run.to, right);
      if (run.value !== undefined && run.value !== "Default") this.styles.add(from, top, to, bottom, run.value);
      from = to + 1;
    }
  }
}

const axisOf = (container: string): Axis => (container.includes("row") ? "rows" : "columns");

/** The paragraph of such a cell only shows its value. */
function showsNumber(attributes: XmlAttributes): boolean {
  const type = attributes["office:value-type"];
  return type !== undefined && type !== "string" && attributes["calcext:value-type"] !== "error";
}
