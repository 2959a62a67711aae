/** What a name means where it stands. */
import type { Identifier } from "../../grammar/syntax.ts";
import type { BuiltIn } from "../../runtime/library/declaration.ts";
import { builtIns } from "../../runtime/library/table.ts";
import { suggest } from "../suggest.ts";
import type { Library, MemberSymbol, Module } from "../symbols.ts";
import { constant, type ConstantValue, type Expression } from "../tree.ts";
import { runningMeaning } from "./inserted.ts";
import { findBuiltIn, findBuiltInConstant } from "./program-scope.ts";
import type { Scope } from "./scope.ts";

export type Meaning =
  | MemberSymbol
  | Module
  | Library
  | { readonly kind: "builtIn"; readonly builtIn: BuiltIn }
  /** The start of a path such as `com.sun.star.awt.FontWeight.BOLD`. */
  | { readonly kind: "unoPath"; readonly path: string }
  | { readonly kind: "value"; readonly value: Expression }
  /** A procedure that is found by its name when the line runs. */
  | { readonly kind: "lateProcedure"; readonly name: Identifier }
  | { readonly kind: "unknown"; readonly name: Identifier };

const KEYWORDS = new Map<string, ConstantValue>([
  ["true", { type: "Boolean", value: true }],
  ["false", { type: "Boolean", value: false }],
  ["nothing", { type: "Nothing" }],
  ["null", { type: "Null" }],
  ["empty", { type: "Empty" }],
]);

export const UNO_ROOTS: ReadonlySet<string> = new Set(["com", "org", "ooo"]);

function builtInMeaning(scope: Scope, name: Identifier): Meaning | undefined {
  const keyword = KEYWORDS.get(name.key);
  if (keyword) return { kind: "value", value: constant(keyword, name) };
  if (name.key === "me" && scope.module.isClass) return { kind: "value", value: { kind: "self", span: name } };
  const known = findBuiltInConstant(name.key, scope.module);
  if (known) {
    const value = constant({ type: known.type, value: known.value } as ConstantValue, name, known.type === "String");
    return { kind: "value", value: known.type === "String" ? value : { ...value, origin: known.name } };
  }
  const builtIn = findBuiltIn(name.key);
  return builtIn && (builtIn.dialect !== "vba" || scope.module.options.vba) ? { kind: "builtIn", builtIn } : undefined;
}

/** Plain Basic sees all of another module, whatever is declared Private. */
function isVisibleInVba(symbol: MemberSymbol): boolean {
  return symbol.kind === "variable"
    ? symbol.visibility === "public"
    : !(symbol.kind === "procedure" && symbol.isPrivate);
}

/** LibreOffice looks in the procedure, the module, its own built-ins and only then in other modules. */
export function lookUp(scope: Scope, name: Identifier): Meaning {
  const { module, global } = scope;
  return (
    scope.locals.get(name.key) ??
    module.members.get(name.key) ??
    builtInMeaning(scope, name) ??
    global.members.find(name.key, module.library, module.options.vba ? isVisibleInVba : undefined) ??
    global.modules.find(name.key, module.library) ??
    runningMeaning(scope, name) ?? { kind: "unknown", name }
  );
}

/** What a module or library lacks, LibreOffice goes on to look for everywhere else. */
export function lookUpBeyond(scope: Scope, library: Library, name: Identifier): Meaning | undefined {
  const { members, modules } = scope.global;
  return builtInMeaning(scope, name) ?? members.find(name.key, library) ?? modules.find(name.key, library);
}

export function lookUpInLibrary(scope: Scope, library: Library, key: string): Meaning | undefined {
  return (
    library.modules.find((module) => module.name.toLowerCase() === key) ??
    library.modules.flatMap((module) => (module.isClass ? [] : (module.members.get(key) ?? [])))[0]
  );
}

export function suggestName(scope: Scope, name: Identifier): string | undefined {
  const symbols = [...scope.locals.values(), ...scope.module.members.values(), ...builtIns];
  return suggest(
    name.text,
    symbols.map((symbol) => symbol.name),
  );
}
