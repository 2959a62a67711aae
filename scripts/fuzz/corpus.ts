/** The sound input that mutations start from. */
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { loadProject } from "../../src/project/node/load.ts";
import { findCases } from "../../test/support/cases.ts";
import { runBasic } from "../../test/support/run-basic.ts";

export interface Sample {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export function filesIn(folder: string, pattern = /\.(f?o[dt][stgpb]|xls[xm]|docx|xdl|csv)$/): Sample[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => pattern.test(path) && statSync(path).isFile())
    .map((path) => ({ name: basename(path), bytes: new Uint8Array(readFileSync(path)) }));
}

export const storedSamples = (): Sample[] =>
  ["fixtures", "examples/mail-merge", "test/database/stored"]
    .flatMap((folder) => filesIn(folder))
    .filter(({ name }) => !/^(encrypted|protected)/.test(name));

/** What the exchange cases under `folder` write. */
export function producedSamples(folder: string): Sample[] {
  return findCases(folder)
    .filter(({ source, path, main }) => /^Sub Produce\b/m.test(source) && path === main)
    .flatMap(({ path }) => {
      const workingDirectory = realpathSync(mkdtempSync(join(tmpdir(), "starbasic-fuzz-")));
      try {
        const host = { workingDirectory, environment: { CASE_DIR: workingDirectory } };
        runBasic(loadProject([path], {}), { entry: "Produce", host });
        return filesIn(workingDirectory);
      } finally {
        rmSync(workingDirectory, { recursive: true, force: true });
      }
    });
}

/** For each program in `folder` whose name matches, its string literals that match. */
export function literalsIn(folder: string, program: RegExp, literal: RegExp): string[][] {
  return findCases(folder)
    .filter(({ name }) => program.test(name))
    .map(({ source }) =>
      [...source.replace(/" *& *_\s*"|" *_\s*& *"/g, "").matchAll(/"((?:[^"\n]|"")*)"/g)]
        .map(([, text]) => text!.replaceAll('""', '"'))
        .filter((text) => literal.test(text)),
    )
    .filter((texts) => texts.length > 0);
}
