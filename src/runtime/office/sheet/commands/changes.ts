/** Changes listeners and a sheet's macro hear of what a person does, and so of commands, but not of the API's edits. */
import type { SheetController } from "../api/controller.ts";
import type { Commands, SheetCommand } from "./arguments.ts";

/** The commands, by what LibreOffice calls their changes. */
const OPERATIONS: Readonly<Record<string, RegExp>> = {
  "cell-change": /^(EnterString|ClearContents|Delete|Cut|Paste.*|InsertContents|Fill.*|AutoFill)$/,
  "insert-rows": /^InsertRows/,
  "insert-columns": /^InsertColumns/,
  "delete-rows": /^DeleteRows$/,
  "delete-columns": /^DeleteColumns$/,
};

/** Those after which LibreOffice runs a sheet's macro for changed content. */
const CHANGES_CONTENT = /^(EnterString|ClearContents|Delete|Paste.*|InsertContents)$/;

function announce({ document, areas }: SheetController, Accessor: string): void {
  const listeners = document.$listeners("changes");
  if (listeners.size === 0) return;
  const Changes = areas.map((area) => ({ Accessor, ReplacedElement: document.cellOrRange(area) }));
  listeners.notify("changesOccurred", { Source: document, Base: document, Changes });
}

export function announcingChanges(commands: Commands): Commands {
  const entries = Object.entries(commands).map(([name, command]): [string, SheetCommand] => {
    const operation = Object.keys(OPERATIONS).find((key) => OPERATIONS[key]!.test(name));
    const announcing: SheetCommand = (controller, args) => {
      command(controller, args);
      announce(controller, operation!);
      if (CHANGES_CONTENT.test(name))
        controller.document.sheetMacros.run(controller.sheet, "OnChange", () => controller.getSelection());
    };
    return [name, operation ? announcing : command];
  });
  return Object.fromEntries(entries);
}
