/** What the package offers its users, as a list of names. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const ROOT = resolve(process.env.STARBASIC_PACKAGE ?? ".");
const COMMANDS = ["run", "build", "check", "extract"];
/** Importing these acts, and gives nothing. */
const WITHOUT_EXPORTS = ["./package.json", "./register", "./browser/service-worker"];

const node = (...args: string[]): string => execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });

function exportedNames(): string[] {
  const entries = Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).exports);
  const specifiers = entries
    .filter((entry) => !WITHOUT_EXPORTS.includes(entry))
    .map((entry) => `starbasic${entry.slice(1)}`);
  const script = `for (const specifier of ${JSON.stringify(specifiers)})
    for (const name of Object.keys(await import(specifier))) console.log(specifier, name);`;
  return [
    ...entries.map((entry) => `starbasic${entry.slice(1)}`),
    ...node("--input-type=module", "-e", script).trim().split("\n"),
  ];
}

function flagsOf(command: string): string[] {
  const help = node("bin/starbasic.cjs", command, "--help");
  const flags = [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)/gm)].flatMap((match) => match.slice(1).filter(Boolean));
  return flags.map((flag) => `$ starbasic ${command} ${flag}`);
}

export const offeredNames = (): string[] => [...exportedNames(), ...COMMANDS.flatMap(flagsOf)];
