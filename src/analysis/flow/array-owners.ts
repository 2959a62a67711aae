/** Finds the arrays that no second variable can hold, which `ReDim Preserve` may grow in place. */
import type { Program } from "../program.ts";
import type { Procedure, Variable } from "../symbols.ts";
import type { Expression, Statement } from "../tree.ts";
import { expressionsOf, operandsOf, someStatement, walkStatements } from "../walk.ts";

const ONLY_LOOK = /^([LU]Bound|Join|IsArray|IsEmpty|IsNull)$/;

/** Calls `escapes` for each variable whose whole value is handed on. */
function findEscapes(expression: Expression, escapes: (variable: Variable) => void): void {
  if (expression.kind === "variable") return escapes(expression.variable);
  const looks =
    expression.kind === "index" ||
    (expression.kind === "newArray" && expression.previous !== undefined) ||
    (expression.kind === "runtimeCall" && ONLY_LOOK.test(expression.callee.name));
  operandsOf(expression).forEach((operand, position) => {
    if (!(looks && position === 0 && operand.kind === "variable")) findEscapes(operand, escapes);
  });
}

const isResize = (statement: Statement): boolean =>
  statement.kind === "assign" && statement.value.kind === "newArray" && statement.value.previous !== undefined;

function makesOwnArray(value: Expression): boolean {
  return (
    value.kind === "newArray" ||
    value.kind === "constant" ||
    (value.kind === "runtimeCall" && /^(Array|Split|DimArray)$/.test(value.callee.name))
  );
}

function findShared(procedure: Procedure, shared: Set<Variable>): void {
  const jumps = someStatement(procedure.body, ({ kind }) => kind === "goTo" || kind === "goSub" || kind === "resume");
  const lastResize = jumps
    ? Infinity
    : procedure.body.findLastIndex((statement) => someStatement([statement], isResize));
  procedure.body.forEach((outer, position) => {
    // A local may be handed on once the procedure has finished resizing.
    const escapes = (variable: Variable): void => {
      if (variable.isShared || position <= lastResize) shared.add(variable);
    };
    walkStatements([outer], (statement) => {
      if (statement.kind === "forEach" && statement.element.kind === "variable") shared.add(statement.element.variable);
      if (statement.kind !== "assign") return expressionsOf(statement).forEach((read) => findEscapes(read, escapes));
      const { target, value } = statement;
      if (target.kind !== "variable") findEscapes(target, escapes);
      else if (!makesOwnArray(value)) shared.add(target.variable);
      findEscapes(value, escapes);
    });
  });
}

export function findArrayOwners(program: Program): void {
  const shared = new Set<Variable>();
  for (const procedure of program.code) findShared(procedure, shared);
  for (const variable of program.variables) {
    const isReachable =
      variable.isCell ||
      (variable.isShared && variable.module.isValue) ||
      variable.storage === "parameter" ||
      (variable.storage === "field" && program.mayLookUp(variable.name));
    variable.ownsItsArray = !isReachable && !shared.has(variable);
  }
}
