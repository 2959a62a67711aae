/** The markup round an exported document. What is made here is HTML and well-formed XML at once. */
import { escapeAttribute, escapeText } from "../../package/xml-writer.ts";

export type Attributes = Readonly<Record<string, string | number | false | undefined>>;

/** Links of any other kind, such as `javascript:`, stay plain text. The last form has no scheme. */
export function isSafeLink(address: string): boolean {
  return /^((https?|ftp|file|mailto|tel):|[^:/?#]*([/?#]|$))/i.test(address);
}

/** `content` is markup; without it the element is a void one. Attributes that are empty are left out. */
export function tag(name: string, attributes: Attributes, content?: string): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value || (value === "" && key === "alt")) start += ` ${key}="${escapeAttribute(`${value}`)}"`;
  }
  return content === undefined ? `${start}/>` : `${start}>${content}</${name}>`;
}

export interface Page {
  readonly language: string;
  readonly title: string;
  /** By names such as `author`. */
  readonly about?: Readonly<Record<string, string>>;
  readonly rules: readonly string[];
  readonly body: readonly string[];
}

export function htmlPage({ language, title, about = {}, rules, body }: Page): string {
  const lines = (parts: readonly string[]): string => `\n${parts.join("\n")}\n`;
  const head = [
    tag("meta", { charset: "utf-8" }),
    tag("title", {}, escapeText(title)),
    ...Object.entries(about).flatMap(([name, content]) => (content ? tag("meta", { name, content }) : [])),
    tag("style", {}, lines(rules)),
  ];
  const parts = [tag("head", {}, lines(head)), tag("body", {}, lines(body))];
  return `<!DOCTYPE html>\n${tag("html", { lang: language, xmlns: "http://www.w3.org/1999/xhtml" }, lines(parts))}\n`;
}
