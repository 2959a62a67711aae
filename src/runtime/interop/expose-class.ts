/** Wraps a class module as a JavaScript class. */
import type { BasicClass, ModuleClass } from "../values/class-module.ts";
import { ErrorCode, raise } from "../values/errors.ts";
import type { CompiledProcedure } from "../values/invoke.ts";
import { type Member, MemberTable, type Slot } from "../values/member-table.ts";
import { callWithPlainValues } from "./call.ts";
import { enterBasic } from "./enter.ts";
import { basicObjectFor, exposedPrototypes, pair } from "./objects.ts";
import { Crossing } from "./to-basic.ts";
import { toDeclared } from "./to-declared.ts";
import { toJavaScript } from "./to-javascript.ts";

/** A member is looked up only when it is used, since its record types may lie in a module that is still loading. */
function use<Result>(
  compiled: ModuleClass,
  receiver: object | undefined,
  name: string,
  action: (instance: BasicClass, member: Member) => Result,
): Result | undefined {
  return enterBasic(() => {
    const instance = receiver && basicObjectFor(receiver);
    if (instance instanceof compiled) return action(instance, instance.$table().find(name)!);
    return raise(ErrorCode.ObjectNotSet, undefined, `${name} needs an instance of ${compiled.$name}.`);
  });
}

function callMethod(instance: BasicClass, method: Slot, args: readonly unknown[]): unknown {
  const procedure = Reflect.get(instance, method.key) as CompiledProcedure;
  return callWithPlainValues(procedure, method, instance, args, toDeclared);
}

function assign(instance: BasicClass, member: Member, value: unknown): void {
  const { name, field } = member;
  const declared = field ?? (member.let ?? member.set)!.parameters.at(-1)!;
  instance.$set(name, toDeclared(value, declared, new Crossing(), field && instance.$get(name)));
}

function describeMember(compiled: ModuleClass, outline: Member): PropertyDescriptor {
  const { name, field, reader } = outline;
  if (reader && (reader.kind !== "Get" || reader.parameters.length > 0)) {
    return {
      writable: true,
      value(this: object, ...args: unknown[]) {
        return use(compiled, this, name, (instance, member) => callMethod(instance, member.reader!, args));
      },
    };
  }
  const descriptor: PropertyDescriptor = { enumerable: true };
  if (field ?? reader) {
    descriptor.get = function (this: object) {
      return use(compiled, this, name, (instance) => toJavaScript(instance.$get(name)));
    };
  }
  if (field ?? outline.let ?? outline.set) {
    descriptor.set = function (this: object, value: unknown) {
      use(compiled, this, name, (instance, member) => assign(instance, member, value));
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
  const visible = Object.entries(compiled.$members).filter(([key]) => !hidden.includes(key));
  for (const member of new MemberTable(Object.fromEntries(visible)).members) {
    if (/^(constructor|__proto__)$/.test(member.name)) continue;
    Object.defineProperty(Exposed.prototype, member.name, { ...describeMember(compiled, member), configurable: true });
  }
  return Exposed;
}
