import type { Style } from "../../../office/document/model/styles.ts";
import type { Format, Value } from "../../../office/text/model/format.ts";

/** A format of those values that are defined. */
export function formatOf(values: Readonly<Record<string, Value>>): Map<string, Value> {
  const format = new Map<string, Value>();
  for (const name in values) if (values[name] !== undefined) format.set(name, values[name]);
  return format;
}

/** Typed access to a format, a style, or one above the other. */
export class Values {
  readonly get: (name: string) => Value;

  constructor(get: (name: string) => Value) {
    this.get = get;
  }

  static of(format: Format): Values {
    return new Values((name) => format.get(name));
  }

  /** With what the style inherits, and the defaults of its properties. */
  static ofStyle(style: Style, format?: Format): Values {
    return new Values((name) => format?.get(name) ?? style.lookUp(name) ?? style.definition.properties[name]?.default);
  }

  number(name: string): number | undefined {
    return this.get(name) as number | undefined;
  }

  text(name: string): string | undefined {
    return this.get(name) as string | undefined;
  }

  flag(name: string): boolean | undefined {
    return this.get(name) as boolean | undefined;
  }

  /** What `convert` makes of a number, if there is one. */
  map<Result>(name: string, convert: (value: number) => Result): Result | undefined {
    return mapped(this.number(name), convert);
  }
}

export function mapped<Given, Result>(value: Given | undefined, convert: (value: Given) => Result): Result | undefined {
  return value === undefined ? undefined : convert(value);
}
