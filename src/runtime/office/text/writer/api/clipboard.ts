import { throwUno, type UnoDescription, UnoObject, withoutType } from "../../../../uno/kit.ts";
import { stringOfBody } from "../../model/navigation.ts";
import type { TextModel } from "../model/document.ts";
import { excerptOf, type Part } from "../model/excerpt.ts";

const PLAIN_TEXT = { MimeType: "text/plain;charset=utf-16", HumanPresentableName: "Unicode-Text", DataType: "string" };

/** A copy of some text, with all that it holds. */
export class TextTransferable extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["datatransfer.XTransferable"] };
  readonly excerpt: TextModel;

  constructor(source: TextModel, part: Part) {
    super();
    this.excerpt = excerptOf(source, part);
  }

  getTransferDataFlavors(): object[] {
    return [PLAIN_TEXT];
  }

  isDataFlavorSupported({ MimeType }: { MimeType: string }): boolean {
    return MimeType === PLAIN_TEXT.MimeType;
  }

  getTransferData(flavor: { MimeType: string }): string {
    if (!this.isDataFlavorSupported(flavor)) throwUno("datatransfer.UnsupportedFlavorException", flavor.MimeType);
    return stringOfBody(this.excerpt.body);
  }
}

/** Of any `XTransferable`, a macro's own too. */
export function plainTextOf(transferable: object): string | undefined {
  const source = transferable as TextTransferable;
  const offersText = source
    .getTransferDataFlavors()
    .some((flavor) => (flavor as typeof PLAIN_TEXT).MimeType === PLAIN_TEXT.MimeType);
  return offersText ? (withoutType(source.getTransferData(PLAIN_TEXT)) as string) : undefined;
}
