import { session } from "../session.ts";
import { coerce, initialValue, toLong } from "./convert.ts";
import { ErrorCode, raise } from "./errors.ts";
import { Type, type TypeCode } from "./type.ts";
import { box, type Variant } from "./variant.ts";

/** The lower and upper bound of each dimension in turn. Empty for `Dim a()`. */
export type Bounds = readonly number[];

export const MAXIMUM_ARRAY_SIZE = 100_000_000;

function outOfRange(index: number, lower: number, upper: number): never {
  const range = upper < lower ? "the array is empty" : `the bounds are ${lower} To ${upper}`;
  return raise(ErrorCode.OutOfRange, undefined, `The index is ${index}, and ${range}.`);
}

export function sizeOf(bounds: Bounds): number {
  let size = bounds.length > 0 ? 1 : 0;
  for (let at = 0; at < bounds.length; at += 2) size *= bounds[at + 1]! - bounds[at]! + 1;
  if (size <= MAXIMUM_ARRAY_SIZE) return size;
  return raise(ErrorCode.OutOfMemory, undefined, `An array can have at most ${MAXIMUM_ARRAY_SIZE} elements.`);
}

/**
 * Elements lie in one run, with the last index varying fastest. `get`, `set`, `load` and `store` deal in the element
 * type's bare values; `read` and `write` in Variants. Each kind of storage has its own class, and its own copy of the
 * hot methods, so that the engine compiles each for just that storage.
 */
export abstract class BasicArray {
  declare readonly type: TypeCode;
  /** What `TypeName` shows. It differs from `type` for `Split`, whose String array takes any value. */
  declare shownType: TypeCode;
  /** Its elements are Variants as they are stored, if Integer and Long may pass for Double. */
  declare readonly isPlain: boolean;
  declare bounds: Bounds;
  declare size: number;
  /** The lower bound and length of a vector; the length is 0 for any other array. */
  declare private lower: number;
  declare length: number;
  /** The same for a matrix; there are no rows in any other array. */
  declare private rows: number;
  declare private firstColumn: number;
  declare private columns: number;
  /**
   * How many elements, from the first, lie in storage that another array reads too. A write to one takes a copy first.
   * More than its size says that the storage past its end is another's as well.
   */
  declare shared: number;

  constructor(type: TypeCode, bounds: Bounds) {
    this.type = this.shownType = type;
    this.isPlain = type <= Type.Variant && type !== Type.Single && type !== Type.Date;
    this.shared = 0;
    this.setBounds(bounds);
  }

  private setBounds(bounds: Bounds): void {
    this.bounds = bounds;
    this.size = sizeOf(bounds);
    this.lower = bounds[0] ?? 0;
    this.length = bounds.length === 2 ? this.size : 0;
    this.rows = bounds.length === 4 ? bounds[1]! - bounds[0]! + 1 : 0;
    this.firstColumn = bounds[2] ?? 0;
    this.columns = bounds.length === 4 ? bounds[3]! - bounds[2]! + 1 : 0;
  }

  abstract load(offset: number): Variant;
  abstract store(offset: number, value: Variant): void;
  abstract get(index: number): Variant;
  abstract set(index: number, value: Variant): void;
  abstract get2(row: number, column: number): Variant;
  abstract set2(row: number, column: number, value: Variant): void;
  /** Another array with the same bounds and elements, which may lie in the same storage. */
  abstract twin(): BasicArray;

  /** Makes the storage fit the size, which has changed from `oldSize`. */
  abstract fitStorage(oldSize: number): void;

  unshare(): void {
    this.shared = 0;
  }

  get rank(): number {
    return this.bounds.length / 2;
  }

  /** Dimensions count from 1. */
  lowerBound(dimension = 1): number {
    return this.bounds[dimension * 2 - 2] ?? (dimension === 1 ? 0 : raise(ErrorCode.OutOfRange));
  }

  upperBound(dimension = 1): number {
    return this.bounds[dimension * 2 - 1] ?? (dimension === 1 ? -1 : raise(ErrorCode.OutOfRange));
  }

  offset(index: number): number {
    // Taken as unsigned, an index below the lower bound is too large as well.
    const offset = (index - this.lower) | 0;
    return offset >>> 0 < this.length >>> 0 ? offset : this.offsetOfOne(index);
  }

  private offsetOfOne(index: number): number {
    return this.offsetAt([index]);
  }

  offset2(row: number, column: number): number {
    const down = (row - this.lower) | 0;
    const across = (column - this.firstColumn) | 0;
    const isWithin = down >>> 0 < this.rows >>> 0 && across >>> 0 < this.columns >>> 0;
    return isWithin ? (Math.imul(down, this.columns) + across) | 0 : this.offsetAt([row, column]);
  }

  /** Outside VBA, LibreOffice ignores surplus indexes and takes missing ones as 0. */
  offsetAt(indexes: readonly Variant[]): number {
    if (this.rank === 0) outOfRange(toLong(indexes[0]), 0, -1);
    if (session.compatibility && indexes.length !== this.rank) raise(ErrorCode.OutOfRange);
    let offset = 0;
    for (let at = 0; at < this.bounds.length; at += 2) {
      const index = toLong(indexes[at / 2]);
      const lower = this.bounds[at]!;
      const upper = this.bounds[at + 1]!;
      if (index < lower || index > upper) outOfRange(index, lower, upper);
      offset = offset * (upper - lower + 1) + index - lower;
    }
    return offset;
  }

  getAt(indexes: readonly number[]): Variant {
    return this.load(this.offsetAt(indexes));
  }

  setAt(indexes: readonly number[], value: Variant): void {
    this.store(this.offsetAt(indexes), value);
  }

  read(offset: number): Variant {
    return box(this.load(offset), this.type);
  }

  write(offset: number, value: Variant): void {
    this.store(offset, coerce(value, this.type));
  }

  /** Every element as a Variant, with the last index varying fastest. */
  values(): Variant[] {
    const values: Variant[] = [];
    for (let offset = 0; offset < this.size; offset++) values.push(this.read(offset));
    return values;
  }
}

/** Variants, strings, objects and Currency values. */
export class ValueArray extends BasicArray {
  declare items: Variant[];

  constructor(type: TypeCode, bounds: Bounds, items?: Variant[]) {
    super(type, bounds);
    this.items = items ?? new Array<Variant>(this.size).fill(initialValue(type));
  }

  load(offset: number): Variant {
    return this.items[offset];
  }

  store(offset: number, value: Variant): void {
    if (offset < this.shared) this.unshare();
    this.items[offset] = value;
  }

  get(index: number): Variant {
    return this.items[this.offset(index)];
  }

  set(index: number, value: Variant): void {
    this.store(this.offset(index), value);
  }

  get2(row: number, column: number): Variant {
    return this.items[this.offset2(row, column)];
  }

  set2(row: number, column: number, value: Variant): void {
    this.store(this.offset2(row, column), value);
  }

  twin(): BasicArray {
    return new ValueArray(this.type, this.bounds, this.items);
  }

  override unshare(): void {
    this.items = this.items.slice(0, this.size);
    super.unshare();
  }

  fitStorage(): void {
    if (this.items.length > this.size) this.items.length = this.size;
    while (this.items.length < this.size) this.items.push(this.newElement());
  }

  protected newElement(): Variant {
    return this.type === Type.Variant ? undefined : initialValue(this.type);
  }
}

/** A vector that takes over `items`, which must be bare values of `type`. */
export function arrayOf(items: Variant[], type: TypeCode = Type.Variant, lower = 0): BasicArray {
  return new ValueArray(type, [lower, lower + items.length - 1], items);
}
