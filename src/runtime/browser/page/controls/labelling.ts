import type { ControlState } from "../../../host/controls.ts";

const REACH = 24;

/**
 * The name that assistive tools give a field. A dialog's file does not tie labels to fields, so it is the label just
 * before it in its row, or else just above it, or else before it in the tab order.
 */
export function nameFor(field: ControlState, siblings: readonly ControlState[]): string {
  const { x, y, width, height } = field.bounds;
  const shown = siblings.filter(({ visible, kind }) => visible && kind !== "GroupBox");
  const inRow = ({ bounds }: ControlState): boolean =>
    bounds.x < x && Math.abs(bounds.y - y) < Math.min(height, bounds.height);
  const isAbove = ({ bounds }: ControlState): boolean =>
    bounds.y < y && y - bounds.y - bounds.height < REACH && bounds.x < x + width && bounds.x + bounds.width > x;
  const candidates = [
    shown.filter(inRow).sort((first, second) => second.bounds.x - first.bounds.x)[0],
    shown.filter(isAbove).sort((first, second) => second.bounds.y - first.bounds.y)[0],
    shown[shown.indexOf(field) - 1],
  ];
  return candidates.find((near) => near?.kind === "FixedText" && near.label)?.label ?? (field.help || field.name);
}
