/** Where the filters hand over a page's `office:forms`. Without the form part it is kept as it came. */
import type { ShapeList } from "../../../office/drawing/model/shape.ts";
import type { XmlElement } from "../../../package/xml.ts";
import type { OdfReader, OdfWriter } from "../common/index.ts";

export interface FormFilter {
  read(source: XmlElement, page: ShapeList, reader: OdfReader): void;
  /** Undefined for a page that has never had forms. */
  write(page: ShapeList, writer: OdfWriter): XmlElement | undefined;
}

let filter: FormFilter | undefined;

const isForms = ({ name }: XmlElement): boolean => name === "office:forms";

export function registerFormFilter(given: FormFilter): void {
  filter = given;
}

/** To be called before the page's shapes are read. */
export function readFormsAmong(children: readonly XmlElement[], page: ShapeList, reader: OdfReader): void {
  for (const source of children.filter(isForms)) filter?.read(source, page, reader);
}

/** The kept children of a page's element, with its forms as they are now. */
export function withCurrentForms(kept: readonly XmlElement[], page: ShapeList, writer: OdfWriter): XmlElement[] {
  const forms = filter?.write(page, writer);
  if (!forms) return [...kept];
  return kept.some(isForms) ? kept.with(kept.findIndex(isForms), forms) : [...kept, forms];
}
