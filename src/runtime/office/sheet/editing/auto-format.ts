/** The table styles that LibreOffice comes with. */
import { entryOf } from "../../../package/entry-of.ts";
import { MAX_COLUMN, MAX_ROW } from "../../formula/index.ts";
import { TEXT_KEY } from "../../number-formats/built-in.ts";
import type { Format, Value } from "../../text/model/format.ts";
import { SIDES } from "../../text/properties/borders.ts";
import { cellRectangle, intersection } from "../model/geometry.ts";
import type { SheetArea } from "../model/sheet.ts";
import { usedArea } from "../model/used-area.ts";
import { cellBorderLine, Justify } from "../properties/cell.ts";
import { isLocked } from "./clip.ts";
import { changeFormats } from "./formatting.ts";
import { memoized } from "./memoized.ts";
import { changeLines } from "./sizes.ts";

/** A place is 0 for the first row or column, 1 and 2 in turn for the inner ones, and 3 for the last. */
type Choice = (row: number, column: number) => Value;
type Look = Readonly<Record<string, Value | Choice>>;

const chosen = (given: Value | Choice, row: number, column: number): Value =>
  typeof given === "function" ? (given as Choice)(row, column) : given;
const byRow =
  (...places: (Value | Choice)[]): Choice =>
  (row, column) =>
    chosen(places[row], row, column);
const byColumn =
  (...places: (Value | Choice)[]): Choice =>
  (row, column) =>
    chosen(places[column], row, column);
const line = (Color = 0, LineWidth = 26, LineStyle = 0): Value => cellBorderLine({ Color, LineWidth, LineStyle });

const [WHITE, NO_COLOR, NO_LINE] = [0xffffff, -1, undefined];
const [NORMAL, BOLD] = [100, 150];
const SERIF = "Liberation Serif";

/** The first row and the first column are formatted as text. */
const withHeadings =
  (key: number): Choice =>
  (row, column) =>
    row === 0 || column === 0 ? TEXT_KEY : key;

function standard(): Look {
  const inner = byColumn(0x4d4d4d, WHITE, WHITE, 0xcccccc);
  const onGrey = byColumn(WHITE, 0, 0, 0);
  return {
    CharHeight: 10,
    NumberFormat: 0,
    CellBackColor: byRow(0x000080, inner, inner, byColumn(0x4d4d4d, 0xcccccc, 0xcccccc, 0xcccccc)),
    CharColor: byRow(WHITE, onGrey, onGrey, onGrey),
    ...Object.fromEntries(SIDES.map((side) => [`${side}Border`, line(0, 18)])),
  };
}

function boxList(dark: number, light: number): Look {
  return {
    CellBackColor: byRow(dark, NO_COLOR, 0xdddddd, light),
    CharColor: byRow(WHITE, 0, 0, 0),
    CharWeight: byRow(BOLD, NORMAL, NORMAL, BOLD),
    TopBorder: byRow(line(dark)),
    BottomBorder: byRow(NO_LINE, NO_LINE, NO_LINE, line(dark)),
    LeftBorder: byColumn(line(dark)),
    RightBorder: byColumn(NO_LINE, NO_LINE, NO_LINE, line(dark)),
  };
}

function blueBoxList(): Look {
  const blue = line(0x00599d);
  const look = boxList(0x00599d, 0xadc5e7);
  const belowHeading = (side: Value | Choice): Choice => byRow(NO_LINE, side, side, side);
  return {
    ...look,
    TopBorder: byRow(NO_LINE, NO_LINE, NO_LINE, blue),
    BottomBorder: byRow(blue, NO_LINE, NO_LINE, blue),
    LeftBorder: belowHeading(look.LeftBorder),
    RightBorder: belowHeading(look.RightBorder),
  };
}

function grid(outer: Value, inner: Value, aboveLast = inner): Look {
  return {
    TopBorder: byRow(outer, NO_LINE, NO_LINE, aboveLast),
    BottomBorder: byRow(inner, inner, inner, outer),
    LeftBorder: byColumn(outer, NO_LINE, NO_LINE, inner),
    RightBorder: byColumn(inner, inner, inner, outer),
  };
}

function looks(moneyKey: number): Record<string, Look> {
  const [grey, thick, striped] = [line(0x999999), line(0, 71), byColumn(NO_COLOR, 0xeeeeee, NO_COLOR, NO_COLOR)];

  const simpleGrid = grid(line(0x666666), line(0x666666));
  return {
    Default: standard(),
    Academic: { CharFontName: SERIF, TopBorder: byRow(line()), BottomBorder: byRow(line(), NO_LINE, NO_LINE, line()) },
    "Box List Blue": blueBoxList(),
    "Box List Green": boxList(0x009353, 0xbee3d3),
    "Box List Red": boxList(0xce181e, 0xfcd3c1),
    "Box List Yellow": boxList(0xfaa61a, 0xfffbcc),
    Elegant: {
      CellBackColor: byRow(NO_COLOR, 0xeeeeee, 0xeeeeee, NO_COLOR),
      CharWeight: byRow(BOLD, NORMAL, NORMAL, NORMAL),
      TopBorder: byRow(thick, NO_LINE, NO_LINE, grey),
      BottomBorder: byRow(line(), grey, grey, thick),
    },
    Financial: {
      ...grid(line(), line(0xb2b2b2), line(0, 39, 15)),
      CharFontName: SERIF,
      CellBackColor: byRow(0xcccccc),
      CharWeight: byRow(NORMAL, NORMAL, NORMAL, BOLD),
      HoriJustify: byColumn(Justify.Standard, Justify.Right, Justify.Right, Justify.Right),
      NumberFormat: withHeadings(moneyKey),
    },
    "Simple Grid Columns": { ...simpleGrid, CellBackColor: byRow(0xb2b2b2, striped, striped, striped) },
    "Simple Grid Rows": { ...simpleGrid, CellBackColor: byRow(0xb2b2b2, NO_COLOR, 0xeeeeee, 0xeeeeee) },
    "Simple List Shaded": {
      CharFontName: SERIF,
      CellBackColor: byRow(0, NO_COLOR, 0xcccccc, NO_COLOR),
      CharColor: byRow(WHITE, 0, 0, 0),
      CharWeight: byRow(BOLD, NORMAL, NORMAL, NORMAL),
      BottomBorder: byRow(NO_LINE, NO_LINE, NO_LINE, line()),
    },
  };
}

/** What a style sets unless it says otherwise. */
function plainLook(): Look {
  return {
    ...Object.fromEntries(SIDES.map((side) => [`${side}Border`, NO_LINE])),
    CharFontName: "Liberation Sans",
    CharHeight: 12,
    CharWeight: NORMAL,
    CharPosture: 0,
    CharUnderline: 0,
    CharColor: 0,
    CellBackColor: NO_COLOR,
    HoriJustify: Justify.Standard,
    VertJustify: 0,
    NumberFormat: withHeadings(0),
  };
}

const placeOf = (index: number, first: number, last: number): number =>
  index === last ? 3 : index === first ? 0 : 2 - ((index - first) % 2);

function paint(area: SheetArea, look: Look): void {
  const { sheet, left, top, right, bottom } = area;
  const { formats } = sheet.workbook;
  for (let column = left; column <= right; column++) {
    const changes = [0, 1, 2, 3]
      .map((row) => {
        const values = Object.entries(look).map(
          ([name, given]) => [name, chosen(given, row, placeOf(column, left, right))] as const,
        );
        return (format: Format) =>
          values.reduce((changed, [name, value]) => formats.withValue(changed, name, value), format);
      })
      .map(memoized);
    for (let row = top; row <= bottom; row++)
      sheet.formats.update(cellRectangle(column, row), changes[placeOf(row, top, bottom)]!);
  }
}

/** False if there is no style of that name. Of whole rows or columns it takes the part that is in use. */
export function applyAutoFormat(range: SheetArea, name: string): boolean {
  const { sheet } = range;
  const look = entryOf(looks(sheet.workbook.numberFormats.standardKey("currency")), name);
  const reachesEdge = range.bottom === MAX_ROW || range.right === MAX_COLUMN;
  const area = reachesEdge ? intersection(range, { ...usedArea(sheet), left: 0, top: 0 }) : range;
  if (!look || !area || isLocked(area)) return look !== undefined;
  sheet.workbook.undo.enter("AutoFormat");
  changeFormats([area], () => paint(area, { ...plainLook(), ...look }));
  for (const axis of ["columns", "rows"] as const) changeLines(area, axis, { isOptimal: true });
  sheet.workbook.undo.leave();
  return true;
}
