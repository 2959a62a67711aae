import { notBuilt, type UnoValue } from "../../../../uno/kit.ts";
import type { Command } from "../../../document/commands.ts";
import type { TextView } from "../api/controller.ts";

export type Arguments = ReadonlyMap<string, UnoValue>;
export type TextCommand = Command<TextView>;
export type Commands = Readonly<Record<string, TextCommand>>;

export function textOf(args: Arguments, name: string): string {
  const value = args.get(name);
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

/** Without the argument, LibreOffice opens a dialog. */
export function required(args: Arguments, name: string): UnoValue {
  return args.get(name) ?? notBuilt(`The dialog of this command, which ${name} as an argument would save,`);
}
