import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { EmittedModule } from "../codegen/generate.ts";
import type { OfficeArea } from "../codegen/options.ts";
import { compile } from "../compile.ts";
import { type InputOptions, loadInput } from "./input.ts";
import { ExitStatus, reportDiagnostics } from "./report.ts";

export interface BuildOptions extends InputOptions {
  readonly output: string;
  readonly office?: OfficeArea[];
}

function filesOf({ path, code, map, declarations }: EmittedModule): [path: string, text: string][] {
  const mapLink = `//# sourceMappingURL=${encodeURIComponent(basename(path))}.map\n`;
  return [
    [path, map ? code + mapLink : code],
    ...(map ? [[`${path}.map`, JSON.stringify(map)] as [string, string]] : []),
    [path.replace(/\.mjs$/, ".d.mts"), declarations ?? ""],
  ];
}

function holds(path: string, text: string): boolean {
  try {
    return readFileSync(path, "utf8") === text;
  } catch {
    return false;
  }
}

/** Every file is written in full beside its place before any takes that place. */
function writeAll(files: readonly (readonly [string, string])[]): void {
  const changed = files.filter(([path, text]) => !holds(path, text));
  const draft = (path: string): string => `${path}.${process.pid}.tmp`;
  const drafted: string[] = [];
  try {
    for (const [path, text] of changed) {
      mkdirSync(dirname(path), { recursive: true });
      drafted.push(path);
      writeFileSync(draft(path), text);
    }
    for (const path of drafted) renameSync(draft(path), path);
  } finally {
    for (const path of drafted) rmSync(draft(path), { force: true });
  }
}

export function build(paths: readonly string[], options: BuildOptions): ExitStatus {
  const libraries = loadInput(paths, options);
  const sourcePath = (file: string, emitted: string): string =>
    relative(dirname(resolve(options.output, emitted)), resolve(file)).replaceAll(sep, "/");
  const { diagnostics, modules } = compile(libraries, { sourcePath, office: options.office });
  const status = reportDiagnostics(diagnostics, libraries);
  if (status === ExitStatus.Fine)
    writeAll(modules.flatMap(filesOf).map(([path, text]) => [join(options.output, path), text]));
  return status;
}
