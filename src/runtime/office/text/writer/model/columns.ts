import type { XmlAttributes, XmlElement } from "../../../../package/xml.ts";

/** The columns of a page, a section or a frame. */
export interface ColumnLayout {
  /** Shares of 65535. None for a single column. */
  readonly widths: readonly number[];
  readonly gap: number;
  readonly hasSeparator: boolean;
  /** The attributes of the line between the columns. */
  readonly separator?: XmlAttributes;
  /** The element that it was read from, as long as it is unchanged. */
  readonly element?: XmlElement;
}

export const ONE_COLUMN: ColumnLayout = { widths: [], gap: 0, hasSeparator: false };
