/**
 * An operand with a declared type behaves apart in LibreOffice: a number and text compare as text, and `-` and `Not`
 * keep the type. A Variant parameter has the declared type of the variable that it stands for, so this follows
 * declared types through calls.
 */
import { declarationOf } from "../declaration-of.ts";
import type { Program } from "../program.ts";
import { arrayShapeOf, Bit, mayBe, NUMBER, type ScalarName, scalarOf, typeWith } from "../static-type.ts";
import { Parameter, type Variable } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { walkReads } from "../walk.ts";
import { addTo } from "./effects.ts";
import { fieldOf, typeOf } from "./type-of.ts";

/** Members that give a Variant, where the other members of UNO objects have declared types. */
const UNTYPED_MEMBERS = /^(item|getPropertyValue|getByName|getByIndex|nextElement|callFunction|invoke|get)$/i;

const followsArgument = (variable: Variable): variable is Parameter =>
  variable instanceof Parameter && !variable.byValue && variable.declared.name === "Variant" && !variable.isArray;

function followerIn(expression: Expression): Parameter | undefined {
  return expression.kind === "variable" && followsArgument(expression.variable) ? expression.variable : undefined;
}

/** The scalar type that declarations give the expression. */
export function declaredScalar(expression: Expression): ScalarName | undefined {
  if (expression.kind === "unary") {
    const kept = declaredScalar(expression.operand);
    return kept === "Boolean" && expression.operator === "-" ? undefined : kept;
  }
  const declaration = declarationOf(expression);
  const isElement = expression.kind === "index" || (expression.kind === "member" && expression.args !== undefined);
  const name = isElement ? declaration?.declared.name : declaration?.storedAs;
  return name === "Variant" || name === "Object" ? undefined : name;
}

/** Whether the result of `use` depends on which kind of argument a call gave for the parameter within it. */
function mustAskAtRunTime(parameter: Parameter, use: Expression): boolean {
  const declared = parameter.declaredArguments;
  if (use.kind === "unary") {
    const unaffected = use.operator === "-" ? Bit.Double : Bit.Boolean | Bit.Long;
    return (declared & ~(unaffected | Bit.Currency | Bit.String)) !== 0;
  }
  if (use.kind !== "comparison") return false;
  const other = followerIn(use.left) === parameter ? use.right : use.left;
  if (!parameter.hasUndeclaredArguments || other.kind !== "constant") return false;
  const { value } = other.constant;
  if (typeof value === "number") return (declared & Bit.String) !== 0;
  return typeof value === "string" && (declared & NUMBER) !== 0 && (value !== "" || !/^(=|<>)$/.test(use.operator));
}

function spreadThroughCalls(forwardedTo: ReadonlyMap<Parameter, ReadonlySet<Parameter>>): void {
  const pending = [...forwardedTo.keys()];
  for (const from of pending) {
    for (const to of forwardedTo.get(from) ?? []) {
      const gainsType = (from.declaredArguments & ~to.declaredArguments) !== 0;
      if (gainsType || (from.hasUndeclaredArguments && !to.hasUndeclaredArguments)) pending.push(to);
      to.declaredArguments |= from.declaredArguments;
      to.hasUndeclaredArguments ||= from.hasUndeclaredArguments;
    }
  }
}

/** Fills in what each parameter is given, and returns those that need a cell to know it. */
export function findDeclaredArguments(program: Program): Parameter[] {
  const forwardedTo = new Map<Parameter, Set<Parameter>>();
  const uses: [Parameter, Expression][] = [];
  const addArgument = (parameter: Parameter, argument: Expression): void => {
    const [follower, scalar] = [followerIn(argument), declaredScalar(argument)];
    if (follower) addTo(forwardedTo, follower, parameter);
    else if (scalar) parameter.declaredArguments |= Bit[scalar];
    else parameter.hasUndeclaredArguments = true;
  };
  for (const { body } of program.code) {
    walkReads(body, (use) => {
      const operands =
        use.kind === "unary" ? [use.operand] : use.kind === "comparison" && !use.vba ? [use.left, use.right] : [];
      for (const follower of operands.map(followerIn)) if (follower) uses.push([follower, use]);
      if (use.kind !== "call") return;
      use.procedure.parameters.forEach((parameter, position) => {
        if (followsArgument(parameter)) addArgument(parameter, use.args[position]!);
      });
    });
  }
  spreadThroughCalls(forwardedTo);
  return uses.filter(([parameter, use]) => mustAskAtRunTime(parameter, use)).map(([parameter]) => parameter);
}

/** The parameter whose cell knows the declared type of the operand, if it can have one. */
export function cellToAsk(operand: Expression): Parameter | undefined {
  const follower = followerIn(operand);
  return follower?.isCell && follower.declaredArguments !== 0 ? follower : undefined;
}

/** Whether the operand has a declared type; or the parameter whose cell knows. */
export function declaredness(operand: Expression): boolean | Parameter {
  const follower = followerIn(operand);
  if (follower)
    return follower.isCell ? follower : follower.declaredArguments !== 0 && !follower.hasUndeclaredArguments;
  if (operand.kind === "variable" && operand.variable.standsFor)
    return declaredness(operand.variable.standsFor) === true;
  const element = operand.kind === "index" ? arrayShapeOf(typeOf(operand.target))?.element : undefined;
  if (element) return element !== "Variant";
  if (operand.kind !== "member") return declaredScalar(operand) !== undefined;
  const field = fieldOf(operand) ?? declarationOf(operand);
  return field ? field.declared.name !== "Variant" : !UNTYPED_MEMBERS.test(operand.name);
}

/** Whether the operand is surely a String by declaration, which no number can be added to. */
export function isDeclaredText(operand: Expression): boolean {
  const scalar = operand.kind === "index" ? scalarOf(typeOf(operand)) : undefined;
  return (
    (scalar ?? declaredScalar(operand)) === "String" && declaredness(operand) === true && !mayHoldOtherArray(operand)
  );
}

/** `Dim words() As String` often holds what `Split` gave, whose elements are Variants. */
function mayHoldOtherArray(operand: Expression): boolean {
  return (
    operand.kind === "index" && !arrayShapeOf(typeOf(operand.target)) && declarationOf(operand)?.hasFixedBounds !== true
  );
}

export function mayMixTextAndNumber(left: Expression, right: Expression): boolean {
  const [a, b] = [typeOf(left), typeOf(right)];
  const either = typeWith(a.mask | b.mask);
  return mayBe(either, Bit.String) && mayBe(either, NUMBER | Bit.Currency | Bit.Empty);
}
