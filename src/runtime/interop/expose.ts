/** Wraps compiled procedures and classes, so that JavaScript calls them with plain values. */
import { BasicArray } from "../values/array.ts";
import type { ModuleClass } from "../values/class-module.ts";
import { type CompiledProcedure, invoke } from "../values/invoke.ts";
import { type Member, MemberTable } from "../values/member-table.ts";
import { BasicRecord, tableOf } from "../values/record.ts";
import { variantRef } from "../values/ref-views.ts";
import { Cell, type Ref } from "../values/ref.ts";
import { coerce } from "../values/convert.ts";
import { type Parameter, parseSignature, type RecordTypes, type Signature } from "../values/signature.ts";
import { Missing, type Variant } from "../values/variant.ts";
import { enterBasic } from "./enter.ts";
import { basicObjectFor, exposedPrototypes, pair } from "./objects.ts";
import { toBasic, toDeclared } from "./to-basic.ts";
import { toJavaScript } from "./to-javascript.ts";

/** Receives what a procedure writes to a ByRef parameter. */
export class Reference<Value> {
  value: Value;

  constructor(value: Value) {
    this.value = value;
  }
}

export function ref<Value>(value: Value): Reference<Value> {
  return new Reference(value);
}

function isSame(left: unknown, right: unknown): boolean {
  return left === right || (left instanceof Date && right instanceof Date && left.getTime() === right.getTime());
}

/** Basic shares arrays and records with its callee, so what the callee changed in one shows in the caller's. */
function writeBack(target: unknown, changed: unknown): unknown {
  if (typeof target !== "object" || typeof changed !== "object" || !target || !changed || changed instanceof Date) {
    return isSame(target, changed) ? target : changed;
  }
  if (target === changed || Object.isFrozen(target) || "length" in target !== "length" in changed) return changed;
  const holder = target as Record<string, unknown>;
  const keys = Array.isArray(changed) ? undefined : new Map(Object.keys(holder).map((key) => [key.toLowerCase(), key]));
  if (Array.isArray(target) && Array.isArray(changed) && target.length !== changed.length)
    target.length = changed.length;
  for (const [name, value] of Object.entries(changed)) {
    const key = keys?.get(name.toLowerCase()) ?? name;
    // An element may have moved, so only a record's own parts are updated in place.
    const updated = keys || isAlike(holder[key], value) ? writeBack(holder[key], value) : value;
    if (updated !== holder[key]) holder[key] = updated;
  }
  return target;
}

const isAlike = (left: unknown, right: unknown): boolean => Array.isArray(left) === Array.isArray(right);

function toArgument(value: unknown, parameter: Parameter | undefined): Variant | Ref {
  if (!parameter || parameter.paramArray) return toBasic(value);
  const plain: unknown = value instanceof Reference ? value.value : value;
  const isLeftOut = plain === undefined && !(value instanceof Reference);
  const converted = isLeftOut ? Missing : toDeclared(plain, parameter);
  if (!(value instanceof Reference) || !parameter.byRef) return converted;
  return variantRef(new Cell(coerce(converted, parameter.type)), parameter.type);
}

function callWithPlainValues(
  signature: Signature,
  args: readonly unknown[],
  run: (args: (Variant | Ref)[]) => Variant,
): unknown {
  return enterBasic(() => {
    const converted = args.map((value, position) => toArgument(value, signature.parameters[position]));
    // What was converted on the way in must not count as a change.
    const before = converted.map((value) =>
      value instanceof BasicArray || value instanceof BasicRecord ? JSON.stringify(toJavaScript(value)) : undefined,
    );
    const result = run(converted);
    converted.forEach((value, position) => {
      const given = args[position];
      if (given instanceof Reference)
        given.value = toJavaScript(signature.parameters[position]?.byRef ? (value as Ref).value : (value as Variant));
      else if (before[position] !== undefined) {
        const after = toJavaScript(value as Variant);
        if (JSON.stringify(after) !== before[position]) writeBack(given, after);
      }
    });
    return toJavaScript(result);
  });
}

export function expose(
  procedure: CompiledProcedure,
  notation: string,
  records?: RecordTypes,
): (...args: unknown[]) => unknown {
  let signature: Signature | undefined;
  return (...args) => {
    const known = (signature ??= parseSignature(notation, records));
    return callWithPlainValues(known, args, (converted) => invoke(procedure, known, undefined, converted));
  };
}

function describeMember({ name, field, reader, let: letter, set: setter }: Member): PropertyDescriptor {
  if (reader && (reader.kind !== "Get" || reader.parameters.length > 0)) {
    return {
      value(this: object, ...args: unknown[]) {
        return callWithPlainValues(reader, args, (converted) => basicObjectFor(this).$callWith(name, converted));
      },
    };
  }
  const written = field ?? (letter ?? setter)?.parameters.at(-1);
  const descriptor: PropertyDescriptor = { enumerable: true };
  if (field ?? reader) {
    descriptor.get = function (this: object) {
      return enterBasic(() => toJavaScript(basicObjectFor(this).$get(name)));
    };
  }
  if (written) {
    descriptor.set = function (this: object, value: unknown) {
      enterBasic(() => basicObjectFor(this).$set(name, toDeclared(value, written)));
    };
  }
  return descriptor;
}

/** `hidden` are the keys of the Private members. */
export function exposeClass(compiled: ModuleClass, hidden: readonly string[]): new () => object {
  class Exposed {
    constructor() {
      enterBasic(() => {
        const instance = new compiled();
        pair(instance, this);
        instance.$table();
      });
    }
  }
  Object.defineProperty(Exposed, "name", { value: compiled.$name });
  exposedPrototypes.set(compiled, Exposed.prototype);
  // Only the names are needed now. Record types may lie in a module that is still loading.
  for (const { name, ...slots } of new MemberTable(compiled.$members).members) {
    if (Object.values(slots).every(({ key }) => hidden.includes(key)) || /^(constructor|__proto__)$/.test(name))
      continue;
    const describe = (): PropertyDescriptor => describeMember(tableOf(compiled).find(name)!);
    Object.defineProperty(Exposed.prototype, name, lazily(describeMember({ name, ...slots }), describe));
  }
  return Exposed;
}

/** A descriptor of the same form as `outline`, which does what the one from `describe` does. */
function lazily(outline: PropertyDescriptor, describe: () => PropertyDescriptor): PropertyDescriptor {
  let known: PropertyDescriptor | undefined;
  const parts = (["value", "get", "set"] as const).filter((part) => part in outline);
  const forward = (part: (typeof parts)[number]) =>
    function (this: object, ...args: unknown[]): unknown {
      return Reflect.apply((known ??= describe())[part] as () => unknown, this, args);
    };
  return { ...outline, configurable: true, ...Object.fromEntries(parts.map((part) => [part, forward(part)])) };
}
