/** A workbook as one HTML page, with a table for each visible sheet and its charts as SVG below it. */
import { chartIn, chartsOn } from "../../../office/chart/in-sheet.ts";
import { chartAsSvg } from "../../../office/chart/view/svg.ts";
import { FormulaCell, FormulaError, type Rectangle } from "../../../office/formula/index.ts";
import { shapesOn } from "../../../office/sheet/drawing/page.ts";
import { CellText } from "../../../office/sheet/model/cell-text.ts";
import { type Axis, boundingBox } from "../../../office/sheet/model/geometry.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { usedArea } from "../../../office/sheet/model/used-area.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import { printColor } from "../../../office/text/properties/codecs.ts";
import { Field, type Format, NO_FORMAT, paragraphsOf } from "../../../office/text/shared.ts";
import { escapeAttribute, escapeText, serializeNode } from "../../../package/xml-writer.ts";
import { toBase64 } from "../../../package/base64.ts";
import { SheetSpans, type Span } from "../../sheet/spans.ts";
import { shapesToSvg } from "../../svg/page.ts";
import { millimetres } from "../css.ts";
import { htmlPage, tag, isSafeLink } from "../page.ts";
import { conditionalStyleAt } from "./conditions.ts";
import { declarations } from "./css.ts";

/** Of a longer run of empty rows or columns, only the first so many are written. */
const LONGEST_GAP = 50;
const TWIP = 2540 / 1440;

const BASE_RULES =
  "table{border-collapse:collapse}td{padding:0 .5mm;white-space:pre;vertical-align:bottom}.number{text-align:right}" +
  "figure{display:inline-block;margin:4mm 4mm 0 0}svg{max-width:100%}";

function visibleLines(sheet: Sheet, axis: Axis, spans: Iterable<Span>, last: number): number[] {
  return [...spans].flatMap(({ from, to }) => {
    const length = sheet[axis].get(from).isHidden ? 0 : Math.min(Math.min(to, last) - from + 1, LONGEST_GAP);
    return Array.from({ length }, (_, offset) => from + offset);
  });
}

function richText({ body }: CellText): string {
  const lines = [...paragraphsOf(body)].map((paragraph) =>
    paragraph.runs.map(({ text, format, inline }) => {
      const address = inline instanceof Field ? (inline.values.get("URL") as string | undefined) : undefined;
      const shown = escapeText(inline instanceof Field ? inline.text : text);
      const style = declarations((name) => format.get(name) ?? paragraph.format.get(name));
      const linked = address && isSafeLink(address) ? `<a href="${escapeAttribute(address)}">${shown}</a>` : shown;
      return style ? `<span style="${escapeAttribute(style)}">${linked}</span>` : linked;
    }),
  );
  return lines.map((runs) => runs.join("")).join("\n");
}

class PageWriter {
  /** The name of a class for each rule. */
  readonly classes = new Map<string, string>();
  private readonly known = new Map<Format, string>();
  private readonly workbook: Workbook;

  constructor(workbook: Workbook) {
    this.workbook = workbook;
  }

  *table(sheet: Sheet): Generator<string> {
    const used = sheet.merges.list().reduce<Rectangle>(boundingBox, usedArea(sheet));
    const spans = new SheetSpans(sheet);
    const [columns, rows] = [
      visibleLines(sheet, "columns", spans.columns, used.right),
      visibleLines(sheet, "rows", spans.rows(), used.bottom),
    ];
    const begun = new Set<Rectangle>();
    yield `<table${sheet.isRightToLeft ? ' dir="rtl"' : ""}>`;
    yield `<colgroup>${columns.map((column) => `<col style="width:${millimetres(sheet.columns.get(column).size * TWIP)}">`).join("")}</colgroup>`;
    for (const [place, row] of rows.entries()) {
      const merges = spans.mergesIn(row);
      const cells = columns.map((column) => {
        const merge = merges.find(({ left, right }) => left <= column && column <= right);
        if (!merge) return this.cell(sheet, column, row, "");
        if (begun.has(merge)) return "";
        begun.add(merge);
        const across = columns.filter((other) => other >= merge.left && other <= merge.right).length;
        const down = rows.slice(place, place + merge.bottom - row + 1).filter((other) => other <= merge.bottom).length;
        return this.cell(sheet, merge.left, merge.top, ` colspan="${across}" rowspan="${down}"`);
      });
      yield `<tr style="height:${millimetres(sheet.rows.get(row).size * TWIP)}">${cells.join("")}</tr>`;
    }
    yield "</table>";
  }

  private className(format: Format, conditionalStyle: string | undefined): string {
    const known = conditionalStyle === undefined ? this.known.get(format) : undefined;
    if (known !== undefined) return known;
    const style = conditionalStyle === undefined ? undefined : this.workbook.cellStyles.find(conditionalStyle);
    const rule = declarations((name) => style?.lookUp(name) ?? this.workbook.valueIn(format, name));
    if (!this.classes.has(rule)) this.classes.set(rule, `c${this.classes.size}`);
    if (!style) this.known.set(format, this.classes.get(rule)!);
    return this.classes.get(rule)!;
  }

  private cell(sheet: Sheet, column: number, row: number, spanning: string): string {
    const { engine, numberFormats } = this.workbook;
    const content = sheet.contentAt(column, row);
    const value = content instanceof FormulaCell ? (engine.resultToStore(content) ?? 0) : content;
    const isPlain = typeof value === "number" || typeof value === "string";
    const { text = "", color } = isPlain ? numberFormats.format(sheet.numberFormatAt(column, row), value) : {};
    const html =
      value instanceof CellText ? richText(value) : escapeText(value instanceof FormulaError ? value.message : text);
    const className = this.className(sheet.formats.get(column, row), conditionalStyleAt(sheet, column, row));
    const note = sheet.annotations.get(column, row);
    const attributes = [
      ` class="${typeof value === "number" || value instanceof FormulaError ? "number " : ""}${className}"`,
      color === undefined ? "" : ` style="color:${printColor(color)}"`,
      note ? ` title="${escapeAttribute(note.text)}"` : "",
    ];
    return `<td${spanning}${attributes.join("")}>${html}</td>`;
  }
}

/** Each chart, and then the pictures and shapes as one drawing, in which they keep their places. */
function figures(sheet: Sheet): string[] {
  const charts = chartsOn(sheet).map(({ chart }) => serializeNode(chartAsSvg(chart, sheet.workbook.numberFormats)));
  const others = shapesOn(sheet).filter((shape) => !chartIn(shape) && shape.kind !== "Control");
  const alt = others
    .map(({ description, title, name }) => description || title || name)
    .filter(Boolean)
    .join(", ");
  const drawing =
    others.length > 0 ? [tag("img", { alt, src: `data:image/svg+xml;base64,${toBase64(shapesToSvg(others))}` })] : [];
  return [...charts, ...drawing].map((figure) => `<figure>${figure}</figure>`);
}

/** `title` is for a workbook that has none of its own. */
export function workbookAsHtml(workbook: Workbook, title: string): string {
  const writer = new PageWriter(workbook);
  const sheets = workbook.sheets.filter((sheet) => sheet.isVisible && (sheet.cells.bounds() ?? shapesOn(sheet)[0]));
  const body = sheets.flatMap((sheet) => [
    ...(sheets.length > 1 ? [`<h2>${escapeText(sheet.name)}</h2>`] : []),
    ...writer.table(sheet),
    ...figures(sheet),
  ]);
  const font = declarations((name) => (name.startsWith("Char") ? workbook.valueIn(NO_FORMAT, name) : undefined));
  const rules = [...writer.classes].map(([rule, name]) => `.${name}{${rule}}`);
  return htmlPage({
    language: workbook.locale.tag,
    title: workbook.metadata.Title || title,
    rules: [`body{font:10pt sans-serif;${font}}${BASE_RULES}`, ...rules],
    body,
  });
}
