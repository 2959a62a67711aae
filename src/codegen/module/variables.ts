/** The variables of a module, and the fields of a class or record. */
import type { Procedure, Variable } from "../../analysis/symbols.ts";
import { Context, isInCell } from "../context.ts";
import * as js from "../js.ts";
import { emitAssignment } from "../statements/assignments.ts";
import { emitFirstValue } from "../statements/locals.ts";
import type { ModuleContext } from "./module-context.ts";
import { pure } from "../comments.ts";

export function declareVariables(module: ModuleContext, variables: readonly Variable[]): js.Statement[] {
  const named = (variable: Variable): js.Identifier =>
    module.at(variable.span, js.id(module.nameOf(variable)), variable.name);
  const plain = variables.filter((variable) => !isInCell(variable));
  return [
    ...(plain.length > 0 ? [js.declare("let", ...plain.map((variable) => [named(variable)] as const))] : []),
    ...variables
      .filter(isInCell)
      .map((variable) => js.declare("const", [named(variable), pure(js.call(module.runtime("cell")))])),
  ];
}

/** Gives each variable its first value, then makes the arrays and objects. */
export function initializeVariables(
  module: ModuleContext,
  variables: readonly Variable[],
  initializer: Procedure,
  body = initializer.body,
): js.Statement[] {
  const context = new Context(module, initializer);
  const creations = body.filter((statement) => statement.kind === "assign");
  const created = new Set(creations.map(({ target }) => (target.kind === "variable" ? target.variable : undefined)));
  const statements = [
    ...variables
      .filter((variable) => !created.has(variable))
      .map((variable) =>
        context.at(
          variable.span,
          js.statement(js.assign(context.variable(variable, variable.span), emitFirstValue(context, variable))),
        ),
      ),
    ...creations.map((creation) => context.at(creation.span, js.statement(emitAssignment(context, creation)))),
  ];
  const locals = [
    ...[...context.mentioned].map(
      (variable) => [context.binding(variable) as js.Identifier, emitFirstValue(context, variable)] as const,
    ),
    ...context.temporaries.map((key) => [context.own("", key)] as const),
  ];
  context.nameLocals();
  return locals.length > 0 ? [js.declare("let", ...locals), ...statements] : statements;
}

/** `moduleVariables(() => { … })`, and the same for the `Global` ones. */
export function emitInitializers(module: ModuleContext): js.Statement[] {
  const { variables, initializers } = module.module;
  return (["global", "module"] as const).flatMap((lifetime) => {
    const own = variables.filter(
      ({ storage }) => storage === lifetime || (storage === "static" && lifetime === "module"),
    );
    if (own.length === 0) return [];
    const initialize = js.arrow(js.block(initializeVariables(module, own, initializers[lifetime])));
    return [js.statement(js.call(module.runtime(`${lifetime}Variables`), initialize))];
  });
}
