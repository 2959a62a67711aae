/** Entering, deleting, pasting and filling. */
import { currentHost } from "../../../host/current.ts";
import { serialFromJavaScript } from "../../../locale/calendar.ts";
import { requireService, type UnoValue } from "../../../uno/kit.ts";
import type { SystemClipboard } from "../../../uno/services/clipboard.ts";
import { ERROR, FormulaError } from "../../formula/index.ts";
import { readInput } from "../../number-formats/input.ts";
import type { SheetController } from "../api/controller.ts";
import { CellTransferable, pasteText, type Transferable } from "../api/transferable.ts";
import { CONTENTS, EVERYTHING, Flag, FORMATS } from "../editing/clear.ts";
import { isEditable } from "../editing/clip.ts";
import { FillMode } from "../editing/fill.ts";
import { withOwnMerges } from "../editing/formatting.ts";
import { pastedArea, type PasteOptions } from "../editing/paste.ts";
import { hasFilteredRows } from "../editing/queries.ts";
import { tryRearrange, wholeLines } from "../editing/rearrange.ts";
import { enter } from "../editing/recording.ts";
import { fitRows } from "../editing/sizes.ts";
import { areaNamed } from "../model/addresses.ts";
import { normalizedAreas } from "../model/area-list.ts";
import {
  type Axis,
  boundingBox,
  heightOf,
  isOnSheet,
  spanOf,
  translated,
  widthOf,
  withSpan,
} from "../model/geometry.ts";
import { typedEntry } from "../model/input.ts";
import type { SheetArea } from "../model/sheet.ts";
import { type Arguments, type Commands, named, required, type SheetCommand, textArgument } from "./arguments.ts";

const FLAGS_BY_LETTER: Readonly<Record<string, number>> = {
  A: EVERYTHING,
  S: Flag.String,
  V: Flag.Value,
  D: Flag.DateTime,
  F: Flag.Formula,
  N: Flag.Annotation,
  T: FORMATS,
  O: Flag.Objects,
};

const flagsOf = (letters: string): number =>
  [...letters.toUpperCase()].reduce((flags, letter) => flags | (FLAGS_BY_LETTER[letter] ?? 0), 0);

const RESULT_ERRORS: readonly number[] = [ERROR.value, ERROR.divisionByZero, ERROR.notAvailable, ERROR.number];

const clipboard = (): SystemClipboard => requireService("datatransfer.clipboard.SystemClipboard") as SystemClipboard;

function clear({ document, shownAreas }: SheetController, flags: number): void {
  document.rangeList(shownAreas).clearContents(flags);
}

function pasteSpecial(controller: SheetController, options: PasteOptions, shiftAxis?: Axis): void {
  const source = clipboard().getContents();
  if (!(source instanceof CellTransferable)) return paste(controller);
  const room = pastedArea(source.copied, controller.area, options.transposes);
  if (shiftAxis && isOnSheet(room)) tryRearrange({ kind: "insert", area: room, axis: shiftAxis });
  controller.insertTransferable(source, options);
}

function pasteUnformatted({ cursor }: SheetController): void {
  const source = clipboard().getContents() as Transferable | null;
  if (source) pasteText(source, cursor);
}

/** Of the clipboard's formats, 1 is plain text. */
function pasteAs(controller: SheetController, clipboardFormat: UnoValue): void {
  if (clipboardFormat === 1) pasteUnformatted(controller);
  else paste(controller);
}

/** With nothing on the clipboard, nothing happens. */
function paste(controller: SheetController): void {
  const source = clipboard().getContents() as Transferable | null;
  if (source) controller.insertTransferable(source);
}

function insertContents(controller: SheetController, args: Arguments): void {
  if (args.has("Format")) return pasteAs(controller, args.get("Format"));
  const options: PasteOptions = {
    flags: flagsOf(textArgument(args, "Flags")),
    operator: ([undefined, "+", "-", "*", "/"] as const)[Number(args.get("FormulaCommand") ?? 0)],
    skipsEmpty: Boolean(args.get("SkipEmptyCells")),
    transposes: Boolean(args.get("Transpose")),
    links: Boolean(args.get("AsLink")),
  };
  pasteSpecial(controller, options, (["rows", "columns"] as const)[Number(args.get("MoveMode") ?? 4)]);
}

function shifting(kind: "insert" | "remove", axis: Axis, { isWhole = true, isAfter = false } = {}): SheetCommand {
  return (controller) => {
    const removesRows = kind === "remove" && isWhole && axis === "rows";
    // Where a filter hides rows of the selection, LibreOffice only removes the others.
    if (!removesRows && !(isWhole && axis === "columns") && hasFilteredRows(controller.area)) return;
    const selected = (removesRows ? controller.shownAreas : controller.areas).map(withOwnMerges);
    const areas = isWhole
      ? normalizedAreas(selected.map((area) => wholeLines(area, axis)))
      : [withOwnMerges(controller.area)];
    for (const area of areas.sort((one, other) => spanOf(other, axis)[0] - spanOf(one, axis)[0])) {
      const beyond = axis === "rows" ? translated(area, 0, heightOf(area)) : translated(area, widthOf(area), 0);
      if (!isAfter || isOnSheet(beyond)) tryRearrange({ kind, area: isAfter ? beyond : area, axis });
    }
    if (kind === "remove") controller.mark([]);
  };
}

/** The letters stand for cells vertically, cells sideways, rows and columns. */
function shiftingBy(kind: "insert" | "remove", letters: string): SheetCommand {
  return (controller, args) => {
    const mode = letters.indexOf(textArgument(args, "Flags").toUpperCase());
    if (mode >= 0) shifting(kind, mode % 2 === 0 ? "rows" : "columns", { isWhole: mode > 1 })(controller, args);
  };
}

/** With one row or column selected, it is filled from the one before. */
function filling(direction: number): SheetCommand {
  return ({ area: selected, document }) => {
    const area = withOwnMerges(selected);
    const axis = direction % 2 === 0 ? "rows" : "columns";
    const [from, to] = spanOf(area, axis);
    const cells = from < to ? area : withSpan(area, axis, from - Number(direction < 2), to + Number(direction >= 2));
    if (isOnSheet(cells) && !hasFilteredRows(area))
      document.range(cells).fillSeries(direction, FillMode.Simple, 0, 0, 0);
  };
}

function fillSeries({ area, document }: SheetController, args: Arguments): void {
  const letter = (name: string, letters: string): number =>
    Math.max(letters.indexOf(`${(args.get(name) as string | undefined) ?? letters}`[0]!), 0);
  const number = (name: string): number | undefined =>
    args.has(name) ? readInput(document.model.numberFormats, 0, textArgument(args, name))?.value : undefined;
  const [direction, start, step] = [letter("FillDir", "BRTL"), number("FillStart"), number("FillStep") ?? 1];
  const sources = [{ bottom: area.top }, { right: area.left }, { top: area.bottom }, { left: area.right }][direction];
  const first = { ...area, ...sources };
  if (start !== undefined && Math.abs(start) < 1e307) {
    document
      .range(first)
      .setDataArray(Array.from({ length: heightOf(first) }, () => new Array<number>(widthOf(first)).fill(start)));
  }
  const end = number("FillMax") ?? Infinity;
  const limit = Math.abs(end) < 1e307 ? end : step < 0 ? -Infinity : Infinity;
  document.range(area).fillSeries(direction, letter("FillCmd", "SLGDA"), letter("FillDateCmd", "DWMY"), step, limit);
}

function autoFill(controller: SheetController, args: Arguments): void {
  const { area, document } = controller;
  const end = areaNamed(area.sheet, textArgument(args, "EndCell"));
  if (!end) return;
  const whole = boundingBox(area, end);
  const direction = [end.top > area.bottom, end.left > area.right, end.top < area.top, end.left < area.left].indexOf(
    true,
  );
  if (direction < 0) return;
  document.range(whole).fillAuto(direction, direction % 2 === 0 ? heightOf(area) : widthOf(area));
  controller.mark([whole], controller.cursor);
}

/** At the keyboard a sign starts a formula too, if what follows makes sense as one. */
function startsFormula({ sheet, left: column, top: row }: SheetArea, text: string): boolean {
  if (!/^[+-]./.test(text) || sheet.formatAt(column, row).category === "text") return false;
  if (typeof typedEntry(sheet, column, row, text).content === "number") return false;
  const { engine } = sheet.workbook;
  const result = engine.evaluate(engine.anchor(text, { sheet, column, row }, "local"));
  return !(result instanceof FormulaError) || RESULT_ERRORS.includes(result.code);
}

function enterString({ document, cursor }: SheetController, args: Arguments): void {
  const text = textArgument(args, "StringName");
  document.cell(cursor).type(startsFormula(cursor, text) ? `=${text}` : text);
  if (text.includes("\n")) fitRows(cursor);
}

function insertNow(category: "date" | "time"): SheetCommand {
  return ({ cursor, document }) => {
    const { numberFormats } = document.model;
    const now = serialFromJavaScript(new Date(currentHost().now())) - numberFormats.nullDate;
    const content = category === "date" ? Math.floor(now) : now - Math.floor(now);
    if (isEditable(cursor)) enter(cursor, { content, key: numberFormats.standardKey(category) });
  };
}

export function editingCommands(): Commands {
  const pasting =
    (options: PasteOptions): SheetCommand =>
    (controller) =>
      pasteSpecial(controller, options);
  return {
    EnterString: enterString,
    InsertMatrix: ({ document, area }, args) => document.range(area).setArrayFormula(textArgument(args, "Formula")),
    InsertCurrentDate: insertNow("date"),
    InsertCurrentTime: insertNow("time"),
    ClearContents: (controller) => clear(controller, CONTENTS),
    Delete: (controller, args) =>
      clear(controller, args.has("Flags") ? flagsOf(textArgument(args, "Flags")) : CONTENTS | Flag.Annotation),
    Copy(controller) {
      const copied = controller.getTransferable();
      if (copied) clipboard().setContents(copied, null);
    },
    Cut({ area: selected, document }) {
      const area = withOwnMerges(selected);
      if (!isEditable(area) || hasFilteredRows(area)) return;
      clipboard().setContents(new CellTransferable([area], true), null);
      document.range(area).clearContents(EVERYTHING & ~Flag.Objects);
    },
    Paste: paste,
    PasteUnformatted: pasteUnformatted,
    ClipboardFormatItems: (controller, args) => pasteAs(controller, required(args, "SelectedFormat")),
    ...named("InsertContents PasteSpecial", insertContents),
    PasteOnlyValue: pasting({ flags: Flag.Value }),
    PasteOnlyText: pasting({ flags: Flag.String }),
    PasteOnlyFormula: pasting({ flags: Flag.Formula }),
    PasteTransposed: pasting({ transposes: true }),
    PasteAsLink: pasting({ links: true }),
    ...named("InsertRows InsertRowsBefore", shifting("insert", "rows")),
    ...named("InsertColumns InsertColumnsBefore", shifting("insert", "columns")),
    InsertRowsAfter: shifting("insert", "rows", { isAfter: true }),
    InsertColumnsAfter: shifting("insert", "columns", { isAfter: true }),
    InsertCellsDown: shifting("insert", "rows", { isWhole: false }),
    InsertCellsRight: shifting("insert", "columns", { isWhole: false }),
    InsertCell: shiftingBy("insert", "V>RC"),
    DeleteRows: shifting("remove", "rows"),
    DeleteColumns: shifting("remove", "columns"),
    DeleteCell: shiftingBy("remove", "ULRC"),
    ...Object.fromEntries(
      ["Down", "Right", "Up", "Left"].map((name, direction) => [`Fill${name}`, filling(direction)]),
    ),
    FillSeries: fillSeries,
    AutoFill: autoFill,
    DeleteNote: (controller) => clear(controller, Flag.Annotation),
  };
}
