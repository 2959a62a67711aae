import { notBuilt, type UnoValue } from "../../../../uno/kit.ts";
import type { Command } from "../../../document/commands.ts";
import { piecesOf } from "../../model/navigation.ts";
import type { TextView } from "../api/controller.ts";
import { isProtected } from "../model/protection.ts";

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

/** All that a command does is undone at once. */
export function asSteps(commands: Commands): Commands {
  const asStep =
    (title: string, command: TextCommand): TextCommand =>
    (view, args) => {
      const { undo } = view.document.model;
      undo.enter(title);
      try {
        return command(view, args);
      } finally {
        undo.leave();
      }
    };
  return Object.fromEntries(Object.entries(commands).map(([name, command]) => [name, asStep(name, command)]));
}

/** For commands that change the selected text. */
export function unlessProtected(commands: Commands): Commands {
  const guarded =
    (command: TextCommand): TextCommand =>
    (view, args) => {
      const pieces = view.selectedFrame ? [] : view.spans().flatMap(piecesOf);
      return pieces.some(({ paragraph }) => isProtected(paragraph)) ? undefined : command(view, args);
    };
  return Object.fromEntries(Object.entries(commands).map(([name, command]) => [name, guarded(command)]));
}
