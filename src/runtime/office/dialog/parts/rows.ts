import { type ControlAction, type ControlState, ROW_HEIGHT } from "../../../host/controls.ts";
import { numberToText } from "../../../locale/number-text.ts";
import { type UnoValue, withoutType } from "../../../uno/kit.ts";
import { Control } from "../../controls/index.ts";

export const SelectionType = { None: 0, Single: 1 } as const;

export function cellText(given: UnoValue): string {
  const value = withoutType(given);
  if (typeof value === "number") return numberToText(value);
  return typeof value === "string" || typeof value === "boolean" ? String(value) : "";
}

/** What a tree and a grid share: rows that scroll, of which some are selected. */
export abstract class RowsControl<Row> extends Control {
  protected selection: readonly Row[] = [];
  private scrolled = 0;

  protected abstract get rows(): readonly Row[];
  protected abstract get selectionType(): number;
  protected abstract selectionChanged(): void;

  protected get allowsSeveral(): boolean {
    return this.selectionType > SelectionType.Single;
  }

  protected override $details(): Partial<ControlState> {
    const chosen = new Set(this.selection);
    const selected = this.rows.flatMap((row, position) => (chosen.has(row) ? [position] : []));
    return { selected, multiple: this.allowsSeveral };
  }

  protected choose(rows: readonly Row[]): void {
    const selection = [...new Set(rows)].slice(this.allowsSeveral ? 0 : -1);
    const old = new Set(this.selection);
    if (selection.length === old.size && selection.every((row) => old.has(row))) return;
    this.selection = selection;
    this.$redraw();
    this.selectionChanged();
  }

  /** `y` counts pixels from the top of the first row that is in view. */
  protected positionAt(y: number): number {
    return y < 0 ? -1 : Math.floor((y + this.scrolled) / ROW_HEIGHT);
  }

  override $handle(action: ControlAction): void {
    if (action.type === "value") this.scrolled = action.value;
    if (action.type !== "select" || this.selectionType === SelectionType.None) return;
    const { rows } = this;
    this.choose(action.positions.flatMap((position) => rows[position] ?? []));
  }
}
