/** What a module offers to JavaScript, and to calls that are bound at run time. */
import type { Constant, Module, Procedure, Variable } from "../../analysis/symbols.ts";
import { pure } from "../comments.ts";
import * as js from "../js.ts";
import { NameScope } from "../names.ts";
import type { ModuleContext } from "./module-context.ts";
import { Notation } from "./notation.ts";

export interface PublicMember {
  /** The name of the export. */
  readonly name: string;
  readonly symbol: Procedure | Constant | Module;
}

export function publicMembers(context: ModuleContext): PublicMember[] {
  const { module } = context;
  const names = new NameScope("properties");
  const constants = [...module.declared.values()]
    .flat()
    .filter((symbol) => symbol.kind === "constant")
    .filter(
      (constant) =>
        constant.isPublic &&
        module.members.get(constant.name.toLowerCase()) === constant &&
        constant.value().value !== undefined,
    );
  const procedures = module.procedures.filter((procedure) => procedure.isExposed);
  const nameOf = (symbol: PublicMember["symbol"]): string =>
    symbol.kind === "procedure" && symbol.form !== "sub" && symbol.form !== "function"
      ? context.nameOf(symbol)
      : symbol.name;
  return [...(module.isClass ? [module] : procedures), ...constants].map((symbol) => ({
    name: names.take(nameOf(symbol)),
    symbol,
  }));
}

export interface Interface {
  readonly statements: js.Statement[];
  readonly exports: [outer: string, local: string][];
  /** From each procedure's lower-case name to its export. */
  readonly procedures: Map<string, string>;
}

function emitModuleObject(context: ModuleContext): js.Statement {
  const { module } = context;
  const notation = new Notation(context);
  const variables = module.isValue
    ? module.variables.filter(({ storage }) => storage === "module" || storage === "global")
    : [];
  const members: (Procedure | Variable)[] = module.isClass ? [] : [...variables, ...module.procedures];
  const entries = members.map((member) => {
    const name = context.nameOf(member);
    return [name === "__proto__" ? "__proto__$" : name, js.array([js.id(name), notation.of(member, name)])] as const;
  });
  const definition = js.call(
    context.runtime("defineModule"),
    js.string(module.library.name),
    js.string(module.name),
    js.object(entries),
    ...notation.recordTypes(),
  );
  return module.isValue && !module.isClass
    ? js.declare("const", [js.id(context.nameOf(module)), definition])
    : js.statement(definition);
}

function emitExposed(context: ModuleContext, symbol: PublicMember["symbol"]): js.Expression | undefined {
  const own = js.id(context.nameOf(symbol));
  if (symbol.kind === "constant")
    return symbol.value().type === "Currency" ? js.number(symbol.value().value as number) : undefined;
  if (symbol.kind === "module") {
    const hidden = [...symbol.variables, ...symbol.procedures]
      .filter(({ isPrivate }) => isPrivate)
      .map((member) => js.string(context.propertyOf(member) ?? member.name));
    return pure(js.call(context.runtime("exposeClass"), own, js.array(hidden)));
  }
  const notation = new Notation(context);
  const isShaped = symbol.parameters.some(
    ({ isArray, paramArray, declared }) => (isArray && !paramArray) || declared.record,
  );
  const wrapper = context.runtime(isShaped ? "exposeShaped" : "expose");
  return pure(js.call(wrapper, own, notation.of(symbol, symbol.name), ...notation.recordTypes()));
}

export function emitInterface(context: ModuleContext): Interface {
  const { module, program } = context;
  const statements = [...context.shortcuts.values()].map(({ declaration }) => declaration);
  if (module.isValue || program.usesUno) statements.push(emitModuleObject(context));
  const procedures = new Map<string, string>();
  const exports = publicMembers(context).map(({ name, symbol }): [string, string] => {
    if (symbol.kind === "procedure") procedures.set(symbol.name.toLowerCase(), name);
    const exposed = emitExposed(context, symbol);
    if (!exposed) return [name, context.nameOf(symbol)];
    const local = `$${context.nameOf(symbol)}$`;
    statements.push(js.declare("const", [js.id(local), exposed]));
    return [name, local];
  });
  return { statements, exports, procedures };
}
