/** The dispatch commands that areas have registered. */
import { notBuilt, type UnoValue } from "../../uno/kit.ts";
import type { Controller } from "./api/controller.ts";
import type { KindName } from "./kinds.ts";

/** `controller.document` is the document. What it gives is the `Result` of the dispatch. */
export type Command<View extends Controller = Controller> = (
  controller: View,
  args: ReadonlyMap<string, UnoValue>,
) => UnoValue | void;

const commands = /* @__PURE__ */ new Map<string, Command>();

/** Names leave out `.uno:`. */
export function registerCommands<View extends Controller>(
  kinds: readonly KindName[],
  table: Readonly<Record<string, Command<View>>>,
): void {
  for (const kind of kinds) {
    for (const [name, command] of Object.entries(table)) commands.set(`${kind} .uno:${name}`, command as Command);
  }
}

export function registeredCommands(): string[] {
  return [...new Set([...commands.keys()].map((key) => key.split(" ")[1]!))];
}

/** Those that follow the command, as in `.uno:StyleApply?Style:string=Title&FamilyName:string=ParagraphStyles`. */
function queryArguments(query: string): [string, UnoValue][] {
  return [...query.matchAll(/([^&:=]+)(?::(\w+))?=([^&]*)/g)].map(([, name, type = "string", text]) => {
    if (type === "string") return [name!, new URLSearchParams(`text=${text!.replaceAll("+", "%2B")}`).get("text")];
    return [name!, type.startsWith("bool") ? text === "true" : Number(text)];
  });
}

/** Older macros call these commands by number, as in `slot:5505`. */
const SLOTS: Readonly<Record<string, string>> = {
  5300: "Quit",
  5501: "Open",
  5502: "SaveAs",
  5503: "CloseDoc",
  5504: "Print",
  5505: "Save",
  5508: "Reload",
  5509: "PrintDefault",
  5700: "Redo",
  5701: "Undo",
  5710: "Cut",
  5711: "Copy",
  5712: "Paste",
  5713: "Delete",
  5723: "SelectAll",
};

export function runCommand(controller: Controller, url: string, args: ReadonlyMap<string, UnoValue>): UnoValue {
  const named = url.replace(/^slot:(\d+)/, (slot, number: string) => (SLOTS[number] ? `.uno:${SLOTS[number]}` : slot));
  const [, name, query = ""] = /^([^?]*)(?:\?(.*))?$/s.exec(named)!;
  const command = commands.get(`${controller.document.kind} ${name}`) ?? notBuilt(`The dispatch command ${name}`);
  return command(controller, new Map([...queryArguments(query), ...args])) as UnoValue;
}
