/** Reaches the members of an object or a struct by their names, as inspection tools do. */
import { BasicObject } from "../../../values/object.ts";
import type { UnoDescription } from "../../core/class.ts";
import { illegalArgument, unknownProperty } from "../../core/exceptions.ts";
import type { Member } from "../../core/members.ts";
import { UnoObject } from "../../core/object.ts";
import { toBasic } from "../../core/to-basic.ts";
import { toUno } from "../../core/to-uno.ts";
import { unoType } from "../../core/types.ts";
import { Any, type Out, type UnoValue, withoutType } from "../../core/values.ts";
import { IntrospectionAccess } from "./introspection.ts";

const ALL = -1;
const MemberType = { Method: 0, Property: 1 } as const;

class Invocation extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: ["script.XInvocation2", "beans.XExactName", "beans.XMaterialHolder"],
    without: ["lang.XServiceInfo"],
    keepsTypes: true,
  };
  /** Undefined for a plain value, which has no members. */
  private readonly target: BasicObject | undefined;
  private readonly material: UnoValue;
  private readonly access: IntrospectionAccess;

  constructor(material: UnoValue) {
    super();
    const target = toBasic(material, unoType("any"));
    this.target = target instanceof BasicObject ? target : undefined;
    this.material = material;
    this.access = new IntrospectionAccess(withoutType(material));
  }

  /** Basic reaches the members through it as if they were its own. */
  protected override $findOther(name: string): Member | undefined {
    const { target } = this;
    if (!target || !this.getExactName(name)) return super.$findOther(name);
    return {
      get: () => target.$get(name),
      set: (_, value) => target.$set(name, value),
      call: (_, args) => target.$call(name, args),
    };
  }

  getIntrospection(): IntrospectionAccess {
    return this.access;
  }

  getMaterial(): UnoValue {
    return this.target ? toUno(this.target, unoType("any"), true) : this.material;
  }

  hasMethod(name: string): boolean {
    return this.access.hasMethod(name, ALL);
  }

  hasProperty(name: string): boolean {
    return this.access.hasProperty(name, ALL);
  }

  getValue(name: string): UnoValue {
    if (!this.hasProperty(name)) unknownProperty(name);
    const [type, value] = [unoType(this.access.getProperty(name, ALL).Type), this.target!.$get(name)];
    return value === undefined ? undefined : new Any(type, toUno(value, type, true));
  }

  setValue(name: string, value: UnoValue): void {
    if (!this.hasProperty(name)) unknownProperty(name);
    this.target!.$set(name, toBasic(value, unoType("any")));
  }

  invoke(name: string, args: readonly UnoValue[], positions: Out<number[]>, written: Out<UnoValue[]>): UnoValue {
    const method = this.access.getMethod(name, ALL);
    const passed = { value: [...args] };
    const result = method.invoke(this.target, passed);
    positions.value = method.getParameterInfos().flatMap(({ aMode }, position) => (aMode > 0 ? [position] : []));
    written.value = positions.value.map((position) => passed.value[position]);
    return result;
  }

  getInfo(): { aName: string }[] {
    const properties = this.access.getProperties(ALL).map(({ Name, Type, Attributes }) => ({
      aName: Name,
      eMemberType: MemberType.Property,
      PropertyAttribute: Attributes,
      aType: Type,
    }));
    const methods = this.access.getMethods(ALL).map((method) => ({
      aName: method.getName(),
      eMemberType: MemberType.Method,
      aType: method.getReturnType().type.name,
      aParamTypes: method.getParameterTypes().map(({ type }) => type.name),
      aParamModes: method.getParameterInfos().map(({ aMode }) => aMode),
    }));
    return [...properties, ...methods];
  }

  getMemberNames(): string[] {
    return this.getInfo().map(({ aName }) => aName);
  }

  getExactName(name: string): string {
    return this.getMemberNames().find((exact) => exact.toLowerCase() === name.toLowerCase()) ?? "";
  }

  getInfoForName(name: string, ignoresCase: boolean): object {
    const exact = ignoresCase ? this.getExactName(name) : name;
    return this.getInfo().find(({ aName }) => aName === exact) ?? illegalArgument(`The object has no member ${name}.`);
  }
}

export class InvocationFactory extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.stoc.Invocation",
    services: ["script.Invocation"],
    keepsTypes: true,
  };

  createInstance(): null {
    return null;
  }

  createInstanceWithArguments(args: readonly UnoValue[]): Invocation | null {
    return args.length === 1 ? new Invocation(args[0]) : null;
  }
}
