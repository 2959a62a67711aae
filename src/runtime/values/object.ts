import { ErrorCode, raise } from "./errors.ts";
import { Ref } from "./ref.ts";
import { Missing, type Variant } from "./variant.ts";

/** `name := value` in a call that is bound at run time. */
export class NamedArgument {
  readonly name: string;
  readonly value: Variant | Ref;

  constructor(name: string, value: Variant | Ref) {
    this.name = name;
    this.value = value;
  }
}

export type Argument = Variant | Ref | NamedArgument;

export function named(name: string, value: Variant | Ref): NamedArgument {
  return new NamedArgument(name, value);
}

export function valueOf(argument: Variant | Ref): Variant {
  return argument instanceof Ref ? argument.value : argument;
}

/** Puts named arguments at the places of their parameters. Those skipped are Missing. */
export function inParameterOrder(args: readonly Argument[], parameterNames: readonly string[]): (Variant | Ref)[] {
  const ordered: (Variant | Ref)[] = [];
  for (const argument of args) {
    if (!(argument instanceof NamedArgument)) {
      ordered.push(argument);
      continue;
    }
    const position = parameterNames.findIndex((name) => name.toLowerCase() === argument.name.toLowerCase());
    if (position < 0) raise(ErrorCode.NamedArgumentNotFound, undefined, `There is no parameter ${argument.name}.`);
    while (ordered.length < position) ordered.push(Missing);
    ordered[position] = argument.value;
  }
  return ordered;
}

/**
 * All that Basic can do with an object. Member names arrive as the macro spelt them and match in any letter case.
 * The `$` keeps these apart from the fields and methods of a macro's own records and classes.
 */
export abstract class BasicObject {
  /** Quicker to ask than `instanceof`, which walks the prototypes each time. */
  get $isObject(): true {
    return true;
  }

  /** `object.name` */
  abstract $get(name: string): Variant;

  /** `object.name = value` */
  abstract $set(name: string, value: Variant): void;

  /** `object.name(args)`: a method, or a property that is then indexed. */
  abstract $call(name: string, args: readonly Variant[]): Variant;

  abstract $has(name: string): boolean;

  /** Whether JavaScript must call the member, rather than read it. */
  $isMethod(_name: string): boolean {
    return false;
  }

  /** `object.name` on the way to an assignment. It differs from `$get` where that hands out a copy. */
  $getInPlace(name: string): Variant {
    return this.$get(name);
  }

  /** A call with named arguments, or with arguments that some method of this name writes to. */
  $callWith?(name: string, args: readonly Argument[]): Variant;

  /** Enough for an object with no `$callWith` to take named arguments. */
  $parameterNames?(method: string): readonly string[];

  /** `object.name(indexes) = value`. False where `name` takes no arguments, so that its value is indexed. */
  $setWith(_name: string, _indexes: readonly Variant[], _value: Variant): boolean {
    return false;
  }

  /** The storage behind `object.name`, where a ByRef parameter can write to it. */
  $ref(_name: string): Ref | undefined {
    return undefined;
  }

  /** `object(indexes)`. LibreOffice ignores indexes on an object that takes none. */
  $item(_indexes: readonly Variant[]): Variant {
    return this;
  }

  /** `object(indexes) = value` */
  $setItem(_indexes: readonly Variant[], _value: Variant): void {
    raise(ErrorCode.ReadOnlyProperty, undefined, "The items of this object cannot be assigned.");
  }

  /** `For Each`. Undefined where the object holds no items. */
  $each(): Iterable<Variant> | undefined {
    return undefined;
  }

  /** What stands for the object where a number or text is needed. */
  $value(): Variant {
    return raise(ErrorCode.BadPropertyValue, undefined, "An object was used where a number or text is needed.");
  }

  /** What an assignment stores: a copy for a UNO struct, the object itself for any other. */
  $copy(): BasicObject {
    return this;
  }

  /** What `TypeName` gives in a VBA module. */
  $className(): string {
    return "Object";
  }

  /** `TypeOf object Is className` */
  $is(className: string): boolean {
    return this.$className().toLowerCase() === className.toLowerCase();
  }
}

export function memberNotFound(name: string): never {
  return raise(ErrorCode.MemberNotFound, name);
}
