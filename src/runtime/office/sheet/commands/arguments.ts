import { illegalArgument, type UnoValue } from "../../../uno/kit.ts";
import type { Command } from "../../document/index.ts";
import type { SheetController } from "../api/controller.ts";

export type Arguments = ReadonlyMap<string, UnoValue>;
export type SheetCommand = Command<SheetController>;
export type Commands = Record<string, SheetCommand>;

/** For an argument that LibreOffice would ask for in a dialog. */
export function required(args: Arguments, name: string): NonNullable<UnoValue> {
  return args.get(name) ?? illegalArgument(`The command needs the argument ${name}, because no dialog can ask for it.`);
}

export function textArgument(args: Arguments, name: string): string {
  const value = required(args, name);
  return typeof value === "object" ? illegalArgument(`The argument ${name} must be text.`) : String(value);
}

export const numberArgument = (args: Arguments, name: string): number => Number(required(args, name));

/** The same command under each of several names. */
export function named(names: string, command: SheetCommand): Commands {
  return Object.fromEntries(names.split(" ").map((name) => [name, command]));
}

const FOR_ONE_RANGE =
  /^(Cut|Fill|AutoFill|InsertMatrix|InsertCells?|MergeCells|ToggleMergeCells|Sort|DataSort|AutoSum)/;

/** LibreOffice disables these while several ranges are selected. They would change the cells in between. */
export function guardingGaps(commands: Commands): Commands {
  const guarded =
    (command: SheetCommand): SheetCommand =>
    (controller, args) =>
      controller.areas.length > 1 ? undefined : command(controller, args);
  return Object.fromEntries(
    Object.entries(commands).map(([name, command]) => [name, FOR_ONE_RANGE.test(name) ? guarded(command) : command]),
  );
}
