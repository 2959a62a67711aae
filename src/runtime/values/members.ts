/** Members, items and loops that are bound at run time. */
import { BasicArray } from "./array.ts";
import { mismatch, toLong, toObject } from "./convert.ts";
import { ErrorCode, raise } from "./errors.ts";
import { type Argument, BasicObject, inParameterOrder, valueOf } from "./object.ts";
import type { Variant } from "./variant.ts";

export function requireObject(value: Variant): BasicObject {
  return value instanceof BasicObject ? value : raise(ErrorCode.ObjectNotSet);
}

export function get(target: Variant, name: string): Variant {
  return requireObject(target).$get(name);
}

export function getInPlace(target: Variant, name: string): Variant {
  return requireObject(target).$getInPlace(name);
}

export function set(target: Variant, name: string, value: Variant): void {
  requireObject(target).$set(name, value);
}

export function call(target: Variant, name: string, ...args: Variant[]): Variant {
  return requireObject(target).$call(name, args);
}

export function callWith(target: Variant, name: string, ...args: Argument[]): Variant {
  const object = requireObject(target);
  if (object.$callWith) return object.$callWith(name, args);
  return object.$call(name, inParameterOrder(args, object.$parameterNames?.(name) ?? []).map(valueOf));
}

/** `target.name(indexes) = value` */
export function setIndexed(target: Variant, name: string, indexes: readonly Variant[], value: Variant): void {
  const object = requireObject(target);
  if (!object.$setWith(name, indexes, value)) setItemAt(object.$getInPlace(name), indexes, value);
}

export function item(target: Variant, index: Variant): Variant {
  return target instanceof BasicArray ? target.read(target.offset(toLong(index))) : itemAt(target, [index]);
}

/** `item`, where nothing can tell an Integer or a Long from a Double, so that they need no box. */
export function plainItem(target: Variant, index: Variant): Variant {
  return target instanceof BasicArray && target.isPlain ? target.get(toLong(index)) : item(target, index);
}

export function item2(target: Variant, row: Variant, column: Variant): Variant {
  const isMatrix = target instanceof BasicArray && target.bounds.length === 4;
  return isMatrix ? target.read(target.offset2(toLong(row), toLong(column))) : itemAt(target, [row, column]);
}

/** LibreOffice ignores indexes on a number or text. */
export function itemAt(target: Variant, indexes: readonly Variant[]): Variant {
  if (indexes.length === 0) return target;
  if (target instanceof BasicArray) return target.read(target.offsetAt(indexes));
  return target instanceof BasicObject ? target.$item(indexes) : target;
}

export function setItem(target: Variant, index: Variant, value: Variant): void {
  if (target instanceof BasicArray) target.write(target.offset(toLong(index)), value);
  else setItemAt(target, [index], value);
}

export function setItem2(target: Variant, row: Variant, column: Variant, value: Variant): void {
  const isMatrix = target instanceof BasicArray && target.bounds.length === 4;
  if (isMatrix) target.write(target.offset2(toLong(row), toLong(column)), value);
  else setItemAt(target, [row, column], value);
}

export function setItemAt(target: Variant, indexes: readonly Variant[], value: Variant): void {
  if (target instanceof BasicArray) target.write(target.offsetAt(indexes), value);
  else requireObject(target).$setItem(indexes, value);
}

/** Reads each element when its turn comes, and varies the first index fastest. */
class ElementIterator implements IterableIterator<Variant> {
  private readonly array: BasicArray;
  private visited = 0;

  constructor(array: BasicArray) {
    this.array = array;
  }

  next(): IteratorResult<Variant, undefined> {
    const { array } = this;
    const position = this.visited++;
    const done = position >= array.size;
    // One object literal for both outcomes lets the engine do without it.
    const value = done ? undefined : array.read(array.bounds.length === 2 ? position : this.transposed(position));
    return { done, value } as IteratorResult<Variant, undefined>;
  }

  private transposed(position: number): number {
    let offset = 0;
    for (let dimension = 1, rest = position; dimension <= this.array.rank; dimension++) {
      const length = this.array.upperBound(dimension) - this.array.lowerBound(dimension) + 1;
      offset = offset * length + (rest % length);
      rest = Math.floor(rest / length);
    }
    return offset;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

export function each(collection: Variant): Iterable<Variant> {
  if (collection instanceof BasicArray) return new ElementIterator(collection);
  const items = collection instanceof BasicObject ? collection.$each() : undefined;
  return items ?? mismatch("For Each needs an array or a collection.");
}

/** `For Each` inside a state machine, which cannot hold a native loop. */
export class Enumerator {
  private readonly iterator: Iterator<Variant, unknown>;
  current: Variant;

  constructor(collection: Variant) {
    this.iterator = each(collection)[Symbol.iterator]();
  }

  moveNext(): boolean {
    const next = this.iterator.next();
    if (!next.done) this.current = next.value;
    return !next.done;
  }
}

/** `TypeOf value Is className` */
export function isInstance(value: Variant, className: string): boolean {
  return value instanceof BasicObject && (className.toLowerCase() === "object" || value.$is(className));
}

/** `Set` on a variable that was declared with a class. */
export function toInstance(value: Variant, className: string): Variant {
  if (!(toObject(value) instanceof BasicObject) || isInstance(value, className)) return value;
  return raise(ErrorCode.InvalidObjectUse, undefined, `The object is not a ${className}.`);
}
