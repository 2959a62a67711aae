/**
 * Reads the generated tables, one type at a time. Each line of a module is `name|kind|bases|members`.
 * - Bases are separated by blanks; `?` marks an optional one.
 * - Members are separated by `;`: `name:type`, `name:type:value`, `name:type:flags` or `name:result(parameters`.
 * - Parameters are `name:type`, after `>` for out, `=` for inout and `*` for the rest of the arguments.
 * - `com.sun.star.` is left out of every name, `ulong` is `unsigned long`, and `$0` is a type parameter.
 */
import { typesByModule } from "../generated/types.ts";

export type DeclarationKind =
  "constants" | "enum" | "struct" | "exception" | "interface" | "service" | "singleton" | "typedef";

export interface IdlParameter {
  readonly name: string;
  readonly type: string;
  readonly direction: "in" | "out" | "inout" | "rest";
}

export interface IdlMember {
  readonly name: string;
  readonly type: string;
  /** Only a method or a service's constructor has them. */
  readonly parameters?: readonly IdlParameter[];
  /** Of a constant or an enum's member. */
  readonly value?: number;
  readonly readOnly?: boolean;
  readonly optional?: boolean;
}

export interface Declaration {
  /** In full, as are the bases. */
  readonly name: string;
  readonly kind: DeclarationKind;
  readonly bases: readonly string[];
  readonly members: readonly IdlMember[];
}

const PREFIX = "com.sun.star.";
const DIRECTIONS = { ">": "out", "=": "inout", "*": "rest" } as const;

const declarations = /* @__PURE__ */ new Map<string, Declaration>();

export function shortName(name: string): string {
  return name.startsWith(PREFIX) ? name.slice(PREFIX.length) : name;
}

/** The runtime's own code may leave out `com.sun.star.`; a macro may not. */
export function fullName(name: string): string {
  return /^(com|org|ooo|stardiv)\./.test(name) || !/^[a-z]\w*\./.test(name) ? name : PREFIX + name;
}

function parseParameter(text: string): IdlParameter {
  const direction = DIRECTIONS[text[0] as keyof typeof DIRECTIONS] as IdlParameter["direction"] | undefined;
  const [name, type] = text.slice(direction ? 1 : 0).split(":") as [string, string];
  return { name, type, direction: direction ?? "in" };
}

function parseMember(text: string): IdlMember {
  const [head, parameters] = text.split("(") as [string, string?];
  const [name, type, extra = ""] = head.split(":") as [string, string, string?];
  if (parameters === "") return { name, type, parameters: [] };
  if (parameters) return { name, type, parameters: parameters.split(" ").map(parseParameter) };
  if (/\d/.test(extra)) return { name, type, value: Number(extra) };
  return { name, type, readOnly: extra.includes("r"), optional: extra.includes("o") };
}

function parseDeclaration(module: string, line: string): Declaration {
  const [name, kind, bases, members] = line.split("|") as [string, DeclarationKind, string, string];
  const requiredBases = bases.split(" ").filter((base) => base !== "" && !base.startsWith("?"));
  return {
    name: fullName(`${module}.${name}`),
    kind,
    bases: requiredBases.map(fullName),
    members: members ? members.split(";").map(parseMember) : [],
  };
}

function linesOf(module: string): string[] {
  return Object.hasOwn(typesByModule, module) ? typesByModule[module]!.split("\n") : [];
}

/** Takes a full name, in its exact letter case. */
export function findDeclaration(name: string): Declaration | undefined {
  let declaration = declarations.get(name);
  if (declaration) return declaration;
  const dot = name.lastIndexOf(".");
  const module = shortName(name.slice(0, Math.max(dot, 0)));
  const start = `${name.slice(dot + 1)}|`;
  const line = linesOf(module).find((candidate) => candidate.startsWith(start));
  declaration = line === undefined ? undefined : parseDeclaration(module, line);
  if (declaration?.name !== name) return undefined;
  declarations.set(name, declaration);
  return declaration;
}

export function findDeclarationInAnyCase(name: string): Declaration | undefined {
  const exact = findDeclaration(name);
  if (exact) return exact;
  const wanted = name.toLowerCase();
  const dot = wanted.lastIndexOf(".");
  const module = Object.keys(typesByModule).find(
    (key) => fullName(`${key}.`).toLowerCase() === wanted.slice(0, dot + 1),
  );
  const line = linesOf(module ?? "").find((candidate) =>
    candidate.toLowerCase().startsWith(`${wanted.slice(dot + 1)}|`),
  );
  return line === undefined ? undefined : findDeclaration(fullName(`${module}.${line.slice(0, line.indexOf("|"))}`));
}

/** The exact spelling of a module such as `com.sun` or `com.sun.star.awt`. */
export function findModule(name: string): string | undefined {
  const start = `${name.toLowerCase()}.`;
  const modules = Object.keys(typesByModule).map((key) => fullName(`${key}.`));
  return modules.find((module) => module.toLowerCase().startsWith(start))?.slice(0, name.length);
}

/** The declaration and all that it is built on, each once and bases first. */
export function withBases(declaration: Declaration, found = new Set<Declaration>()): Set<Declaration> {
  if (found.has(declaration)) return found;
  for (const base of declaration.bases) withBases(findDeclaration(base)!, found);
  return found.add(declaration);
}

export function findMember(declaration: Declaration, name: string): IdlMember | undefined {
  const wanted = name.toLowerCase();
  return declaration.members.find((member) => member.name.toLowerCase() === wanted);
}
