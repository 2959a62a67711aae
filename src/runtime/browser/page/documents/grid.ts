/** A form's table control. One editor lies over the current cell, so it keeps the focus while the rows are redrawn. */
import type { ControlLook, ControlState } from "../../../host/controls.ts";
import type { GridState } from "../../../office/form/live-state.ts";
import type { FormAction, FormControlState } from "../../document-state.ts";
import { ControlView } from "../controls/view.ts";
import { create, focusedIn, replaceIfChanged } from "../dom.ts";
import { navigationBar } from "./navigation.ts";
import { place } from "./view.ts";

export const GRID_ROW = 22;
const [MARKER_WIDTH, USUAL_WIDTH] = [20, 100];
/** The rows that are asked for ahead of those in view. */
const LEAD = 25;

export interface FormWidget {
  readonly element: HTMLElement;
  readonly input?: HTMLElement | undefined;
  update(state: FormControlState, seen: number): void;
}

const widthsOf = ({ columns }: GridState): number[] => [
  MARKER_WIDTH,
  ...columns.map(({ width }) => width || USUAL_WIDTH),
];
const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

function alignmentOf({ look, kind }: ControlState): ControlLook["align"] {
  return look.align ?? (kind === "CheckBox" ? "center" : /^(Numeric|Currency)/.test(kind) ? "right" : "left");
}

function tableOf(grid: GridState): HTMLElement {
  const { columns, firstRow, rowCount } = grid;
  const reachesEnd = grid.hasNewRow && firstRow + grid.rows.length === rowCount;
  const newRow = columns.map(({ editor }) => (grid.row === rowCount ? (editor.checked ?? editor.text ?? "") : ""));
  const rows = [...grid.rows, ...(reachesEnd ? [newRow] : [])].map((values, at) => {
    const row = firstRow + at;
    const cells = values.map((value, column) => {
      const shown =
        typeof value === "string"
          ? value
          : create("input", { type: "checkbox", tabIndex: -1, checked: value === 1, indeterminate: value === 2 });
      const cell = create("td", { className: alignmentOf(columns[column]!.editor) }, shown);
      Object.assign(cell.dataset, { row, column });
      return cell;
    });
    const marker = create("th", { scope: "row" }, row === grid.row ? "▸" : row === rowCount ? "+" : "");
    return create("tr", { ariaCurrent: row === grid.row ? "true" : null }, marker, ...cells);
  });
  const titles = ["", ...columns.map(({ label }) => label)].map((label, at) => {
    const title = create("th", { scope: "col" }, label);
    title.style.width = `${widthsOf(grid)[at]}px`;
    return title;
  });
  const table = create("table", {}, create("thead", {}, create("tr", {}, ...titles)), create("tbody", {}, ...rows));
  Object.assign(table.style, { top: `${firstRow * GRID_ROW}px`, width: `${sum(widthsOf(grid))}px` });
  return table;
}

class GridWidget implements FormWidget {
  readonly element: HTMLElement;
  readonly input = create("div", { className: "records", tabIndex: 0 });
  private readonly rows = create("div");
  private readonly bar: ReturnType<typeof navigationBar>;
  private readonly act: (action: FormAction) => number;
  private grid!: GridState;
  private editor: ControlView | undefined;
  /** The current cell. It runs ahead of `grid` while the worker has yet to follow a move. */
  private cell = { row: -1, column: -1 };
  private lastMove = 0;
  /** What is typed meanwhile. */
  private typedAhead = "";

  constructor(act: (action: FormAction) => number) {
    this.act = act;
    this.bar = navigationBar((action) => {
      this.sendTypedAhead();
      act(action);
    });
    this.input.append(this.rows);
    this.element = create("div", { className: "control table-control", role: "group" }, this.input, this.bar.element);
    this.input.addEventListener("keydown", (event) => this.onKey(event), true);
    this.input.addEventListener("scroll", () => this.askForRows());
    this.rows.addEventListener("click", (event) => {
      const { row, column } = (event.target as Element).closest("td")?.dataset ?? {};
      if (!row || !column) return;
      this.goTo(Number(row), Number(column));
      if (!(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      act({ type: "cell", ...this.cell, action: { type: "click" } });
    });
  }

  private get isMoving(): boolean {
    return this.cell.row !== this.grid.row || this.cell.column !== this.grid.column;
  }

  private sendTypedAhead(): void {
    if (this.typedAhead) this.act({ type: "cell", ...this.cell, action: { type: "text", text: this.typedAhead } });
    this.typedAhead = "";
  }

  private goTo(row: number, column: number): void {
    const { rowCount, hasNewRow } = this.grid;
    if (row < 0 || row > rowCount || (row === rowCount && !hasNewRow)) return;
    this.sendTypedAhead();
    this.cell = { row, column };
    this.lastMove = this.act({ type: "cell", row, column });
  }

  private onKey(event: KeyboardEvent): void {
    const [{ row, column }, last] = [this.cell, this.grid.columns.length - 1];
    const across = column + (event.shiftKey ? -1 : 1);
    if (event.isComposing || last < 0) return;
    if (/^Arrow(Up|Down)$/.test(event.key) && !(event.target instanceof HTMLSelectElement))
      this.goTo(row + (event.key === "ArrowUp" ? -1 : 1), Math.max(column, 0));
    else if (event.key === "Enter") this.goTo(column < last ? row : row + 1, column < last ? column + 1 : 0);
    // Tab leaves the table at either end of a row.
    else if (event.key === "Tab" && row >= 0 && across >= 0 && across <= last) this.goTo(row, across);
    else if (this.isMoving && event.key.length === 1 && !event.ctrlKey && !event.metaKey) this.typedAhead += event.key;
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  private askForRows(): void {
    const { firstRow, rows, rowCount } = this.grid;
    const top = Math.floor(this.input.scrollTop / GRID_ROW);
    const bottom = Math.min(top + Math.ceil(this.input.clientHeight / GRID_ROW), rowCount);
    if (top < firstRow || bottom > firstRow + rows.length)
      this.act({ type: "scroll", firstRow: Math.max(top - LEAD, 0) });
  }

  private updateEditor(seen: number, hasMoved: boolean): void {
    const { columns, row, column } = this.grid;
    const [current, widths] = [row < 0 ? undefined : columns[column], widthsOf(this.grid)];
    const hadFocus = focusedIn(this.input) !== null;
    if (this.editor?.state.id !== current?.editor.id) {
      if (hadFocus) this.input.focus({ preventScroll: true });
      this.editor?.element.remove();
      this.editor =
        current &&
        new ControlView(current.editor, (_, action) => {
          return !this.isMoving && !/^(focus|blur)$/.test(action.type)
            ? this.act({ type: "cell", ...this.cell, action })
            : 0;
        });
      if (this.editor) this.input.append(this.editor.element);
    }
    if (!current || !this.editor) return;
    const [x, y] = [sum(widths.slice(0, column + 1)), (row + 1) * GRID_ROW];
    const bounds = { x, y, width: widths[column + 1]!, height: GRID_ROW };
    const look = { ...current.editor.look, align: alignmentOf(current.editor) };
    this.editor.update({ ...current.editor, look, bounds, label: "", tabStop: false }, seen, current.label);
    if (!hasMoved) return;
    const { scrollTop, clientHeight } = this.input;
    this.input.scrollTop = Math.min(y - GRID_ROW, Math.max(scrollTop, y + GRID_ROW - clientHeight));
    if (hadFocus) this.editor.input?.focus();
    if (hadFocus && this.editor.input instanceof HTMLInputElement) this.editor.input.select();
  }

  update({ grid, navigation, bounds, visible, enabled, name, help }: FormControlState, seen: number): void {
    const hasMoved = this.grid?.row !== grid!.row || this.grid.column !== grid!.column;
    this.grid = grid!;
    const hasArrived = !this.isMoving;
    if (seen >= this.lastMove) this.cell = { row: this.grid.row, column: this.grid.column };
    place(this.element, bounds);
    Object.assign(this.element, { hidden: !visible, inert: !enabled, ariaLabel: help || name });
    this.rows.style.height = `${(this.grid.rowCount + (this.grid.hasNewRow ? 2 : 1)) * GRID_ROW}px`;
    const columns = this.grid.columns.map(({ label, width, editor }) => [label, width, editor.text, editor.checked]);
    replaceIfChanged(this.rows, { ...this.grid, columns, column: 0 }, () => [tableOf(this.grid)]);
    this.bar.element.hidden = !navigation;
    if (navigation) this.bar.update(navigation);
    this.updateEditor(seen, hasMoved);
    if (seen < this.lastMove) return;
    const field = this.editor?.input;
    if (
      hasArrived &&
      this.typedAhead &&
      field instanceof HTMLInputElement &&
      field.type === "text" &&
      !field.readOnly
    ) {
      field.value = this.typedAhead;
      field.dispatchEvent(new Event("input"));
    }
    this.typedAhead = "";
  }
}

export const gridWidget = (act: (action: FormAction) => number): FormWidget => new GridWidget(act);
