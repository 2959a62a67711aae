/** Finds the arrays that no second variable can hold, which `ReDim Preserve` may grow in place. */
import type { Program } from "../program.ts";
import type { Parameter, Procedure, Variable } from "../symbols.ts";
import type { Expression, Statement, StatementOf } from "../tree.ts";
import { expressionsOf, operandsOf, someExpression, someStatement, walkReads, walkStatements } from "../walk.ts";
import { isPassedByReference } from "./arguments.ts";
import { addTo } from "./effects.ts";

const ONLY_LOOK = /^([LU]Bound|Join|IsArray|IsEmpty|IsNull)$/;

/** `borrower` is a parameter that holds the value only during the call, unless it hands it on in turn. */
type Escapes = (variable: Variable, borrower?: Parameter) => void;

/** Calls `escapes` for each variable whose whole value is handed on. */
function findEscapes(expression: Expression, escapes: Escapes): void {
  if (expression.kind === "variable") return escapes(expression.variable);
  const looks =
    expression.kind === "index" ||
    (expression.kind === "newArray" && expression.previous !== undefined) ||
    (expression.kind === "runtimeCall" && ONLY_LOOK.test(expression.callee.name));
  operandsOf(expression).forEach((operand, position) => {
    if (operand.kind !== "variable") return findEscapes(operand, escapes);
    const parameter = expression.kind === "call" ? expression.procedure.parameters[position] : undefined;
    const borrows = parameter && isPassedByReference(parameter, operand);
    if (!looks || position > 0) escapes(operand.variable, borrows ? parameter : undefined);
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

const canChangeInCalls = ({ isShared, isCell }: Variable): boolean => isShared || isCell;

/** `For Each` holds the array only while it runs, which matters if the loop can resize it. */
function isOnlyWalked({ collection, body }: StatementOf<"forEach">): boolean {
  if (collection.kind !== "variable" || someStatement(body, isResize)) return false;
  const calls = (read: Expression): boolean =>
    someExpression(read, ({ kind }) => kind === "call" || kind === "member" || kind === "runtimeCall");
  return (
    !canChangeInCalls(collection.variable) || !someStatement(body, (statement) => expressionsOf(statement).some(calls))
  );
}

function findShared(procedure: Procedure, share: Escapes): void {
  const jumps = someStatement(procedure.body, ({ kind }) => kind === "goTo" || kind === "goSub" || kind === "resume");
  const lastResize = jumps
    ? Infinity
    : procedure.body.findLastIndex((statement) => someStatement([statement], isResize));
  procedure.body.forEach((outer, position) => {
    // A local may be handed on once the procedure has finished resizing.
    const escapes: Escapes = (variable, borrower) => {
      if (canChangeInCalls(variable) || variable.storage === "parameter" || position <= lastResize)
        share(variable, borrower);
    };
    walkStatements([outer], (statement) => {
      if (statement.kind === "forEach" && statement.element.kind === "variable") share(statement.element.variable);
      if (statement.kind === "forEach" && !jumps && isOnlyWalked(statement))
        return operandsOf(statement.element).forEach((read) => findEscapes(read, escapes));
      if (statement.kind !== "assign") return expressionsOf(statement).forEach((read) => findEscapes(read, escapes));
      const { target, value } = statement;
      if (target.kind !== "variable") findEscapes(target, escapes);
      else if (!makesOwnArray(value)) share(target.variable);
      findEscapes(value, escapes);
    });
  });
}

/** The parameters that are not always one with some variable of a caller that the program shows. */
function findStrangers(program: Program): Variable[] {
  const strangers: Variable[] = [];
  for (const { body, parameters, isEntry, module } of program.code) {
    if (isEntry || module.isLateBound) strangers.push(...parameters);
    walkReads(body, (call) => {
      if (call.kind !== "call") return;
      call.procedure.parameters.forEach((parameter, position) => {
        const argument = call.args[position]!;
        const isSameStorage =
          argument.kind === "variable" &&
          isPassedByReference(parameter, argument) &&
          argument.variable.storedAs === parameter.storedAs;
        if (!isSameStorage) strangers.push(parameter);
      });
    });
  }
  return strangers;
}

function isReachedByName(program: Program, variable: Variable): boolean {
  return (
    (variable.storage === "field" && program.mayLookUp(variable.name)) || (variable.isShared && variable.module.isValue)
  );
}

export function findArrayOwners(program: Program): void {
  const shared = new Set<Variable>();
  const lenders = new Map<Variable, Set<Variable>>();
  for (const procedure of program.code) {
    findShared(procedure, (variable, borrower) => {
      if (!borrower) return void shared.add(variable);
      addTo(lenders, borrower, variable);
      // A cell is one variable under two names.
      if (borrower.isCell) addTo(lenders, variable, borrower);
    });
  }
  for (const stranger of findStrangers(program)) if (stranger.isCell) shared.add(stranger);
  for (const variable of program.variables) if (isReachedByName(program, variable)) shared.add(variable);
  // A set's iterator also visits what is added on the way.
  for (const variable of shared) for (const lender of lenders.get(variable) ?? []) shared.add(lender);
  for (const variable of program.variables) {
    variable.ownsItsArray = !shared.has(variable) && (variable.isCell || variable.storage !== "parameter");
  }
}
