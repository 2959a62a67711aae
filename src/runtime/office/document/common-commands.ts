import { currentHost } from "../../host/current.ts";
import { pathToUrl } from "../../host/file-url.ts";
import { currentFiles } from "../../host/current-files.ts";
import { byName, propertyValue, type NamedValue, type UnoValue } from "../../uno/kit.ts";
import type { Controller } from "./api/controller.ts";
import type { Command } from "./commands.ts";
import { extensionOfName } from "./detection.ts";
import { type Arguments, textArgument } from "./media-descriptor.ts";
import { filterForExtension } from "./storing.ts";
import { SCREEN_COMMANDS } from "../../uno/built/document.ts";
import { desktop } from "./api/desktop.ts";

const listOf = (args: Arguments): NamedValue[] => [...args].map(([name, value]) => propertyValue(name, value));

function pickUrl(purpose: "open" | "save", defaultName = ""): string | undefined {
  const title = purpose === "open" ? "Open" : "Save";
  const [location] = currentHost().pickFiles({ title, purpose, defaultName, folder: "", filters: [], multiple: false });
  return location === undefined ? undefined : pathToUrl(currentFiles().resolve(location));
}

/** With no URL among the arguments the host asks for one. */
function save({ document }: Controller, given: Arguments, method: "storeAsURL" | "storeToURL"): boolean {
  const args = new Map<string, UnoValue>(given);
  if (!args.has("URL")) {
    const url = pickUrl("save", document.getTitle());
    if (url === undefined) return false;
    args.set("URL", url);
    const extension = extensionOfName(url);
    if (extension) args.set("FilterName", filterForExtension(document, extension).name);
  }
  document[method](args.get("URL") as string, listOf(args));
  return true;
}

function repeat({ document }: Controller, args: Arguments, step: "Undo" | "Redo"): void {
  const manager = document.getUndoManager();
  for (let left = Number(args.get(step) ?? 1); left > 0 && manager[`is${step}Possible`](); left--) {
    manager[step === "Undo" ? "undo" : "redo"]();
  }
}

/** Those of every kind of document. */
export const commonCommands = (): Record<string, Command> => ({
  ...Object.fromEntries(SCREEN_COMMANDS.map((name) => [name, () => undefined])),
  Open(_controller, args) {
    const url = textArgument(args, "URL") || textArgument(args, "FileName") || pickUrl("open");
    const target = textArgument(args, "FrameName") || "_default";
    return url === undefined ? undefined : desktop().loadComponentFromURL(url, target, 0, listOf(args));
  },
  AddDirect: ({ document }) => desktop().loadInto(`private:factory/${document.kind}`, null, []),
  Reload({ document, frame }) {
    const password = document.password ? [{ Name: "Password", Value: document.password }] : [];
    if (document.hasLocation()) desktop().loadInto(document.getURL(), frame, [...document.getArgs(), ...password]);
  },
  EditDoc({ document }) {
    const isReadOnly = !document.isReadonly();
    document.locate(
      document.getURL(),
      byName([...document.getArgs(), propertyValue("ReadOnly", isReadOnly)]),
      isReadOnly,
    );
  },
  SaveAll() {
    for (const document of desktop().documents()) if (document.isModified() && document.hasLocation()) document.store();
  },
  Quit: () => desktop().terminate(),
  Save(controller, args) {
    if (!controller.document.hasLocation() || controller.document.isReadonly())
      return save(controller, args, "storeAsURL");
    controller.document.store();
    return true;
  },
  SaveAs: (controller, args) => save(controller, args, "storeAsURL"),
  SaveACopy: (controller, args) => save(controller, args, "storeToURL"),
  ExportTo: (controller, args) => save(controller, args, "storeToURL"),
  CloseDoc: ({ document }) => document.close(true),
  CloseWin: ({ document }) => document.close(true),
  Print: ({ document }, args) => document.print(listOf(args)),
  PrintDefault: ({ document }) => document.print([]),
  Undo: (controller, args) => repeat(controller, args, "Undo"),
  Redo: (controller, args) => repeat(controller, args, "Redo"),
});
