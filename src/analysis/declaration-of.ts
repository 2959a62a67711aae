import type { Variable } from "./symbols.ts";
import type { Expression } from "./tree.ts";

/** The variable, field or function result whose declaration gives the expression, or its elements, a type. */
export function declarationOf(expression: Expression): Variable | undefined {
  switch (expression.kind) {
    case "variable":
      return expression.variable;
    case "call":
      return expression.procedure.result;
    case "index":
      return declarationOf(expression.target);
    case "member":
      return declarationOf(expression.object)?.declared.record?.fields.get(expression.name.toLowerCase());
    default:
      return undefined;
  }
}
