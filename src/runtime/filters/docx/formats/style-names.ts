/** The built-in styles that Word and Writer call differently. */

const numbered = (word: string, own: string): [string, string][] =>
  Array.from({ length: 9 }, (_, index) => [`${word} ${index + 1}`, `${own} ${index + 1}`]);

/** Word's name and Writer's. The first for one of Writer's is written. */
const pairs = (): readonly (readonly [word: string, own: string])[] => [
  ["Normal", "Standard"],
  ...numbered("heading", "Heading"),
  ...numbered("toc", "Contents"),
  ["TOC Heading", "Contents Heading"],
  ["Body Text", "Text body"],
  ["Body Text Indent", "Text body indent"],
  ["header", "Header"],
  ["footer", "Footer"],
  ["footnote text", "Footnote"],
  ["endnote text", "Endnote"],
  ["Hyperlink", "Internet link"],
  ["FollowedHyperlink", "Visited Internet Link"],
  ["Footnote Reference", "Footnote anchor"],
  ["Endnote Reference", "Endnote anchor"],
];

/** LibreOffice takes these for its own only as it spells them itself, and "Strong" never. */
const WRITTEN: Readonly<Record<string, string>> = { "Strong Emphasis": "Strong" };
const READ: readonly (readonly [word: string, own: string])[] = [
  ["footnote reference", "Footnote Symbol"],
  ["endnote reference", "Endnote Symbol"],
  ["Envelope Address", "Addressee"],
  ["Envelope Return", "Sender"],
  ["Standard", "Standard (user)"],
];

export function ownStyleName(name: string): string {
  const found =
    READ.find(([word]) => word === name) ?? pairs().find(([word]) => word.toLowerCase() === name.toLowerCase());
  return found?.[1] ?? name;
}

export function wordStyleName(name: string): string {
  return Object.hasOwn(WRITTEN, name) ? WRITTEN[name]! : (pairs().find(([, own]) => own === name)?.[0] ?? name);
}
