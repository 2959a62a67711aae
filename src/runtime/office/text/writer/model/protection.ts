import type { Block } from "../../model/body.ts";
import { TextFrame } from "./contents.ts";
import { TableCell } from "./table.ts";

/** Commands and `replaceAll` leave such text alone. Other calls of the API change it, as in LibreOffice. */
export function isProtected({ section, body: { owner } }: Block): boolean {
  if (section?.path().some(({ format }) => format.get("IsProtected"))) return true;
  if (owner instanceof TableCell) return owner.format.get("IsProtected") === true || isProtected(owner.row.table);
  return owner instanceof TextFrame && owner.format.get("ContentProtected") === true;
}
