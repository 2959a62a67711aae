import { BasicObject } from "../values/object.ts";
import { areaThatBuilds, serviceNamed } from "./built/index.ts";
import { notBuilt } from "./core/exceptions.ts";
import { fullName, shortName } from "./core/idl.ts";
import type { UnoValue } from "./core/values.ts";
import { adaptForeignObject } from "./foreign.ts";
import { servicesByModule } from "./generated/services.ts";
import { standAloneServices } from "./services/index.ts";

/** Gets the arguments of `createInstanceWithArguments` or of the service's constructor, as plain values. */
export type ServiceFactory = (args: readonly UnoValue[]) => object;

const registered = /* @__PURE__ */ new Map<string, ServiceFactory>();

/** A later registration takes the place of an earlier one, and of a service that comes with the runtime. */
export function registerService(name: string, factory: ServiceFactory): void {
  registered.set(name, factory);
}

/** For an area's table, whose names may leave out `com.sun.star.`. What a user has registered stays. */
export function registerServices(factories: Readonly<Record<string, ServiceFactory>>): void {
  for (const [name, factory] of Object.entries(factories)) {
    if (!registered.has(fullName(name))) registered.set(fullName(name), factory);
  }
}

/** A factory that makes its object once. */
export function once<Instance extends object>(create: () => Instance): () => Instance {
  let instance: Instance | undefined;
  return () => (instance ??= create());
}

export function availableServiceNames(): string[] {
  return [...new Set([...Object.keys(standAloneServices).map(fullName), ...registered.keys()])];
}

function findFactory(name: string): ServiceFactory | undefined {
  const key = shortName(name);
  const isStandAlone = fullName(key) === name && Object.hasOwn(standAloneServices, key);
  return registered.get(name) ?? (isStandAlone ? standAloneServices[key] : undefined);
}

function existsInLibreOffice(name: string): boolean {
  const [, module = "", last = ""] = /^(.*)\.(.*)$/.exec(name) ?? [];
  return Object.hasOwn(servicesByModule, module) && servicesByModule[module]!.split(" ").includes(last);
}

/** Takes a full name. Gives null where LibreOffice does, and raises an error where only this runtime lacks it. */
export function createService(wanted: string, args: readonly UnoValue[] = []): BasicObject | null {
  const name = registered.has(wanted) ? wanted : serviceNamed(wanted);
  const created = findFactory(name)?.(args);
  if (created) return created instanceof BasicObject ? created : adaptForeignObject(created, name);
  const area = areaThatBuilds(name);
  if (area) {
    const hint = `It comes with the runtime's ${area} part, which this program has not installed.`;
    notBuilt(`Without the ${area} part, the service ${name}`, hint);
  }
  if (!existsInLibreOffice(name)) return null;
  return notBuilt(`The service ${name}`, "registerService can supply one that is written in JavaScript.");
}

export function requireService(name: string, args: readonly UnoValue[] = []): BasicObject {
  return createService(fullName(name), args) ?? notBuilt(`The service ${fullName(name)}`);
}
