/** Walks a document as a curious macro would. Forms and charts are read from their XML only then. */
import { UnoObject } from "../../src/runtime/uno/kit.ts";
import { isAccepted } from "./trial.ts";

/** All but those that list a million rows. */
const GETTER = /^(get(?!.*(Array|Data|Descriptions|Names)$)|create(?!Clone))/;
const MOST_ELEMENTS = 12;

/** Undefined where the object lacks the method. */
function call(object: UnoObject, method: string, ...args: unknown[]): unknown {
  const body = Reflect.get(object, method) as ((...given: unknown[]) => unknown) | undefined;
  return body?.apply(object, args);
}

/** Reads all that can be reached from `roots`, of at most `perClass` objects of each class, and gives those. */
export function readObjects(roots: readonly unknown[], perClass: number): UnoObject[] {
  const counts = new Map<unknown, number>();
  const found = new Set<UnoObject>();
  const add = (value: unknown): void => {
    if (!(value instanceof UnoObject) || found.has(value)) return;
    counts.set(value.constructor, (counts.get(value.constructor) ?? 0) + 1);
    if (counts.get(value.constructor)! <= perClass) found.add(value);
  };
  const reach = (get: () => unknown): boolean => isAccepted(() => add(get()));
  roots.forEach(add);
  for (const object of found) {
    for (const { name, parameters = [] } of object.$class().methods.values()) {
      if (GETTER.test(name) && parameters.length === 0) reach(() => call(object, name));
    }
    for (const name of object.$properties().keys()) reach(() => object.$getProperty(name));
    reach(() => call(object, "getCellByPosition", 0, 0));
    isAccepted(() => {
      const names = "getByName" in object ? (call(object, "getElementNames") as string[] | undefined) : undefined;
      for (const name of names?.slice(0, MOST_ELEMENTS) ?? []) reach(() => call(object, "getByName", name));
      const count = "getByIndex" in object ? Number(call(object, "getCount")) : 0;
      for (let index = 0; index < MOST_ELEMENTS; index++) {
        if (index < count) reach(() => call(object, "getByIndex", index));
        if (call(object, "hasMoreElements")) reach(() => call(object, "nextElement"));
      }
    });
  }
  return [...found];
}
