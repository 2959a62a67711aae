import type { BasicObject } from "../values/object.ts";
import type { UnoDescription } from "./core/class.ts";
import { NameAccess } from "./core/containers.ts";
import { findDeclaration } from "./core/idl.ts";
import { UnoObject } from "./core/object.ts";
import type { UnoValue } from "./core/values.ts";
import { availableServiceNames, createService } from "./registry.ts";

const SINGLETONS = "/singletons/";
const DESKTOP = "com.sun.star.frame.Desktop";

export class ServiceManager extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.cppuhelper.bootstrap.ServiceManager",
    services: ["lang.MultiServiceFactory", "lang.ServiceManager"],
    interfaces: ["lang.XMultiComponentFactory"],
    properties: { DefaultContext: { type: "uno.XComponentContext", get: () => defaultContext() } },
  };

  createInstance(name: string): BasicObject | null {
    return createService(name);
  }

  createInstanceWithContext(name: string): BasicObject | null {
    return createService(name);
  }

  createInstanceWithArguments(name: string, args: readonly UnoValue[]): BasicObject | null {
    return createService(name, args);
  }

  createInstanceWithArgumentsAndContext(name: string, args: readonly UnoValue[]): BasicObject | null {
    return createService(name, args);
  }

  getAvailableServiceNames(): string[] {
    return availableServiceNames();
  }
}

class ComponentContext extends NameAccess {
  static override readonly uno: UnoDescription = { interfaces: ["uno.XComponentContext"] };

  getServiceManager(): ServiceManager {
    return serviceManager();
  }

  getValueByName(name: string): UnoValue {
    return this.elementNamed(name);
  }

  getElementNames(): string[] {
    const singletons = availableServiceNames().filter((name) => findDeclaration(name)?.kind === "singleton");
    return singletons.map((name) => SINGLETONS + name);
  }

  protected elementNamed(name: string): UnoValue {
    return name.startsWith(SINGLETONS) ? (singleton(name.slice(SINGLETONS.length)) ?? undefined) : undefined;
  }
}

let manager: ServiceManager | undefined;
let context: ComponentContext | undefined;
const singletons = /* @__PURE__ */ new Map<string, BasicObject>();

export function serviceManager(): ServiceManager {
  return (manager ??= new ServiceManager());
}

export function defaultContext(): UnoObject {
  return (context ??= new ComponentContext());
}

/** A singleton is registered as a service of its name, and is created once. */
export function singleton(name: string): BasicObject | null {
  if (name === "com.sun.star.lang.theServiceManager") return serviceManager();
  const found = singletons.get(name) ?? createService(name === "com.sun.star.frame.theDesktop" ? DESKTOP : name);
  if (found) singletons.set(name, found);
  return found;
}
