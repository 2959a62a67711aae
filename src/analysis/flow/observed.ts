/**
 * Finds the Variants whose subtype can be observed, by following values backwards from `TypeName` and its like. In any
 * other, an Integer or a Long is held as a bare number. All elements, fields and items count as one place, the heap.
 */
import type { Program } from "../program.ts";
import type { Procedure, Variable } from "../symbols.ts";
import type { Expression, ExpressionOf } from "../tree.ts";
import { walkReads, walkStatements } from "../walk.ts";
import { isPassedByReference, listedPlaces, referencedPlaces } from "./arguments.ts";
import { addTo } from "./effects.ts";

type Holder = Variable | ExpressionOf<"binary"> | "heap" | "observer";

/** The holders from which the expression hands on a value unchanged. */
function sourcesOf(expression: Expression): Holder[] {
  switch (expression.kind) {
    case "variable":
      return [expression.variable];
    case "call":
      return expression.procedure.result ? [expression.procedure.result] : [];
    case "index":
      return expression.target.kind === "variable" && !expression.target.variable.isArray
        ? ["heap", expression.target.variable]
        : ["heap"];
    case "member":
    case "list":
      return ["heap"];
    case "runtimeCall":
      return expression.callee.passesArguments ? ["heap"] : [];
    case "conditional":
      return [...sourcesOf(expression.then), ...sourcesOf(expression.otherwise)];
    case "concat":
      return expression.parts.some((part) => part.kind === "constant" && part.constant.type !== "Empty")
        ? []
        : sourcesOf(expression.parts[0]!);
    case "binary":
      return expression.operator === "\\" || expression.operator === "mod" ? [expression] : [];
    case "byValue":
      return sourcesOf(expression.value);
    default:
      return [];
  }
}

class Flows {
  readonly sources = new Map<Holder, Set<Holder>>();

  /** A variable with a declared type converts what it is given, so nothing is seen through it. */
  link(to: Holder, from: Holder): void {
    if (typeof to === "string" || (to.kind === "variable" && to.storedAs === "Variant")) addTo(this.sources, to, from);
  }

  add(to: Holder, value: Expression | undefined): void {
    for (const source of value ? sourcesOf(value) : []) this.link(to, source);
  }

  addExpression(program: Program, expression: Expression): void {
    if (expression.kind === "call") {
      expression.args.forEach((argument, position) => {
        const parameter = expression.procedure.parameters[position]!;
        this.add(parameter, argument);
        for (const holder of listedPlaces(parameter, argument).flatMap(sourcesOf)) this.link(holder, "heap");
        if (!parameter.isCell || !isPassedByReference(parameter, argument)) return;
        for (const holder of sourcesOf(argument)) this.link(holder, parameter);
      });
    } else if (expression.kind === "runtimeCall") {
      const { observesSubtype, passesArguments } = expression.callee;
      if (!observesSubtype && !passesArguments) return;
      for (const { value } of expression.args) this.add(observesSubtype ? "observer" : "heap", value);
    } else if (expression.kind === "member") {
      for (const { value } of expression.args ?? []) this.add("heap", value);
      for (const holder of referencedPlaces(program, expression).flatMap(sourcesOf)) this.link(holder, "heap");
    } else if (expression.kind === "list") {
      for (const item of expression.items) this.add("heap", item);
    }
  }

  addProcedure(program: Program, procedure: Procedure): void {
    walkReads(procedure.body, (expression) => this.addExpression(program, expression));
    walkStatements(procedure.body, (statement) => {
      if (statement.kind === "assign")
        this.add(statement.target.kind === "variable" ? statement.target.variable : "heap", statement.value);
      if (statement.kind === "forEach" && statement.element.kind === "variable")
        this.link(statement.element.variable, "heap");
    });
    if (!procedure.module.isLateBound && !program.usesUno) return;
    if (procedure.result) this.link("heap", procedure.result);
    for (const parameter of procedure.parameters) {
      this.link(parameter, "heap");
      if (parameter.isCell) this.link("heap", parameter);
    }
  }
}

export function findObservedSubtypes(program: Program, optimize: boolean): void {
  const flows = new Flows();
  for (const procedure of program.code) flows.addProcedure(program, procedure);
  for (const variable of program.modules.flatMap((module) => (module.isLateBound ? module.variables : []))) {
    flows.link(variable, "heap");
    flows.link("heap", variable);
  }
  const observed = new Set<Holder>(["observer"]);
  if (!optimize) {
    observed.add("heap");
    for (const variable of program.variables) observed.add(variable);
  }
  for (const holder of observed) {
    for (const source of flows.sources.get(holder) ?? []) observed.add(source);
    if (holder === "heap") program.heapSubtypeObserved = true;
    else if (holder !== "observer") holder.subtypeObserved = true;
  }
}
