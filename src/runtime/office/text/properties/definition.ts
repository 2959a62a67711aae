/** Property tables whose values live in a `Format` and are stored in an ODF style. */
import type { XmlElement } from "../../../package/xml.ts";
import { Property, type PropertyDefinition, type UnoObject } from "../../../uno/kit.ts";
import type { Format, Value } from "../model/format.ts";

/** Takes a value to and from a properties element, such as `style:text-properties`. */
export interface Codec {
  /** The attributes and child elements that it reads besides the row's own. */
  readonly also?: readonly string[];
  /** Undefined if the element does not state the value, or not in a way that the codec knows. */
  read(source: XmlElement, attribute: string): Value;
  write(target: XmlElement, attribute: string, value: Value, format: Format): void;
}

export interface FormatProperty extends PropertyDefinition<UnoObject> {
  /** The properties element that holds `odf`: `text` for `style:text-properties`. */
  readonly group?: string;
  readonly codec?: Codec;
  /** What is kept of a value that is set or read. */
  normalize?(value: Value): Value;
}

export type FormatTable = Readonly<Record<string, FormatProperty>>;

export function row(type: string, odf: string, codec: Codec, defaultValue?: Value): FormatProperty {
  return { type, odf, codec, default: defaultValue };
}

export function mapRows(table: FormatTable, map: (row: FormatProperty, name: string) => FormatProperty): FormatTable {
  return Object.fromEntries(Object.entries(table).map(([name, definition]) => [name, map(definition, name)]));
}

export function inGroup(group: string, table: FormatTable): FormatTable {
  return mapRows(table, (definition) => ({ group, ...definition }));
}

export function withDefaults(table: FormatTable, defaults: Readonly<Record<string, Value>>): FormatTable {
  return mapRows(table, (definition, name) => ({ ...definition, default: defaults[name] ?? definition.default }));
}

export function normalized({ definition }: Property, value: Value): Value {
  const formatProperty: FormatProperty = definition;
  return value !== undefined && formatProperty.normalize ? formatProperty.normalize(value) : value;
}

/** For a row's `get` or `set`: what is kept under a name, without going through them again. */
export function stored(name: string): Property {
  return new Property(name, { type: "any", maybeVoid: true });
}

/** A property that is another by a second name. */
export function alias(type: string, name: string): FormatProperty {
  return {
    type,
    basis: [name],
    get: (owner) => owner.$getProperty(name),
    set: (owner, value) => owner.$setProperty(name, value),
  };
}

/** A flag that tells whether another property has a certain value, such as a colour of -1. */
export function flagFor(name: string, whenSet: Value, whenClear?: Value): FormatProperty {
  return {
    type: "boolean",
    basis: [name],
    get: (owner) => owner.$getProperty(name) === whenSet,
    set: (owner, isSet) => {
      if (isSet) owner.$setProperty(name, whenSet);
      else if (whenClear !== undefined && owner.$getProperty(name) === whenSet) owner.$setProperty(name, whenClear);
    },
  };
}

/** The opposite of `flagFor`. */
export function flagUnless(name: string, whenClear: Value, whenSet?: Value): FormatProperty {
  const opposite = flagFor(name, whenClear, whenSet);
  return {
    type: "boolean",
    basis: [name],
    get: (owner) => !opposite.get!(owner),
    set: (owner, isSet) => opposite.set!(owner, !isSet),
  };
}
