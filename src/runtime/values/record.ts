import { BasicArray } from "./array.ts";
import { CompiledObject } from "./compiled-object.ts";
import { mismatch } from "./convert.ts";
import { convertedArray } from "./dim.ts";
import { type Member, type MemberNotations, MemberTable } from "./member-table.ts";
import type { DeclaredType, RecordTypes } from "./signature.ts";
import type { Variant } from "./variant.ts";

/** What emitted code declares on the class of a record or of a class module. */
export interface Described {
  /** The Basic name, where the class's own differs or may be minified. */
  readonly $name: string;
  readonly $members: MemberNotations;
  readonly $records?: RecordTypes;
  readonly $implements?: readonly string[];
}

const tables = /* @__PURE__ */ new WeakMap<Described, MemberTable>();

export function tableOf(type: Described): MemberTable {
  let table = tables.get(type);
  if (!table) tables.set(type, (table = new MemberTable(type.$members, type.$records, type.$implements)));
  return table;
}

/** A record's own arrays and records are part of it, and are copied with it. */
function copyOfField(value: Variant, { record, elementType }: DeclaredType): Variant {
  if (elementType === undefined) return record ? record.$adopt(value) : value;
  return value instanceof BasicArray ? convertedArray(value, record ?? elementType) : value;
}

export type RecordClass = typeof BasicRecord & Described;

/** A value of a `Type`. Its fields are its own properties, and hold bare values. */
export class BasicRecord extends CompiledObject {
  static $create(): BasicRecord {
    return new this();
  }

  /**
   * A copy, for an element of an array of records. LibreOffice loses such an assignment; with a copy, both swapping
   * elements and filling an array from one variable do what they evidently mean.
   */
  static $adopt(value: Variant): BasicRecord | null {
    if (value === null) return null;
    if (!(value instanceof BasicRecord))
      return mismatch(`A record of the type ${(this as RecordClass).$name} is needed.`);
    const copy = new this();
    const isSameType = value instanceof this;
    const [from, to] = [value, copy] as unknown as [Record<string, Variant>, Record<string, Variant>];
    for (const { name, field } of copy.$table().members) {
      if (isSameType) to[field!.key] = copyOfField(from[field!.key], field!);
      else if ((value as BasicRecord).$has(name))
        copy.$set(name, copyOfField((value as BasicRecord).$get(name), field!));
    }
    return copy;
  }

  /** For a field of this type. Another module's record of the same shape is copied. */
  static $share(value: Variant): BasicRecord | null {
    return value instanceof this ? value : this.$adopt(value);
  }

  $table(): MemberTable {
    return tableOf(this.constructor as RecordClass);
  }

  $fields(): readonly Member[] {
    return this.$table().members;
  }

  override $is(typeName: string): boolean {
    return (this.constructor as RecordClass).$name.toLowerCase() === typeName.toLowerCase();
  }
}
