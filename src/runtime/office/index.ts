/** `starbasic/runtime/office`. A bundle carries only the areas whose installers it imports. */
import { installDocuments } from "./document/index.ts";
import { installDrawing } from "./drawing/index.ts";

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
export { installDrawing };

export function installOffice(): void {
  installDocuments();
  installDrawing();
}
