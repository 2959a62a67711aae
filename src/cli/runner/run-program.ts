/** Runs compiled modules in this process. It is bundled with a runtime, apart from the compiler. */
import { posix } from "node:path";
import { setFlagsFromString } from "node:v8";
import { compileFunction, runInNewContext } from "node:vm";
import type { InsertedCompiler } from "../../compile-inserted.ts";
import type { LibrarySource } from "../../project/project.ts";
import { setHost } from "../../runtime/host/current.ts";
import type { Host } from "../../runtime/host/host.ts";
import { createNodeHost, type NodeHostOptions } from "../../runtime/host/node/node-host.ts";
import { enterBasic } from "../../runtime/interop/enter.ts";
import { endCall, reset } from "../../runtime/session.ts";
import { BasicError, type BasicFrame } from "../../runtime/values/errors.ts";

/** Where a debugger connects, and whether the macro waits for it and stops at its first statement. */
export interface Inspection {
  readonly host: string;
  readonly port: number;
  readonly pause: boolean;
}

export interface RunRequest {
  /** In the CommonJS format. */
  readonly modules: readonly { readonly path: string; readonly code: string }[];
  readonly entry: { readonly path: string; readonly name: string };
  readonly args: readonly string[];
  readonly host: NodeHostOptions;
  /** The program's Basic, for compiling the modules that it inserts as text. */
  readonly libraries: readonly LibrarySource[];
  /** The document to open as `ThisComponent`, and where to save it afterwards. */
  readonly document?: string | undefined;
  readonly saveAs?: string | undefined;
  readonly dataSources?: readonly (readonly [name: string, file: string])[] | undefined;
  /** In seconds. */
  readonly timeout?: number | undefined;

  readonly inspect?: Inspection | undefined;
  readonly mostlyComputes?: boolean;
}

/** An error that no handler took. */
export interface RunFailure {
  readonly number: number;
  readonly message: string;
  readonly hint: string | undefined;
  readonly frames: readonly BasicFrame[];
}

/** What the launcher lends. Unlike a request, it cannot be sent to another thread. */
export interface Surroundings {
  /** The process runs nothing else, so the engine can be set up to suit Basic. */
  readonly ownsProcess?: boolean;
  readonly compileInserted: InsertedCompiler;
  /** Parts that take the place of the Node host's. */
  readonly host?: Partial<Host> | undefined;
}

export type Runner = (request: RunRequest, surroundings: Surroundings) => RunFailure | undefined;

type Exports = Record<string, unknown>;

export interface Runtime {
  /** By the specifier under which emitted code imports each part. */
  readonly parts: Readonly<Record<string, object>>;

  readonly before?: (request: RunRequest) => void;
  readonly after?: (request: RunRequest) => void;
}

const INTERRUPTED = 18;
const STACK_TRACE_LIMIT = 60;

export const scriptName = (path: string): string => `starbasic:/${path}`;

export function runModule(
  filename: string,
  code: string,
  exports: object,
  require: (specifier: string) => object,
): void {
  const definitions = compileFunction(code, ["exports", "require", "__filename"], { filename });
  Reflect.apply(definitions, undefined, [exports, require, filename]);
}

function load(path: string, request: RunRequest, runtime: Runtime, loaded: Map<string, Exports>): Exports {
  const known = loaded.get(path);
  if (known) return known;
  const exports: Exports = {};
  loaded.set(path, exports);

  const { code } = request.modules.find((module) => module.path === path)!;
  const require = (specifier: string): object =>
    runtime.parts[specifier] ?? load(posix.join(posix.dirname(path), specifier), request, runtime, loaded);
  runModule(scriptName(path), code, exports, require);
  return exports;
}

/** Only now that this bundle is loaded: a changed flag makes the engine refuse cached code. */
function tuneEngine({ mostlyComputes }: RunRequest): void {
  Error.stackTraceLimit = STACK_TRACE_LIMIT;
  // These collections are short, and waiting for a helper thread on a busy machine makes them many times longer.
  setFlagsFromString("--no-parallel-scavenge");
  // Basic's checks are many tiny calls, which use up the usual allowance for inlining in one long procedure. With the
  // office's deep calls it is the other way round: most macros end before so much compiling pays.
  const allowance = mostlyComputes ? 6000 : 250;
  setFlagsFromString(`--max-inlined-bytecode-size-cumulative=${allowance} --max-inlined-bytecode-size-absolute=20000`);
}

/** The engine itself ends the run, so that no `On Error` can hold it up. */
function withinTime(seconds: number | undefined, action: () => void): void {
  if (seconds === undefined) action();
  else runInNewContext("action()", { action }, { timeout: Math.ceil(seconds * 1000) });
}

function stopped({ timeout }: RunRequest): RunFailure {
  // What the macro has written so far still reaches its files.
  endCall();
  const message = `The macro was stopped, because it ran for longer than --timeout ${timeout} allows.`;
  return { number: INTERRUPTED, message, hint: undefined, frames: [] };
}

export function runProgram(request: RunRequest, surroundings: Surroundings, runtime: Runtime): RunFailure | undefined {
  if (surroundings.ownsProcess) tuneEngine(request);
  setHost({ ...createNodeHost(request.host), ...surroundings.host });
  try {
    const procedure = load(request.entry.path, request, runtime, new Map())[request.entry.name] as (
      ...args: string[]
    ) => unknown;
    withinTime(request.timeout, () => {
      enterBasic(() => runtime.before?.(request));
      procedure(...request.args);
      enterBasic(() => {
        runtime.after?.(request);
        reset();
      });
    });
    return undefined;
  } catch (error) {
    if ((error as { code?: unknown } | null)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return stopped(request);
    if (!(error instanceof BasicError)) throw error;
    return { number: error.number, message: error.message, hint: error.hint, frames: error.frames };
  }
}
