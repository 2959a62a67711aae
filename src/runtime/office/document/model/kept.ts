import type { XmlAttributes, XmlElement } from "../../../package/xml.ts";

export interface KeptFile {
  readonly mediaType: string;
  /** Undefined for a folder that the manifest lists. */
  readonly content: (() => Uint8Array) | undefined;
}

/** What an ODF file held outside its body and the model does not know. It is written back as it came. */
export class KeptOdf {
  /** The `xmlns:` attributes of the root elements. */
  readonly namespaces: XmlAttributes = {};
  /** By path in the package. */
  readonly files = new Map<string, KeptFile>();
  readonly fontFaces = new Map<string, XmlElement>();
  /** Children of `office:styles`. */
  readonly styles: XmlElement[] = [];
  /** Children of `office:master-styles`. */
  readonly masterStyles: XmlElement[] = [];
  /** Each is written back only while some kept element refers to it. */
  readonly automaticStyles = { styles: [] as XmlElement[], content: [] as XmlElement[] };
  scripts: XmlElement | undefined;
  settings: XmlElement | undefined;
}
