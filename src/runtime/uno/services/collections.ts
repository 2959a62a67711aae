/** The containers that macros use as lists, maps and bags of properties. */
import type { UnoDescription } from "../core/class.ts";
import { Enumeration, IndexContainer, NameContainer } from "../core/containers.ts";
import { illegalArgument, throwUno } from "../core/exceptions.ts";
import { UnoObject } from "../core/object.ts";
import { fitToType, Property, PropertyAttribute } from "../core/property.ts";
import { type UnoType, unoType } from "../core/types.ts";
import { isSameValue, type NamedValue, struct, typeOfValue, type UnoValue, withoutType } from "../core/values.ts";

const PROPERTY_VALUES = "[]beans.PropertyValue";
/** Each takes the values of those before it. */
const WIDENING = ["byte", "short", "long", "float", "double"];

function acceptPropertyValues(element: UnoValue): UnoValue {
  return (
    fitToType(element, unoType(PROPERTY_VALUES)) ?? illegalArgument("An element must be an array of PropertyValue.")
  );
}

export class IndexedPropertyValues extends IndexContainer {
  static override readonly uno: UnoDescription = {
    implementation: "IndexedPropertyValuesContainer",
    services: ["document.IndexedPropertyValues"],
    keepsTypes: true,
  };
  protected override acceptElement = acceptPropertyValues;

  override getElementType(): string {
    return PROPERTY_VALUES;
  }
}

export class NamedPropertyValues extends NameContainer {
  static override readonly uno: UnoDescription = {
    implementation: "NamedPropertyValuesContainer",
    services: ["document.NamedPropertyValues"],
    keepsTypes: true,
  };
  protected override acceptElement = acceptPropertyValues;

  override getElementType(): string {
    return PROPERTY_VALUES;
  }

  override getElementNames(): string[] {
    return super.getElementNames().sort();
  }
}

function widensTo(value: UnoValue, type: UnoType): boolean {
  const given = typeOfValue(value);
  const rank = WIDENING.indexOf(given.kind);
  if (rank >= 0 && rank <= WIDENING.indexOf(type.kind)) return true;
  return type.kind === "any" || given.isA(type) || (given.kind === "interface" && type.kind === "interface");
}

interface Entry {
  readonly First: UnoValue;
  readonly Second: UnoValue;
}

export class EnumerableMap extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["container.EnumerableMap"], keepsTypes: true };
  readonly KeyType: string;
  readonly ValueType: string;
  private readonly entries = new Map<UnoValue, Entry>();
  private readonly isImmutable: boolean;

  constructor([keyType, valueType, entries]: readonly UnoValue[]) {
    super();
    if (typeof keyType !== "string" || typeof valueType !== "string") {
      illegalArgument("An EnumerableMap needs the types of its keys and values.");
    }
    this.KeyType = keyType;
    this.ValueType = valueType;
    for (const entry of (entries ?? []) as Entry[]) this.entries.set(entry.First, entry);
    this.isImmutable = entries !== undefined;
  }

  private plainKey(key: UnoValue): UnoValue {
    if (widensTo(key, unoType(this.KeyType))) return withoutType(key);
    return illegalArgument(`The keys are of type ${this.KeyType}, and this one is a ${typeOfValue(key).name}.`);
  }

  private get changeable(): Map<UnoValue, Entry> {
    return this.isImmutable ? throwUno("lang.NoSupportException", "This map cannot be changed.") : this.entries;
  }

  put(key: UnoValue, value: UnoValue): UnoValue {
    const [wanted, given] = [unoType(this.ValueType), typeOfValue(value)];
    const plainKey = this.plainKey(key);
    if (value !== undefined && (WIDENING.includes(wanted.kind) ? given !== wanted : !widensTo(value, wanted))) {
      throwUno("beans.IllegalTypeException", `The values are of type ${wanted.name}, and this one is a ${given.name}.`);
    }
    const previous = this.entries.get(plainKey);
    this.changeable.set(plainKey, { First: key, Second: value });
    return previous?.Second;
  }

  get(key: UnoValue): UnoValue {
    const entry = this.entries.get(this.plainKey(key));
    return entry ? entry.Second : throwUno("container.NoSuchElementException", "The map does not have this key.");
  }

  remove(key: UnoValue): UnoValue {
    const previous = this.entries.get(this.plainKey(key));
    this.changeable.delete(withoutType(key));
    return previous?.Second;
  }

  clear(): void {
    this.changeable.clear();
  }

  containsKey(key: UnoValue): boolean {
    return this.entries.has(this.plainKey(key));
  }

  containsValue(value: UnoValue): boolean {
    return [...this.entries.values()].some(({ Second }) => isSameValue(Second, value));
  }

  getElementType(): string {
    return "beans.Pair<any,any>";
  }

  /** LibreOffice has this the wrong way round, and macros have learnt to live with it. */
  hasElements(): boolean {
    return this.entries.size === 0;
  }

  private enumerate(pick: (entry: Entry) => UnoValue): Enumeration {
    const keys = [...this.entries.keys()].sort((left, right) => (left! < right! ? -1 : Number(left! > right!)));
    return new Enumeration(keys.map((key) => pick(this.entries.get(key)!)));
  }

  createKeyEnumeration(): Enumeration {
    return this.enumerate(({ First }) => First);
  }

  createValueEnumeration(): Enumeration {
    return this.enumerate(({ Second }) => Second);
  }

  createElementEnumeration(): Enumeration {
    return this.enumerate((entry) => struct(this.getElementType(), entry));
  }
}

/** Properties that are added at run time, with `XPropertyAccess` to read and write them all. */
abstract class OpenPropertySet extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: ["beans.XPropertySet", "beans.XPropertyAccess"],
    keepsTypes: true,
  };
  protected readonly added = new Map<string, Property>();

  override $properties(): ReadonlyMap<string, Property> {
    return this.added;
  }

  override getPropertyValues(): NamedValue[] {
    return [...this.added.keys()].sort().map((Name) => ({ Name, Value: this.getPropertyValue(Name) }));
  }

  override setPropertyValues(values: readonly UnoValue[]): void {
    for (const { Name, Value } of values as NamedValue[]) this.setPropertyValue(Name, Value);
  }
}

export class PropertyBag extends OpenPropertySet {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.comphelper.OPropertyBag",
    services: ["beans.PropertyBag"],
    interfaces: ["beans.XPropertyState"],
  };

  /** The first value fixes the type, and a small whole number is a byte. */
  addProperty(name: string, attributes: number, initial: UnoValue): void {
    if (this.added.has(name)) throwUno("beans.PropertyExistException", `There is already a property "${name}".`);
    if (initial === undefined) throwUno("beans.IllegalTypeException", `The property "${name}" needs a first value.`);
    if (name === "") illegalArgument("A property needs a name.");
    const flags = {
      readOnly: !!(attributes & PropertyAttribute.ReadOnly),
      maybeVoid: !!(attributes & PropertyAttribute.MaybeVoid),
    };
    const property = new Property(name, { type: typeOfValue(initial).name, attributes, ...flags });
    this.added.set(name, property);
    this.$setProperty(property, withoutType(initial));
  }

  removeProperty(name: string): void {
    if (!(this.$property(name).definition.attributes! & PropertyAttribute.Removable)) {
      throwUno("beans.NotRemoveableException", `The property "${name}" was not added as removable.`);
    }
    this.added.delete(name);
  }

  override setPropertyValue(name: string, value: UnoValue): void {
    const { type } = this.$property(name);
    if (value !== undefined && !widensTo(value, type)) illegalArgument(`${name} takes a value of type ${type.name}.`);
    super.setPropertyValue(name, value);
  }
}

/** What `CreatePropertySet` gives. */
export class BasicPropertySet extends OpenPropertySet {
  constructor(values: readonly NamedValue[]) {
    super();
    for (const { Name, Value } of values) this.added.set(Name, new Property(Name, { type: "any", default: Value }));
  }
}
