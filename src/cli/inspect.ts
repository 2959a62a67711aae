/** `--inspect` and `--inspect-brk`. */
import { InvalidArgumentError } from "commander";
import { pathToFileURL } from "node:url";
import type { CompileOptions } from "../compile.ts";
import type { Inspection } from "./runner/run-program.ts";

export interface InspectOptions {
  readonly inspect?: Address;
  readonly inspectBrk?: Address;
}

type Address = Omit<Inspection, "pause">;

/** As in Node, an address comes only after `=`, so that a path may follow the bare option. */
export function withDefaultPort(argument: string): string {
  return /^--inspect(-brk)?$/.test(argument) ? `${argument}=9229` : argument;
}

export function parseAddress(text: string): Address {
  const [, host = "127.0.0.1", port] = /^(?:\[?(.+?)\]?:)?(\d+)$/.exec(text) ?? [];
  if (Number(port) <= 65535) return { host, port: Number(port) };
  throw new InvalidArgumentError("Give a port or host:port.");
}

export function inspectionOf({ inspect, inspectBrk }: InspectOptions): Inspection | undefined {
  const address = inspectBrk ?? inspect;
  return address && { ...address, pause: inspectBrk !== undefined };
}

export const FOR_DEBUGGER: CompileOptions = { sourceMaps: true, sourcePath: (file) => pathToFileURL(file).href };
