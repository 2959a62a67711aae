import type { UnoDescription } from "../../core/class.ts";
import { noSuchElement } from "../../core/exceptions.ts";
import { type Declaration, findDeclaration, type IdlMember } from "../../core/idl.ts";
import { UnoObject } from "../../core/object.ts";
import { findType, typeClassOf } from "../../core/types.ts";
import { any, type UnoValue } from "../../core/values.ts";

const TYPE_CLASSES: Readonly<Record<string, number>> = { service: 23, constant: 29, constants: 30, singleton: 31 };

class TypeDescription extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["reflection.XTypeDescription"] };
  protected readonly declaration: Declaration;

  constructor(declaration: Declaration) {
    super();
    this.declaration = declaration;
  }

  getName(): string {
    return this.declaration.name;
  }

  getTypeClass(): number {
    return TYPE_CLASSES[this.declaration.kind] ?? typeClassOf(findType(this.declaration.name)!);
  }
}

class ConstantDescription extends TypeDescription {
  static override readonly uno: UnoDescription = { interfaces: ["reflection.XConstantTypeDescription"] };
  private readonly member: IdlMember;

  constructor(group: Declaration, member: IdlMember) {
    super(group);
    this.member = member;
  }

  override getName(): string {
    return `${this.declaration.name}.${this.member.name}`;
  }

  override getTypeClass(): number {
    return TYPE_CLASSES.constant!;
  }

  getConstantValue(): UnoValue {
    return any(this.member.type, this.member.value);
  }
}

class ConstantsDescription extends TypeDescription {
  static override readonly uno: UnoDescription = { interfaces: ["reflection.XConstantsTypeDescription"] };

  getConstants(): ConstantDescription[] {
    const sorted = this.declaration.members.toSorted((left, right) => (left.name < right.name ? -1 : 1));
    return sorted.map((member) => new ConstantDescription(this.declaration, member));
  }
}

class EnumDescription extends TypeDescription {
  static override readonly uno: UnoDescription = { interfaces: ["reflection.XEnumTypeDescription"] };

  getEnumNames(): string[] {
    return this.declaration.members.map(({ name }) => name);
  }

  getEnumValues(): number[] {
    return this.declaration.members.map(({ value }) => value!);
  }

  getDefaultEnumValue(): number {
    return this.getEnumValues()[0]!;
  }
}

function describe(name: string): TypeDescription | undefined {
  const declaration = findDeclaration(name);
  if (declaration?.kind === "enum") return new EnumDescription(declaration);
  if (declaration?.kind === "constants") return new ConstantsDescription(declaration);
  if (declaration) return new TypeDescription(declaration);
  const group = findDeclaration(name.replace(/\.\w+$/, ""));
  const member = group?.members.find((candidate) => `${group.name}.${candidate.name}` === name);
  return member?.value === undefined ? undefined : new ConstantDescription(group!, member);
}

export class TypeDescriptionManager extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["reflection.TypeDescriptionManager"] };

  getByHierarchicalName(name: string): TypeDescription {
    return describe(name) ?? noSuchElement(name);
  }

  hasByHierarchicalName(name: string): boolean {
    return describe(name) !== undefined;
  }
}
