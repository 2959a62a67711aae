/** Writes fixtures/releases/VERSION from the sources as they stand: what later releases must still offer, run and open. */
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { compile } from "../src/compile.ts";
import type { EmittedModule } from "../src/index.ts";
import { loadProject } from "../src/project/node/load.ts";
import { offeredNames } from "../test/release/offered.ts";
import { type Case, findCases, knownDifferences } from "../test/support/cases.ts";
import { runBasic } from "../test/support/run-basic.ts";

process.env.TZ = "UTC";
const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };
const folder = `fixtures/releases/${version}`;
if (existsSync(folder)) throw new Error(`${folder} exists, and a release's files never change.`);

const BUILT_COUNT = 40;
/** Built cases share one process, and so must not depend on a folder, a locale, a zone or an open document. */
const NEEDS_SETTING = /CASE_DIR|' locale:|' needs:|\bOpen\b|\bShell\b|Environ|Library|Libraries|StarDesktop|\bNow\b/i;

function passingCases(areas: string[]): Case[] {
  return areas.flatMap((area) =>
    findCases(`fixtures/${area}`).filter(({ name }) => !(name in knownDifferences(`fixtures/${area}`))),
  );
}

function write(path: string, files: Record<string, string>): void {
  mkdirSync(path, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(path, name), text);
}

function build({ path, main }: Case): readonly EmittedModule[] {
  const [library] = loadProject([path]);
  const modules = library.modules.map(({ name, source }) => ({
    name: name === basename(main, ".bas") ? "Main" : name,
    source,
  }));
  return compile(modules, { sourceMaps: false, declarations: false }).modules;
}

function importsOf(modules: readonly EmittedModule[]): string[] {
  const lists = modules.flatMap(({ code }) => [...code.matchAll(/import \{([^}]*)\} from "starbasic/g)]);
  return lists.flatMap(([, list]) => list.split(",").map((name) => name.trim().split(" ")[0]));
}

/** Each case in turn is the one that imports the most that none before it does. */
function keepBuiltOutput(): void {
  const candidates = passingCases(["language", "compat", "library", "uno"])
    .filter(({ source }) => !NEEDS_SETTING.test(source))
    .map((recorded) => ({ recorded, modules: build(recorded) }))
    .map((candidate) => ({ ...candidate, imports: importsOf(candidate.modules) }));
  const covered = new Set<string>();
  const gainOf = ({ imports }: { imports: string[] }): number =>
    new Set(imports.filter((name) => !covered.has(name))).size;
  for (let count = 0; count < BUILT_COUNT; count++) {
    const { recorded, modules, imports } = candidates.reduce((best, next) =>
      gainOf(next) > gainOf(best) ? next : best,
    );
    for (const name of imports) covered.add(name);
    const files = Object.fromEntries(modules.map(({ path, code }) => [path, code]));
    write(join(folder, "built", recorded.name), { ...files, "Main.out": recorded.expected! });
  }
}

/** An exchange case's `Produce` stores the files. The kept case has only its `Inspect`, with LibreOffice's answers. */
function keepStoredFiles(): void {
  const cases = passingCases(["calc", "chart", "writer", "draw", "form", "database"]).filter(
    ({ path, main, source }) => path === main && /^Sub Main\s+Produce\s+Inspect\s+End Sub/m.test(source),
  );
  for (const { name, source, expected } of cases) {
    const path = join(folder, "stored", name);
    mkdirSync(path, { recursive: true });
    const workingDirectory = realpathSync(path);
    const host = { workingDirectory, environment: { CASE_DIR: workingDirectory } };
    const { output, problem } = runBasic(source, { entry: "Produce", host });
    if (problem || readdirSync(path).length === 0) throw new Error(`${name} stores nothing. ${problem ?? ""}`);
    write(path, {
      "Main.bas": source.replace(/^(Sub Main\s+)Produce\s+/m, "$1").replace(/^Sub Produce\b[^]*?^End Sub\s+/m, ""),
      "Main.out": expected!.slice(output.length),
    });
  }
}

write(folder, { "offered.txt": `${offeredNames().join("\n")}\n` });
keepBuiltOutput();
keepStoredFiles();
