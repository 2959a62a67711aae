import type { Variant } from "../../values/variant.ts";
import type { UnoDescription } from "./class.ts";
import { UnoDispatch } from "./dispatch.ts";
import { notBuilt } from "./exceptions.ts";
import { fullName } from "./idl.ts";
import { typeClassOf, type UnoType, unoType } from "./types.ts";
import { Any, defaultValue, type Out, type UnoValue } from "./values.ts";

export type IdlClass = UnoDispatch & { readonly type: UnoType };

const instances = /* @__PURE__ */ new Map<UnoType, IdlClass>();
let IdlClassObject: (new (type: UnoType) => IdlClass) | undefined;

interface NamedMember {
  getName(): string;
}

export type MemberReflection = Record<"fields" | "methods", (type: UnoType) => NamedMember[]>;

let reflection: MemberReflection | undefined;

export function setMemberReflection(given: MemberReflection): void {
  reflection = given;
}

function membersOf(type: UnoType, kind: keyof MemberReflection): NamedMember[] {
  return reflection?.[kind](type) ?? notBuilt(`Without the service CoreReflection, listing the ${kind} of a type`);
}

/** Defined at first use, because its base class converts values and so imports this file. */
function defineIdlClass(): new (type: UnoType) => IdlClass {
  return class extends UnoDispatch {
    static override readonly uno: UnoDescription = { implementation: "IdlClass", interfaces: ["reflection.XIdlClass"] };
    readonly type: UnoType;

    constructor(type: UnoType) {
      super();
      this.type = type;
    }

    getName(): string {
      return this.type.name;
    }

    getTypeClass(): number {
      return typeClassOf(this.type);
    }

    equals(other: IdlClass | null): boolean {
      return other === this;
    }

    isAssignableFrom(other: IdlClass | null): boolean {
      return other !== null && (this.type.kind === "any" || other.type.isA(this.type));
    }

    getSuperclasses(): IdlClass[] {
      const { kind, name, declaration } = this.type;
      const root = fullName("uno.XInterface");
      const bases = declaration?.bases ?? [];
      const isTopInterface = kind === "interface" && bases.length === 0 && name !== root;
      return (isTopInterface ? [root] : bases).map((base) => idlClassOf(unoType(base)));
    }

    getComponentType(): IdlClass | null {
      return this.type.kind === "sequence" ? idlClassOf(this.type.element) : null;
    }

    getFields(): NamedMember[] {
      return membersOf(this.type, "fields");
    }

    getField(name: string): NamedMember | undefined {
      return this.getFields().find((field) => field.getName() === name);
    }

    getMethods(): NamedMember[] {
      return membersOf(this.type, "methods");
    }

    getMethod(name: string): NamedMember | undefined {
      return this.getMethods().find((method) => method.getName() === name);
    }

    createObject(created: Out<UnoValue>): void {
      created.value = new Any(this.type, defaultValue(this.type));
    }
  };
}

/** The object that stands for a type in Basic. */
export function idlClassOf(type: UnoType): IdlClass {
  let instance = instances.get(type);
  if (!instance) instances.set(type, (instance = new (IdlClassObject ??= defineIdlClass())(type)));
  return instance;
}

export function nameOfIdlClass(value: Variant): string | undefined {
  return IdlClassObject && value instanceof IdlClassObject ? value.type.name : undefined;
}
