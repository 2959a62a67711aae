/** Objects cross the boundary as views, and keep their identity both ways. */
import { BasicObject } from "../values/object.ts";
import type { Variant } from "../values/variant.ts";
import { enterBasic } from "./enter.ts";
import { ForeignObject } from "./foreign-object.ts";
import { toBasic } from "./to-basic.ts";
import { toJavaScript } from "./to-javascript.ts";

const basicSides = /* @__PURE__ */ new WeakMap<object, BasicObject>();
const javaScriptSides = /* @__PURE__ */ new WeakMap<BasicObject, object>();
/** For each class module, the prototype of the class that JavaScript knows it by. */
export const exposedPrototypes = /* @__PURE__ */ new WeakMap<object, object>();

export function pair(basic: BasicObject, javaScript: object): void {
  basicSides.set(javaScript, basic);
  javaScriptSides.set(basic, javaScript);
}

export function basicObjectFor(object: object): BasicObject {
  if (object instanceof BasicObject) return object;
  if (!basicSides.has(object)) pair(new ForeignObject(object), object);
  return basicSides.get(object)!;
}

/** A Collection, a UNO object or a module as JavaScript sees it. Its members are found by name, in any letter case. */
function viewOf(object: BasicObject): object {
  const run = (action: () => Variant | void): unknown => enterBasic(() => toJavaScript(action() as Variant));
  return new Proxy(Object.create(null) as object, {
    get(_, name) {
      if (name === Symbol.iterator)
        return () => Array.from(object.$each() ?? [], (item) => toJavaScript(item))[Symbol.iterator]();
      if (typeof name === "symbol" || !object.$has(name)) return undefined;
      return object.$isMethod(name)
        ? (...args: unknown[]) =>
            run(() =>
              object.$call(
                name,
                args.map((argument) => toBasic(argument)),
              ),
            )
        : run(() => object.$get(name));
    },
    set(_, name, value) {
      run(() => object.$set(String(name), toBasic(value)));
      return true;
    },
    has: (_, name) => typeof name === "string" && object.$has(name),
  });
}

export function javaScriptObjectFor(object: BasicObject): object {
  if (!javaScriptSides.has(object)) {
    const prototype = exposedPrototypes.get(object.constructor);
    pair(object, prototype ? (Object.create(prototype) as object) : viewOf(object));
  }
  return javaScriptSides.get(object)!;
}
