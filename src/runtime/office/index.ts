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
export { installDatabases, installDialogs, installDrawing, installForms, installSheets, installText };

export function installOffice(): void {
  installDocuments();
  installText();
  installSheets();
  installDrawing();
  installDatabases();
  installDialogs();
  installForms();
}
