/** `build --watch`. It looks at the inputs in turn, which works on every file system and however an editor saves. */
import { statSync } from "node:fs";
import { inputFiles } from "../integrations/input-files.ts";
import { InputError } from "../project/project.ts";
import { build, type BuildOptions } from "./build.ts";
import { ExitStatus, say } from "./report.ts";

const MILLISECONDS_BETWEEN_LOOKS = 150;

function stateOf(paths: readonly string[]): string {
  try {
    const files = paths.flatMap((path) => inputFiles(path).files);
    return files
      .map((file) => {
        const status = statSync(file, { throwIfNoEntry: false });
        return [file, status?.size, status?.ctimeMs].join(" ");
      })
      .join("\n");
  } catch (error) {
    // A folder went away during the look, or cannot be read. The build reports it if it matters.
    return String(error);
  }
}

function buildAndReport(paths: readonly string[], options: BuildOptions): void {
  let status: ExitStatus = ExitStatus.WrongCall;
  try {
    status = build(paths, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    say(`starbasic: ${error.message}`);
  }
  say(`${status === ExitStatus.Fine ? `Built ${options.output}` : "The build failed"}. Watching for changes.`);
}

/** Returns after the first build, and keeps the process alive for the later ones. */
export function watch(paths: readonly string[], options: BuildOptions): ExitStatus {
  const inputs = [...paths, ...(options.library ?? [])];
  let built = stateOf(inputs);
  let seen = built;
  buildAndReport(paths, options);
  setInterval(() => {
    const state = stateOf(inputs);
    // Two equal looks mean that the saving is over.
    if (state === seen && state !== built) {
      built = state;
      buildAndReport(paths, options);
    }
    seen = state;
  }, MILLISECONDS_BETWEEN_LOOKS);
  return ExitStatus.Fine;
}
