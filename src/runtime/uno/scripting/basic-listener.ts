import { cell } from "../../values/ref.ts";
import { NoValue, type Variant } from "../../values/variant.ts";
import { classOf, type UnoDescription } from "../core/class.ts";
import { UnoDispatch } from "../core/dispatch.ts";
import { runtimeException } from "../core/exceptions.ts";
import { findDeclaration, type IdlMember } from "../core/idl.ts";
import { toBasic } from "../core/to-basic.ts";
import { toUno } from "../core/to-uno.ts";
import { unoType } from "../core/types.ts";
import { defaultValue, type Fields, type Out, type UnoValue } from "../core/values.ts";
import { callProcedure, findProcedure } from "./procedures.ts";

/** A method that has no procedure does nothing, as in LibreOffice. */
function callHandler(prefix: string, { name, type, parameters = [] }: IdlMember, args: readonly UnoValue[]): UnoValue {
  const procedure = findProcedure(prefix + name);
  if (!procedure) return defaultValue(unoType(type));
  const cells = parameters.map((parameter, position) => {
    const value = parameter.direction === "in" ? args[position] : (args[position] as Out<UnoValue>).value;
    return cell(toBasic(value, unoType(parameter.type)));
  });
  const result = callProcedure(procedure, cells);
  parameters.forEach((parameter, position) => {
    if (parameter.direction === "in") return;
    (args[position] as Out<UnoValue>).value = toUno(cells[position]!.value, unoType(parameter.type));
  });
  const gaveNothing = result === undefined || result instanceof NoValue;
  return gaveNothing ? defaultValue(unoType(type)) : toUno(result, unoType(type), true);
}

type ListenerClass = new (prefix: string) => UnoDispatch;

const listenerClasses = /* @__PURE__ */ new Map<string, ListenerClass>();

function defineListener(interfaceName: string): ListenerClass {
  class BasicListener extends UnoDispatch {
    static override readonly uno: UnoDescription = {
      implementation: "Listener",
      interfaces: [interfaceName],
      keepsTypes: true,
    };
    readonly prefix: string;

    constructor(prefix: string) {
      super();
      this.prefix = prefix;
    }

    /** Only a macro that calls the method itself learns that there is no result; a broadcaster carries on. */
    override $call(name: string, args: readonly Variant[]): Variant {
      const method = [...this.$class().methods.values()].find((one) => one.name.toLowerCase() === name.toLowerCase());
      if (method && !/^(void|any)$/.test(method.type) && !findProcedure(this.prefix + name)) {
        runtimeException(`There is no function ${this.prefix}${method.name} to give a result.`);
      }
      return super.$call(name, args);
    }
  }

  for (const method of classOf(BasicListener).methods.values()) {
    if (method.name === "queryInterface") continue;
    (BasicListener.prototype as unknown as Fields)[method.name] = function (this: BasicListener, ...args: UnoValue[]) {
      return callHandler(this.prefix, method, args);
    };
  }
  listenerClasses.set(interfaceName, BasicListener);
  return BasicListener;
}

/** An object whose every method runs the procedure of the same name after `prefix`. */
export function createListener(prefix: string, interfaceName: string): UnoDispatch | null {
  if (findDeclaration(interfaceName)?.kind !== "interface") return null;
  return new (listenerClasses.get(interfaceName) ?? defineListener(interfaceName))(prefix);
}
