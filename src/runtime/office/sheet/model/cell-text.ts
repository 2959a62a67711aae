import type { RichText } from "../../formula/index.ts";
import type { TextBody } from "../../text/model/body.ts";
import { isPlainBody } from "../../text/model/copy.ts";
import { stringOfBody } from "../../text/model/navigation.ts";

/** Text with formatted parts or fields. Cells share it, so an edit makes a new one from a copy of the body. */
export class CellText implements RichText {
  readonly body: TextBody;
  readonly plainText: string;

  constructor(body: TextBody) {
    this.body = body;
    this.plainText = stringOfBody(body);
  }
}

/** A plain string, with line feeds between paragraphs, wherever that loses nothing. */
export function contentOfBody(body: TextBody): string | CellText {
  return isPlainBody(body) ? stringOfBody(body) : new CellText(body);
}
