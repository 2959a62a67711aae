import { itemAt } from "../../values/members.ts";
import { BasicObject, memberNotFound } from "../../values/object.ts";
import type { Variant } from "../../values/variant.ts";
import { debugProperty, isDebugProperty } from "./debug.ts";
import { toBasic } from "./to-basic.ts";
import { copyValue, sliceStruct, toUno } from "./to-uno.ts";
import type { UnoType } from "./types.ts";
import { type Any, type Fields, structTypeOf } from "./values.ts";

/** A struct or exception in a Basic variable. Services never see one: they take and give plain objects. */
export class UnoStruct extends BasicObject {
  /** Every field, with the types of what lies in an `any` kept. */
  readonly fields: Fields;
  readonly type: UnoType;

  constructor(fields: Fields) {
    super();
    this.fields = fields;
    this.type = structTypeOf(fields)!;
  }

  $get(name: string): Variant {
    const field = this.type.findField(name);
    if (field) return toBasic(this.fields[field.name], field.type);
    return debugProperty(name, { name: this.type.name, properties: this.type.fields }) ?? memberNotFound(name);
  }

  /** Only a field that is itself a struct can be changed in place; one inside a sequence or an `any` is a copy. */
  override $getInPlace(name: string): Variant {
    const field = this.type.findField(name);
    return field?.type.kind === "struct" ? new UnoStruct(this.fields[field.name] as Fields) : this.$get(name);
  }

  $set(name: string, value: Variant): void {
    const { name: key, type } = this.type.findField(name) ?? memberNotFound(name);
    const converted = toUno(value, type, true);
    this.fields[key] = type.kind === "struct" ? sliceStruct(converted as Fields, type) : converted;
  }

  $call(name: string, args: readonly Variant[]): Variant {
    return itemAt(this.$get(name), args);
  }

  $has(name: string): boolean {
    return this.type.findField(name) !== undefined || isDebugProperty(name);
  }

  override $copy(): UnoStruct {
    return new UnoStruct(copyValue(this.fields, true) as Fields);
  }

  override $is(className: string): boolean {
    return this.type.name.toLowerCase() === className.toLowerCase();
  }
}

/** What `CreateUnoValue` gives. */
export class TypedValue extends BasicObject {
  readonly content: Any;

  constructor(content: Any) {
    super();
    this.content = content;
  }

  $get(name: string): Variant {
    return memberNotFound(name);
  }

  $set(name: string): void {
    memberNotFound(name);
  }

  $call(name: string): Variant {
    return memberNotFound(name);
  }

  $has(): boolean {
    return false;
  }
}
