/**
 * Writes src/runtime/uno/generated/ from LibreOffice's IDL files and its list of components:
 * `npx tsx scripts/uno-types.ts [IDL folder] [program folder]`.
 * The notation is described in src/runtime/uno/core/idl.ts, which reads it.
 */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { areaThatBuilds } from "../src/runtime/uno/built/index.ts";
import { type Declaration, type Member, parseIdl } from "./uno-types/parse.ts";

const SIMPLE_TYPE = /^(void|boolean|byte|u?short|u?long|u?hyper|float|double|char|string|type|any)$/;
const DIRECTION_MARKS: Record<string, string> = { in: "", out: ">", inout: "=", rest: "*" };
const FLAG_MARKS: Record<string, string> = { readonly: "r", maybevoid: "v", optional: "o" };
/** Their out parameters would make every call of a common method, such as `getValue`, pass references. */
const OBSCURE_MODULES = /^com\.sun\.star\.(rendering|bridge|registry|xforms|xml\.crypto|security|ldap|test)\b/;

const folder = process.argv[2] ?? "/usr/share/idl/libreoffice";
const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".idl"));
const parsed = files.sort().flatMap((file) => parseIdl(file, readFileSync(join(folder, file), "utf8")));
const declarations = new Map(parsed.map((declaration) => [`${declaration.module}.${declaration.name}`, declaration]));

const shorten = (name: string): string => name.replace(/^com\.sun\.star\./, "");

function resolveName(name: string, owner: Declaration): string {
  if (SIMPLE_TYPE.test(name)) return name;
  if (owner.typeParameters.includes(name)) return `$${owner.typeParameters.indexOf(name)}`;
  const scopes = name.startsWith(".") ? [] : owner.module.split(".");
  for (let depth = scopes.length; depth >= 0; depth--) {
    const fullName = [...scopes.slice(0, depth), name.replace(/^\./, "")].join(".");
    const found = declarations.get(fullName);
    if (found) return found.kind === "typedef" ? resolveType(found.bases[0]!, found) : shorten(fullName);
  }
  throw new Error(`${owner.module}.${owner.name} names the unknown type ${name}`);
}

function resolveType(type: string, owner: Declaration): string {
  return type.replace(/[\w.]+/g, (name) => resolveName(name, owner));
}

function writeMember(member: Member, owner: Declaration): string {
  const head = `${member.name}:${resolveType(member.type, owner)}`;
  if (member.value !== undefined) return `${head}:${member.value}`;
  if (member.parameters) {
    const parameters = member.parameters.map(
      ({ direction, name, type }) => `${DIRECTION_MARKS[direction]}${name}:${resolveType(type, owner)}`,
    );
    return `${head}(${parameters.join(" ")}`;
  }
  const marks = (member.flags ?? []).map((flag) => FLAG_MARKS[flag] ?? "").join("");
  return marks ? `${head}:${marks}` : head;
}

function writeDeclaration(declaration: Declaration): string {
  const bases = [
    ...declaration.bases.map((base) => resolveType(base, declaration)),
    ...declaration.optionalBases.map((base) => `?${resolveType(base, declaration)}`),
  ];
  const members = declaration.members.map((member) => writeMember(member, declaration));
  return [declaration.name, declaration.kind, bases.join(" "), members.join(";")].join("|");
}

function typesByModule(): Record<string, string> {
  const modules: Record<string, string> = {};
  for (const declaration of declarations.values()) {
    const earlier = modules[shorten(declaration.module)];
    modules[shorten(declaration.module)] = (earlier ? `${earlier}\n` : "") + writeDeclaration(declaration);
  }
  return modules;
}

function outParameters(): Record<string, number[]> {
  const positionsByName: Record<string, number[]> = {};
  for (const { module, members } of declarations.values()) {
    if (OBSCURE_MODULES.test(module)) continue;
    for (const { name, parameters = [] } of members) {
      const written = parameters.flatMap(({ direction }, position) => (direction.endsWith("out") ? [position] : []));
      if (written.length === 0) continue;
      const key = name.toLowerCase();
      positionsByName[key] = [...new Set([...(positionsByName[key] ?? []), ...written])].sort((a, b) => a - b);
    }
  }
  return positionsByName;
}

function componentRegistry(): string {
  const program = process.argv[3] ?? "/usr/lib/libreoffice/program";
  const registries = ["services.rdb", ...readdirSync(join(program, "services")).map((file) => `services/${file}`)];
  return registries.map((file) => readFileSync(join(program, file), "utf8")).join("");
}

/** A service can be created by the name of its implementation too. Only those that are built are listed. */
function servicesByImplementation(): Record<string, string> {
  const found = [...componentRegistry().matchAll(/<implementation name="([\w.]+)"[^>]*[^/]>(.*?)<\/implementation>/gs)];
  const rows = found.sort().flatMap(([, implementation, body]): [string, string][] => {
    const service = [...body!.matchAll(/name="([\w.]+)"/g)]
      .map(([, name]) => name!)
      .find((name) => areaThatBuilds(name));
    return service && !areaThatBuilds(implementation!) ? [[shorten(implementation!), shorten(service)]] : [];
  });
  return Object.fromEntries(rows);
}

/** The IDL does not say which services can be created by name; the registry of components does. */
function creatableServices(): Record<string, string> {
  const names = [...componentRegistry().matchAll(/<(?:service|singleton) name="([\w.]+)\.(\w+)"/g)];
  const modules: Record<string, Set<string>> = {};
  for (const [, module, name] of names.sort()) (modules[module!] ??= new Set()).add(name!);
  return Object.fromEntries(Object.entries(modules).map(([module, found]) => [module, [...found].join(" ")]));
}

function writeTable(file: string, declaration: string, table: Record<string, unknown>): void {
  const rows = Object.entries(table).map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)},\n`);
  const text = `// Written by scripts/uno-types.ts. Do not edit.\nexport const ${declaration} = {\n${rows.join("")}};\n`;
  writeFileSync(new URL(`../src/runtime/uno/generated/${file}`, import.meta.url), text);
}

writeTable("types.ts", "typesByModule: Readonly<Record<string, string>>", typesByModule());
writeTable("out-parameters.ts", "outParameters: Readonly<Record<string, readonly number[]>>", outParameters());
writeTable("services.ts", "servicesByModule: Readonly<Record<string, string>>", creatableServices());
writeTable(
  "implementations.ts",
  "servicesByImplementation: Readonly<Record<string, string>>",
  servicesByImplementation(),
);
console.log(`${declarations.size} types from ${files.length} files`);
