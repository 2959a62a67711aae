import type { Identifier, TypeReference, TypeSuffix } from "../../grammar/syntax.ts";
import { analysisMessages } from "../messages.ts";
import type { DeclaredName } from "../static-type.ts";
import { suggest } from "../suggest.ts";
import { type DeclaredType, type Module, VARIANT } from "../symbols.ts";
import { bindConstant } from "./expressions.ts";
import type { Scope } from "./scope.ts";

export const SUFFIX_TYPES: Readonly<Record<TypeSuffix, DeclaredName>> = {
  "%": "Integer",
  "&": "Long",
  "!": "Single",
  "#": "Double",
  "@": "Currency",
  $: "String",
};

const NAMES: readonly DeclaredName[] = [...Object.values(SUFFIX_TYPES), "Byte", "Date", "Boolean", "Object", "Variant"];
const BUILT_IN_TYPES = new Map<string, DeclaredName>([
  ...NAMES.map((name) => [name.toLowerCase(), name] as const),
  ["any", "Variant"],
  ["float", "Double"],
]);

function userType(scope: Scope, { name, isNew }: TypeReference): DeclaredType | undefined {
  const parts = name.toLowerCase().split(".");
  if (parts.length > 2) return { name: "Object", className: name, isNew };
  const key = parts.at(-1)!;
  const { module, global } = scope;
  const library = (parts.length === 2 && global.library(parts[0]!)) || module.library;
  const classModule = global.modules.find(key, library, (candidate) => candidate.isClass);
  const type = module.types.get(key) ?? (classModule ? undefined : global.types.find(key, library));
  if (type) return type.kind === "enum" ? { name: "Long" } : { name: "Object", record: type, isNew };
  if (classModule) return { name: "Object", className: classModule.name, classModule, isNew };
  return key === "collection" ? { name: "Object", className: "Collection", isNew } : undefined;
}

/** `strict`: LibreOffice refuses an unknown type only in a plain module's `Dim`. Elsewhere it means Object. */
export function resolveType(scope: Scope, reference: TypeReference, strict = false): DeclaredType {
  const name = BUILT_IN_TYPES.get(reference.name.toLowerCase());
  if (name)
    return reference.length ? { name, length: Number(bindConstant(scope, reference.length).value ?? 0) } : { name };
  const type = userType(scope, reference);
  if (type) return type;
  const known = [...NAMES, "Collection", ...[...scope.global.types.names()].map((candidate) => candidate.name)];
  const isError = strict && !reference.isNew && !scope.module.options.compatible;
  const describe = isError ? analysisMessages.unknownType : analysisMessages.unknownClass;
  scope.report(reference, describe(reference.name, suggest(reference.name, known)));
  return reference.isNew ? { name: "Object", className: reference.name, isNew: true } : { name: "Object" };
}

export function typeOfDeclaration(
  scope: Scope,
  name: Identifier,
  reference: TypeReference | undefined,
  strict = false,
): DeclaredType {
  if (reference) return resolveType(scope, reference, strict);
  return name.suffix ? { name: SUFFIX_TYPES[name.suffix] } : VARIANT;
}

/** Only names that are not declared follow `DefInt` and its relatives. */
export function typeOfUndeclared(module: Module, name: Identifier): DeclaredType {
  if (name.suffix) return { name: SUFFIX_TYPES[name.suffix] };
  const rule = module.defTypes.findLast(({ letters }) => letters.includes(name.key[0]!));
  return { name: BUILT_IN_TYPES.get(rule?.typeName.toLowerCase() ?? "") ?? "Variant" };
}
