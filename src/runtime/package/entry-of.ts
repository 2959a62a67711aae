/** Looks up a name that a file or a macro gave. `constructor` and `__proto__` are then names like any other. */
export function entryOf<Value>(table: Readonly<Record<string, Value>>, name: string | undefined): Value | undefined {
  return name !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;
}
