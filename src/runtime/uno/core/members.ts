/** Each kind of member, as closures that convert by the IDL's types and call the class's plain method. */
import { ErrorCode, raise } from "../../values/errors.ts";
import { itemAt } from "../../values/members.ts";
import { valueOf } from "../../values/object.ts";
import { Ref } from "../../values/ref.ts";
import { type Variant, Void } from "../../values/variant.ts";
import type { UnoClass } from "./class.ts";
import { illegalArgument, notBuilt } from "./exceptions.ts";
import type { IdlMember } from "./idl.ts";
import type { UnoObject } from "./object.ts";
import type { Property } from "./property.ts";
import { toBasic } from "./to-basic.ts";
import { toUno } from "./to-uno.ts";
import { unoType } from "./types.ts";
import { defaultValue, type Fields, type Out, type UnoValue } from "./values.ts";

export interface Member {
  readonly get: (target: object) => Variant;
  readonly set: (target: object, value: Variant) => void;
  readonly call: (target: object, args: readonly Variant[]) => Variant;
  /** Only a method with out parameters has it. */
  readonly callWithRefs?: (target: object, args: readonly (Variant | Ref)[]) => Variant;
  readonly parameterNames?: readonly string[];
}

type Implementation = (this: object, ...args: UnoValue[]) => UnoValue;

const NO_ARGUMENTS: readonly Variant[] = [];

function readOnly(name: string): never {
  return raise(ErrorCode.ReadOnlyProperty, undefined, `${name} cannot be assigned.`);
}

function valueMember(get: Member["get"], set: Member["set"]): Member {
  return { get, set, call: (target, args) => itemAt(get(target), args) };
}

/** Falls back on the instance, for a method that is a field. */
function implementationOf(unoClass: UnoClass, name: string): Implementation {
  const shared = (unoClass.owner.prototype as Fields)[name];
  if (typeof shared === "function") return shared as Implementation;
  return function (...args) {
    const own = (this as Fields)[name];
    if (typeof own !== "function") notBuilt(`The method ${name} of ${unoClass.implementation}`);
    return (own as Implementation).apply(this, args);
  };
}

function checkCount({ name, parameters = [] }: IdlMember, count: number): void {
  if (count >= parameters.length) return;
  const list = parameters.map((parameter) => parameter.name).join(", ");
  illegalArgument(`${name}(${list}) was called with ${count} of its ${parameters.length} arguments.`);
}

function callerWithRefs(unoClass: UnoClass, method: IdlMember): NonNullable<Member["callWithRefs"]> {
  const implementation = implementationOf(unoClass, method.name);
  const parameters = method.parameters!.map(({ type, direction }) => ({ type: unoType(type), direction }));
  return (target, args) => {
    checkCount(method, args.length);
    const values = parameters.map(({ type, direction }, position): UnoValue => {
      if (direction === "out") return { value: defaultValue(type) };
      const value = toUno(valueOf(args[position]), type, unoClass.keepsTypes);
      return direction === "in" ? value : { value };
    });
    const result = implementation.apply(target, values);
    parameters.forEach(({ type, direction }, position) => {
      const argument = args[position];
      if (direction === "in" || !(argument instanceof Ref)) return;
      argument.value = toBasic((values[position] as Out<UnoValue>).value, type);
    });
    return method.type === "void" ? Void : toBasic(result, unoType(method.type));
  };
}

/** Short argument lists, which document loops are made of, are passed with no array in between. */
function caller(unoClass: UnoClass, method: IdlMember): Member["call"] {
  const implementation = implementationOf(unoClass, method.name);
  const types = method.parameters!.map(({ type }) => unoType(type));
  const [first, second, third] = types;
  const resultType = unoType(method.type);
  const { keepsTypes } = unoClass;
  return (target, args) => {
    if (args.length < types.length) checkCount(method, args.length);
    let result: UnoValue;
    if (!first) {
      result = implementation.call(target);
    } else if (!second) {
      result = implementation.call(target, toUno(args[0], first, keepsTypes));
    } else if (!third) {
      result = implementation.call(target, toUno(args[0], first, keepsTypes), toUno(args[1], second, keepsTypes));
    } else if (types.length === 3) {
      result = implementation.call(
        target,
        toUno(args[0], first, keepsTypes),
        toUno(args[1], second, keepsTypes),
        toUno(args[2], third, keepsTypes),
      );
    } else {
      result = implementation.apply(
        target,
        types.map((type, position) => toUno(args[position], type, keepsTypes)),
      );
    }
    return resultType.kind === "void" ? Void : toBasic(result, resultType);
  };
}

export function methodMember(unoClass: UnoClass, method: IdlMember): Member {
  const parameters = method.parameters!;
  const writes = parameters.some(({ direction }) => direction !== "in");
  const callWithRefs = writes ? callerWithRefs(unoClass, method) : undefined;
  const call = callWithRefs ?? caller(unoClass, method);
  return {
    get: (target) => call(target, NO_ARGUMENTS),
    set: () => readOnly(method.name),
    call,
    callWithRefs,
    parameterNames: parameters.map(({ name }) => name),
  };
}

/** `getX` and `setX` as the property `X`. */
export function imitatedMember(
  unoClass: UnoClass,
  name: string,
  getter: IdlMember | undefined,
  setter: IdlMember | undefined,
  namesake: IdlMember | undefined,
): Member {
  const read = getter && caller(unoClass, getter);
  const write = setter && caller(unoClass, setter);
  const member = valueMember(
    read
      ? (target) => read(target, NO_ARGUMENTS)
      : () => raise(ErrorCode.TypeMismatch, undefined, `${name} can only be assigned.`),
    write ? (target, value) => write(target, [value]) : () => readOnly(name),
  );
  if (!namesake?.parameters?.length) return member;
  const method = methodMember(unoClass, namesake);
  return { ...method, get: member.get, set: member.set };
}

/** An interface's attribute is a field or accessor of the same name. */
export function attributeMember(unoClass: UnoClass, attribute: IdlMember): Member {
  const { name } = attribute;
  const type = unoType(attribute.type);
  const holder = (target: object): Fields =>
    name in target ? (target as Fields) : notBuilt(`The property ${name} of ${unoClass.implementation}`);
  return valueMember(
    (target) => toBasic(holder(target)[name], type),
    (target, value) => {
      if (attribute.readOnly) readOnly(name);
      if (!Reflect.set(holder(target), name, toUno(value, type, unoClass.keepsTypes))) {
        notBuilt(`Assigning the property ${name} of ${unoClass.implementation}`);
      }
    },
  );
}

export function tableMember(unoClass: UnoClass, property: Property): Member {
  const { type, definition } = property;
  return valueMember(
    (target) => toBasic((target as UnoObject).$getProperty(property), type),
    (target, value) => {
      if (property.readOnly) readOnly(property.name);
      const isVoid = value === undefined && definition.maybeVoid;
      (target as UnoObject).$setProperty(property, isVoid ? undefined : toUno(value, type, unoClass.keepsTypes));
    },
  );
}

export function missingMember(unoClass: UnoClass, name: string): Member {
  const refuse = (): never => notBuilt(`The property ${name} of ${unoClass.implementation}`);
  return valueMember(refuse, refuse);
}
