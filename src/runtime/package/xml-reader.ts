import { SaxesParser, type SaxesTagNS } from "saxes";
import { markedEncoding } from "./encoding.ts";
import { PackageError } from "./package-error.ts";
import { element, type XmlAttributes, type XmlElement } from "./xml.ts";

/** Deep enough for any document, and shallow enough for code that walks the tree by recursion. */
const MAXIMUM_XML_DEPTH = 256;
const DECODE_STEP = 1 << 18;

/** Text, a file's bytes, or its bytes piece by piece. */
export type XmlInput = string | Uint8Array | Iterable<Uint8Array>;

export interface XmlOptions {
  /** For messages. */
  readonly fileName: string;
  /** Namespace URIs by prefix. Names come with these prefixes, whichever the file chose; "" stands for no prefix. */
  readonly namespaces?: Readonly<Record<string, string>>;
  /** URIs that some of those prefixes had in earlier versions of the format. They are read as the present ones. */
  readonly formerNamespaces?: Readonly<Record<string, string>>;
  /** Those that the file may use without declaring them. */
  readonly impliedNamespaces?: Readonly<Record<string, string>>;
}

export interface XmlHandler {
  open(name: string, attributes: XmlAttributes): void;
  close(name: string): void;
  /** One run of text may come in several calls. */
  text(text: string): void;
}

/** The encoding that a file's byte-order mark or declaration names. */
export function xmlEncoding(start: Uint8Array): string {
  const head = String.fromCharCode(...start.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return markedEncoding(start) ?? (declared === undefined || /^utf-?16/i.test(declared) ? "utf-8" : declared);
}

function* decoded(input: XmlInput, fileName: string): Generator<string> {
  if (typeof input === "string") {
    yield input;
    return;
  }
  let encoding: string | undefined;
  let decoder: TextDecoder | undefined;
  const decode = (bytes?: Uint8Array): string => {
    try {
      decoder ??= new TextDecoder(encoding, { fatal: true });
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new PackageError(`${fileName} cannot be read in its XML encoding, ${encoding}.`);
    }
  };
  for (const block of ArrayBuffer.isView(input) ? [input] : input) {
    for (let start = 0; start < block.length; start += DECODE_STEP) {
      encoding ??= xmlEncoding(block);
      yield decode(block.subarray(start, start + DECODE_STEP));
    }
  }
  yield decode();
}

/** Renames prefixes, and their declarations with them, so that the tree can be written out again. */
class Prefixes {
  private readonly byUri: ReadonlyMap<string, string>;
  private readonly reserved: ReadonlySet<string>;
  private readonly namespaces: Readonly<Record<string, string>>;
  private readonly former: ReadonlyMap<string, string>;

  constructor({ namespaces = {}, formerNamespaces = {} }: XmlOptions) {
    this.namespaces = namespaces;
    this.former = new Map(Object.entries(formerNamespaces));
    this.byUri = new Map(Object.entries(namespaces).map(([prefix, uri]) => [uri, prefix]));
    this.reserved = new Set(Object.keys(namespaces));
  }

  nameOf({ name, prefix, local, uri }: Pick<SaxesTagNS, "name" | "prefix" | "local" | "uri">): string {
    const wanted = this.prefixFor(prefix, uri);
    if (wanted === prefix) return name;
    return wanted === "" ? local : `${wanted}:${local}`;
  }

  attributesOf(tag: SaxesTagNS): XmlAttributes {
    const attributes: XmlAttributes = {};
    for (const name in tag.attributes) {
      const attribute = tag.attributes[name]!;
      if (name === "xmlns") this.declare(attributes, "", attribute.value);
      else if (attribute.prefix === "xmlns") this.declare(attributes, attribute.local, attribute.value);
      else attributes[this.nameOf(attribute)] = attribute.value;
    }
    return attributes;
  }

  private prefixFor(prefix: string, uri: string): string {
    return this.byUri.get(uri) ?? (this.clashes(prefix, uri) ? `${prefix}_` : prefix);
  }

  private clashes(prefix: string, uri: string): boolean {
    return uri !== "" && this.reserved.has(prefix) && this.former.get(prefix) !== uri;
  }

  /** The file's own prefix stays declared too, because attribute values such as formulas may use it. */
  private declare(attributes: XmlAttributes, prefix: string, uri: string): void {
    const wanted = this.prefixFor(prefix, uri);
    attributes[wanted === "" ? "xmlns" : `xmlns:${wanted}`] =
      this.former.get(prefix) === uri ? this.namespaces[prefix]! : uri;
    if (prefix !== "" && !this.reserved.has(prefix)) attributes[`xmlns:${prefix}`] = uri;
  }
}

/** Reads without keeping anything. No DTD is fetched and no entity is expanded. Throws a `PackageError`. */
export function streamXml(input: XmlInput, options: XmlOptions, handler: XmlHandler): void {
  const { fileName } = options;
  const parser = new SaxesParser({ xmlns: true, additionalNamespaces: { ...options.impliedNamespaces } });
  const prefixes = new Prefixes(options);
  const openNames: string[] = [];
  const refuse = (cause: string): never => {
    throw new PackageError(`${fileName} ${cause}.`);
  };
  const onText = (text: string): void => {
    if (openNames.length > 0) handler.text(text);
  };

  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, "");
    refuse(`is malformed XML at line ${parser.line}, column ${parser.column}: ${cause}`);
  });
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY"))
      refuse("declares XML entities, which are refused as they can expand without limit");
  });
  parser.on("opentag", (tag) => {
    const name = prefixes.nameOf(tag);
    if (openNames.push(name) > MAXIMUM_XML_DEPTH) refuse(`nests XML elements more than ${MAXIMUM_XML_DEPTH} deep`);
    handler.open(name, prefixes.attributesOf(tag));
  });
  parser.on("closetag", () => handler.close(openNames.pop()!));
  parser.on("text", onText);
  parser.on("cdata", onText);
  for (const text of decoded(input, fileName)) parser.write(text);
  parser.close();
}

/** Builds a tree from the events that it is given, which may be those of just a part of a stream. */
export class XmlTreeBuilder implements XmlHandler {
  /** The outermost elements. */
  readonly roots: XmlElement[] = [];
  private readonly openElements: XmlElement[] = [];

  get depth(): number {
    return this.openElements.length;
  }

  open(name: string, attributes: XmlAttributes): void {
    const opened = element(name, attributes);
    (this.openElements.at(-1)?.children ?? this.roots).push(opened);
    this.openElements.push(opened);
  }

  close(): void {
    this.openElements.pop();
  }

  text(text: string): void {
    const children = this.openElements.at(-1)?.children ?? [];
    const last = children.at(-1);
    if (typeof last === "string") children[children.length - 1] = last + text;
    else children.push(text);
  }
}

/** Gives the root element. */
export function parseXml(input: XmlInput, options: XmlOptions): XmlElement {
  const builder = new XmlTreeBuilder();
  streamXml(input, options, builder);
  return builder.roots[0]!;
}
