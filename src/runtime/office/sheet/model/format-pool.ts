import { type Format, NO_FORMAT, type Value, withValue } from "../../text/model/format.ts";

/** Keeps one object for each different cell format, so that formats compare by identity. */
export class FormatPool {
  private readonly formats = new Map<string, Format>([["[]", NO_FORMAT]]);
  private readonly steps = new Map<Format, Map<string, Map<Value, Format>>>();
  private readonly numbers = new WeakMap<object, number>();
  private instanceCount = 0;

  /** Plain data in a format counts by its contents, an instance of a class by its identity. */
  intern(format: Format): Format {
    const entries = [...format].sort(([one], [other]) => (one < other ? -1 : 1));
    const key = JSON.stringify(entries.map(([name, value]) => [name, this.describe(value)]));
    const known = this.formats.get(key);
    if (!known) this.formats.set(key, format);
    return known ?? format;
  }

  /** Undefined removes the value. */
  withValue(format: Format, name: string, value: Value): Format {
    if (typeof value === "object") return this.intern(withValue(format, name, value));
    let byName = this.steps.get(format);
    if (!byName) this.steps.set(format, (byName = new Map<string, Map<Value, Format>>()));
    let byValue = byName.get(name);
    if (!byValue) byName.set(name, (byValue = new Map<Value, Format>()));
    let result = byValue.get(value);
    if (!result) byValue.set(value, (result = this.intern(withValue(format, name, value))));
    return result;
  }

  private describe(value: Value): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map((item: Value) => this.describe(item));
    if (Object.getPrototypeOf(value) === Object.prototype) {
      return Object.entries(value as Record<string, Value>).map(([name, field]) => [name, this.describe(field)]);
    }
    if (!this.numbers.has(value)) this.numbers.set(value, this.instanceCount++);
    return { instance: this.numbers.get(value) };
  }
}
