/** `Dim`, `ReDim` and `Erase`. */
import { BasicArray, type Bounds, ValueArray } from "./array.ts";
import { initialValue, toObject } from "./convert.ts";
import { ErrorCode, raise } from "./errors.ts";
import { BooleanArray, FloatArray, WholeArray } from "./number-arrays.ts";
import { resized, resizeInPlace } from "./resizing.ts";
import { Type, type TypeCode } from "./type.ts";
import type { Variant } from "./variant.ts";

/** An element type whose elements are objects from the start: a record, or `As New`. */
export interface ObjectElement {
  $create(): Variant;
  /** What is stored when `value` is assigned to an element. */
  $adopt(value: Variant): Variant;
}

export type ElementType = TypeCode | ObjectElement;

class FilledArray extends ValueArray {
  declare readonly element: ObjectElement;

  constructor(element: ObjectElement, bounds: Bounds, items?: Variant[]) {
    super(Type.Object, bounds, items);
    this.element = element;
    if (!items) for (let offset = 0; offset < this.size; offset++) this.items[offset] = element.$create();
  }

  override store(offset: number, value: Variant): void {
    super.store(offset, this.element.$adopt(value));
  }

  override twin(): BasicArray {
    return new FilledArray(this.element, this.bounds, this.items);
  }

  protected override newElement(): Variant {
    return this.element.$create();
  }
}

/** The element type of `Dim a(n) As New …`. */
export function newElements(create: () => Variant): ObjectElement {
  return { $create: create, $adopt: (value) => value };
}

export function elementTypeOf(array: BasicArray): ElementType {
  return array instanceof FilledArray ? array.element : array.type;
}

/** Bounds are not checked, so that UNO and the library can make arrays such as `0 To -1`. */
export function newArray(type: ElementType, bounds: Bounds): BasicArray {
  switch (type) {
    case Type.Double:
    case Type.Single:
    case Type.Date:
      return new FloatArray(type, bounds);
    case Type.Byte:
    case Type.Integer:
    case Type.Long:
      return new WholeArray(type, bounds);
    case Type.Boolean:
      return new BooleanArray(type, bounds);
    default:
      return typeof type === "number" ? new ValueArray(type, bounds) : new FilledArray(type, bounds);
  }
}

/** A copy, with the same bounds. */
export function convertedArray(array: BasicArray, type: ElementType): BasicArray {
  const copy = newArray(type, array.bounds);
  for (let offset = 0; offset < array.size; offset++) copy.write(offset, array.read(offset));
  return copy;
}

/** `bounds` are the lower and upper bound of each dimension in turn. */
export function dim(type: ElementType, ...bounds: number[]): BasicArray {
  for (let at = 0; at < bounds.length; at += 2) {
    if (bounds[at + 1]! >= bounds[at]!) continue;
    raise(ErrorCode.OutOfRange, undefined, `An array cannot have the bounds ${bounds[at]} To ${bounds[at + 1]}.`);
  }
  return newArray(type, bounds);
}

let boundsWereRefused = false;

/** LibreOffice makes an array even of bounds that it refuses, with one element. `checkBounds` then raises the error. */
export function repaired(lower: number, upper: number): number {
  boundsWereRefused ||= upper < lower;
  return Math.max(lower, upper);
}

export function checkBounds(): void {
  if (!boundsWereRefused) return;
  boundsWereRefused = false;
  raise(ErrorCode.OutOfRange, undefined, "The upper bound of an array cannot be below its lower bound.");
}

function copyOverlap(from: BasicArray, to: BasicArray, dimension: number, fromStart: number, toStart: number): void {
  const fromLower = from.lowerBound(dimension);
  const fromUpper = from.upperBound(dimension);
  const toLower = to.lowerBound(dimension);
  const toUpper = to.upperBound(dimension);
  const fromBase = fromStart * (fromUpper - fromLower + 1) - fromLower;
  const toBase = toStart * (toUpper - toLower + 1) - toLower;
  // The records of an array stay the same objects, where a store would copy them.
  const sharedItems = to instanceof FilledArray && elementTypeOf(from) === to.element ? to.items : undefined;
  for (let index = Math.max(fromLower, toLower); index <= Math.min(fromUpper, toUpper); index++) {
    if (dimension < to.rank) copyOverlap(from, to, dimension + 1, fromBase + index, toBase + index);
    else if (sharedItems) sharedItems[toBase + index] = from.load(fromBase + index);
    else if (from.type === to.type) to.store(toBase + index, from.load(fromBase + index));
    else to.write(toBase + index, from.read(fromBase + index));
  }
}

/** Whether only the upper bound of a vector changes. */
function keepsStart(old: BasicArray, type: ElementType, lower: number, upper: number): boolean {
  const hasSameType = elementTypeOf(old) === type && old.shownType === old.type;
  return hasSameType && old.bounds.length === 2 && old.bounds[0] === lower && upper >= lower;
}

/** A new array: whoever else holds the old one keeps it. Elements keep their indexes. */
export function reDimPreserve(old: Variant, type: ElementType, ...bounds: number[]): BasicArray {
  if (old instanceof BasicArray && bounds.length === 2 && keepsStart(old, type, bounds[0]!, bounds[1]!)) {
    return resized(old, bounds[1]!);
  }
  const array = dim(type, ...bounds);
  if (!(old instanceof BasicArray) || old.rank === 0 || array.rank === 0) return array;
  if (old.rank !== array.rank) {
    raise(ErrorCode.OutOfRange, undefined, "ReDim Preserve cannot change the number of dimensions.");
  }
  copyOverlap(old, array, 1, 0, 0);
  return array;
}

/** `ReDim Preserve` of a vector that no other variable holds. */
export function resize(old: Variant, type: ElementType, lower: number, upper: number): BasicArray {
  if (!(old instanceof BasicArray) || !keepsStart(old, type, lower, upper))
    return reDimPreserve(old, type, lower, upper);
  resizeInPlace(old, upper);
  return old;
}

/** VBA's `Erase` of an array that was declared with bounds, which it keeps. */
export function cleared(old: Variant): Variant {
  return old instanceof BasicArray ? newArray(elementTypeOf(old), old.bounds) : initialValue(Type.Variant);
}

/** What a variable that was declared as an array of a type takes: any array, and text if the type is Byte. */
export function toByteArray(value: Variant): Variant {
  if (typeof value !== "string") return toObject(value);
  const bytes = newArray(Type.Byte, [0, value.length * 2 - 1]);
  for (let at = 0; at < value.length; at++) {
    bytes.store(at * 2, value.charCodeAt(at) & 255);
    bytes.store(at * 2 + 1, value.charCodeAt(at) >> 8);
  }
  return bytes;
}
