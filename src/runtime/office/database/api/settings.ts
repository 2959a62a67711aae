import {
  any,
  type NamedValue,
  Property,
  propertyValue,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { Setting } from "../odb/content.ts";

const TEXTS =
  "AutoIncrementCreation AutoRetrievingStatement BaseDN CharSet Extension HostName JavaDriverClass " +
  "JavaDriverClassPath LocalSocket NamedPipe SystemDriverSettings ThousandDelimiter";
const ON =
  "AddIndexAppendix ColumnAliasInOrderBy EnableOuterJoinEscape EscapeDateTime FormsCheckRequiredFields HeaderLine " +
  "IgnoreDriverPrivileges UseCatalogInSelect UseSchemaInSelect";
const OFF =
  "AppendTableAliasName EnableSQL92Check GenerateASBeforeCorrelationName IgnoreCurrency IsAutoRetrievingEnabled " +
  "NoNameLengthLimit ParameterNameSubstitution PreferDosLikeLineEnds RespectDriverResultSetType " +
  "ShowColumnDescription ShowDeleted UseCatalog";

function defaults(): [string, Setting][] {
  const all = (names: string, value: Setting): [string, Setting][] => names.split(" ").map((name) => [name, value]);
  const delimiters = { FieldDelimiter: ",", StringDelimiter: '"', DecimalDelimiter: "." };
  const numbers = { BooleanComparisonMode: 0, MaxRowCount: 100, PortNumber: 389, TableTypeFilterMode: 3 };
  return [...all(TEXTS, ""), ...all(ON, true), ...all(OFF, false), ...Object.entries({ ...delimiters, ...numbers })];
}

const typeOf = (value: UnoValue): string =>
  typeof value === "number" ? "long" : typeof value === "string" || typeof value === "boolean" ? typeof value : "any";

/** A data source's `Settings`. As in LibreOffice, setting a name that it lacks adds it, for a driver may know it. */
export class Settings extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["beans.PropertyBag"],
    interfaces: ["beans.XPropertyState"],
  };

  private readonly known = new Map(
    defaults().map(([name, value]) => [name, new Property(name, { type: typeOf(value), default: value })]),
  );
  private readonly given = new Map<string, UnoValue>();
  private readonly onChange: () => void;

  constructor(onChange: () => void) {
    super();
    this.onChange = onChange;
  }

  override $properties(): ReadonlyMap<string, Property> {
    return this.known;
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.given.get(property.name) ?? property.default;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    this.given.set(name, value);
    this.onChange();
  }

  protected override $resetProperty({ name }: Property): void {
    this.given.delete(name);
  }

  addProperty(name: string, _attributes: number, value: UnoValue): void {
    this.setPropertyValue(name, value);
  }

  override setPropertyValue(name: string, value: UnoValue): void {
    if (!this.known.has(name)) this.known.set(name, new Property(name, { type: "any" }));
    super.setPropertyValue(name, value);
  }

  override getPropertyValues(): NamedValue[] {
    return [...this.known.keys()].sort().map((name) => propertyValue(name, this.getPropertyValue(name)));
  }

  override setPropertyValues(values: readonly UnoValue[]): void {
    for (const { Name, Value } of values as NamedValue[]) this.setPropertyValue(Name, Value);
  }

  /** Those that differ from their defaults. */
  changed(): Map<string, Setting> {
    const isChanged = (entry: [string, UnoValue]): entry is [string, Setting] =>
      typeOf(entry[1]) !== "any" && entry[1] !== this.known.get(entry[0])!.default;
    return new Map([...this.given].filter(isChanged));
  }

  get info(): NamedValue[] {
    return [...this.changed()].map(([name, value]) => propertyValue(name, any(typeOf(value), value)));
  }

  set info(values: readonly NamedValue[]) {
    this.given.clear();
    this.setPropertyValues(values);
  }

  forDriver(): Record<string, unknown> {
    return Object.fromEntries([...this.known.keys()].map((name) => [name, this.$getProperty(name)]));
  }
}
