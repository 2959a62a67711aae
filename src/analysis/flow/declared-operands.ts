/**
 * LibreOffice compares a number with text as text if either has a declared type. A Variant parameter has the declared
 * type of the variable that it stands for, so this follows declared types through calls.
 */
import type { Program } from "../program.ts";
import { arrayShapeOf, Bit, isWithin, mayBe, NUMBER, recordOf, typeNamed } from "../static-type.ts";
import { Parameter, type Variable } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { walkReads } from "../walk.ts";
import { addTo } from "./effects.ts";
import { typeOf } from "./type-of.ts";

/** Members that give a Variant, where the other members of UNO objects have declared types. */
const UNTYPED_MEMBERS = /^(item|getPropertyValue|getByName|getByIndex|nextElement|callFunction|invoke|get)$/i;

const followsArgument = (variable: Variable): variable is Parameter =>
  variable instanceof Parameter && !variable.byValue && variable.declared.name === "Variant" && !variable.isArray;

const maskOf = ({ storedAs }: Variable): number =>
  storedAs === "Variant" || storedAs === "Object" ? 0 : Bit[storedAs];

/** The declared scalar type of an argument, as far as declarations tell. 0 if it has none. */
function declaredMask(argument: Expression): number {
  switch (argument.kind) {
    case "variable":
      return maskOf(argument.variable);
    case "call":
      return argument.procedure.result ? maskOf(argument.procedure.result) : 0;
    case "index": {
      const name = argument.target.kind === "variable" ? argument.target.variable.declared.name : "Variant";
      return name === "Variant" || name === "Object" ? 0 : typeNamed(name).mask;
    }
    case "member": {
      const record = argument.object.kind === "variable" ? argument.object.variable.declared.record : undefined;
      const field = record?.fields.get(argument.name.toLowerCase());
      return field ? maskOf(field) : 0;
    }
    default:
      return 0;
  }
}

/** Whether the answer of comparing with `other` depends on which kind of argument a call gave. */
function mustAskAtRunTime(parameter: Parameter, other: Expression): boolean {
  if (!parameter.hasUndeclaredArguments || other.kind !== "constant") return false;
  const { value } = other.constant;
  if (typeof value === "number") return (parameter.declaredArguments & Bit.String) !== 0;
  return typeof value === "string" && /^-?\d/.test(value) && (parameter.declaredArguments & NUMBER) !== 0;
}

/** Fills in what each parameter is given, and returns those that need a cell to know it. */
export function findDeclaredArguments(program: Program): Parameter[] {
  const forwardedTo = new Map<Parameter, Set<Parameter>>();
  const comparisons: [Parameter, Expression][] = [];
  for (const { body, module } of program.code) {
    walkReads(body, (expression) => {
      if (expression.kind === "comparison" && !module.options.vba) {
        const { left, right } = expression;
        if (left.kind === "variable" && followsArgument(left.variable)) comparisons.push([left.variable, right]);
        if (right.kind === "variable" && followsArgument(right.variable)) comparisons.push([right.variable, left]);
      }
      if (expression.kind !== "call") return;
      expression.args.forEach((argument, position) => {
        const parameter = expression.procedure.parameters[position]!;
        if (!followsArgument(parameter)) return;
        if (argument.kind === "variable" && followsArgument(argument.variable))
          addTo(forwardedTo, argument.variable, parameter);
        else if (declaredMask(argument) !== 0) parameter.declaredArguments |= declaredMask(argument);
        else parameter.hasUndeclaredArguments = true;
      });
    });
  }
  const pending = [...forwardedTo.keys()];
  for (const from of pending) {
    for (const to of forwardedTo.get(from) ?? []) {
      const gains =
        (from.declaredArguments & ~to.declaredArguments) !== 0 ||
        (from.hasUndeclaredArguments && !to.hasUndeclaredArguments);
      to.declaredArguments |= from.declaredArguments;
      to.hasUndeclaredArguments ||= from.hasUndeclaredArguments;
      if (gains) pending.push(to);
    }
  }
  return comparisons.filter(([parameter, other]) => mustAskAtRunTime(parameter, other)).map(([parameter]) => parameter);
}

/** Whether the operand has a declared type; or the parameter whose cell knows. */
export function declaredness(operand: Expression): boolean | Parameter {
  switch (operand.kind) {
    case "variable": {
      const { variable } = operand;
      if (variable.standsFor) return declaredness(variable.standsFor) === true;
      if (!followsArgument(variable)) return maskOf(variable) !== 0;
      if (variable.isCell) return variable;
      return variable.declaredArguments !== 0 && !variable.hasUndeclaredArguments;
    }
    case "unary":
      return declaredness(operand.operand) === true;
    case "index": {
      const element = arrayShapeOf(typeOf(operand.target))?.element;
      return element ? element !== "Variant" : declaredMask(operand) !== 0;
    }
    case "member": {
      const field = recordOf(typeOf(operand.object))?.fields.get(operand.name.toLowerCase());
      return field ? field.declared.name !== "Variant" : !UNTYPED_MEMBERS.test(operand.name);
    }
    default:
      return declaredMask(operand) !== 0;
  }
}

/** Whether the operand is surely a String by declaration, which no number can be added to. */
export function isDeclaredText(operand: Expression): boolean {
  return isWithin(typeOf(operand), Bit.String) && declaredness(operand) === true;
}

export function mayMixTextAndNumber(left: Expression, right: Expression): boolean {
  const numeric = NUMBER | Bit.Currency | Bit.Empty;
  const [a, b] = [typeOf(left), typeOf(right)];
  return (mayBe(a, Bit.String) && mayBe(b, numeric)) || (mayBe(b, Bit.String) && mayBe(a, numeric));
}
