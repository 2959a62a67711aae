/** What can raise an error or have an effect. The rest needs no guard, and may be skipped. */
import { Bit, isWithin, NUMBER, scalarOf, WHOLE } from "../static-type.ts";
import { type Expression, mayBeMissing, numberIn, type Statement } from "../tree.ts";
import { someExpression } from "../walk.ts";
import { typeOf } from "./type-of.ts";

const SCALAR = NUMBER | Bit.Boolean | Bit.Date | Bit.String | Bit.Empty;

/** Whether this one step can, given its operands. */
function stepCanFail(expression: Expression): boolean {
  const isA = (operand: Expression, mask: number): boolean => isWithin(typeOf(operand), mask);
  switch (expression.kind) {
    case "constant":
    case "self":
    case "anyOf":
      return false;
    case "variable":
      return mayBeMissing(expression);
    case "comparison":
      return ![expression.left, expression.right].every((operand) => isA(operand, SCALAR & ~Bit.Single));
    case "concat":
      return !expression.parts.every((part) => isA(part, SCALAR));
    case "unary":
      return expression.operator === "-" ? !isA(expression.operand, Bit.Double) : !isA(expression.operand, Bit.Boolean);
    case "binary": {
      const { operator, left, right } = expression;
      if (operator === "is") return expression.vba;
      if (operator === "/" || operator === "\\" || operator === "mod")
        return !isA(left, WHOLE) || !isA(right, WHOLE) || !numberIn(right);
      const isSmall = (operand: Expression): boolean => isA(operand, WHOLE | Bit.Boolean);
      if (operator === "+" || operator === "-") return !isA(left, NUMBER) || !isSmall(right);
      return operator === "^" || !isSmall(left) || !isSmall(right);
    }
    case "runtimeCall":
      return (
        !expression.callee.total ||
        expression.args.some(({ value, type }) => value && type !== "Variant" && scalarOf(typeOf(value)) !== type)
      );
    default:
      return true;
  }
}

export function canFailOrAct(expression: Expression): boolean {
  return someExpression(expression, stepCanFail);
}

/** For a statement with no others within it. */
export function canFail(statement: Statement): boolean {
  if (statement.kind !== "assign")
    return (
      statement.kind === "evaluate" ||
      statement.kind === "resume" ||
      statement.kind === "return" ||
      statement.kind === "goSub"
    );
  const { target, value, isSet } = statement;
  if (target.kind !== "variable" || isSet || target.variable.isArray || canFailOrAct(value)) return true;
  const { storedAs, isCell, storage } = target.variable;
  if (storedAs === "Variant") return isCell && storage === "parameter";
  const type = typeOf(value);
  return (
    scalarOf(type) !== storedAs && !(isWithin(type, Bit.Integer) && (storedAs === "Long" || storedAs === "Double"))
  );
}
