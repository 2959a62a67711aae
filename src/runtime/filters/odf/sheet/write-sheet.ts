/** One `table:table`, piece by piece. */
import { MAX_ROW } from "../../../office/formula/index.ts";
import { drawPageOf } from "../../../office/sheet/drawing/page.ts";
import { type Axis, spanOf } from "../../../office/sheet/model/geometry.ts";
import type { Group, Line } from "../../../office/sheet/model/lines.ts";
import type { Foreign } from "../../../office/sheet/model/foreign.ts";
import { conditionalFormatsOf } from "../../../office/sheet/model/rule-areas.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { type Format, NO_FORMAT, type Value } from "../../../office/text/model/format.ts";
import { element, type XmlElement } from "../../../package/xml.ts";
import { SheetSpans, type Span } from "../../sheet/spans.ts";
import { withCurrentForms } from "../form/hooks.ts";
import { areasText } from "./addresses.ts";
import { defined, keptOf } from "./attributes.ts";
import { writeConditionalFormat } from "./conditions.ts";
import { writeNames } from "./names.ts";
import { protectionAttributes } from "./protection.ts";
import { writeShapes } from "./shapes.ts";
import { sheetStyleNames, type SheetStyleWriter } from "./styles.ts";
import { attributesText, CellWriter, serializeAll, type WritingState } from "./write-cells.ts";

/** The kept children that the schema wants before the columns. */
const BEFORE_COLUMNS =
  /^(table:(title|desc|table-source|scenario)|office:(dde-source|forms|event-listeners)|\w+:(table-protection|event-listeners))$/;

function withKeptStyle(foreign: Foreign | undefined, values: Record<string, Value>): Format {
  const kept = foreign?.origin === "odf" ? (foreign.extra as Format | undefined) : undefined;
  return new Map([...(kept ?? NO_FORMAT), ...Object.entries(values)]);
}

class LineWriter {
  private readonly sheet: Sheet;
  private readonly axis: Axis;
  private readonly styles: SheetStyleWriter;
  private readonly attributes = new Map<Line, string>();

  constructor(sheet: Sheet, axis: Axis, styles: SheetStyleWriter) {
    this.sheet = sheet;
    this.axis = axis;
    this.styles = styles;
  }

  /** Puts the groups and the repeated titles round the rows or columns. `rest` ends a line's start tag, and the line. */
  *write(spans: Iterable<Span>, rest: (span: Span) => string): Generator<string> {
    const { sheet, axis } = this;
    const name = `table:table-${axis.slice(0, -1)}`;
    const titles = axis === "rows" ? sheet.print.titleRows : sheet.print.titleColumns;
    const [firstTitle, lastTitle] = titles ? spanOf(titles, axis) : [-1, -1];
    const waiting = sheet[axis].groups.toSorted((one, other) => other.from - one.from || one.to - other.to);
    const open: Group[] = [];
    let isInTitles = false;
    for (const span of spans) {
      while (waiting.length > 0 && waiting.at(-1)!.from <= span.from) {
        open.push(waiting.pop()!);
        yield `<${name}-group${open.at(-1)!.isCollapsed ? ' table:display="false"' : ""}>`;
      }
      if (!isInTitles && span.from >= firstTitle && span.from <= lastTitle) {
        isInTitles = true;
        yield `<table:table-header-${axis}>`;
      }
      const repeated = span.to > span.from ? ` table:number-${axis}-repeated="${span.to - span.from + 1}"` : "";
      yield `<${name}${this.attributesOf(sheet[axis].get(span.from))}${repeated}${rest(span)}`;
      // Titles cannot hold the edge of a group.
      if (isInTitles && (span.to >= lastTitle || open.at(-1)?.to === span.to || waiting.at(-1)?.from === span.to + 1)) {
        isInTitles = false;
        yield `</table:table-header-${axis}>`;
      }
      for (; open.length > 0 && open.at(-1)!.to <= span.to; open.pop()) yield `</${name}-group>`;
    }
  }

  private attributesOf(line: Line): string {
    let text = this.attributes.get(line);
    if (text === undefined) {
      const { size, isOptimal, hasBreak, isHidden, isFiltered, foreign } = line;
      const style = this.styles.name(
        `table-${this.axis.slice(0, -1)}`,
        withKeptStyle(foreign, { size, isOptimal, hasBreak }),
      );
      const visibility = isFiltered ? "filter" : isHidden ? "collapse" : undefined;
      this.attributes.set(
        line,
        (text = attributesText(defined({ "table:style-name": style, "table:visibility": visibility }))),
      );
    }
    return text;
  }
}

function startTag(sheet: Sheet, styles: SheetStyleWriter): string {
  const { isVisible, isRightToLeft, pageStyle, tabColor, print } = sheet;
  const format = withKeptStyle(sheet.foreign, {
    isVisible,
    isRightToLeft,
    pageStyle,
    tabColor: tabColor < 0 ? undefined : tabColor,
  });
  const attributes = defined({
    "table:name": sheet.name,
    "table:style-name": styles.name("table", format),
    ...keptOf(sheet.foreign).attributes,
    ...protectionAttributes(sheet.protection, "table:protected"),
    "table:print-ranges": areasText(print.areas.map((area) => sheet.area(area))) || undefined,
    "table:print": print.areas.length === 0 && !print.printsAll ? false : undefined,
  });
  return `<table:table${attributesText(attributes)}>`;
}

function conditionalFormats(sheet: Sheet): XmlElement[] {
  const formats = [...conditionalFormatsOf(sheet)].map(([format, areas]) => writeConditionalFormat(format, areas));
  return formats.length > 0 ? [element("calcext:conditional-formats", {}, formats)] : [];
}

export function* writeSheet(sheet: Sheet, state: WritingState): Generator<string> {
  const styles = sheetStyleNames(state.writer);
  const { onPage, inCells } = writeShapes(sheet, state.writer);
  const spans = new SheetSpans(
    sheet,
    inCells.list().map(({ column, row }) => [column, row]),
  );
  const cells = new CellWriter(sheet, spans.columns, inCells, state);
  const { elements } = keptOf(sheet.foreign);
  yield startTag(sheet, styles);
  const before = elements.filter(({ name }) => BEFORE_COLUMNS.test(name));
  yield serializeAll([...withCurrentForms(before, drawPageOf(sheet), state.writer), ...onPage]);
  yield* new LineWriter(sheet, "columns", styles).write(
    spans.columns,
    ({ from }) => ` table:default-cell-style-name="${styles.cellStyleName(sheet.formats.get(from, MAX_ROW))}"/>`,
  );
  yield* new LineWriter(sheet, "rows", styles).write(
    spans.rows(),
    ({ from }) => `>${cells.row(from, spans.mergesIn(from))}</table:table-row>`,
  );
  yield serializeAll([...writeNames(sheet.workbook, sheet), ...conditionalFormats(sheet)]);
  yield serializeAll(elements.filter(({ name }) => !BEFORE_COLUMNS.test(name)));
  yield "</table:table>";
}
