import { setClockForInput } from "../locale/date-input.ts";
import { setLocale } from "../locale/locale.ts";
import { createBrowserHost } from "./browser-host.ts";
import type { Host } from "./host.ts";

let defaultHost: Host | undefined;
let replacedParts: Partial<Host> = {};
let host: Host | undefined;

function assemble(): Host {
  defaultHost ??= createBrowserHost();
  const given = Object.entries(replacedParts).filter(([, part]) => part !== undefined);
  host = { ...defaultHost, ...Object.fromEntries(given) };
  setLocale(host.locale);
  setClockForInput(() => currentHost().now());
  return host;
}

export function currentHost(): Host {
  return host ?? assemble();
}

/** Lays the own properties of `parts` over the default host, in place of any earlier ones. `setHost({})` undoes it. */
export function setHost(parts: Partial<Host>): void {
  replacedParts = parts;
  assemble();
}

/** For a platform's entry point. The factory runs at once, so that its locale holds from the first statement. */
export function setDefaultHost(factory: () => Host): void {
  defaultHost = factory();
  assemble();
}
