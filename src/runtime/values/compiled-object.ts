import { coerce } from "./convert.ts";
import { type CompiledProcedure, invoke } from "./invoke.ts";
import type { Member, MemberTable, Slot } from "./member-table.ts";
import { itemAt } from "./members.ts";
import { type Argument, BasicObject, inParameterOrder, memberNotFound, valueOf } from "./object.ts";
import { fieldRef, variantRef } from "./ref-views.ts";
import type { Ref } from "./ref.ts";
import { box, type Variant } from "./variant.ts";

/** An object whose members were written in Basic: a record, an instance of a class, or a module. */
export abstract class CompiledObject extends BasicObject {
  abstract $table(): MemberTable;

  /** The JavaScript object that has the members as its properties. */
  protected $holder(): Record<string, unknown> {
    return this as unknown as Record<string, unknown>;
  }

  private $member(name: string): Member {
    return this.$table().find(name) ?? memberNotFound(name);
  }

  private $storage(field: Slot): Ref {
    return field.kind === "Cell" ? (this.$holder()[field.key] as Ref) : fieldRef(this.$holder(), field.key);
  }

  private $invoke(slot: Slot, args: readonly (Variant | Ref)[]): Variant {
    const holder = this.$holder();
    return invoke(holder[slot.key] as CompiledProcedure, slot, holder, args);
  }

  private $read({ field, reader }: Member, args: readonly (Variant | Ref)[]): Variant {
    if (reader && (reader.kind !== "Get" || reader.parameters.length > 0)) return this.$invoke(reader, args);
    const stored = field && this.$holder()[field.key];
    const value = field
      ? box(field.kind === "Cell" ? (stored as Ref).value : (stored as Variant), field.type)
      : reader && this.$invoke(reader, []);
    return args.length === 0 ? value : itemAt(value, args.map(valueOf));
  }

  private $writer(member: Member, value: Variant): Slot | undefined {
    return value === null || value instanceof BasicObject ? (member.set ?? member.let) : (member.let ?? member.set);
  }

  $get(name: string): Variant {
    return this.$read(this.$member(name), []);
  }

  /** LibreOffice ignores an assignment to a property that has only a Get. */
  $set(name: string, value: Variant): void {
    const member = this.$member(name);
    const { field } = member;
    if (field) {
      const isRecord = field.record && field.elementType === undefined;
      this.$storage(field).value = isRecord ? field.record.$share(value) : coerce(value, field.type);
      return;
    }
    const writer = this.$writer(member, value);
    if (writer) this.$invoke(writer, [value]);
  }

  $call(name: string, args: readonly Variant[]): Variant {
    return this.$read(this.$member(name), args);
  }

  $has(name: string): boolean {
    return this.$table().find(name) !== undefined;
  }

  override $isMethod(name: string): boolean {
    const { reader } = this.$member(name);
    return reader !== undefined && (reader.kind !== "Get" || reader.parameters.length > 0);
  }

  override $callWith(name: string, args: readonly Argument[]): Variant {
    const member = this.$member(name);
    const names = member.reader?.parameters.map((parameter) => parameter.name) ?? [];
    return this.$read(member, inParameterOrder(args, names));
  }

  override $setWith(name: string, indexes: readonly Variant[], value: Variant): boolean {
    const writer = this.$writer(this.$member(name), value);
    if (!writer || writer.parameters.length < 2) return false;
    this.$invoke(writer, [...indexes, value]);
    return true;
  }

  override $ref(name: string): Ref | undefined {
    const { field } = this.$member(name);
    return field && !(field.record && field.elementType === undefined)
      ? variantRef(this.$storage(field), field.type)
      : undefined;
  }
}
