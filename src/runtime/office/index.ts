/** `starbasic/runtime/office`. A bundle carries only the areas whose installers it imports. */
import { installDatabases } from "./database/index.ts";
import { installDialogs } from "./dialog/index.ts";
import { installDocuments } from "./document/index.ts";
import { installDrawing } from "./drawing/index.ts";
import { installForms } from "./form/index.ts";
import { installSheets } from "./sheet/index.ts";
import { installText } from "./text/index.ts";

export {
  currentDocument,
  type FilterOptions,
  installDocuments,
  type OfficeDocument,
  openDocument,
  type OpenOptions,
  saveDocument,
  saveDocumentAs,
} from "./document/index.ts";
export { installSheets, installText };
export { installDrawing };
export {
  type DatabaseDriver,
  type DriverConnection,
  installDatabases,
  loadSqlJs,
  registerDatabaseDriver,
  registerDataSource,
} from "./database/index.ts";
export { installDialogs };
export { installForms };

export function installOffice(): void {
  installDocuments();
  installText();
  installSheets();
  installDrawing();
  installDatabases();
  installDialogs();
  installForms();
}
