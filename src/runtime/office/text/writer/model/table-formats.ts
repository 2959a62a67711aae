/** The looks that `autoFormat` gives a table. Rows and columns are the first, odd, even and last, in that order. */
import { merged } from "../../model/format.ts";
import { formatWholeParagraph } from "../../model/formatting.ts";
import { setFormat } from "../../model/journal.ts";
import { paragraphsOf } from "../../model/navigation.ts";
import { type BorderLine, borderLine } from "../../properties/borders.ts";
import type { Table } from "./table.ts";

interface TableLook {
  readonly font?: string;
  readonly backgrounds: readonly number[];
  readonly oddColumn?: number;
  readonly headingColor?: number;
  readonly boldRows: readonly number[];
  /** Above and below the table, at its sides, under its first row, between rows and columns, and over its last row. */
  readonly lines: Partial<
    Record<"ends" | "sides" | "heading" | "rows" | "columns" | "foot", readonly [width: number, color: number]>
  >;
}

const [NONE, WHITE, SANS] = [-1, 0xffffff, "Liberation Sans"];
const PLAIN = [NONE, NONE, NONE, NONE];

function boxList(strong: number, light: number): TableLook {
  const line = [26, strong] as const;
  return {
    font: SANS,
    backgrounds: [strong, NONE, 0xdddddd, light],
    headingColor: WHITE,
    boldRows: [0, 3],
    lines: { ends: line, sides: line },
  };
}

function grid(width: number, outer: number, inner = outer): TableLook["lines"] {
  return { ends: [width, outer], sides: [width, outer], rows: [width, inner], columns: [width, inner] };
}

const tableLooks = (): Readonly<Record<string, TableLook>> => ({
  "Default Style": { backgrounds: PLAIN, boldRows: [], lines: grid(18, 0) },
  Academic: { backgrounds: PLAIN, boldRows: [], lines: { ends: [26, 0], heading: [26, 0] } },
  "Box List Blue": boxList(0x00599d, 0xadc5e7),
  "Box List Green": boxList(0x009353, 0xbee3d3),
  "Box List Red": boxList(0xce181e, 0xfcd3c1),
  "Box List Yellow": boxList(0xfaa61a, 0xfffbcc),
  Elegant: {
    font: SANS,
    backgrounds: [NONE, 0xeeeeee, 0xeeeeee, NONE],
    boldRows: [0],
    lines: { ends: [71, 0], heading: [26, 0], rows: [26, 0x999999] },
  },
  Financial: {
    backgrounds: [0xcccccc, NONE, NONE, NONE],
    boldRows: [3],
    lines: { ...grid(26, 0, 0xb2b2b2), foot: [39, 0] },
  },
  "Simple Grid Columns": {
    font: SANS,
    backgrounds: [0xb2b2b2, NONE, NONE, NONE],
    oddColumn: 0xeeeeee,
    boldRows: [],
    lines: grid(26, 0x666666),
  },
  "Simple Grid Rows": {
    font: SANS,
    backgrounds: [0xb2b2b2, NONE, 0xeeeeee, 0xeeeeee],
    boldRows: [],
    lines: grid(26, 0x666666),
  },
  "Simple List Shaded": {
    backgrounds: [0, NONE, 0xcccccc, NONE],
    headingColor: WHITE,
    boldRows: [0],
    lines: { ends: [26, 0] },
  },
});

const roleOf = (index: number, count: number): number => (index === 0 ? 0 : index === count - 1 ? 3 : 2 - (index % 2));

/** A name that is none of these changes nothing. */
export function applyTableLook({ rows }: Table, name: string): void {
  if (!Object.hasOwn(tableLooks(), name)) return;
  const { font, backgrounds, oddColumn, headingColor, boldRows, lines } = tableLooks()[name]!;
  const line = ([LineWidth, Color]: readonly number[] = [0, 0]): BorderLine => borderLine({ LineWidth, Color });
  for (const cell of rows.flatMap(({ cells }) => cells)) {
    const {
      row: { index, cells },
      columnIndex,
      body,
    } = cell;
    const role = roleOf(index, rows.length);
    const below = index === rows.length - 1 ? lines.ends : ((role === 0 ? lines.heading : undefined) ?? lines.rows);
    const ofCell = {
      BackColor: (role > 0 && roleOf(columnIndex, cells.length) === 1 ? oddColumn : undefined) ?? backgrounds[role],
      TopBorder: line(role === 0 ? lines.ends : role === 3 ? lines.foot : undefined),
      BottomBorder: line(below),
      LeftBorder: line(columnIndex === 0 ? lines.sides : lines.columns),
      RightBorder: line(cell === cells.at(-1) ? lines.sides : undefined),
    };
    setFormat(cell, merged(cell.format, new Map(Object.entries(ofCell))), body);
    if (name === "Default Style") continue;
    const ofText = {
      CharColor: (role === 0 ? headingColor : undefined) ?? 0,
      CharWeight: boldRows.includes(role) ? 150 : 100,
      CharFontName: font ?? "Liberation Serif",
      ParaAdjust: 0,
    };
    for (const paragraph of paragraphsOf(body)) formatWholeParagraph(paragraph, new Map(Object.entries(ofText)));
  }
}
