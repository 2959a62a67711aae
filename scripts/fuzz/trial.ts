/** Runs one input, and judges how it ended. */
import { createContext, Script } from "node:vm";
import { createMemoryHost, setHost } from "../../src/runtime/index.ts";
import { nodeSqlite } from "../../src/runtime/host/node/sqlite.ts";
import { desktop } from "../../src/runtime/office/document/api/desktop.ts";
import { endCall } from "../../src/runtime/session.ts";
import { BasicError } from "../../src/runtime/values/errors.ts";
import type { Random } from "../programs/random.ts";

export interface Trial {
  /** The name under which the input is kept. */
  readonly name: string;
  readonly input: Uint8Array | string;
  /** Gives false if the input was refused with a clear error. What it throws is a fault. */
  run(): boolean;
}

/** Makes a trial of random numbers alone, so that a seed brings it back. */
export type Target = (random: Random) => Trial;

export type Outcome = "result" | "refusal" | Error;

const MOST_MEGABYTES = 500;
/** An engine's error stays a fault when it comes wrapped in one of ours. */
const ENGINE_ERROR =
  /TypeError|RangeError|Cannot (read|set|destructure|convert (undefined|a BigInt|.* to a BigInt))|is not (a function|iterable)|Maximum call stack|Invalid (array|string|time|count|code point|regular)|cannot be converted to a BigInt/;

/** False if `action` ends in an error for users, which must have one of the names for its file, if any are given. */
export function isAccepted(action: () => unknown, ...fileNames: string[]): boolean {
  try {
    action();
    return true;
  } catch (error) {
    const isOurs = error instanceof BasicError || (error as Error).name === "PackageError";
    if (!isOurs || ENGINE_ERROR.test((error as Error).message)) throw error;
    if (fileNames.length === 0 || fileNames.some((name) => (error as Error).message.includes(name))) return false;
    throw new Error(`The file is not named: ${(error as Error).message}`, { cause: error });
  }
}

const context = createContext({});
const call = new Script("action()");

/** `seconds` is when it counts as a hang. */
export function runTrial(trial: Trial, seconds: number): Outcome {
  setHost({ ...createMemoryHost({ time: 0 }), sqlite: nodeSqlite });
  const before = process.memoryUsage().heapUsed;
  context.action = () => trial.run();
  try {
    const hasResult = call.runInContext(context, { timeout: seconds * 1000 }) as boolean;
    const megabytes = (process.memoryUsage().heapUsed - before) / 2 ** 20;
    if (megabytes > MOST_MEGABYTES) return new Error(`It took more than ${MOST_MEGABYTES} MB.`);
    return hasResult ? "result" : "refusal";
  } catch (error) {
    return error as Error;
  } finally {
    for (let open; (open = desktop().getCurrentComponent());) open.close(true);
    endCall();
  }
}
