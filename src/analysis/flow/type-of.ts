/** The type of each kind of expression, given the types of the variables. */
import type { ResultType } from "../../runtime/library/declaration.ts";
import {
  ANY,
  ANY_OBJECT,
  arrayShapeOf,
  arrayType,
  Bit,
  elementType,
  isWithin,
  join,
  mayBe,
  NEVER,
  NUMBER,
  recordOf,
  recordType,
  type ScalarName,
  type StaticType,
  typeNamed,
  typeWith,
} from "../static-type.ts";
import type { DeclaredType, Variable } from "../symbols.ts";
import { type ConstantValue, type Expression, type ExpressionOf, mayBeMissing } from "../tree.ts";
import { cellToAsk, declaredScalar } from "./declared-operands.ts";

const BOOLEAN = typeWith(Bit.Boolean);
/** What arithmetic takes as a Double, and gives a Double for. */
export const PLAIN_NUMBER = NUMBER | Bit.Boolean | Bit.Empty;

export function typeOfConstant({ type }: ConstantValue): StaticType {
  return typeWith(type === "Missing" ? Bit.Other : Bit[type]);
}

export function typeOfArray({ name, record }: DeclaredType): StaticType {
  return arrayType(record ?? name);
}

export function fieldOf(member: ExpressionOf<"member">): Variable | undefined {
  return recordOf(typeOf(member.object))?.fields.get(member.name.toLowerCase());
}

/** `record.list(i)` as the element that it is, where the record is known. */
export function asElement(member: ExpressionOf<"member">): ExpressionOf<"index"> | undefined {
  if (!member.args?.length || !fieldOf(member)) return undefined;
  const { object, name, args, span } = member;
  return {
    kind: "index",
    target: { kind: "member", object, name, args: undefined, span },
    indexes: args.map(({ value }) => value),
    span,
  };
}

function typeOfResult(returns: ResultType): StaticType {
  if (returns === "Void") return typeWith(Bit.Empty);
  if (returns === "Object") return typeWith(Bit.Object | Bit.Nothing);
  return returns === "Variant()" || returns === "String()" ? arrayType("Variant") : typeNamed(returns);
}

function typeOfRuntimeCall({ callee, args }: ExpressionOf<"runtimeCall">): StaticType {
  const choices =
    callee.name === "IIf"
      ? args.slice(1).flatMap(({ value }) => (value && !mayBeMissing(value) ? [typeOf(value)] : []))
      : [];
  return choices.length === 2 ? join(choices[0]!, choices[1]!) : typeOfResult(callee.returns);
}

function typeOfArithmetic(operator: string, left: StaticType, right: StaticType): StaticType {
  const either = typeWith(left.mask | right.mask);
  const nullBit = either.mask & Bit.Null;
  if (mayBe(either, Bit.Other | Bit.Object)) return typeWith(ANY.mask & ~(Bit.Object | Bit.Array | Bit.Nothing));
  if (operator === "^") return typeWith(Bit.Double | nullBit);
  // Both dialects are allowed for: VBA adds text to a number where plain Basic joins them.
  const joins = operator === "+" && mayBe(either, Bit.String) && mayBe(left, Bit.String | Bit.Empty) ? Bit.String : 0;
  if (operator === "+" && isWithin(left, Bit.String) && isWithin(right, Bit.String | Bit.Empty)) return left;
  const isMoney = (isWithin(left, Bit.Currency) || isWithin(right, Bit.Currency)) && !mayBe(either, Bit.String);
  if (isMoney) return typeWith(Bit.Currency | nullBit);
  const dates = Number(isWithin(left, Bit.Date)) + Number(isWithin(right, Bit.Date));
  const others = nullBit | joins | (either.mask & Bit.Currency);
  if (operator === "*" || operator === "/" || (operator === "-" && dates === 2)) return typeWith(Bit.Double | others);
  const isDate = dates > 0 && (operator === "+" || !mayBe(left, Bit.Date) || !mayBe(right, Bit.Date));
  return typeWith((isDate ? Bit.Date : Bit.Double | (either.mask & Bit.Date)) | others);
}

function typeOfWholeOperator(isLogical: boolean, left: StaticType, right: StaticType): StaticType {
  if (isLogical && isWithin(left, Bit.Boolean) && isWithin(right, Bit.Boolean)) return BOOLEAN;
  const both = left.mask & right.mask;
  return typeWith(
    Bit.Long | (both & Bit.Currency) | (isLogical ? both & Bit.Boolean : 0) | ((left.mask | right.mask) & Bit.Null),
  );
}

function typeOfBinary(node: ExpressionOf<"binary">): StaticType {
  const { operator } = node;
  if (operator === "is") return BOOLEAN;
  const [left, right] = [typeOf(node.left), typeOf(node.right)];
  if (left.mask === 0 || right.mask === 0) return NEVER;
  // A Variant counter turns Double, but where nothing can tell, it is better known as a whole number.
  const isUnobserved = node.left.kind === "variable" && !node.left.variable.subtypeObserved;
  if (node.countsInLongs && isUnobserved && isWithin(left, Bit.Integer | Bit.Long)) return typeWith(Bit.Long);
  if (operator === "+" && isWithin(left, Bit.String) && !node.vba)
    return typeWith(Bit.String | (right.mask & Bit.Null));
  if ("+-*/^".includes(operator)) return typeOfArithmetic(operator, left, right);
  return typeOfWholeOperator(operator !== "\\" && operator !== "mod", left, right);
}

/** LibreOffice stores the result of a unary operator in a copy of its operand, so a declared type stays. */
export function keptType({ operand }: ExpressionOf<"unary">): ScalarName | undefined {
  const declared = declaredScalar(operand);
  return declared === "String" ? undefined : declared;
}

function typeOfUnary(node: ExpressionOf<"unary">): StaticType {
  const operand = typeOf(node.operand);
  const kept = keptType(node);
  const oddBoolean = node.operator === "-" && mayBe(operand, Bit.Boolean) ? Bit.Other : 0;
  if (kept) return typeWith(Bit[kept] | (kept === "Boolean" ? oddBoolean : 0));
  if (operand.mask === 0) return operand;
  if (cellToAsk(node.operand)) return ANY;
  if (node.operator === "not") return typeOfWholeOperator(true, operand, operand);
  return typeWith(Bit.Double | (operand.mask & (Bit.Null | Bit.Currency | Bit.Other)));
}

/** `5 & Empty` stays the number 5. */
export function concatGivesText({ parts }: ExpressionOf<"concat">): boolean {
  return parts.some((part, position) =>
    position === 0 ? isWithin(typeOf(part), Bit.String | Bit.Null) : !mayBe(typeOf(part), Bit.Empty),
  );
}

function typeOfConcat(node: ExpressionOf<"concat">): StaticType {
  const nullBit = node.parts.some((part) => mayBe(typeOf(part), Bit.Null)) ? Bit.Null : 0;
  return typeWith(Bit.String | nullBit | (concatGivesText(node) ? 0 : typeOf(node.parts[0]!).mask));
}

function typeOfIndex({ target }: ExpressionOf<"index">): StaticType {
  const type = typeOf(target);
  const shape = arrayShapeOf(type);
  return shape ? elementType(shape) : mayBe(type, Bit.Array | Bit.Object) ? ANY : type;
}

function computeType(expression: Expression): StaticType {
  switch (expression.kind) {
    case "constant":
      return typeOfConstant(expression.constant);
    case "variable":
      return expression.variable.type;
    case "call":
      return expression.procedure.result?.type ?? typeWith(Bit.Other);
    case "runtimeCall":
      return typeOfRuntimeCall(expression);
    case "index":
      return typeOfIndex(expression);
    case "member": {
      const field = fieldOf(expression);
      const element = asElement(expression);
      if (field) return element ? typeOfIndex(element) : field.type;
      return isWithin(typeOf(expression.object), Bit.Nothing) || typeOf(expression.object).mask === 0 ? NEVER : ANY;
    }
    case "unary":
      return typeOfUnary(expression);
    case "binary":
      return typeOfBinary(expression);
    case "comparison": {
      const givesNull =
        expression.vba &&
        !expression.numeric &&
        mayBe(join(typeOf(expression.left), typeOf(expression.right)), Bit.Null);
      return givesNull ? typeWith(Bit.Boolean | Bit.Null) : BOOLEAN;
    }
    case "anyOf":
      return BOOLEAN;
    case "concat":
      return typeOfConcat(expression);
    case "conditional":
      return join(typeOf(expression.then), typeOf(expression.otherwise));
    case "list":
      return arrayType("Variant");
    case "newArray":
      return typeOfArray(expression.element);
    case "newObject":
      return expression.of.record ? recordType(expression.of.record) : typeWith(ANY_OBJECT.mask & ~Bit.Array);
    case "byValue":
      return typeOf(expression.value);
    case "self":
    case "module":
      return typeWith(Bit.Object);
    case "failure":
      return NEVER;
    default:
      return ANY;
  }
}

/** Types are remembered, since each operator asks for its operands' several times; inference forgets them as it goes. */
export function typeOf(expression: Expression): StaticType {
  return (expression.type ??= computeType(expression));
}
