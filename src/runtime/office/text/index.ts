/** Writer. What the owners of other texts need is in `shared.ts`, which does not bring Writer along. */
import { registerDocxFilters } from "../../filters/docx/index.ts";
import { registerHtmlTextFilters } from "../../filters/html/text/index.ts";
import { readTextDocument, writeTextDocument } from "../../filters/odf/text/writer/document.ts";
import { registerPlainTextFilters } from "../../filters/text/plain-text.ts";
import { once, registerServices } from "../../uno/kit.ts";
import { installDocuments, registerCommands, registerDocumentKind, registerOdfFilters } from "../document/index.ts";
import { installNumberFormats } from "../number-formats/index.ts";
import { AutoTextContainer } from "./writer/api/auto-text.ts";
import { TextDocument } from "./writer/api/document.ts";
import { registerTextInstances } from "./writer/api/instances.ts";
import { MailMerge } from "./writer/api/mail-merge.ts";
import { clipboardCommands } from "./writer/commands/clipboard.ts";
import { asSteps, unlessProtected } from "./writer/commands/command.ts";
import { deletingCommands } from "./writer/commands/deleting.ts";
import { formattingCommands } from "./writer/commands/formatting.ts";
import { insertingCommands } from "./writer/commands/inserting.ts";
import { movingCommands } from "./writer/commands/moving.ts";
import { searchingCommands } from "./writer/commands/searching.ts";
import { tableCommands } from "./writer/commands/tables.ts";
import { trackingCommands } from "./writer/commands/tracking.ts";
import { wholeDocumentCommands } from "./writer/commands/whole-document.ts";
import { TextModel } from "./writer/model/document.ts";

let isInstalled = false;

export function installText(): void {
  if (isInstalled) return;
  isInstalled = true;
  installDocuments();
  installNumberFormats();
  registerDocumentKind("swriter", () => new TextDocument(TextModel.empty()));
  registerTextInstances();
  registerServices({
    "text.MailMerge": () => new MailMerge(),
    "text.AutoTextContainer": once(() => new AutoTextContainer()),
  });
  registerCommands(
    ["swriter"],
    asSteps({
      ...movingCommands(),
      ...unlessProtected({ ...formattingCommands(), ...insertingCommands(), ...deletingCommands() }),
      ...wholeDocumentCommands(),
      ...tableCommands(),
      ...clipboardCommands(),
      ...trackingCommands(),
      ...searchingCommands(),
    }),
  );
  registerOdfFilters<TextDocument>("swriter", {
    read: (source) => new TextDocument(readTextDocument(source)),
    write: ({ model }, target) => writeTextDocument(model, target),
  });
  registerPlainTextFilters();
  registerDocxFilters();
  registerHtmlTextFilters();
}
