import { requireService, throwUno, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { SystemClipboard } from "../../../uno/services/clipboard.ts";
import type { Shape } from "../model/shape.ts";

/** The program's own. That of the machine is not touched. */
export const clipboard = (): SystemClipboard =>
  requireService("com.sun.star.datatransfer.clipboard.SystemClipboard") as SystemClipboard;

/** Copies of some shapes, which only a document can take. */
export class ShapeTransferable extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["datatransfer.XTransferable"] };
  readonly shapes: readonly Shape[];

  constructor(shapes: readonly Shape[]) {
    super();
    this.shapes = shapes;
  }

  getTransferDataFlavors(): object[] {
    return [];
  }

  isDataFlavorSupported(): boolean {
    return false;
  }

  getTransferData({ MimeType }: { MimeType: string }): never {
    return throwUno("datatransfer.UnsupportedFlavorException", MimeType);
  }
}
