/** What the compiler asks about UNO. It imports tables and no implementation. */
import { areaThatBuilds, serviceNamed } from "./built/index.ts";
import { findDeclarationInAnyCase, findMember } from "./core/idl.ts";
import { outParameters } from "./generated/out-parameters.ts";

export { areaThatBuilds };

export interface UnoConstant {
  readonly type: "Byte" | "Integer" | "Long" | "Single" | "Double";
  readonly value: number;
}

/** The 64-bit and unsigned types are missing, so their constants are looked up at run time. */
const CONSTANT_TYPES: Readonly<Record<string, UnoConstant["type"]>> = {
  byte: "Integer",
  short: "Integer",
  long: "Long",
  float: "Single",
  double: "Double",
};

/** A constant or a member of an enum, in any letter case. */
export function unoConstant(dottedName: string): UnoConstant | undefined {
  const dot = dottedName.lastIndexOf(".");
  const group = findDeclarationInAnyCase(dottedName.slice(0, Math.max(dot, 0)));
  const member = group && findMember(group, dottedName.slice(dot + 1));
  const type = member && CONSTANT_TYPES[member.type];
  if (member?.value === undefined || !type) return undefined;
  return { type, value: type === "Single" ? Math.fround(member.value) : member.value };
}

export function unoTypeKind(dottedName: string): "struct" | "interface" | "service" | "other" | undefined {
  const kind = findDeclarationInAnyCase(dottedName)?.kind;
  if (kind === undefined || kind === "struct" || kind === "interface" || kind === "service") return kind;
  return kind === "exception" ? "struct" : "other";
}

/** The positions, from 0, that some UNO method of this name writes to. */
export function outParameterPositions(methodName: string): readonly number[] {
  const name = methodName.toLowerCase();
  return Object.hasOwn(outParameters, name) ? outParameters[name]! : [];
}

/** Whether `CreateUnoService`, or some document's `createInstance`, can make it. */
export function isServiceBuilt(name: string): boolean {
  return (areaThatBuilds(serviceNamed(name)) ?? areaThatBuilds(name, "instances")) !== undefined;
}

/** Takes such as `.uno:Copy`, with or without `?arguments`. */
export function isDispatchCommandBuilt(command: string): boolean {
  return areaThatBuilds(command.split("?")[0]!, "commands") !== undefined;
}
