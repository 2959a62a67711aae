import type { UnoDescription } from "../../core/class.ts";
import { UnoDispatch } from "../../core/dispatch.ts";
import { noSuchElement, throwUno } from "../../core/exceptions.ts";
import { type IdlClass, idlClassOf } from "../../core/idl-class.ts";
import { type Declaration, findDeclaration, type IdlMember } from "../../core/idl.ts";
import { UnoObject } from "../../core/object.ts";
import { type Field, findType, typeClassOf, unoType } from "../../core/types.ts";
import { any, structTypeOf, typeOfValue, type UnoValue } from "../../core/values.ts";
import { enableMemberReflection, methodsOf } from "./members.ts";
import { BasicObject } from "../../../values/object.ts";

export class CoreReflection extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.stoc.CoreReflection",
    services: ["reflection.CoreReflection"],
    interfaces: ["reflection.XIdlReflection"],
    keepsTypes: true,
  };

  constructor() {
    super();
    enableMemberReflection();
  }

  forName(name: string): IdlClass | null {
    const type = findType(name);
    return type?.name === name ? idlClassOf(type) : null;
  }

  getType(value: UnoValue): IdlClass | null {
    // LibreOffice wraps an object of Basic's own, and ScriptForge knows its objects by that.
    if (value instanceof BasicObject && !(value instanceof UnoDispatch))
      return idlClassOf(unoType("script.NativeObjectWrapper"));
    return value === undefined ? null : idlClassOf(typeOfValue(value));
  }
}

/** Every member is of every concept here, so the concepts that a macro asks for select nothing. */
class IntrospectionAccess extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["beans.XIntrospectionAccess"] };
  private readonly fields: readonly Field[];
  private readonly methods: ReturnType<typeof methodsOf>;

  constructor(fields: readonly Field[], interfaces: readonly string[]) {
    super();
    this.fields = fields;
    this.methods = methodsOf(interfaces.map((name) => findDeclaration(name)!));
  }

  getProperties(): { Name: string; Handle: number; Type: string }[] {
    return this.fields.map(({ name, type }, Handle) => ({ Name: name, Handle, Type: type.name }));
  }

  hasProperty(name: string): boolean {
    return this.fields.some((field) => field.name === name);
  }

  getProperty(name: string): object {
    return this.getProperties().find(({ Name }) => Name === name) ?? noSuchElement(name);
  }

  getMethods(): object[] {
    return this.methods;
  }

  hasMethod(name: string): boolean {
    return this.methods.some((method) => method.getName() === name);
  }

  getMethod(name: string): object {
    const found = this.methods.find((method) => method.getName() === name);
    return found ?? throwUno("lang.NoSuchMethodException", `The object has no method ${name}.`);
  }
}

export class Introspection extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.stoc.Introspection",
    services: ["beans.Introspection"],
  };

  inspect(value: UnoValue): IntrospectionAccess | null {
    enableMemberReflection();
    if (value instanceof UnoDispatch) {
      const { properties, interfaces } = value.$listing();
      return new IntrospectionAccess(properties, interfaces);
    }
    const type = structTypeOf(value);
    return type ? new IntrospectionAccess(type.fields, []) : null;
  }
}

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
