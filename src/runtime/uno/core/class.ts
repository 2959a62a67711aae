/** What Basic can reach on the objects of one class: worked out once, from its description and the IDL. */
import { type Declaration, findDeclaration, fullName, type IdlMember, withBases } from "./idl.ts";
import { attributeMember, imitatedMember, type Member, methodMember, missingMember, tableMember } from "./members.ts";
import { Property, type PropertyTable } from "./property.ts";

/** A class's static `uno`. Each part adds to those of its base classes. Names may leave out `com.sun.star.`. */
export interface UnoDescription {
  /** What `getImplementationName` gives; the first service if left out. */
  readonly implementation?: string;
  /** Exactly those that `supportsService` knows. Each brings the interfaces that the IDL requires of it. */
  readonly services?: readonly string[];
  readonly interfaces?: readonly string[];
  readonly properties?: PropertyTable;
  /** Interfaces and properties that the IDL or a base class promises, and LibreOffice's object does not have. */
  readonly without?: readonly string[];
  /** Properties that LibreOffice's object has beyond the IDL's, and that are not built. */
  readonly unbuilt?: readonly string[];
  /** Values inside an `any` arrive as `Any`, for a class that hands them back or looks at their types. */
  readonly keepsTypes?: boolean;
}

export interface DescribedClass {
  readonly name: string;
  readonly uno?: UnoDescription;
  readonly prototype: object;
}

const PROPERTY_INTERFACES = ["beans.XPropertySet", "beans.XMultiPropertySet", "beans.XPropertyState"];

/** Base classes first. */
function descriptionsOf(owner: DescribedClass | null): UnoDescription[] {
  if (!owner?.uno) return [];
  const inherited = descriptionsOf(Object.getPrototypeOf(owner) as DescribedClass | null);
  return Object.hasOwn(owner, "uno") ? [...inherited, owner.uno] : inherited;
}

function requireInterface(name: string): Declaration {
  const declaration = findDeclaration(fullName(name));
  if (declaration?.kind !== "interface") throw new Error(`${name} is not a UNO interface.`);
  return declaration;
}

export class UnoClass {
  readonly owner: DescribedClass;
  readonly implementation: string;
  readonly services: readonly string[];
  readonly interfaces = new Set<string>();
  readonly methods = new Map<string, IdlMember>();
  readonly attributes = new Map<string, IdlMember>();
  readonly properties = new Map<string, Property>();
  /** The properties that the IDL gives its services and its tables lack. */
  readonly missingProperties = new Set<string>();
  readonly keepsTypes: boolean;
  private readonly members = new Map<string, Member>();
  private exactNames: Map<string, string> | undefined;

  constructor(owner: DescribedClass) {
    const descriptions = descriptionsOf(owner);
    this.owner = owner;
    this.services = [...new Set(descriptions.toReversed().flatMap(({ services = [] }) => services.map(fullName)))];
    this.implementation =
      descriptions.findLast(({ implementation }) => implementation)?.implementation ?? this.services[0] ?? owner.name;
    this.keepsTypes = descriptions.some(({ keepsTypes }) => keepsTypes);
    const without = new Set(descriptions.flatMap(({ without = [] }) => without.map(fullName)));
    for (const [name, definition] of descriptions.flatMap(({ properties = {} }) => Object.entries(properties))) {
      if (!without.has(name)) this.properties.set(name, new Property(name, definition));
    }
    for (const name of descriptions.flatMap(({ unbuilt = [] }) => unbuilt)) {
      if (!this.properties.has(name)) this.missingProperties.add(name);
    }
    const declarations = new Set<Declaration>();
    const interfaces = descriptions.flatMap(({ interfaces = [] }) => interfaces);
    if (this.properties.size > 0) interfaces.push(...PROPERTY_INTERFACES);
    for (const name of ["uno.XInterface", ...interfaces]) withBases(requireInterface(name), declarations);
    for (const service of this.services.map(findDeclaration)) if (service) withBases(service, declarations);
    for (const declaration of declarations) if (!without.has(declaration.name)) this.include(declaration, without);
  }

  private include({ name, kind, members }: Declaration, without: ReadonlySet<string>): void {
    if (kind === "interface") this.interfaces.add(name);
    for (const member of members) {
      if (without.has(member.name) || member.name === "acquire" || member.name === "release") continue;
      if (kind === "interface") {
        const known = member.parameters ? this.methods : this.attributes;
        if (!known.has(member.name)) known.set(member.name, member);
      } else if (!member.parameters && !this.properties.has(member.name)) {
        this.missingProperties.add(member.name);
      }
    }
  }

  /** In any letter case. Each spelling that was found is remembered, which saves changing its case again. */
  find(name: string): Member | undefined {
    let member = this.members.get(name);
    if (!member) {
      member = this.resolve(name);
      if (member) this.members.set(name, member);
    }
    return member;
  }

  private exactName(kind: string, name: string): string {
    this.exactNames ??= new Map(
      Object.entries({
        method: [...this.methods.keys()],
        value: [...this.missingProperties, ...this.attributes.keys(), ...this.properties.keys()],
      }).flatMap(([group, names]) => names.map((exact) => [`${group} ${exact.toLowerCase()}`, exact] as const)),
    );
    return this.exactNames.get(`${kind} ${name.toLowerCase()}`) ?? "";
  }

  private findMethod(name: string, parameterCount?: number): IdlMember | undefined {
    const method = this.methods.get(this.exactName("method", name));
    return parameterCount === undefined || method?.parameters?.length === parameterCount ? method : undefined;
  }

  private resolve(name: string): Member | undefined {
    const exact = this.exactName("value", name);
    const property = this.properties.get(exact);
    if (property) return tableMember(this, property);
    const attribute = this.attributes.get(exact);
    if (attribute) return attributeMember(this, attribute);
    const [getter, setter] = [this.findMethod(`get${name}`, 0), this.findMethod(`set${name}`, 1)];
    const method = this.findMethod(name);
    // A getter wins over a method of the bare name, as `Text` or `Start` shows; a lone setter does not.
    if (getter || (setter && !method)) return imitatedMember(this, name, getter, setter, method);
    if (method) return methodMember(this, method);
    return exact ? missingMember(this, exact) : undefined;
  }
}

const classes = /* @__PURE__ */ new WeakMap<DescribedClass, UnoClass>();

export function classOf(owner: DescribedClass): UnoClass {
  let unoClass = classes.get(owner);
  if (!unoClass) classes.set(owner, (unoClass = new UnoClass(owner)));
  return unoClass;
}
