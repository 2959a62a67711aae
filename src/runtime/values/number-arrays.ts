import { BasicArray, type Bounds } from "./array.ts";
import type { TypeCode } from "./type.ts";

type Storage = Float64Array | Int32Array | Uint8Array;

abstract class PackedArray<Items extends Storage> extends BasicArray {
  declare protected items: Items;

  constructor(type: TypeCode, bounds: Bounds, items?: Items) {
    super(type, bounds);
    this.items = items ?? this.allocate(this.size);
  }

  protected abstract allocate(size: number): Items;

  /** A copy from the start: copying numbers is quick, and a check for sharing would slow every store. */
  twin(): BasicArray {
    const Own = this.constructor as new (type: TypeCode, bounds: Bounds, items: Items) => BasicArray;
    return new Own(this.type, this.bounds, this.items.slice(0, this.size + 1) as Items);
  }

  fitStorage(oldSize: number): void {
    if (this.size <= this.items.length) {
      for (let offset = oldSize; offset < this.size; offset++) this.items[offset] = 0;
      return;
    }
    const items = this.allocate(Math.max(this.size, oldSize * 2));
    items.set(this.items.subarray(0, oldSize));
    this.items = items;
  }
}

/** Double, Single and Date. */
export class FloatArray extends PackedArray<Float64Array> {
  protected allocate(size: number): Float64Array {
    return new Float64Array(size);
  }

  load(offset: number): number {
    return this.items[offset]!;
  }

  store(offset: number, value: number): void {
    this.items[offset] = value;
  }

  get(index: number): number {
    return this.items[this.offset(index)]!;
  }

  set(index: number, value: number): void {
    this.items[this.offset(index)] = value;
  }

  get2(row: number, column: number): number {
    return this.items[this.offset2(row, column)]!;
  }

  set2(row: number, column: number, value: number): void {
    this.items[this.offset2(row, column)] = value;
  }
}

/** Byte, Integer and Long. */
export class WholeArray extends PackedArray<Int32Array> {
  protected allocate(size: number): Int32Array {
    return new Int32Array(size);
  }

  load(offset: number): number {
    return this.items[offset]!;
  }

  store(offset: number, value: number): void {
    this.items[offset] = value;
  }

  get(index: number): number {
    return this.items[this.offset(index)]!;
  }

  set(index: number, value: number): void {
    this.items[this.offset(index)] = value;
  }

  get2(row: number, column: number): number {
    return this.items[this.offset2(row, column)]!;
  }

  set2(row: number, column: number, value: number): void {
    this.items[this.offset2(row, column)] = value;
  }
}

export class BooleanArray extends PackedArray<Uint8Array> {
  protected allocate(size: number): Uint8Array {
    return new Uint8Array(size);
  }

  load(offset: number): boolean {
    return this.items[offset] !== 0;
  }

  store(offset: number, value: boolean): void {
    this.items[offset] = value ? 1 : 0;
  }

  get(index: number): boolean {
    return this.items[this.offset(index)] !== 0;
  }

  set(index: number, value: boolean): void {
    this.items[this.offset(index)] = value ? 1 : 0;
  }

  get2(row: number, column: number): boolean {
    return this.items[this.offset2(row, column)] !== 0;
  }

  set2(row: number, column: number, value: boolean): void {
    this.items[this.offset2(row, column)] = value ? 1 : 0;
  }
}
