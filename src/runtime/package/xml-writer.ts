import type { XmlElement, XmlNode } from "./xml.ts";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** XML 1.0 has no way to write most control characters or half a surrogate pair, so they become U+FFFD. */
const escapeCharacter = (character: string): string => ESCAPES[character] ?? "\uFFFD";

export function escapeText(text: string): string {
  return text.replace(/[&<>]|[^\t\n -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, escapeCharacter);
}

/** For use between double quotes. A reader would turn a bare tab or line break into a blank. */
export function escapeAttribute(value: string): string {
  return escapeText(value).replace(/["\t\n]/g, escapeCharacter);
}

/** Names are written as they are, and so must come from a parsed file or from code, never from a user's text. */
export function serializeNode(node: XmlNode): string {
  if (typeof node === "string") return escapeText(node);
  let text = `<${node.name}`;
  for (const [name, value] of Object.entries(node.attributes)) text += ` ${name}="${escapeAttribute(value)}"`;
  return node.children.length === 0
    ? `${text}/>`
    : `${text}>${node.children.map(serializeNode).join("")}</${node.name}>`;
}

/** A whole file. */
export function serializeXml(root: XmlElement): string {
  return XML_DECLARATION + serializeNode(root);
}
