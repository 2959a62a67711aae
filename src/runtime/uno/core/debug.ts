/** `Dbg_Properties`, `Dbg_Methods` and `Dbg_SupportedInterfaces`, laid out as LibreOffice does. */
import { nameOfType } from "../../values/type.ts";
import { findDeclaration, type IdlMember } from "./idl.ts";
import { basicTypeOf } from "./to-basic.ts";
import { type Field, type UnoType, unoType } from "./types.ts";

export interface Listing {
  readonly name: string;
  readonly properties: readonly Field[];
  /** A struct has neither of these. */
  readonly methods?: readonly IdlMember[];
  readonly interfaces?: readonly string[];
}

const DEBUG_NAMES = ["Dbg_SupportedInterfaces", "Dbg_Properties", "Dbg_Methods"];

function typeLabel(type: UnoType): string {
  if (type.kind === "sequence") return "SbxARRAY";
  return type.kind === "boolean" ? "SbxBOOL" : `Sbx${nameOfType(basicTypeOf(type)).toUpperCase()}`;
}

function heading(what: string, name: string): string {
  return `${what} object ${name.length > 20 ? "\n" : ""}"${name}":`;
}

/** Long lists get several entries to a line, so that they fit a message box. */
function layOut(entries: readonly string[]): string {
  const perLine = 1 + Math.floor(entries.length / 30);
  return `${entries.map((entry, position) => (position % perLine === 0 ? `\n${entry}` : entry)).join("; ")}\n`;
}

function describeMethod({ name, type, parameters = [] }: IdlMember): string {
  const list = parameters.map((parameter) => typeLabel(unoType(parameter.type))).join(", ");
  return `${typeLabel(unoType(type))} ${name} ( ${list || "void"} ) `;
}

function interfaceTree(name: string, indent: string): string {
  if (name === "com.sun.star.uno.XInterface") return "";
  const bases = findDeclaration(name)!.bases.map((base) => interfaceTree(base, `${indent}    `));
  return `${indent}${name}\n${bases.join("")}`;
}

export function isDebugProperty(name: string): boolean {
  return DEBUG_NAMES.some((debugName) => debugName.toLowerCase() === name.toLowerCase());
}

export function debugProperty(member: string, { name, properties, methods, interfaces }: Listing): string | undefined {
  switch (member.toLowerCase()) {
    case "dbg_properties": {
      const entries = properties.map((property) => `${typeLabel(property.type)} ${property.name}`);
      return heading("Properties of", name) + layOut([...entries, ...DEBUG_NAMES.map((name) => `SbxSTRING ${name}`)]);
    }
    case "dbg_methods":
      return heading("Methods of", name) + (methods ? layOut(methods.map(describeMethod)) : "\nNo methods found\n");
    case "dbg_supportedinterfaces": {
      if (!interfaces) return "Dbg_SupportedInterfaces not available.\n(TypeClass is not TypeClass_INTERFACE)\n";
      const inherited = new Set(interfaces.flatMap((derived) => findDeclaration(derived)!.bases));
      const trees = interfaces.filter((top) => !inherited.has(top)).map((top) => interfaceTree(top, "    "));
      return `${heading("Supported interfaces by", name)}\n${trees.join("")}`;
    }
    default:
      return undefined;
  }
}
