/** `starbasic/runtime/office`. A bundle carries only the areas whose installers it imports. */
import { installDialogs } from "./dialog/index.ts";
import { installDocuments } from "./document/index.ts";
import { installDrawing } from "./drawing/index.ts";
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
export { installDialogs };

export function installOffice(): void {
  installDocuments();
  installText();
  installSheets();
  installDrawing();
  installDialogs();
}
