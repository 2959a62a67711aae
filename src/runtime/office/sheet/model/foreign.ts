import type { XmlAttributes, XmlElement } from "../../../package/xml.ts";

/** What a file says of a workbook, sheet, row, column or cell that the model does not know. It is never changed. */
export interface Foreign {
  /** The filters that can write it back. */
  readonly origin: "odf" | "ooxml";
  readonly attributes?: XmlAttributes;
  readonly elements?: readonly XmlElement[];
  /** Whatever else the filter keeps. */
  readonly extra?: unknown;
}
