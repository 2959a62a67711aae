import type { Span } from "../../diagnostics/diagnostic.ts";
import type * as syntax from "../../grammar/syntax.ts";
import { analysisMessages } from "../messages.ts";
import { constant, type ConstantValue, type Expression, type ExpressionOf } from "../tree.ts";
import { runtimeCall } from "./built-ins.ts";
import { resolveType } from "./declared-types.ts";
import { type Folded, foldBinary, foldUnary, isComparison } from "./fold.ts";
import { bindReference } from "./references.ts";
import type { Scope } from "./scope.ts";

export const text = (value: string, span: Span): Expression => constant({ type: "String", value }, span);

function literal({ type, value, digits }: syntax.ExpressionOf<"number">): ConstantValue {
  return type === "Currency" ? { type, value, digits } : { type, value };
}

function fromFolded(scope: Scope, folded: Folded, span: Span): ExpressionOf<"constant"> | undefined {
  if (!folded || "type" in folded) return folded && constant(folded, span, true);
  scope.report(span, folded);
  return constant({ type: "Integer", value: 1 }, span, true);
}

/** Within a `Const`, every constant folds. */
function foldable(expression: Expression, always: boolean): ConstantValue | undefined {
  return expression.kind === "constant" && (always || expression.folds) ? expression.constant : undefined;
}

function combine(
  scope: Scope,
  node: syntax.ExpressionOf<"binary">,
  left: Expression,
  right: Expression,
  always: boolean,
): Expression {
  const { operator } = node;
  const { vba } = scope.module.options;
  const [a, b] = [foldable(left, always), foldable(right, always)];
  const folded = a && b && fromFolded(scope, foldBinary(operator, a, b), node);
  if (folded) {
    const isArithmetic = operator === "+" || operator === "-" || operator === "*" || operator === "/";
    const onNumbers = typeof a.value === "number" && typeof b.value === "number";
    return isArithmetic && onNumbers ? { ...folded, origin: { operator, left, right } } : folded;
  }
  if (isComparison(operator)) return { kind: "comparison", operator, left, right, vba, span: node };
  if (operator === "&") return { kind: "concat", parts: [left, right], span: node };
  if (operator !== "like") return { kind: "binary", operator, left, right, vba, span: node };
  const exportName = vba ? "likeVba" : "like";
  return runtimeCall(scope, exportName, "Boolean", node, [left, "String"], [right, "String"]);
}

/** Walks down the left side in a loop, because generated macros join thousands of operands in one statement. */
function bindBinary(scope: Scope, root: syntax.ExpressionOf<"binary">, always: boolean): Expression {
  const chain = [root];
  for (let left = root.left; left.kind === "binary"; left = left.left) chain.push(left);
  let result = bindExpression(scope, chain.at(-1)!.left, always);
  let parts: Expression[] | undefined;
  for (const node of chain.reverse()) {
    const right = bindExpression(scope, node.right, always);
    if (parts && node.operator === "&") {
      parts.push(right);
      result = { kind: "concat", parts, span: node };
    } else {
      result = combine(scope, node, result, right, always);
      parts = result.kind === "concat" ? (result.parts as Expression[]) : undefined;
    }
  }
  return result;
}

export function bindExpression(scope: Scope, node: syntax.Expression, alwaysFolds = false): Expression {
  switch (node.kind) {
    case "number":
      return constant(literal(node), node, true);
    case "string":
      return constant({ type: "String", value: node.value }, node, true);
    case "parentheses":
      return bindExpression(scope, node.inner, alwaysFolds);
    case "binary":
      return bindBinary(scope, node, alwaysFolds);
    case "unary": {
      const operand = bindExpression(scope, node.operand, alwaysFolds);
      const value = foldable(operand, alwaysFolds);
      const folded = value && fromFolded(scope, foldUnary(node.operator, value), node);
      return folded ?? { kind: "unary", operator: node.operator, operand, span: node };
    }
    case "new":
      return newObject(scope, resolveType(scope, { ...node.type, isNew: true }), node);
    case "typeOf": {
      const name = text(node.type.name, node.type);
      return runtimeCall(
        scope,
        "isInstance",
        "Boolean",
        node,
        [bindExpression(scope, node.operand), "Variant"],
        [name, "String"],
      );
    }
    default:
      return bindReference(scope, node);
  }
}

export function newObject(scope: Scope, type: ExpressionOf<"newObject">["of"], span: Span): Expression {
  if (!type.record && !type.classModule && type.className !== "Collection") scope.program.usesUno = true;
  return { kind: "newObject", of: type, span };
}

export function bindConstant(scope: Scope, node: syntax.Expression): ConstantValue {
  const bound = bindExpression(scope, node, true);
  if (bound.kind === "constant") return bound.constant;
  scope.report(node, analysisMessages.notConstant());
  return { type: "Integer", value: 1 };
}
