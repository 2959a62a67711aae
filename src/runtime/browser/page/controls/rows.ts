/** Trees, grids and tabs. HTML has no native element for them, so they follow the ARIA patterns. */
import type { ControlState } from "../../../host/controls.ts";
import { create, replaceIfChanged } from "../dom.ts";
import { type Act, onKeys, type Widget, type WidgetMaker } from "./widget.ts";

interface RowList extends Widget {
  /** The row that the keys act on. */
  current(): number;
}

/** `rowsIn` draws the rows of a state, and gives them. */
function rowList(act: Act, input: HTMLElement, rowsIn: (state: ControlState) => HTMLElement[]): RowList {
  const element = create("div", { className: "rows" }, input);
  let [rows, selected, current, allowsSeveral] = [[] as HTMLElement[], [] as readonly number[], -1, false];
  const mark = (): void => {
    const chosen = new Set(selected);
    rows.forEach((row, position) => (row.ariaSelected = String(chosen.has(position))));
    input.ariaActiveDescendantElement = rows[current] ?? null;
  };
  const choose = (position: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void => {
    if (!rows[position]) return;
    const others =
      allowsSeveral && (shiftKey || ctrlKey || metaKey) ? selected.filter((other) => other !== position) : [];
    const isDropped = !shiftKey && others.length > 0 && others.length < selected.length;
    [selected, current] = [isDropped ? others : [...others, position], position];
    mark();
    rows[position].scrollIntoView({ block: "nearest" });
    act({ type: "select", positions: selected });
  };
  input.addEventListener("mousedown", (event) =>
    choose(
      rows.findIndex((row) => row.contains(event.target as Node)),
      event,
    ),
  );
  element.addEventListener("scroll", () => act({ type: "value", value: element.scrollTop }));
  onKeys(input, {
    ArrowUp: (event) => choose(current - 1, event),
    ArrowDown: (event) => choose(current + 1, event),
    Home: (event) => choose(0, event),
    End: (event) => choose(rows.length - 1, event),
  });
  return {
    element,
    input,
    named: input,
    current: () => current,
    update(state, isCurrent) {
      [rows, allowsSeveral] = [rowsIn(state), state.multiple === true];
      input.ariaMultiSelectable = String(allowsSeveral);
      if (isCurrent) selected = state.selected ?? [];
      if (selected.length > 0 && !selected.includes(current))
        rows[(current = selected[0]!)]?.scrollIntoView({ block: "nearest" });
      mark();
    },
  };
}

export const tree: WidgetMaker = (act) => {
  const input = create("div", { role: "tree" });
  const toggle = (position: number): void => act({ type: "toggle", position });
  const list = rowList(act, input, ({ items = [], rows = [] }) => {
    replaceIfChanged(input, [items, rows], () =>
      rows.map(({ level = 1, expanded }, position) => {
        const handle = create("span", { className: "handle", ariaHidden: "true", onclick: () => toggle(position) });
        handle.style.marginLeft = `${(level - 1) * 14}px`;
        handle.addEventListener("mousedown", (event) => event.stopPropagation());
        const ariaExpanded = expanded === undefined ? null : String(expanded);
        const text = create("span", { ondblclick: () => toggle(position) }, items[position]!);
        return create("div", { role: "treeitem", ariaLevel: String(level), ariaExpanded }, handle, text);
      }),
    );
    return [...input.children] as HTMLElement[];
  });
  const toggleIf = (ariaExpanded: string) => () =>
    input.children[list.current()]?.ariaExpanded === ariaExpanded && toggle(list.current());
  onKeys(input, { ArrowRight: toggleIf("false"), ArrowLeft: toggleIf("true") });
  return list;
};

export const grid: WidgetMaker = (act) => {
  const [widths, head, body] = [create("colgroup"), create("thead"), create("tbody")];
  const table = create("table", { role: "grid" }, widths, head, body);
  return rowList(act, table, ({ columns = [], rows = [], hasHeader }) => {
    const row = (tag: "th" | "td", texts: readonly string[]): HTMLElement =>
      create("tr", {}, ...texts.map((text, position) => create(tag, { className: columns[position]?.align }, text)));
    head.hidden = !hasHeader;
    table.style.width = `${columns.reduce((sum, { width }) => sum + width, 0)}px`;
    replaceIfChanged(widths, columns, () => columns.map(({ width }) => create("col", { width: String(width) })));
    replaceIfChanged(head, columns, () => [
      row(
        "th",
        columns.map(({ title }) => title),
      ),
    ]);
    replaceIfChanged(body, [columns, rows], () => rows.map(({ cells = [] }) => row("td", cells)));
    return [...body.rows];
  });
};

export const tabs: WidgetMaker = (act) => {
  const strip = create("div", { role: "tablist" });
  const surface = create("div", { role: "tabpanel" });
  let active = 0;
  const choose = (position: number): void => act({ type: "select", positions: [position] });
  const move = (by: number) => () => choose((active + by + strip.children.length) % strip.children.length);
  onKeys(strip, { ArrowLeft: move(-1), ArrowRight: move(1) });
  return {
    element: create("div", {}, strip, surface),
    input: strip,
    surface,
    update({ items = [], selected = [], hasHeader }) {
      active = selected[0] ?? 0;
      strip.hidden = !hasHeader;
      replaceIfChanged(strip, items, () =>
        items.map((title, position) => create("span", { role: "tab", onclick: () => choose(position) }, title)),
      );
      [...strip.children].forEach((tab, position) => (tab.ariaSelected = String(position === active)));
      strip.ariaActiveDescendantElement = strip.children[active] ?? null;
      surface.ariaLabel = items[active] ?? null;
    },
  };
};
