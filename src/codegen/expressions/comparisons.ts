import { declaredness, mayMixTextAndNumber } from "../../analysis/flow/declared-operands.ts";
import { typeOf } from "../../analysis/flow/type-of.ts";
import { Bit, isWithin, mayBe, type ScalarName } from "../../analysis/static-type.ts";
import type { ExpressionOf } from "../../analysis/tree.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";
import { isNumeric } from "./arithmetic.ts";
import { emitAs } from "./emit.ts";
import { inOrder } from "./order.ts";

type Comparison = ExpressionOf<"comparison">;

const OPERATORS = { "=": "===", "<>": "!==", "<": "<", "<=": "<=", ">": ">", ">=": ">=" } as const;
const HELPERS = {
  "=": "equals",
  "<>": "differs",
  "<": "less",
  "<=": "atMost",
  ">": "greater",
  ">=": "atLeast",
} as const;

/** The type in which JavaScript's own operator gives Basic's answer, if there is one. */
function commonType(node: Comparison): ScalarName | undefined {
  const [left, right] = [typeOf(node.left), typeOf(node.right)];
  const either = { mask: left.mask | right.mask };
  // A Single makes the other operand a Single too.
  if (isNumeric(left) && isNumeric(right) && (isWithin(left, Bit.Single) || isWithin(right, Bit.Single)))
    return "Single";
  if (node.numeric) return "Double";
  if (isWithin(either, Bit.String)) return "String";
  if (isWithin(either, Bit.Boolean) && (node.operator === "=" || node.operator === "<>")) return "Boolean";
  const areBothEmpty = mayBe(left, Bit.Empty) && mayBe(right, Bit.Empty);
  return isNumeric(left) && isNumeric(right) && !mayBe(either, Bit.Single) && !areBothEmpty ? "Double" : undefined;
}

/** The argument that says whether a number meets text as text. */
function emitDeclared(context: Context, { left, right }: Comparison): js.Expression[] {
  if (!mayMixTextAndNumber(left, right)) return [];
  const answers = [left, right].map(declaredness);
  if (answers.includes(true)) return [js.boolean(true)];
  const asked = answers.flatMap((answer) =>
    typeof answer === "object" ? [context.helper("isDeclared", context.binding(answer))] : [],
  );
  return asked.length === 2 ? [js.logical("||", asked[0]!, asked[1]!)] : asked;
}

export function emitComparison(context: Context, node: Comparison): js.Expression {
  const operands = [node.left, node.right];
  const type = commonType(node);
  const nodes = operands.map((operand) => emitAs(context, operand, type ?? "Variant"));
  const helper = HELPERS[node.operator];
  return inOrder(context, operands, nodes, ([left, right]) => {
    if (type) return js.binary(OPERATORS[node.operator], left!, right!);
    if (node.vba) return js.call(context.runtime(`${helper}Vba`, helper), left!, right!);
    return context.helper(helper, left!, right!, ...emitDeclared(context, node));
  });
}
