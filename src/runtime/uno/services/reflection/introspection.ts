import type { UnoDescription } from "../../core/class.ts";
import { UnoDispatch } from "../../core/dispatch.ts";
import { noSuchElement, throwUno } from "../../core/exceptions.ts";
import { findDeclaration, shortName } from "../../core/idl.ts";
import { UnoObject } from "../../core/object.ts";
import { PropertyAttribute } from "../../core/property.ts";
import { describeProperty, type PropertyFacts } from "../../core/property-set-info.ts";
import { structTypeOf, type UnoValue } from "../../core/values.ts";
import { enableMemberReflection, type IdlMethod, methodsOf } from "./members.ts";

const PropertyConcept = { PropertySet: 2, Attributes: 4, Methods: 8 } as const;
const MethodConcept = { Dangerous: 1, Property: 2, Listener: 4, Enumeration: 8, Names: 16, Indexes: 32 } as const;
/** For a method of none of those concepts. Only `ALL` has this bit. */
const ORDINARY = 1 << 31;

function conceptOf(method: IdlMethod): number {
  const owner = shortName(method.getDeclaringClass().type.name);
  const [name, count] = [method.getName(), method.getParameterInfos().length];
  const isAccessor = name.startsWith(["get", "set"][count] ?? " ");
  const concepts =
    (owner === "uno.XInterface" ? MethodConcept.Dangerous : 0) |
    (isAccessor ? MethodConcept.Property : 0) |
    (/^(add|remove)\w+Listener$/.test(name) && count === 1 ? MethodConcept.Listener : 0) |
    (/^container\.X(Element|Enumeration)Access$/.test(owner) ? MethodConcept.Enumeration : 0) |
    (/^container\.X(ElementAccess|Name(Access|Replace|Container))$/.test(owner) ? MethodConcept.Names : 0) |
    (/^container\.X(ElementAccess|Index(Access|Replace|Container))$/.test(owner) ? MethodConcept.Indexes : 0);
  return concepts || ORDINARY;
}

interface Inspected {
  readonly concept: number;
  readonly facts: PropertyFacts;
}

function propertiesOf(object: UnoDispatch): Inspected[] {
  const { attributes, methods } = object.$class();
  const table = object instanceof UnoObject ? object.$properties() : undefined;
  const inTable = [...(table?.values() ?? [])].map(describeProperty);
  const others = object.$listing().properties.filter(({ name }) => !table?.has(name));
  return [
    ...inTable.map((facts) => ({ concept: PropertyConcept.PropertySet, facts })),
    ...others.map(({ name, type }) => {
      const attribute = attributes.get(name);
      const isReadOnly = attribute ? attribute.readOnly : !methods.has(`set${name}`);
      const facts = {
        Name: name,
        Handle: -1,
        Type: type.name,
        Attributes: isReadOnly ? PropertyAttribute.ReadOnly : 0,
      };
      return { concept: attribute ? PropertyConcept.Attributes : PropertyConcept.Methods, facts };
    }),
  ];
}

export class IntrospectionAccess extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["beans.XIntrospectionAccess"] };
  private readonly properties: readonly Inspected[];
  private readonly methods: readonly IdlMethod[];

  constructor(value: UnoValue) {
    super();
    enableMemberReflection();
    const interfaces = value instanceof UnoDispatch ? [...value.$class().interfaces] : [];
    this.methods = methodsOf(interfaces.map((name) => findDeclaration(name)!));
    this.properties =
      value instanceof UnoDispatch
        ? propertiesOf(value)
        : (structTypeOf(value)?.fields ?? []).map(({ name, type }) => ({
            concept: PropertyConcept.Attributes,
            facts: { Name: name, Handle: -1, Type: type.name, Attributes: 0 },
          }));
  }

  getProperties(concepts: number): PropertyFacts[] {
    return this.properties.flatMap(({ concept, facts }, Handle) => (concept & concepts ? [{ ...facts, Handle }] : []));
  }

  hasProperty(name: string, concepts: number): boolean {
    return this.properties.some(({ concept, facts }) => facts.Name === name && concept & concepts);
  }

  getProperty(name: string, concepts: number): PropertyFacts {
    return this.getProperties(concepts).find(({ Name }) => Name === name) ?? noSuchElement(name);
  }

  getMethods(concepts: number): IdlMethod[] {
    return this.methods.filter((method) => conceptOf(method) & concepts);
  }

  private findMethod(name: string, concepts: number): IdlMethod | undefined {
    return this.methods.find((method) => method.getName() === name && conceptOf(method) & concepts);
  }

  hasMethod(name: string, concepts: number): boolean {
    return this.findMethod(name, concepts) !== undefined;
  }

  getMethod(name: string, concepts: number): IdlMethod {
    return (
      this.findMethod(name, concepts) ?? throwUno("lang.NoSuchMethodException", `The object has no method ${name}.`)
    );
  }

  getSupportedListeners(): string[] {
    const adders = this.getMethods(MethodConcept.Listener).filter((method) => method.getName().startsWith("add"));
    return adders.map((method) => method.getParameterTypes()[0]!.type.name);
  }
}

export class Introspection extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.stoc.Introspection",
    services: ["beans.Introspection"],
  };

  inspect(value: UnoValue): IntrospectionAccess | null {
    return value instanceof UnoDispatch || structTypeOf(value) ? new IntrospectionAccess(value) : null;
  }
}
