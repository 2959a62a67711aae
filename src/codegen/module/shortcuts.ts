/**
 * Quick ways to a member that is bound at run time. Where only a few of the program's own types have a member of the
 * name, a small function tries each directly before it asks the runtime, and the engine can inline that function.
 */
import { type DeclaredName, ANY } from "../../analysis/static-type.ts";
import type { MemberSymbol, Module, Procedure, RecordType, Variable } from "../../analysis/symbols.ts";
import { blankLine } from "../comments.ts";
import { Context } from "../context.ts";
import { convert, toVariant, typeCode } from "../expressions/value.ts";
import * as js from "../js.ts";
import { identifierFrom } from "../names.ts";
import type { Build, ModuleContext } from "./module-context.ts";

const MAXIMUM_OWNERS = 4;

/** `get` and `call` read; `set` assigns its one argument. */
export type Access = "get" | "call" | "set";

interface Owner {
  readonly type: RecordType | Module;
  readonly member: MemberSymbol;
}

/** Gives the direct access, for an object that is known to be of `type`. */
interface Route {
  readonly type: RecordType | Module | "Collection";
  readonly emit: (context: Context, object: js.Expression, args: readonly js.Expression[]) => js.Expression;
}

const ownersByBuild = new WeakMap<Build, Map<string, Owner[]>>();

function ownersOf(build: Build, key: string): readonly Owner[] {
  let owners = ownersByBuild.get(build);
  if (!owners) {
    ownersByBuild.set(build, (owners = new Map<string, Owner[]>()));
    for (const module of build.program.modules) {
      const records = [...module.types.values()].filter((type) => type.kind === "record");
      for (const type of module.isClass ? [module, ...records] : records) {
        for (const [name, member] of type.kind === "record" ? type.fields : type.members) {
          owners.set(name, [...(owners.get(name) ?? []), { type, member }]);
        }
      }
    }
  }
  return owners.get(key) ?? [];
}

function fromVariant(context: Context, node: js.Expression, type: DeclaredName): js.Expression {
  return type === "Variant" ? node : convert(context, { node, type: ANY }, type);
}

function asResult(context: Context, node: js.Expression, holder: Variable | undefined): js.Expression {
  return holder ? toVariant(context, { node, type: holder.type }, context.program.heapSubtypeObserved) : node;
}

function fieldRoute(type: Owner["type"], field: Variable, access: Access, count: number): Route | undefined {
  if (field.storage !== "field" || (access === "set" ? field.declared.record : count > 0)) return undefined;
  return {
    type,
    emit(context, object, [value]) {
      const stored = js.member(object, context.module.propertyOf(field));
      return value ? js.assign(stored, fromVariant(context, value, field.storedAs)) : asResult(context, stored, field);
    },
  };
}

function procedureRoute(type: Owner["type"], procedure: Procedure | undefined, count: number): Route | undefined {
  const parameters = procedure?.parameters ?? [];
  const isPlain = parameters.every(
    ({ isCell, paramArray, optional }, at) => !isCell && !paramArray && (at < count || optional),
  );
  if (!procedure || !isPlain || count > parameters.length) return undefined;
  return {
    type,
    emit(context, object, args) {
      const passed = parameters.map(({ storedAs }, at) =>
        args[at] ? fromVariant(context, args[at], storedAs) : context.runtime("Missing"),
      );
      return asResult(context, js.method(object, context.module.propertyOf(procedure), ...passed), procedure.result);
    },
  };
}

function routeTo({ type, member }: Owner, access: Access, count: number): Route | undefined {
  if (member.kind === "variable") return fieldRoute(type, member, access, count);
  if (member.kind === "procedure") return access === "set" ? undefined : procedureRoute(type, member, count);
  if (member.kind !== "property") return undefined;
  // With both a Let and a Set, the value decides.
  const writer = member.let && member.set ? undefined : (member.let ?? member.set);
  return procedureRoute(type, access === "set" ? writer : member.get, count);
}

function collectionRoute(key: string, access: Access, count: number): Route | undefined {
  const fits =
    key === "count"
      ? count === 0
      : key === "add"
        ? count >= 1 && count <= 4
        : /^(item|remove)$/.test(key) && count === 1;
  if (access === "set" || !fits) return undefined;
  return {
    type: "Collection",
    emit(context, object, args) {
      const keepsSubtype = key === "count" && context.program.heapSubtypeObserved;
      return js.method(object, keepsSubtype ? "typedCount" : key, ...args);
    },
  };
}

function emitShortcut(
  module: ModuleContext,
  name: string,
  routes: readonly Route[],
  count: number,
  general: Route["emit"],
): js.Statement {
  const context = new Context(module, module.module.initializers.module);
  const object = (): js.Identifier => context.own("object");
  const args = (): js.Identifier[] =>
    Array.from({ length: count }, (_, at) => context.own(count === 1 ? "value" : `value${at + 1}`));
  const body = routes.map(({ type, emit }) => {
    // Quicker than `instanceof`, because the engine reuses its check of the object's shape for the member.
    const isInstance = js.binary(
      "===",
      {
        type: "OptionalMemberExpression",
        object: object(),
        property: js.id("constructor"),
        computed: false,
        optional: true,
      },
      type === "Collection" ? context.runtime(type) : context.symbol(type),
    );
    const startsLazily = type !== "Collection" && type.kind === "module" && type.members.has("class_initialize");
    return js.ifThen(
      isInstance,
      js.returns(emit(context, startsLazily ? js.method(object(), "$ready") : object(), args())),
    );
  });
  const params = [object(), ...args()];
  const statements = [...body, js.returns(general(context, object(), args()))];
  context.nameLocals();
  return {
    type: "FunctionDeclaration",
    id: js.id(name),
    params,
    body: js.block(statements),
    generator: false,
    async: false,
    leadingComments: [blankLine()],
  };
}

interface Wanted {
  readonly verb: string;
  readonly name: string;
  /** Tells apart the shortcuts of one verb and name. */
  readonly form: string;
  readonly count: number;
  readonly routeTo: (owner: Owner) => Route | undefined;
  readonly inCollection?: Route | undefined;
  readonly general: Route["emit"];
}

function findShortcut(context: Context, wanted: Wanted): js.Expression | undefined {
  const { module } = context;
  const { build } = module;
  const { verb, name, count, inCollection, general } = wanted;
  const key = name.toLowerCase();
  const owners = ownersOf(build, key);
  // In a program that uses UNO, most members are UNO's, and the general form reads better.
  const isLikelyOwn = context.procedure.repeats && (owners.length > 0 || key === "add" || key === "item");
  if ((build.program.usesUno && !isLikelyOwn) || build.options.optimize === false) return undefined;
  const signature = `${wanted.form} ${count} ${key}`;
  if (!module.shortcuts.has(signature)) {
    const routes = [...owners.map(wanted.routeTo), inCollection].filter((route) => route !== undefined);
    if (routes.length === 0 || owners.length > MAXIMUM_OWNERS) return undefined;
    const ownName = module.takeName(verb + identifierFrom(name).replace(/^./, (first) => first.toUpperCase()));
    module.shortcuts.set(signature, {
      name: ownName,
      declaration: emitShortcut(module, ownName, routes, count, general),
    });
  }
  return context.outer(module.shortcuts.get(signature)!.name);
}

/** The access as a call of its shortcut, if it has one, or else of the runtime. No argument may be `Missing`. */
export function emitLateAccess(
  context: Context,
  access: Access,
  object: js.Expression,
  name: string,
  args: js.Expression[],
): js.Expression {
  const general: Route["emit"] = (within, target, values) => within.helper(access, target, js.string(name), ...values);
  const count = args.length;
  const shortcut = findShortcut(context, {
    verb: access,
    name,
    form: access === "set" ? "set" : "get",
    count,
    routeTo: (owner) => routeTo(owner, access, count),
    inCollection: collectionRoute(name.toLowerCase(), access, count),
    general,
  });
  return shortcut ? js.call(shortcut, object, ...args) : general(context, object, args);
}

/** A function that gives an object's member as a ByRef parameter of the type `holds` takes it. */
export function findRefShortcut(context: Context, name: string, holds: DeclaredName): js.Expression | undefined {
  return findShortcut(context, {
    verb: "refTo",
    name,
    form: `ref ${holds}`,
    count: 0,
    routeTo: ({ type, member }) => {
      if (member.kind !== "variable" || member.storage !== "field") return undefined;
      if (member.storedAs !== holds || member.declared.record) return undefined;
      const emit: Route["emit"] = (within, object) =>
        within.helper("fieldRef", object, js.string(within.module.propertyOf(member)));
      return { type, emit };
    },
    general(within, object) {
      const ref = within.helper("memberRef", object, js.string(name));
      return holds === "Variant" ? ref : within.helper("typedRef", ref, typeCode(within, holds));
    },
  });
}
