import type { CellState, Line, SheetState } from "../../document-state.ts";
import { onKeys } from "../controls/widget.ts";
import { create, focusedIn, replaceIfChanged } from "../dom.ts";
import { type ContentView, type Perform, pictureOf, place } from "./view.ts";

/** The pixels of the rows' numbers and of the columns' letters. */
export const [HEAD_WIDTH, HEAD_HEIGHT] = [48, 20];
/** The worker hears of the viewport in steps of so many pixels. It draws more than a step beyond it. */
const STEP = 200;
const DIRECTIONS = ["Up", "Down", "Left", "Right"] as const;

function styled<Element extends HTMLElement>(element: Element, css: string): Element {
  element.style.cssText = css;
  return element;
}

function cellOf({ column, runs, css, isNumber, room, note, span = [1, 1] }: CellState): HTMLElement {
  const text = create("span", {}, ...runs.map(([run, look]) => (look ? styled(create("span", {}, run), look) : run)));
  const box = styled(create("div", {}, text), css);
  const align = box.style.textAlign || (isNumber ? "right" : "left");
  Object.assign(box.dataset, { align, verticalAlign: box.style.verticalAlign });
  if (room && align === "left" && box.style.whiteSpace === "") {
    box.classList.add("overflows");
    text.style.maxWidth = `calc(100% + ${room}px)`;
  }
  const cell = create("td", { colSpan: span[0], rowSpan: span[1], ...(note && { title: note }) }, box);
  cell.dataset.column = String(column);
  return cell;
}

function tableOf({ columns, rows, cells }: SheetState): HTMLElement {
  const header = (scope: string, { name }: Line): HTMLElement => create("th", { scope }, create("div", {}, name));
  const widths = [HEAD_WIDTH, ...columns.map(({ size }) => size)];
  const body = rows.map((line, position) => {
    const row = create("tr", {}, header("row", line), ...cells[position]!.map(cellOf));
    row.dataset.row = String(line.index);
    return styled(row, `height:${line.size}px`);
  });
  const table = create(
    "table",
    {},
    create("colgroup", {}, ...widths.map((width) => styled(create("col"), `width:${width}px`))),
    create("thead", {}, create("tr", {}, create("th"), ...columns.map((line) => header("col", line)))),
    create("tbody", {}, ...body),
  );
  const width = widths.reduce((sum, each) => sum + each);
  return styled(table, `width:${width}px;left:${columns[0]?.start ?? 0}px;top:${rows[0]?.start ?? 0}px`);
}

function reportViewport(scroller: HTMLElement, perform: Perform): void {
  let known = "";
  const report = (): void => {
    const [x, y] = [scroller.scrollLeft, scroller.scrollTop].map((offset) => Math.round(offset / STEP) * STEP);
    const bounds = { x: x!, y: y!, width: scroller.clientWidth, height: scroller.clientHeight };
    if (known !== JSON.stringify(bounds)) perform({ type: "viewport", bounds });
    known = JSON.stringify(bounds);
  };
  scroller.addEventListener("scroll", report);
  new ResizeObserver(report).observe(scroller);
}

/** A sheet under an input line, through which its cells are edited. */
export function sheetView(perform: Perform): ContentView<SheetState> {
  const address = create("output", { ariaLabel: "Current cell" });
  const input = create("input", { ariaLabel: "Cell content", spellcheck: false, autocomplete: "off" });
  const cells = create("div", { className: "cells", tabIndex: 0, role: "group", ariaLabel: "Cells" });
  const [cursor, figures, surface] = [create("div", { className: "cursor" }), create("div"), create("div")];
  const canvas = create(
    "div",
    { className: "canvas" },
    cells,
    create("div", { className: "above" }, cursor, figures, surface),
  );
  const scroller = create("div", { className: "scroller" }, canvas);
  let [isEdited, content, lastMove, shownAt] = [false, "", 0, ""];

  const commit = (): void => {
    if (isEdited) lastMove = perform({ type: "enter", text: input.value });
    isEdited = false;
  };
  const move = (direction: (typeof DIRECTIONS)[number]): void => {
    commit();
    lastMove = perform({ type: "move", direction });
    cells.focus({ preventScroll: true });
  };
  const edit = (): void => input.focus();
  const clear = (): void => void perform({ type: "enter", text: "" });
  const cancel = (): void => {
    [isEdited, input.value] = [false, content];
    cells.focus({ preventScroll: true });
  };
  input.addEventListener("input", () => (isEdited = true));
  // Going to another window is no reason to end the input.
  input.addEventListener("blur", () => focusedIn(input) ?? commit());
  onKeys(input, { Enter: () => move("Down"), Escape: cancel });
  onKeys(cells, Object.fromEntries(DIRECTIONS.map((direction) => [`Arrow${direction}`, () => move(direction)])));
  onKeys(cells, { Enter: edit, F2: edit, Delete: clear, Backspace: clear });
  cells.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
    if (key.length > 1 || ctrlKey || metaKey) return;
    // The key then goes to the input line.
    [isEdited, input.value] = [true, ""];
    edit();
  });
  cells.addEventListener("dblclick", edit);
  cells.addEventListener("mousedown", (event) => {
    const cell = (event.target as Element).closest("td");
    event.preventDefault();
    cells.focus({ preventScroll: true });
    const [column, row] = [Number(cell?.dataset.column), Number(cell?.parentElement!.dataset.row)];
    if (cell) lastMove = perform({ type: "select", column, row });
  });
  reportViewport(scroller, perform);

  const reveal = ({ x, y, width, height }: SheetState["cursor"]): void => {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = scroller;
    scroller.scrollTo(
      Math.min(x, Math.max(scrollLeft, x + width + HEAD_WIDTH - clientWidth)),
      Math.min(y, Math.max(scrollTop, y + height + HEAD_HEIGHT - clientHeight)),
    );
  };
  return {
    element: create(
      "div",
      { className: "sheet" },
      create("div", { className: "input-line" }, address, input),
      scroller,
    ),
    surface,
    update(state, { seen, tab }) {
      styled(canvas, `width:${state.width + HEAD_WIDTH}px;height:${state.height + HEAD_HEIGHT}px`);
      cells.classList.toggle("ruled", state.showsGrid);
      replaceIfChanged(cells, [state.columns, state.rows, state.cells], () => [tableOf(state)]);
      replaceIfChanged(figures, state.figures, () => state.figures.map(pictureOf));
      place(cursor, state.cursor);
      if (shownAt !== `${tab} ${state.cursor.name}`) reveal(state.cursor);
      shownAt = `${tab} ${state.cursor.name}`;
      address.value = state.cursor.name;
      content = state.cursor.input;
      if (!isEdited && seen >= lastMove && input.value !== content) input.value = content;
    },
  };
}
