/** Direct formatting. */

/** A number, string or boolean, or plain data made of them. */
export type Value = undefined | null | boolean | number | string | object;

/**
 * Values by the name of their property, styles among them (`ParaStyleName`, `CharStyleName`). A format never changes,
 * so any number of runs can share one. An attribute of a file that no property stands for has a key that starts with
 * `odf:` and its group, such as `odf:text:loext:opacity`.
 */
export type Format = ReadonlyMap<string, Value>;

export const NO_FORMAT: Format = /* @__PURE__ */ new Map();

/** Undefined removes it. */
export function withValue(format: Format, name: string, value: Value): Format {
  if (value === undefined) return without(format, (other) => other === name);
  return new Map(format).set(name, value);
}

export function merged(base: Format, overriding: Format): Format {
  if (base.size === 0) return overriding;
  return overriding.size === 0 ? base : new Map([...base, ...overriding]);
}

export function without(format: Format, isDropped: (name: string) => boolean): Format {
  if (format.size === 0) return format;
  const kept = [...format].filter(([name]) => !isDropped(name));
  return kept.length === format.size ? format : new Map(kept);
}

export function isSameData(one: Value, other: Value): boolean {
  if (one === other) return true;
  if (!one || !other || typeof one !== "object" || typeof other !== "object") return false;
  if (!Array.isArray(one) && Object.getPrototypeOf(one) !== Object.prototype) return false;
  const entries = Object.entries(one as Record<string, Value>);
  const others = other as Record<string, Value>;
  return (
    entries.length === Object.keys(other).length && entries.every(([key, value]) => isSameData(value, others[key]))
  );
}

export function isSameFormat(one: Format, other: Format): boolean {
  if (one === other) return true;
  return one.size === other.size && [...one].every(([name, value]) => isSameData(value, other.get(name)));
}

export function isLinkKey(name: string): boolean {
  return name.startsWith("HyperLink") || name.endsWith("isitedCharStyleName") || name.startsWith("odf:link:");
}

/** For what a run can have, and a paragraph for all its runs. */
export function isCharacterKey(name: string): boolean {
  return name.startsWith("Char") ? name !== "CharStyleName" : name.startsWith("odf:text:");
}

/** For all that a run can have. */
export function isRunKey(name: string): boolean {
  return isCharacterKey(name) || isLinkKey(name) || name === "CharStyleName";
}

const BREAK_KEYS = ["BreakType", "PageDescName", "PageNumberOffset", "ParaIsNumberingRestart", "NumberingStartValue"];

/** For what stays with the first half of a paragraph that is split. */
export function isBreakKey(name: string): boolean {
  return BREAK_KEYS.includes(name);
}
