/** `starbasic/runtime/office`. A bundle carries only the areas whose installers it imports. */
import { installDatabases as databases } from "./database/index.ts";
import { installDialogs as dialogs } from "./dialog/index.ts";
import { installDocuments } from "./document/index.ts";
import { installDrawing as drawing } from "./drawing/index.ts";
import { installForms as forms } from "./form/index.ts";
import { installSheets as sheets } from "./sheet/index.ts";
import { installText as text } from "./text/index.ts";

export {
  currentDocument,
  type FilterOptions,
  type OfficeDocument,
  openDocument,
  type OpenOptions,
  saveDocument,
  saveDocumentAs,
} from "./document/index.ts";
export {
  type DatabaseDriver,
  type DriverConnection,
  loadSqlJs,
  registerDatabaseDriver,
  registerDataSource,
} from "./database/index.ts";

// Typed here, so that the published declarations do not lead into the areas' own classes.
export const installDatabases: () => void = databases;
export const installDialogs: () => void = dialogs;
export const installDrawing: () => void = drawing;
export const installForms: () => void = forms;
export const installSheets: () => void = sheets;
export const installText: () => void = text;

export function installOffice(): void {
  installDocuments();
  installText();
  installSheets();
  installDrawing();
  installDatabases();
  installDialogs();
  installForms();
}
