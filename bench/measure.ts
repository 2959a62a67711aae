import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const PACKAGE = resolve(process.env.STARBASIC_PACKAGE ?? ".");
export const COMMAND = join(PACKAGE, "bin/starbasic.cjs");

/** A folder in which `starbasic/runtime` resolves. It is removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "starbasic-bench-"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(PACKAGE, join(folder, "node_modules/starbasic"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function output(program: string, args: string[], cwd?: string, env: NodeJS.ProcessEnv = {}): string {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`${program} ${args.join(" ").slice(0, 200)} failed: ${stderr}`);
  return stdout;
}

export const node = (args: string[], cwd?: string): string => output(process.execPath, args, cwd);

export function milliseconds(action: () => unknown): number {
  const started = performance.now();
  action();
  return performance.now() - started;
}

export function median(values: number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The median ratio of two measurements that take turns, so that both meet the same machine. */
export function ratio(turns: number, first: () => number, second: () => number): number {
  return median(Array.from({ length: turns }, () => first() / second()));
}

export function report(title: string, ...figures: number[]): void {
  console.log(title.padEnd(56) + figures.map((figure) => figure.toFixed(figure < 100 ? 2 : 0).padStart(9)).join(""));
}
