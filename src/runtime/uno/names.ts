/** What a dotted name such as `com.sun.star.awt.PosSize` is as a value. */
import { ErrorCode, raise } from "../values/errors.ts";
import { BasicObject, memberNotFound } from "../values/object.ts";
import type { Variant } from "../values/variant.ts";
import { singleton } from "./context.ts";
import { illegalArgument, notBuilt } from "./core/exceptions.ts";
import { idlClassOf } from "./core/idl-class.ts";
import { type Declaration, findDeclarationInAnyCase, findMember, findModule, type IdlMember } from "./core/idl.ts";
import { toBasic } from "./core/to-basic.ts";
import { toUno } from "./core/to-uno.ts";
import { findType, unoType } from "./core/types.ts";
import { requireService } from "./registry.ts";

abstract class NameObject extends BasicObject {
  protected abstract $find(name: string): ((args: readonly Variant[]) => Variant) | undefined;

  $get(name: string): Variant {
    return this.$call(name, []);
  }

  $set(name: string): void {
    if (!this.$has(name)) memberNotFound(name);
    raise(ErrorCode.ReadOnlyProperty, undefined, `${name} is a part of the API, and cannot be assigned.`);
  }

  $call(name: string, args: readonly Variant[]): Variant {
    return (this.$find(name) ?? memberNotFound(name))(args);
  }

  $has(name: string): boolean {
    return this.$find(name) !== undefined;
  }
}

class ModuleName extends NameObject {
  private readonly path: string;

  constructor(path: string) {
    super();
    this.path = path;
  }

  protected $find(name: string): (() => Variant) | undefined {
    const found = findName(`${this.path}.${name}`);
    return found && (() => found);
  }
}

/** A constructor may be given the component context before its own arguments. */
function construct(service: string, { name, parameters = [] }: IdlMember, given: readonly Variant[]): Variant {
  const first = given[0];
  const hasContext = first instanceof BasicObject && first.$is("com.sun.star.uno.XComponentContext");
  const args = given.slice(hasContext ? 1 : 0);
  const hasRest = parameters.at(-1)?.direction === "rest";
  if (!hasRest && args.length < parameters.length) illegalArgument(`${name} takes ${parameters.length} arguments.`);
  const used = hasRest ? args : args.slice(0, parameters.length);
  return requireService(
    service,
    used.map((value, position) => toUno(value, unoType(parameters[position]?.type ?? "any"))),
  );
}

class DeclarationName extends NameObject {
  private readonly declaration: Declaration;

  constructor(declaration: Declaration) {
    super();
    this.declaration = declaration;
  }

  protected $find(name: string): ((args: readonly Variant[]) => Variant) | undefined {
    const { kind, name: owner } = this.declaration;
    if (kind === "singleton" && name.toLowerCase() === "get") {
      return () => singleton(owner) ?? notBuilt(`The singleton ${owner}`);
    }
    const member = findMember(this.declaration, name);
    if (member?.value !== undefined) return () => toBasic(member.value, unoType(member.type));
    return kind === "service" && member?.parameters ? (args) => construct(owner, member, args) : undefined;
  }
}

function findName(dottedName: string): BasicObject | undefined {
  const declaration = findDeclarationInAnyCase(dottedName);
  if (declaration) {
    const type = declaration.kind === "enum" ? undefined : findType(declaration.name);
    return type ? idlClassOf(type) : new DeclarationName(declaration);
  }
  const module = findModule(dottedName);
  return module === undefined ? undefined : new ModuleName(module);
}

/** A path that starts with `com`, `org` or `ooo`. Its end may be a member: `com.sun.star.io.Pipe.create`. */
export function unoName(dottedName: string): Variant {
  const found = findName(dottedName);
  if (found) return found;
  const dot = dottedName.lastIndexOf(".");
  const name = dottedName.slice(dot + 1);
  const owner = dot < 0 ? undefined : unoName(dottedName.slice(0, dot));
  return owner instanceof BasicObject ? owner.$get(name) : memberNotFound(name);
}
