/** Finds the Basic lines of an error, with no cost to code that raises none. */
import { type BasicError, type BasicFrame, Halt, toBasicError } from "../values/errors.ts";

interface LineTable {
  readonly library: string;
  readonly module: string;
  /** As the source map names it. A stack shows it in place of the URL when source maps are on. */
  readonly source: string;
  /** For each line of the JavaScript, the step from the previous Basic line; nothing where it has none. */
  readonly steps: string;
}

const tables = /* @__PURE__ */ new Map<string, LineTable>();

function basicLine(table: LineTable, generatedLine: number): number | undefined {
  const steps = table.steps.split(",", generatedLine);
  return steps[generatedLine - 1] ? steps.reduce((line, step) => line + Number(step), 0) : undefined;
}

/** What is left of a path or a URL once its start, which depends on where it is seen from, is taken off. */
function tailOf(place: string): string {
  const path = place.replaceAll("\\", "/").replace(/^(file:\/*|\/|(\.\.\/)*)/, "/");
  return path.replace(/(%[\da-f]{2})+/gi, (escapes) => new URLSearchParams(`=${escapes}`).get("")!);
}

/** Libraries often have modules of one name, so the longest match wins. */
function tableOfSource(place: string): LineTable | undefined {
  const matches = [...tables.values()].filter(({ source }) => tailOf(place).endsWith(tailOf(source)));
  return matches.sort((first, second) => tailOf(second.source).length - tailOf(first.source).length)[0];
}

function frameAt(place: string, lineInPlace: number): BasicFrame | undefined {
  const generated = tables.get(place);
  const table = generated ?? tableOfSource(place);
  const line = generated ? basicLine(generated, lineInPlace) : lineInPlace;
  return table && line !== undefined ? { library: table.library, module: table.module, line } : undefined;
}

/** The runtime's own calls can fill the ten frames that V8 keeps by default. */
const STACK_TRACE_LIMIT = 40;

class StackLocator {
  #callersLimit = STACK_TRACE_LIMIT;

  enter(): void {
    this.#callersLimit = Error.stackTraceLimit;
    if (this.#callersLimit < STACK_TRACE_LIMIT) Error.stackTraceLimit = STACK_TRACE_LIMIT;
  }

  leave(): void {
    if (this.#callersLimit < STACK_TRACE_LIMIT) Error.stackTraceLimit = this.#callersLimit;
  }

  locate(error: BasicError): void {
    if (error.frames.length > 0) return;
    for (const [, place, line] of (error.stack ?? "").matchAll(/^(?:\s+at (?:.*? \()?|\S*@)(.+):(\d+):\d+\)?$/gm)) {
      const frame = frameAt(place!, Number(line));
      if (frame) error.frames.push(frame);
    }
  }
}

/** Made by the first table, so that a bundle, which has none, leaves all of this out. */
export let locator: StackLocator | undefined;

/** `url` is that of the running file. Once bundled it no longer ends in `fileName`, and the table would be wrong. */
export function basicLines(url: string | undefined, fileName: string, table: LineTable): void {
  if (url === undefined || ![url, tailOf(url)].some((place) => place.endsWith(fileName))) return;
  tables.set(url, table);
  locator ??= new StackLocator();
}

/** Adds a frame as an error leaves a procedure that counts its lines, as code for bundlers does. */
export function leaving(thrown: unknown, library: string, module: string, line: number): BasicError | Halt {
  if (thrown instanceof Halt) return thrown;
  const error = toBasicError(thrown);
  error.frames.push({ library, module, line });
  return error;
}
