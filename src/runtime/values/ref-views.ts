/** Refs to storage other than a variable of just the parameter's type. */
import { BasicArray, ValueArray } from "./array.ts";
import { negateBoolean } from "./arithmetic.ts";
import { coerce, toLong } from "./convert.ts";
import { get, itemAt, requireObject } from "./members.ts";
import { Cell, Ref } from "./ref.ts";
import { Type, type TypeCode } from "./type.ts";
import { box, type Variant } from "./variant.ts";

class VariantView extends Ref {
  declare readonly target: Ref;
  declare private readonly targetType: TypeCode;

  constructor(target: Ref, type: TypeCode) {
    super();
    this.target = target;
    this.targetType = type;
  }

  override get type(): TypeCode {
    return this.targetType;
  }

  get value(): Variant {
    return box(this.target.value, this.targetType);
  }

  set value(value: Variant) {
    this.target.value = coerce(value, this.targetType);
  }
}

/** Spares the box where nothing can tell an Integer or a Long from a Double. */
class NumberView extends VariantView {
  override get value(): Variant {
    return this.target.value;
  }

  override set value(value: Variant) {
    const { type } = this;
    this.target.value = type === Type.Long ? toLong(value) : coerce(value, type);
  }
}

/** An element as its array stores it. */
class StoredElement extends Ref {
  declare private readonly array: BasicArray;
  declare private readonly offset: number;

  constructor(array: BasicArray, offset: number) {
    super();
    this.array = array;
    this.offset = offset;
  }

  get value(): Variant {
    return this.array.load(this.offset);
  }

  set value(value: Variant) {
    this.array.store(this.offset, value);
  }
}

/** A field of a record or class as it is stored. */
class StoredField extends Ref {
  declare private readonly holder: Record<string, Variant>;
  declare private readonly key: string;

  constructor(holder: Record<string, Variant>, key: string) {
    super();
    this.holder = holder;
    this.key = key;
  }

  get value(): Variant {
    return this.holder[this.key];
  }

  set value(value: Variant) {
    this.holder[this.key] = value;
  }
}

/** A `ParamArray` whose elements are its caller's variables. */
class RefArray extends ValueArray {
  declare private readonly refs: readonly Ref[];

  constructor(refs: readonly Ref[]) {
    super(Type.Variant, [0, refs.length - 1], []);
    this.refs = refs;
  }

  override load(offset: number): Variant {
    return this.refs[offset]!.value;
  }

  override store(offset: number, value: Variant): void {
    this.refs[offset]!.value = value;
  }

  override get(index: number): Variant {
    return this.load(this.offset(index));
  }

  override twin(): BasicArray {
    return new ValueArray(this.type, this.bounds, this.values());
  }
}

export function refArray(refs: readonly Ref[]): BasicArray {
  return new RefArray(refs);
}

/** A typed variable as a Variant parameter sees it. */
export function variantRef(target: Ref, type: TypeCode): Ref {
  return type === Type.Variant ? target : new VariantView(target, type);
}

/** The same for an Integer, a Long or a Double whose subtype is never observed. */
export function numberRef(target: Ref, type: TypeCode): Ref {
  return new NumberView(target, type);
}

/** What a Variant parameter holds, as a typed one sees it: the same storage if the types match, otherwise a copy. */
export function typedRef(ref: Ref, type: TypeCode): Ref {
  return ref instanceof VariantView && ref.type === type ? ref.target : new Cell(coerce(ref.value, type));
}

export function fieldRef(holder: object, key: string): Ref {
  return new StoredField(holder as Record<string, Variant>, key);
}

/** For an array whose element type is known to be the parameter's. */
export function elementRef(array: BasicArray, index: number): Ref {
  return new StoredElement(array, array.offset(index));
}

export function elementRef2(array: BasicArray, row: number, column: number): Ref {
  return new StoredElement(array, array.offset2(row, column));
}

/** For a Variant parameter. What a Collection or a UNO container gives is not written back. */
export function itemRef(target: Variant, ...indexes: Variant[]): Ref {
  if (!(target instanceof BasicArray)) return new Cell(itemAt(target, indexes));
  const offset = indexes.length === 1 ? target.offset(toLong(indexes[0])) : target.offsetAt(indexes);
  return variantRef(new StoredElement(target, offset), target.type);
}

/** `target.name` or `target.name(indexes)`, for a Variant parameter. */
export function memberRef(target: Variant, name: string, ...indexes: Variant[]): Ref {
  const object = requireObject(target);
  const field = object.$ref(name);
  if (indexes.length === 0) return field ?? new Cell(get(object, name));
  return field ? itemRef(field.value, ...indexes) : new Cell(object.$call(name, indexes));
}

/** Whether a Variant parameter stands for a variable of a declared type, which compares with text as text. */
export function isDeclared(ref: Ref): boolean {
  return ref.type !== Type.Variant;
}

/** `value` in the declared type of the variable that `ref` stands for, as `-` and `Not` give it. */
export function withTypeOf(ref: Ref, value: Variant): Variant {
  return ref.type === Type.Boolean && value === 1 ? negateBoolean(true) : box(coerce(value, ref.type), ref.type);
}
