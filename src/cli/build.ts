import { basename, dirname, relative, resolve, sep } from "node:path";
import type { EmittedModule } from "../codegen/generate.ts";
import type { OfficeArea } from "../codegen/options.ts";
import { compile } from "../compile.ts";
import { type InputOptions, loadInput } from "./input.ts";
import { updateFolder } from "./output-folder.ts";
import { ExitStatus, reportDiagnostics } from "./report.ts";

export interface BuildOptions extends InputOptions {
  readonly output: string;
  readonly office?: OfficeArea[];
  readonly countLines?: boolean;
  readonly watch?: boolean;
}

function filesOf({ path, code, map, declarations }: EmittedModule): [path: string, text: string][] {
  const mapLink = `//# sourceMappingURL=${encodeURIComponent(basename(path))}.map\n`;
  return [
    [path, map ? code + mapLink : code],
    ...(map ? [[`${path}.map`, JSON.stringify(map)] as [string, string]] : []),
    [path.replace(/\.mjs$/, ".d.mts"), declarations ?? ""],
  ];
}

export function build(paths: readonly string[], options: BuildOptions): ExitStatus {
  const libraries = loadInput(paths, options);
  // A map's sources are URLs, relative to it.
  const sourcePath = (file: string, emitted: string): string =>
    relative(dirname(resolve(options.output, emitted)), resolve(file))
      .replaceAll(sep, "/")
      .replace(/[%#?]/g, encodeURIComponent);
  const lines = options.countLines ? "counter" : "table";
  const { diagnostics, modules } = compile(libraries, { sourcePath, lines, office: options.office });
  const status = reportDiagnostics(diagnostics, libraries);
  if (status === ExitStatus.Fine) updateFolder(options.output, new Map(modules.flatMap(filesOf)));
  return status;
}
