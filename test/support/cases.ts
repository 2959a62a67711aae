/** The recorded cases under fixtures/. docs/development.md describes their form. */
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { check } from "../../src/compile.ts";
import { loadProject } from "../../src/project/node/load.ts";
import { runBasic, type RunOptions, type RunResult } from "./run-basic.ts";

const FAULT_MARK = "' <- here";

export interface Case {
  /** A `.bas` file, or a folder with `Main.bas`. */
  path: string;
  main: string;
  name: string;
  source: string;
  /** Absent for a case that must be refused. */
  expected?: string;
  /** It loads the Basic libraries of an installed LibreOffice. */
  needsOffice: boolean;
}

export function findCases(path: string): Case[] {
  const main = path.endsWith(".bas") ? path : join(path, "Main.bas");
  if (!existsSync(main))
    return statSync(path).isDirectory()
      ? readdirSync(path)
          .sort()
          .flatMap((entry) => findCases(join(path, entry)))
      : [];
  const source = readFileSync(main, "utf8");
  const recorded = main.replace(/\.bas$/, ".out");
  const expected = existsSync(recorded) ? readFileSync(recorded, "utf8") : undefined;
  return [
    {
      path,
      main,
      name: basename(path, ".bas"),
      source,
      expected,
      needsOffice: source.includes("' needs: office libraries"),
    },
  ];
}

/** From the name of a case to the reason why we differ from LibreOffice. */
export function knownDifferences(area: string): Record<string, string> {
  const path = join(area, "known-differences.json");
  const listed = existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as Record<string, string>) : {};
  return Object.fromEntries(Object.entries(listed).map(([name, reason]) => [name.replace(/\.bas$/, ""), reason]));
}

export function officeLibraries(): string {
  return resolve(realpathSync(execFileSync("which", ["soffice"], { encoding: "utf8" }).trim()), "../../share/basic");
}

function clockThatSkipsWaits() {
  let skipped = 0;
  return { now: () => Date.now() + skipped, wait: (milliseconds: number) => void (skipped += milliseconds) };
}

export function runCase({ path, main, source, needsOffice }: Case, options: RunOptions = {}): RunResult {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "starbasic-case-")));
  try {
    const dataFiles = path === main ? [] : readdirSync(path).filter((name) => !/\.(bas|xdl|out)$/.test(name));
    for (const name of dataFiles) copyFileSync(join(dirname(main), name), join(folder, name));
    const locale = /^' locale: (\S+)/m.exec(source)?.[1];
    const host = {
      locale,
      workingDirectory: folder,
      allowShell: true,

      environment: { ...process.env, CASE_DIR: folder },
    };
    const libraries = loadProject([path], { libraries: needsOffice ? [officeLibraries()] : [] });
    return runBasic(libraries, {
      entry: `${basename(main, ".bas")}.Main`,
      host,
      clock: clockThatSkipsWaits(),
      ...options,
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function checkRefusal({ path, source }: Case): string | undefined {
  const line = source.split("\n").findIndex((text) => text.includes(FAULT_MARK)) + 1;
  const errors = check(loadProject([path])).filter(({ severity }) => severity === "error");
  const lines = errors.map((error) => error.line);
  return lines.length === 1 && lines[0] === line
    ? undefined
    : `wanted one error, in line ${line}; got errors in lines [${lines}]`;
}

/** The first way in which we differ from what was recorded. */
export function firstDifference(recorded: Case, options?: RunOptions): string | undefined {
  if (recorded.expected === undefined) return checkRefusal(recorded);
  const { output, problem } = runCase(recorded, options);
  const [wanted, got] = [recorded.expected.split("\n"), output.split("\n")];
  const position = (got.length > wanted.length ? got : wanted).findIndex((_, at) => wanted[at] !== got[at]);
  if (problem && (position < 0 || position >= got.length - 1)) return problem;
  return position < 0
    ? undefined
    : `line ${position + 1}: wanted ${JSON.stringify(wanted[position])}, got ${JSON.stringify(got[position])}`;
}
