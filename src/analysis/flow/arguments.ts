/** Which arguments a callee can reach by reference. */
import { outParameterPositions } from "../../runtime/uno/compile-time.ts";
import type { Program } from "../program.ts";
import type { Parameter, Variable } from "../symbols.ts";
import { type Expression, type ExpressionOf, isPlace, type Place } from "../tree.ts";

/** LibreOffice passes a converted copy, silently, unless the declared types match or the parameter is a Variant. */
function canStandFor(parameter: Parameter, variable: Variable): boolean {
  const wanted = parameter.declared.name;
  if (wanted === "Variant") return true;
  if (variable.declared.name === wanted) return variable.isArray === parameter.isArray || !variable.isArray;
  // A Variant parameter may itself stand for a variable of the right type, which only the run can tell.
  return (
    !parameter.isArray &&
    variable.storage === "parameter" &&
    variable.storedAs === "Variant" &&
    !(variable as Parameter).byValue
  );
}

export function isPassedByReference(parameter: Parameter, argument: Expression): argument is Place {
  if (parameter.byValue || parameter.paramArray || !isPlace(argument)) return false;
  return argument.kind !== "variable" || canStandFor(parameter, argument.variable);
}

/** The places that a `ParamArray` writes to. */
export function listedPlaces(parameter: Parameter, argument: Expression): Place[] {
  return parameter.elementsWritten && argument.kind === "list" ? argument.items.filter(isPlace) : [];
}

/** The parameters that the argument at `position` of a late-bound call may meet. */
export function lateParameters(program: Program, call: ExpressionOf<"member">, position: number): Parameter[] {
  const name = call.args?.[position]?.name?.toLowerCase();
  return program.proceduresNamed(call.name).flatMap(({ parameters }) => {
    const parameter =
      name === undefined ? parameters[position] : parameters.find((each) => each.name.toLowerCase() === name);
    return parameter && !parameter.byValue && !parameter.paramArray ? [parameter] : [];
  });
}

export function isUnoOutArgument(program: Program, call: ExpressionOf<"member">, position: number): boolean {
  return program.usesUno && outParameterPositions(call.name).includes(position);
}

/** Whether some method of this name writes to the argument. Final once the cells are found. */
export function isLateReference(program: Program, call: ExpressionOf<"member">, position: number): boolean {
  if (!isPlace(call.args![position]!.value)) return false;
  return (
    isUnoOutArgument(program, call, position) || lateParameters(program, call, position).some(({ isCell }) => isCell)
  );
}

/** The places among a call's arguments that it is handed by reference. Final once the cells are found. */
export function referencedPlaces(program: Program, call: Expression): Place[] {
  switch (call.kind) {
    case "call":
      return call.args.flatMap((argument, position) => {
        const parameter = call.procedure.parameters[position]!;
        return parameter.isCell && isPassedByReference(parameter, argument)
          ? [argument]
          : listedPlaces(parameter, argument);
      });
    case "member":
      return (call.args ?? []).flatMap(({ value }, position) =>
        isLateReference(program, call, position) ? [value as Place] : [],
      );
    case "runtimeCall":
      return call.args.flatMap(({ value, type }) => (type === "Ref" && value && isPlace(value) ? [value] : []));
    default:
      return [];
  }
}
