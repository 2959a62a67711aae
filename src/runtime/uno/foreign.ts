/** A user's own service: a plain JavaScript object or class instance, seen from Basic. */
import { ErrorCode, raise } from "../values/errors.ts";
import { itemAt } from "../values/members.ts";
import { BasicObject } from "../values/object.ts";
import type { Variant } from "../values/variant.ts";
import type { UnoDescription } from "./core/class.ts";
import type { Member } from "./core/members.ts";
import { UnoObject } from "./core/object.ts";
import { toBasic } from "./core/to-basic.ts";
import { toUno } from "./core/to-uno.ts";
import { unoType } from "./core/types.ts";
import { Any, type Fields, structTypeOf, type UnoValue } from "./core/values.ts";

type Method = (this: object, ...args: UnoValue[]) => UnoValue;

const adapters = /* @__PURE__ */ new WeakMap<object, UnoObject>();
const targets = /* @__PURE__ */ new WeakMap<object, object>();

/** Its own members and those of its classes, but none that JavaScript itself gives it and none that is private. */
function publicNames(target: object): string[] {
  const names: string[] = [];
  let holder: object | null = target;
  for (; holder && Object.getPrototypeOf(holder) !== null; holder = Object.getPrototypeOf(holder) as object | null) {
    names.push(...Object.getOwnPropertyNames(holder));
  }
  if (holder === target) names.push(...Object.keys(target));
  return names.filter((name) => !/^(_|\$|constructor$|prototype$|uno$)/.test(name));
}

function fromForeign(value: UnoValue, name: string): UnoValue {
  if (typeof value === "function" || typeof value === "symbol" || value instanceof Promise) {
    raise(ErrorCode.TypeMismatch, undefined, `${name} gave a function, a symbol or a promise, which Basic cannot use.`);
  }
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "object" || value === null || structTypeOf(value)) return value;
  if (value instanceof BasicObject || value instanceof Any || value instanceof Uint8Array) return value;
  if (Array.isArray(value)) return value.map((element: UnoValue) => fromForeign(element, name));
  return adaptForeignObject(value, name);
}

function toForeign(value: Variant): UnoValue {
  const plain = toUno(value, unoType("any"));
  return targets.get(plain as object) ?? plain;
}

/** A member that no interface declares takes and gives `any`. */
function untypedMember(target: Fields, name: string): Member {
  const call = (_adapter: object, args: readonly Variant[]): Variant => {
    const found = target[name];
    const isMethod = typeof found === "function";
    const result = isMethod ? (found as Method).apply(target, args.map(toForeign)) : found;
    return itemAt(toBasic(fromForeign(result, name), unoType("any")), isMethod ? [] : args);
  };
  const set = (_adapter: object, value: Variant): void => {
    if (typeof target[name] !== "function" && Reflect.set(target, name, toForeign(value))) return;
    raise(ErrorCode.ReadOnlyProperty, undefined, `${name} cannot be assigned.`);
  };
  return { call, set, get: (adapter) => call(adapter, []) };
}

function forward(prototype: object, target: Fields, name: string): void {
  const get = (): UnoValue =>
    typeof target[name] === "function" ? (target[name] as Method).bind(target) : target[name];
  Object.defineProperty(prototype, name, { get, set: (value: UnoValue) => (target[name] = value) });
}

/** The object may have a `uno` description, itself or on its class, to have interfaces with the IDL's types. */
export function adaptForeignObject(target: object, serviceName: string): UnoObject {
  let adapter = adapters.get(target);
  if (adapter) return adapter;
  type Described = { uno?: UnoDescription } | undefined;
  const description = (target as Described)?.uno ?? (target.constructor as Described)?.uno;

  class Adapter extends UnoObject {
    static override readonly uno: UnoDescription = { services: [serviceName], ...description };

    protected override $findOther(name: string): Member | undefined {
      const exact = publicNames(target).find((candidate) => candidate.toLowerCase() === name.toLowerCase());
      return exact === undefined ? super.$findOther(name) : untypedMember(target as Fields, exact);
    }
  }

  for (const name of new Set(publicNames(target))) forward(Adapter.prototype, target as Fields, name);
  adapter = new Adapter();
  adapters.set(target, adapter);
  targets.set(adapter, target);
  return adapter;
}
