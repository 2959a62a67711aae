/** `XIdlField` and `XIdlMethod`. */
import { Cell } from "../../../values/ref.ts";
import { toBasic } from "../../core/to-basic.ts";
import type { UnoDescription } from "../../core/class.ts";
import { UnoDispatch } from "../../core/dispatch.ts";
import { illegalArgument } from "../../core/exceptions.ts";
import { type IdlClass, idlClassOf, setMemberReflection } from "../../core/idl-class.ts";
import { type Declaration, findDeclaration, type IdlMember, withBases } from "../../core/idl.ts";
import { UnoObject } from "../../core/object.ts";
import { toUno } from "../../core/to-uno.ts";
import { type UnoType, unoType } from "../../core/types.ts";
import { Any, type Fields, type Out, structTypeOf, type UnoValue } from "../../core/values.ts";

const PARAMETER_MODES = ["in", "out", "inout"];

abstract class ReflectedMember extends UnoObject {
  protected readonly owner: Declaration;
  protected readonly member: IdlMember;

  constructor(owner: Declaration, member: IdlMember) {
    super();
    this.owner = owner;
    this.member = member;
  }

  getName(): string {
    return this.member.name;
  }

  getDeclaringClass(): IdlClass {
    return idlClassOf(unoType(this.owner.name));
  }

  protected target(object: UnoValue): UnoDispatch {
    if (object instanceof UnoDispatch && object.$supports(this.owner.name)) return object;
    return illegalArgument(`The object does not support ${this.owner.name}.`);
  }
}

class IdlField extends ReflectedMember {
  static override readonly uno: UnoDescription = { interfaces: ["reflection.XIdlField"], keepsTypes: true };

  getType(): IdlClass {
    return idlClassOf(unoType(this.owner.kind === "enum" ? this.owner.name : this.member.type));
  }

  get(object: UnoValue): UnoValue {
    const { name, value } = this.member;
    const { type } = this.getType();
    if (value !== undefined) return new Any(type, value);
    return new Any(
      type,
      structTypeOf(object) ? (object as Fields)[name] : toUno(this.target(object).$get(name), type, true),
    );
  }
}

export class IdlMethod extends ReflectedMember {
  static override readonly uno: UnoDescription = { interfaces: ["reflection.XIdlMethod"], keepsTypes: true };

  getReturnType(): IdlClass {
    return idlClassOf(unoType(this.member.type));
  }

  getParameterTypes(): IdlClass[] {
    return this.getParameterInfos().map(({ aType }) => aType);
  }

  getParameterInfos(): { aName: string; aMode: number; aType: IdlClass }[] {
    return this.member.parameters!.map(({ name, direction, type }) => ({
      aName: name,
      aMode: PARAMETER_MODES.indexOf(direction),
      aType: idlClassOf(unoType(type)),
    }));
  }

  invoke(object: UnoValue, args: Out<UnoValue[]>): UnoValue {
    const { type } = this.getReturnType();
    const cells = args.value.map((value) => new Cell(toBasic(value, unoType("any"))));
    const result = this.target(object).$callWith(this.member.name, cells);
    this.getParameterInfos().forEach(({ aMode, aType }, position) => {
      if (aMode > 0) args.value[position] = new Any(aType.type, toUno(cells[position]!.value, aType.type, true));
    });
    return new Any(type, toUno(result, type, true));
  }
}

export function methodsOf(declarations: Iterable<Declaration>): IdlMethod[] {
  return [...declarations].flatMap((owner) =>
    owner.members.filter(({ parameters }) => parameters).map((member) => new IdlMethod(owner, member)),
  );
}

function fieldsOf(declarations: Iterable<Declaration>): IdlField[] {
  return [...declarations].flatMap((owner) =>
    owner.members.filter(({ parameters }) => !parameters).map((member) => new IdlField(owner, member)),
  );
}

function declarationsOf({ kind, declaration }: UnoType): Iterable<Declaration> {
  const root = kind === "interface" ? [findDeclaration("com.sun.star.uno.XInterface")!] : [];
  return declaration ? withBases(declaration, new Set(root)) : [];
}

/** Lets a type list its members. The core cannot import these classes, which are built on it. */
export function enableMemberReflection(): void {
  setMemberReflection({
    fields: (type) => fieldsOf(declarationsOf(type)),
    methods: (type) => methodsOf(declarationsOf(type)),
  });
}
