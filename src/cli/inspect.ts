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

export const DEFAULT_PORT = "9229";

export function parseAddress(text: string): Address {
  const [, host = "127.0.0.1", port] = /^(?:\[?(.+?)\]?:)?(\d+)$/.exec(text) ?? [];
  if (Number(port) <= 65535) return { host, port: Number(port) };
  throw new InvalidArgumentError("Give a port or host:port, and put the paths before this option.");
}

export function inspectionOf({ inspect, inspectBrk }: InspectOptions): Inspection | undefined {
  const address = inspectBrk ?? inspect;
  return address && { ...address, pause: inspectBrk !== undefined };
}

export const FOR_DEBUGGER: CompileOptions = { sourceMaps: true, sourcePath: (file) => pathToFileURL(file).href };
