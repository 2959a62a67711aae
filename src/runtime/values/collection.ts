import { toLong } from "./convert.ts";
import { ErrorCode, raise } from "./errors.ts";
import { BasicObject, memberNotFound } from "./object.ts";
import { asInteger, asLong, Missing, type Variant } from "./variant.ts";

interface Entry {
  readonly value: Variant;
  readonly key: string | undefined;
}

const isGiven = (argument: Variant): boolean => argument !== undefined && argument !== Missing;

function refuse(hint: string): never {
  return raise(ErrorCode.InvalidCall, undefined, hint);
}

/** A generator would do, but is several times slower. */
class EntryIterator implements IterableIterator<Variant> {
  private readonly entries: readonly Entry[];
  private position = 0;

  constructor(entries: readonly Entry[]) {
    this.entries = entries;
  }

  next(): IteratorResult<Variant> {
    const done = this.position >= this.entries.length;
    return { done, value: done ? undefined : this.entries[this.position++]!.value } as IteratorResult<Variant>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Items by position from 1, or by a key in any letter case. */
export class Collection extends BasicObject {
  private readonly entries: Entry[] = [];
  private readonly byKey = new Map<string, Entry>();

  add(value: Variant, key?: Variant, before?: Variant, after?: Variant): void {
    if (isGiven(key) && typeof key !== "string") refuse("The key of an item must be text.");
    if (isGiven(before) && isGiven(after)) refuse("An item cannot be added both before and after another.");
    const entry = { value, key: typeof key === "string" && key !== "" ? key.toLowerCase() : undefined };
    if (entry.key !== undefined && this.byKey.has(entry.key)) refuse(`The key "${entry.key}" is already in use.`);
    // LibreOffice appends where Before is out of range, but refuses such an After.
    const position = isGiven(after) ? this.positionOf(after) + 1 : isGiven(before) ? this.find(before) : -1;
    if (position < 0) this.entries.push(entry);
    else this.entries.splice(position, 0, entry);
    if (entry.key !== undefined) this.byKey.set(entry.key, entry);
  }

  count(): number {
    return this.entries.length;
  }

  /** LibreOffice's count is an Integer, and overflows in a larger collection. */
  typedCount(): Variant {
    const count = this.count();
    return count > 32767 ? asLong(count) : asInteger(count);
  }

  item(which: Variant): Variant {
    if (typeof which === "number" && (which | 0) === which && which >= 1 && which <= this.entries.length) {
      return this.entries[which - 1]!.value;
    }
    const keyed = typeof which === "string" ? this.byKey.get(which.toLowerCase()) : undefined;
    return (keyed ?? this.entries[this.positionOf(which)]!).value;
  }

  remove(which: Variant): void {
    const position = this.positionOf(which);
    const { key } = position === 0 ? this.entries.shift()! : this.entries.splice(position, 1)[0]!;
    if (key !== undefined) this.byKey.delete(key);
  }

  private find(which: Variant): number {
    if (typeof which === "string") {
      const entry = this.byKey.get(which.toLowerCase());
      return entry ? this.entries.indexOf(entry) : -1;
    }
    const position = toLong(which) - 1;
    return position < this.entries.length ? position : -1;
  }

  private positionOf(which: Variant): number {
    const position = this.find(which);
    if (position >= 0) return position;
    return refuse(`The collection has no item ${typeof which === "string" ? `"${which}"` : toLong(which)}.`);
  }

  $get(name: string): Variant {
    return this.$call(name, []);
  }

  $set(name: string): void {
    if (this.$has(name)) raise(ErrorCode.ReadOnlyProperty);
    memberNotFound(name);
  }

  $call(name: string, args: readonly Variant[]): Variant {
    const member = name.toLowerCase();
    if (member === "count") return this.typedCount();
    if (member !== "item" && member !== "add" && member !== "remove") return memberNotFound(name);
    if (args.length === 0) raise(ErrorCode.NotOptional);
    if (member === "item") return this.item(args[0]);
    if (member === "add") this.add(args[0], args[1], args[2], args[3]);
    else this.remove(args[0]);
    return undefined;
  }

  $has(name: string): boolean {
    return /^(add|count|item|remove)$/i.test(name);
  }

  override $isMethod(name: string): boolean {
    return name.toLowerCase() !== "count";
  }

  override $parameterNames(method: string): readonly string[] {
    return method.toLowerCase() === "add" ? ["Item", "Key", "Before", "After"] : ["Index"];
  }

  override $item(indexes: readonly Variant[]): Variant {
    return this.item(indexes[0]);
  }

  override $each(): Iterable<Variant> {
    return new EntryIterator(this.entries);
  }

  /** `TypeName` gives "Object" even in VBA, so the class has no other name. */
  override $is(className: string): boolean {
    return className.toLowerCase() === "collection";
  }
}
