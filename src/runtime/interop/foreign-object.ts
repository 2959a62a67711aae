/** A JavaScript object or function as Basic sees it. */
import { toLong } from "../values/convert.ts";
import { ErrorCode, raise } from "../values/errors.ts";
import { itemAt } from "../values/members.ts";
import { BasicObject, memberNotFound } from "../values/object.ts";
import type { Variant } from "../values/variant.ts";
import { lowerBoundsOf } from "./matrix.ts";
import { isList, toBasic } from "./to-basic.ts";
import { toJavaScript } from "./to-javascript.ts";

type Members = Record<string, unknown>;

const FORBIDDEN = /^(constructor|prototype|__\w+__)$/i;

/** Refuses, from whichever realm, the global object, the prototypes, and `Function` with its async and generator kin. */
function allowed<Target extends object>(target: Target): Target {
  const makesCode = (candidate: object | null): boolean => candidate?.constructor === candidate;
  const isRefused =
    typeof target === "function"
      ? makesCode(target) || makesCode(Object.getPrototypeOf(target) as object)
      : ("globalThis" in target && target.globalThis === target) || target.constructor?.prototype === target;
  return isRefused ? raise(ErrorCode.AccessDenied, undefined, "Basic may not reach JavaScript's globals.") : target;
}

/** What every object and function inherits is no member, for it leads to `Function` and the prototypes. */
function findKey(target: object, name: string): string | undefined {
  if (FORBIDDEN.test(name) || typeof target === "function") return undefined;
  for (let holder: object | null = target; holder;) {
    const next = Object.getPrototypeOf(holder) as object | null;
    if (!next && holder !== target) break;
    if (Object.hasOwn(holder, name)) return name;
    const key = Object.getOwnPropertyNames(holder).find((own) => own.toLowerCase() === name.toLowerCase());
    if (key !== undefined) return key;
    holder = next;
  }
  return undefined;
}

function apply(callee: object, receiver: unknown, args: readonly Variant[]): Variant {
  const plain = args.map((argument) => toJavaScript(argument));
  return toBasic(Reflect.apply(allowed(callee) as () => unknown, receiver, plain));
}

/** Where `list(indexes)` is in the caller's own array, which is then neither copied to be read nor lost when written. */
function placeIn(list: unknown, indexes: readonly Variant[]): [holder: unknown[], at: number] | undefined {
  if (!isList(list) || indexes.length === 0) return undefined;
  const at = toLong(indexes[0]) - (lowerBoundsOf.get(list)?.[0] ?? 0);
  if (at < 0 || at >= list.length) raise(ErrorCode.OutOfRange);
  const inner = indexes
    .slice(1)
    .map((index, dimension) => toLong(index) - (lowerBoundsOf.get(list)?.[dimension + 1] ?? 0));
  return placeIn(list[at], inner) ?? [list as unknown[], at];
}

function assign(holder: object, key: string | number, value: Variant): void {
  if (!Reflect.set(holder, key, toJavaScript(value))) raise(ErrorCode.ReadOnlyProperty);
}

export class ForeignObject extends BasicObject {
  readonly #target: Members;

  constructor(target: object) {
    super();
    this.#target = allowed(target) as Members;
  }

  #key(name: string): string {
    return findKey(this.#target, name) ?? memberNotFound(name);
  }

  $get(name: string): Variant {
    return this.$call(name, []);
  }

  $set(name: string, value: Variant): void {
    assign(this.#target, this.#key(name), value);
  }

  $call(name: string, args: readonly Variant[]): Variant {
    const member = this.#target[this.#key(name)];
    if (typeof member === "function") return apply(member, this.#target, args);
    const place = placeIn(member, args);
    return place ? toBasic(place[0][place[1]]) : itemAt(toBasic(member), args);
  }

  $has(name: string): boolean {
    return findKey(this.#target, name) !== undefined;
  }

  override $setWith(name: string, indexes: readonly Variant[], value: Variant): boolean {
    const place = placeIn(this.#target[this.#key(name)], indexes);
    if (place) assign(...place, value);
    return place !== undefined;
  }

  override $item(indexes: readonly Variant[]): Variant {
    return typeof this.#target === "function" ? apply(this.#target, undefined, indexes) : this;
  }

  override $each(): Iterable<Variant> | undefined {
    const target = this.#target;
    return Symbol.iterator in target ? Array.from(target as Iterable<unknown>, (item) => toBasic(item)) : undefined;
  }
}
