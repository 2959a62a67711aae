import type { UnoDescription } from "../../core/class.ts";
import { illegalArgument } from "../../core/exceptions.ts";
import { UnoObject } from "../../core/object.ts";
import { type NamedValue, type UnoValue, withoutType } from "../../core/values.ts";
import { ConfigurationAccess, ConfigurationUpdateAccess } from "./access.ts";
import { nodeAt, segmentsOf } from "./tree.ts";

export class ConfigurationProvider extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.configuration.DefaultProvider",
    services: ["configuration.DefaultProvider"],
    interfaces: ["lang.XMultiServiceFactory", "lang.XLocalizable", "util.XRefreshable", "util.XFlushable"],
  };

  createInstanceWithArguments(service: string, args: readonly UnoValue[]): ConfigurationAccess {
    const named = (args as readonly Partial<NamedValue>[]).find((argument) => /^nodepath$/i.test(argument?.Name ?? ""));
    const path = withoutType(named?.Value ?? args[0]);
    if (typeof path !== "string") return illegalArgument("The argument nodepath is missing.");
    const kind = /^com\.sun\.star\.configuration\.Configuration(Update)?Access$/.exec(service);
    if (!kind) return illegalArgument(`The configuration has no service ${service}.`);
    const Access = kind[1] ? ConfigurationUpdateAccess : ConfigurationAccess;
    return new Access(nodeAt(path), `/${segmentsOf(path).join("/")}`, new Map());
  }

  // There are no files to read again or to write to.
  refresh(): void {}
  flush(): void {}

  getLocale(): object {
    return { Language: "en", Country: "US" };
  }
}

/** The services `ReadOnlyAccess` and `ReadWriteAccess`, which take whole paths. */
export function wholeConfiguration(isWritable: boolean): ConfigurationAccess {
  return new (isWritable ? ConfigurationUpdateAccess : ConfigurationAccess)(nodeAt("/"), "", new Map());
}
