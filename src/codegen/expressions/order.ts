/** LibreOffice reads a variable operand only when its operator or call runs, so `g + F()` sees what `F` did to `g`. */
import type { Expression } from "../../analysis/tree.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";

/** The last operand that can change a variable which stands before it; -1 if there is none. */
export function lastDisturbing(context: Context, operands: readonly Expression[]): number {
  const { effects } = context.module.build;
  return operands.findLastIndex((operand, position) => {
    if (operand.kind === "variable" || operand.kind === "constant") return false;
    return operands
      .slice(0, position)
      .some((earlier) => earlier.kind === "variable" && effects.mayChange(operand, earlier.variable));
  });
}

/** Computes those of `nodes` first that would otherwise change a variable after it was read. */
export function inOrder(
  context: Context,
  operands: readonly Expression[],
  nodes: js.Expression[],
  combine: (nodes: js.Expression[]) => js.Expression,
): js.Expression {
  const last = lastDisturbing(context, operands);
  const first: js.Expression[] = [];
  const reordered = nodes.map((node, position) => {
    const kind = operands[position]?.kind;
    if (position > last || kind === "variable" || kind === "constant") return node;
    const operand = context.temporary("operand");
    first.push(js.assign(operand(), node));
    return operand();
  });
  return js.sequence([...first, combine(reordered)]);
}
