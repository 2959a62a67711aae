/** Objects cross the boundary as views, and keep their identity both ways. */
import { ErrorCode, raise } from "../values/errors.ts";
import { itemAt } from "../values/members.ts";
import { BasicObject, memberNotFound } from "../values/object.ts";
import type { Variant } from "../values/variant.ts";
import { enterBasic } from "./enter.ts";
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

const FORBIDDEN = /^(constructor|prototype|__\w+__)$/i;

/** What every object and function inherits is no member, for it leads to `Function` and the prototypes. */
function findKey(target: object, name: string): string | undefined {
  if (FORBIDDEN.test(name) || typeof target === "function") return undefined;
  const wanted = name.toLowerCase();
  for (let holder = target; holder === target || Object.getPrototypeOf(holder) !== null;) {
    const key = Object.hasOwn(holder, name)
      ? name
      : Object.getOwnPropertyNames(holder).find((own) => own.toLowerCase() === wanted);
    if (key !== undefined) return key;
    const next = Object.getPrototypeOf(holder) as object | null;
    if (next === null) break;
    holder = next;
  }
  return undefined;
}

/** A JavaScript object or function as Basic sees it. */
class ForeignObject extends BasicObject {
  readonly #target: Record<string, unknown>;

  constructor(target: object) {
    super();
    this.#target = target as Record<string, unknown>;
  }

  $get(name: string): Variant {
    return this.$call(name, []);
  }

  $set(name: string, value: Variant): void {
    const key = findKey(this.#target, name) ?? memberNotFound(name);
    if (!Reflect.set(this.#target, key, toJavaScript(value))) raise(ErrorCode.ReadOnlyProperty);
  }

  $call(name: string, args: readonly Variant[]): Variant {
    const member = this.#target[findKey(this.#target, name) ?? memberNotFound(name)];
    if (typeof member !== "function") return itemAt(toBasic(member), args);
    return toBasic(
      Reflect.apply(
        member,
        this.#target,
        args.map((argument) => toJavaScript(argument)),
      ),
    );
  }

  $has(name: string): boolean {
    return findKey(this.#target, name) !== undefined;
  }

  override $item(indexes: readonly Variant[]): Variant {
    const target: unknown = this.#target;
    return typeof target === "function"
      ? toBasic(
          Reflect.apply(
            target,
            undefined,
            indexes.map((index) => toJavaScript(index)),
          ),
        )
      : this;
  }

  override $each(): Iterable<Variant> | undefined {
    return Symbol.iterator in this.#target ? Array.from(this.#target as Iterable<unknown>, toBasic) : undefined;
  }
}

export function basicObjectFor(object: object): BasicObject {
  if (object instanceof BasicObject) return object;
  if (object === globalThis || object === Function)
    raise(ErrorCode.AccessDenied, "Basic cannot be handed JavaScript's globals.");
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
        ? (...args: unknown[]) => run(() => object.$call(name, args.map(toBasic)))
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
