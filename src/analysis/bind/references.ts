/** Names, members and brackets: the expressions whose meaning depends on what is declared. */
import type { Span } from "../../diagnostics/diagnostic.ts";
import type * as syntax from "../../grammar/syntax.ts";
import { unoConstant } from "../../runtime/uno/compile-time.ts";
import { ErrorCode } from "../../runtime/values/errors.ts";
import { analysisMessages } from "../messages.ts";
import { suggest } from "../suggest.ts";
import type { Constant, Module, Variable } from "../symbols.ts";
import { constant, type Expression, reference } from "../tree.ts";
import { bindBuiltIn, bindVbaOnly, runtimeCall } from "./built-ins.ts";
import { bindCall, bindIndexes, bindLateArguments } from "./calls.ts";
import { SUFFIX_TYPES, typeOfUndeclared } from "./declared-types.ts";
import { bindExpression, text } from "./expressions.ts";
import { findsProceduresLate, lateCall } from "./inserted.ts";
import { lookUp, lookUpBeyond, lookUpInLibrary, type Meaning, suggestName, UNO_ROOTS } from "./lookup.ts";
import { findBuiltIn } from "./program-scope.ts";
import type { Scope } from "./scope.ts";

const valued = (value: Expression): Meaning => ({ kind: "value", value });

function unknownMember(
  scope: Scope,
  owner: string,
  name: syntax.Identifier,
  known: Iterable<{ name: string }>,
): Meaning {
  const suggestion = suggest(
    name.text,
    Array.from(known, (symbol) => symbol.name),
  );
  const message = analysisMessages.unknownMember(owner, name.text, suggestion);
  return valued(scope.failure(name, ErrorCode.MemberNotFound, message, name.text));
}

/** The member of something that is known at compile time: a module, a library, an enum or a UNO module. */
function staticMember(scope: Scope, owner: Meaning, name: syntax.Identifier): Meaning | undefined {
  switch (owner.kind) {
    case "module":
      return (
        owner.members.get(name.key) ??
        lookUpBeyond(scope, owner.library, name) ??
        unknownMember(scope, owner.name, name, owner.members.values())
      );
    case "library":
      return (
        lookUpInLibrary(scope, owner, name.key) ??
        lookUpBeyond(scope, owner, name) ??
        unknownMember(scope, owner.name, name, owner.modules)
      );
    case "enum":
      return owner.members.get(name.key) ?? unknownMember(scope, owner.name, name, owner.members.values());
    case "unoPath": {
      const path = `${owner.path}.${name.text}`;
      const known = unoConstant(path);
      const origin = path.split(".").slice(-2).join(".");
      return known ? valued({ ...constant(known, name), origin }) : { kind: "unoPath", path };
    }
    case "builtIn":
      return owner.builtIn.name === "GlobalScope" ? scope.global.library(name.key) : undefined;
    default:
      return undefined;
  }
}

/** Before a full stop, a name that means nothing else can be a library or the root of UNO's names. */
function qualifier(scope: Scope, node: syntax.Expression, member: syntax.Identifier): Meaning {
  const meaning = meaningOf(scope, node);
  if (node.kind !== "name") return meaning;
  const { key } = node.name;
  // A library or module may share its name with a module or procedure within it.
  const module = scope.global.modules.find(key, scope.module.library);
  const library = scope.global.library(key);
  const isOverruled =
    meaning.kind === "unknown" ||
    meaning.kind === "module" ||
    meaning.kind === "procedure" ||
    meaning.kind === "builtIn";
  if (!isOverruled || (meaning.kind === "procedure" && meaning.result && meaning.module === scope.module))
    return meaning;
  const isSub = meaning.kind === "procedure" && !meaning.result;
  if (module && (isSub || module.members.has(member.key))) return module;
  if (library && (meaning.kind === "unknown" || lookUpInLibrary(scope, library, member.key))) return library;
  return meaning.kind === "unknown" && UNO_ROOTS.has(key) ? { kind: "unoPath", path: key } : meaning;
}

function memberMeaning(scope: Scope, node: syntax.ExpressionOf<"member">): Meaning {
  const { name } = node;
  let object = scope.withObjects.at(-1);
  if (node.object) {
    const owner = qualifier(scope, node.object, name);
    const isInstanceMember =
      owner.kind === "module" && owner.isClass && owner.members.get(name.key)?.kind !== "constant";
    const known = isInstanceMember ? undefined : staticMember(scope, owner, name);
    if (known) return known;
    object = valueOf(scope, owner, node.object);
  }
  if (!object) {
    scope.report(node, analysisMessages.memberOutsideWith(name.text));
    object = constant({ type: "Nothing" }, node);
  }
  if (object.kind === "module") return staticMember(scope, object.module, name) ?? { kind: "unknown", name };
  scope.program.memberNames.add(name.key);
  return valued({ kind: "member", object, name: name.text, args: undefined, span: node });
}

export function meaningOf(scope: Scope, node: syntax.Expression): Meaning {
  if (node.kind === "member") return memberMeaning(scope, node);
  if (node.kind !== "name") return valued(bindExpression(scope, node));
  const meaning = lookUp(scope, node.name);
  const { suffix } = node.name;
  if (suffix && meaning.kind === "variable" && meaning.declared.name !== SUFFIX_TYPES[suffix]) {
    const isLocal = scope.locals.has(node.name.key) && meaning.declared.name !== "Variant";
    if (isLocal) scope.report(node, analysisMessages.suffixMismatch(meaning.name, meaning.declared.name));
  }
  return meaning;
}

export function implicitVariable(scope: Scope, name: syntax.Identifier): Expression {
  if (scope.module.options.explicit) {
    const message = analysisMessages.undeclaredVariable(name.text, suggestName(scope, name));
    return scope.failure(name, ErrorCode.VariableNotDefined, message);
  }
  const variable = scope.addLocal(name.text, typeOfUndeclared(scope.module, name), name);
  scope.implicit.add(variable);
  return reference(variable, name);
}

export function useVariable(scope: Scope, variable: Variable, span: Span): Expression {
  if (variable.module !== scope.module) variable.isExported = true;
  return reference(variable, span);
}

/** `CompatibilityMode(True)` hides another module's Private variable, so that its name is a new, Empty one. */
function readVariable(scope: Scope, variable: Variable, node: syntax.Expression): Expression {
  const value = useVariable(scope, variable, node);
  const isForeign = variable.isPrivate && variable.module !== scope.module && node.kind === "name";
  if (!isForeign || !scope.global.switchesCompatibility) return value;
  const test = bindBuiltIn(scope, findBuiltIn("compatibilitymode")!, [], node);
  return { kind: "conditional", test, then: constant({ type: "Empty" }, node), otherwise: value, span: node };
}

function readConstant(scope: Scope, symbol: Constant, span: Span): Expression {
  return { ...constant(symbol.value(), span, symbol.module === scope.module), origin: symbol };
}

function moduleValue(module: Module, span: Span): Expression {
  module.isValue = true;
  for (const variable of module.variables)
    if (variable.storage !== "field" && variable.storage !== "static") variable.isExported = true;
  return { kind: "module", module, span };
}

/** Within a function, its bare name is its result. */
export function resultNamed(scope: Scope, meaning: Meaning, node: syntax.Expression): Variable | undefined {
  const procedure = meaning.kind === "property" ? meaning.get : meaning;
  return node.kind === "name" && procedure === scope.procedure ? scope.procedure.result : undefined;
}

export function valueOf(scope: Scope, meaning: Meaning, node: syntax.Expression): Expression {
  const result = resultNamed(scope, meaning, node);
  if (result) return reference(result, node);
  switch (meaning.kind) {
    case "value":
      return meaning.value;
    case "variable":
      return readVariable(scope, meaning, node);
    case "constant":
      return readConstant(scope, meaning, node);
    case "module":
      return moduleValue(meaning, node);
    case "unoPath":
      return runtimeCall(scope, { exportName: "unoName", uno: true }, "Variant", node, [
        text(meaning.path, node),
        "String",
      ]);
    case "unknown":
      return implicitVariable(scope, meaning.name);
    case "enum":
    case "library":
      return constant({ type: "Empty" }, node);
    default:
      return apply(scope, meaning, node, [], node);
  }
}

export function indexed(scope: Scope, target: Expression, args: readonly syntax.Argument[], span: Span): Expression {
  if (args.length === 0) return target;
  if (target.kind === "variable") {
    const { variable } = target;
    if (variable.module === scope.module && variable.rank !== undefined && variable.rank !== args.length) {
      scope.report(span, analysisMessages.wrongIndexCount(variable.name, variable.rank, args.length));
    }
  }
  return { kind: "index", target, indexes: bindIndexes(scope, args), span };
}

function callUnknown(scope: Scope, name: syntax.Identifier, args: readonly syntax.Argument[], span: Span): Expression {
  const builtIn = findBuiltIn(name.key);
  if (builtIn) return bindVbaOnly(scope, builtIn, args, span);
  const message = analysisMessages.unknownProcedure(name.text, suggestName(scope, name));
  // Binding the arguments reports their mistakes too.
  const values = bindIndexes(scope, args);
  const failure = scope.failure(name, ErrorCode.ProcedureNotDefined, message, name.text);
  return findsProceduresLate(scope) ? lateCall(scope, name, values, span) : failure;
}

/** `target(args)`, where `meaning` is that of `target`. */
export function apply(
  scope: Scope,
  meaning: Meaning,
  target: syntax.Expression,
  args: readonly syntax.Argument[],
  span: Span,
): Expression {
  switch (meaning.kind) {
    case "procedure":
      return bindCall(scope, meaning, args, span);
    case "property":
      if (!meaning.get) return constant({ type: "Empty" }, span);
      if (meaning.get.parameters.length > 0) return bindCall(scope, meaning.get, args, span);
      return indexed(
        scope,
        args.length > 0 ? valueOf(scope, meaning, target) : bindCall(scope, meaning.get, [], span),
        args,
        span,
      );
    case "builtIn":
      return bindBuiltIn(scope, meaning.builtIn, args, span);
    case "lateProcedure":
      return lateCall(scope, meaning.name, bindIndexes(scope, args), span);
    case "unknown":
      return callUnknown(scope, meaning.name, args, span);
    case "unoPath": {
      // The last part is a service's constructor or a singleton's `get`.
      const dot = meaning.path.lastIndexOf(".");
      const object = valueOf(scope, { kind: "unoPath", path: meaning.path.slice(0, dot) }, target);
      return { kind: "member", object, name: meaning.path.slice(dot + 1), args: bindLateArguments(scope, args), span };
    }
    default: {
      const value = valueOf(scope, meaning, target);
      if (value.kind !== "member" || value.args || target.kind !== "member") return indexed(scope, value, args, span);
      return { ...value, args: bindLateArguments(scope, args), span };
    }
  }
}

export function bindReference(scope: Scope, node: syntax.ExpressionOf<"name" | "member" | "apply">): Expression {
  if (node.kind !== "apply") return valueOf(scope, meaningOf(scope, node), node);
  return apply(scope, meaningOf(scope, node.target), node.target, node.args, node);
}
