import { currentHost } from "../../host/current.ts";
import { locationToPath } from "../../host/file-url.ts";
import { ErrorCode, raise } from "../../values/errors.ts";

export function Environ(name: string): string {
  return currentHost().environmentVariable(name) ?? "";
}

/** As in LibreOffice, blanks separate words, and a word that starts with either kind of quote runs to the next one. */
export function splitCommand(command: string): string[] {
  const words = command.matchAll(/"([^"]*)"?|'([^']*)'?|([^ ]+)/g);
  return Array.from(words, ([, doubleQuoted, singleQuoted, bare]) => (doubleQuoted ?? singleQuoted ?? bare)!);
}

export function Shell(command: string, _windowStyle?: number, parameters = "", waitForExit = false): number {
  const [program = raise(ErrorCode.FileNotFound), ...programArguments] = splitCommand(`${command} ${parameters}`);
  currentHost().shell(locationToPath(program), programArguments, waitForExit);
  return 0;
}
