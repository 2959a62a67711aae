/** `total = total + x` starts from Empty. Where only arithmetic reads such a variable, it can start from 0 instead. */
import { Bit, isWithin, NUMBER, typeWith } from "../static-type.ts";
import type { Procedure, Variable } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { expressionsOf, operandsOf, walkStatements } from "../walk.ts";
import { PLAIN_NUMBER, typeOf } from "./type-of.ts";

const NUMERIC_TYPES = /^(Byte|Integer|Long|Single|Double)$/;

function readsAsNumber(parent: Expression, position: number): boolean {
  switch (parent.kind) {
    case "binary":
      return parent.operator !== "is" && (position === 0 ? !parent.vba : isWithin(typeOf(parent.left), PLAIN_NUMBER));
    case "comparison":
      return isWithin(typeOf(position === 0 ? parent.right : parent.left), NUMBER);
    case "index":
      return position > 0;
    case "newArray":
      return position > 0 || !parent.previous;
    default:
      return parent.kind === "unary";
  }
}

/** Gives whether any variable changed its type. What was inferred from the wider type still holds. */
export function treatEmptyAsZero({ locals, body }: Procedure): boolean {
  const candidates = new Set<Variable>(
    locals.filter(({ type, isCell }) => type.mask === (Bit.Empty | Bit.Double) && !isCell),
  );
  if (candidates.size === 0) return false;
  const visit = (expression: Expression, asNumber: boolean): void => {
    if (expression.kind === "variable" && !asNumber) candidates.delete(expression.variable);
    operandsOf(expression).forEach((operand, position) => visit(operand, readsAsNumber(expression, position)));
  };
  walkStatements(body, (statement) => {
    if (statement.kind !== "assign") return expressionsOf(statement).forEach((read) => visit(read, false));
    const { target, value } = statement;
    if (target.kind !== "variable") visit(target, false);
    visit(value, target.kind === "variable" && NUMERIC_TYPES.test(target.variable.storedAs));
  });
  for (const variable of candidates) variable.type = typeWith(Bit.Double);
  return candidates.size > 0;
}
