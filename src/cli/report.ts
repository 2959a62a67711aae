/** What the commands say on standard error. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { codeFrame, formatDiagnostic } from "../diagnostics/format.ts";
import type { LibrarySource, ModuleSource } from "../project/project.ts";
import { STANDARD_ERROR, writeText } from "../runtime/host/node/standard-streams.ts";
import type { BasicFrame } from "../runtime/values/errors.ts";
import type { RunFailure } from "./runner/run-program.ts";

export const ExitStatus = { Fine: 0, BasicError: 1, WrongCall: 2 } as const;
export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];

const SHOWN_FRAMES = 20;

export function say(text: string): void {
  writeText(STANDARD_ERROR, `${text}\n`);
}

function sourceOf(
  libraries: readonly LibrarySource[],
  place: { library: string; module: string },
): ModuleSource | undefined {
  return libraries.find(({ name }) => name === place.library)?.modules.find(({ name }) => name === place.module);
}

export function statusOf(diagnostics: readonly Diagnostic[]): ExitStatus {
  return diagnostics.some(({ severity }) => severity === "error") ? ExitStatus.BasicError : ExitStatus.Fine;
}

export function reportDiagnostics(diagnostics: readonly Diagnostic[], libraries: readonly LibrarySource[]): ExitStatus {
  for (const diagnostic of diagnostics) {
    const modules = libraries.find(({ name }) => name === diagnostic.library)?.modules ?? [];
    const module = modules.find(({ file }) => file === diagnostic.file) ?? sourceOf(libraries, diagnostic);
    say(`${formatDiagnostic(diagnostic, module?.source)}\n`);
  }
  return statusOf(diagnostics);
}

/** The procedure whose header is the last above the line. */
function procedureAt(lines: readonly string[], line: number): string | undefined {
  const header =
    /^\s*(?:(?:Public|Private|Global|Static)\s+)*(?:Sub|Function|Property\s+[GLS]et)\s+(\[[^\]]*\]|[\p{L}\p{N}_]+)/iu;
  return header.exec(lines.slice(0, line).findLast((text) => header.test(text)) ?? "")?.[1];
}

export function describeFailure(
  { number, message, hint, frames }: RunFailure,
  libraries: readonly LibrarySource[],
): string {
  const locate = (frame: BasicFrame): { place: string; name: string; source: string } => {
    const { source = "", file = `${frame.module}.bas` } = sourceOf(libraries, frame) ?? {};
    const lines = source.split(/\r\n?|\n/, frame.line);
    const column = Math.max(0, lines[frame.line - 1]?.search(/\S/) ?? 0) + 1;
    const procedure = procedureAt(lines, frame.line);
    return {
      place: `${file}:${frame.line}:${column}`,
      name: procedure ? `${frame.module}.${procedure}` : frame.module,
      source,
    };
  };
  const stack = frames.slice(0, SHOWN_FRAMES).map(locate);
  const [top] = stack;
  return [
    `${top?.place ?? "starbasic"}: error ${number}: ${message}`,
    ...(top?.source ? [codeFrame(top.source, frames[0]!.line)] : []),
    ...(hint === undefined ? [] : [`  hint: ${hint}`]),
    ...stack.map(({ place, name }) => `    at ${name} (${place})`),
    ...(frames.length > SHOWN_FRAMES ? ["    … and more"] : []),
  ].join("\n");
}
