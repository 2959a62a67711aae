import { toLong } from "../../values/convert.ts";
import { ErrorCode, raise } from "../../values/errors.ts";
import { itemAt } from "../../values/members.ts";
import { type Argument, BasicObject, inParameterOrder, memberNotFound, valueOf } from "../../values/object.ts";
import type { Variant } from "../../values/variant.ts";
import { classOf, type UnoClass, type UnoDescription } from "./class.ts";
import { debugProperty, isDebugProperty, type Listing } from "./debug.ts";
import { UnoException } from "./exceptions.ts";
import type { Member } from "./members.ts";
import { type Field, unoType } from "./types.ts";
import { any, type UnoValue } from "./values.ts";

function constantMember(value: Variant, name: string): Member {
  return {
    get: () => value,
    set: () => raise(ErrorCode.ReadOnlyProperty, undefined, `${name} cannot be assigned.`),
    call: (_target, args) => itemAt(value, args),
  };
}

/** Basic's view of a UNO object. Only what the class's description names can be reached. Extend `UnoObject`. */
export abstract class UnoDispatch extends BasicObject {
  static readonly uno: UnoDescription = {};

  /** Kept on the prototype, so that an object costs nothing to create. */
  declare private $cachedClass: UnoClass | undefined;

  $class(): UnoClass {
    const cached = this.$cachedClass;
    if (cached?.owner === this.constructor) return cached;
    const prototype = Object.getPrototypeOf(this) as UnoDispatch;
    return (prototype.$cachedClass = classOf(this.constructor));
  }

  /** Takes an interface's full name. */
  $supports(interfaceName: string): boolean {
    return this.$class().interfaces.has(interfaceName);
  }

  /** What `EqualUnoObjects` compares. A wrapper that is made afresh for each call gives what it stands for. */
  $identity(): unknown {
    return this;
  }

  /** For a name that the class does not have. LibreOffice then looks among the elements of a name container. */
  protected $findOther(name: string): Member | undefined {
    if (isDebugProperty(name)) return constantMember(debugProperty(name, this.$listing()), name);
    if (!this.$supports("com.sun.star.container.XNameAccess") || !this.$call("hasByName", [name])) return undefined;
    return constantMember(this.$call("getByName", [name]), name);
  }

  /** The names and types that `Dbg_Properties` and introspection show. */
  $listing(): Required<Listing> {
    const { implementation, properties, attributes, methods, interfaces } = this.$class();
    const fields = new Map<string, Field>(properties);
    for (const { name, type } of attributes.values()) fields.set(name, { name, type: unoType(type) });
    for (const { name: method, type, parameters = [] } of methods.values()) {
      const name = method.slice(3);
      const isAccessor = method.startsWith(["get", "set"][parameters.length] ?? " ");
      if (isAccessor && !fields.has(name)) fields.set(name, { name, type: unoType(parameters[0]?.type ?? type) });
    }
    const listed = { properties: [...fields.values()], methods: [...methods.values()], interfaces: [...interfaces] };
    return { name: implementation, ...listed };
  }

  private $member(name: string): Member {
    return this.$class().find(name) ?? this.$findOther(name) ?? memberNotFound(name);
  }

  $get(name: string): Variant {
    return this.$member(name).get(this);
  }

  $set(name: string, value: Variant): void {
    this.$member(name).set(this, value);
  }

  $call(name: string, args: readonly Variant[]): Variant {
    return this.$member(name).call(this, args);
  }

  $has(name: string): boolean {
    return (this.$class().find(name) ?? this.$findOther(name)) !== undefined;
  }

  override $callWith(name: string, args: readonly Argument[]): Variant {
    const { call, callWithRefs, parameterNames = [] } = this.$member(name);
    const ordered = inParameterOrder(args, parameterNames);
    return callWithRefs ? callWithRefs(this, ordered) : call(this, ordered.map(valueOf));
  }

  /** The index is a number even where it was given as text, so `Sheets("Prices")` is the first sheet. */
  override $item(indexes: readonly Variant[]): Variant {
    if (!this.$supports("com.sun.star.container.XIndexAccess")) return this;
    const index = toLong(indexes[0]);
    try {
      return this.$call("getByIndex", [index]);
    } catch (thrown) {
      if (!(thrown instanceof UnoException)) throw thrown;
      return raise(ErrorCode.OutOfRange, undefined, `There is no element at index ${index}.`);
    }
  }

  override $each(): Iterable<Variant> | undefined {
    if (this.$supports("com.sun.star.container.XEnumerationAccess")) {
      return enumerated(this.$get("createEnumeration") as BasicObject);
    }
    if (this.$supports("com.sun.star.container.XIndexAccess")) return indexed(this);
    return this.$supports("com.sun.star.container.XEnumeration") ? enumerated(this) : undefined;
  }

  override $is(className: string): boolean {
    const wanted = className.toLowerCase();
    return [...this.$class().interfaces].some((name) => name.toLowerCase() === wanted);
  }

  queryInterface(type: string): UnoValue {
    return this.$supports(type) ? any(type, this) : undefined;
  }
}

function* enumerated(enumeration: BasicObject): Iterable<Variant> {
  while (enumeration.$get("hasMoreElements")) yield enumeration.$get("nextElement");
}

function* indexed(container: BasicObject): Iterable<Variant> {
  for (let index = 0; index < toLong(container.$get("getCount")); index++) yield container.$item([index]);
}
