/** A text document as one HTML page that needs no other file. */
import { type FilterCall, registerFilter } from "../../../office/document/index.ts";
import type { LocaleFields } from "../../../office/document/model/metadata.ts";
import type { Style } from "../../../office/document/model/styles.ts";
import type { TextDocument } from "../../../office/text/writer/api/document.ts";
import { AnchorType } from "../../../office/text/writer/model/contents.ts";
import { warnOfLosses } from "../../../office/text/writer/model/losses.ts";
import { paginate, regionsOf, textWidth } from "../../../office/text/writer/model/pages.ts";
import { asIfAccepted } from "../../../office/text/writer/model/tracking.ts";
import { escapeText } from "../../../package/xml-writer.ts";
import { millimetres, printRules } from "../css.ts";
import { htmlPage, tag } from "../page.ts";
import { BlockWriter } from "./blocks.ts";
import { inheritedRules, paragraphRules } from "./css.ts";
import { writeFrame } from "./inline.ts";

const BASE_RULES = [
  "p,h1,h2,h3,h4,h5,h6{margin:0;font-weight:normal}",
  "[class^=p]{white-space:pre-wrap;tab-size:12.5mm;overflow-wrap:break-word}",
  "ul,ol{margin:0;padding:0}li>[class^=p]{margin-left:0;text-indent:0}",
  "table{border-collapse:collapse;table-layout:fixed}td,th{padding:0;vertical-align:top;text-align:left}",
  "img,.frame{box-sizing:border-box;text-indent:0;text-align:left}",
  "sup,sub{font-size:58%;line-height:0}a{text-decoration:none}",
  "header{margin-bottom:5mm}footer,aside{clear:both;margin-top:5mm}",
];

function writeRegion(name: "header" | "footer", style: Style, writer: BlockWriter): string[] {
  const body = style.values.get(name === "header" ? "HeaderIsOn" : "FooterIsOn") && regionsOf(style).get(name);
  return body ? [tag(name, {}, writer.write(body))] : [];
}

function writeNotes(writer: BlockWriter): string[] {
  const notes: string[] = [];
  for (const [index, note] of writer.notes.entries()) {
    writer.label = `${tag("a", { id: `note-${index + 1}`, href: `#note-mark-${index + 1}` }, escapeText(note.text))} `;
    notes.push(writer.write(note.body));
  }
  return notes.length > 0 ? [tag("aside", {}, notes.join("\n"))] : [];
}

export function pageOf(writer: BlockWriter, fileName: string): string {
  const { model } = writer;
  const { pages } = model.derived(paginate);
  const { style: page } = pages[0]!;
  const atPages = [...model.frames.items].filter(({ anchorType }) => anchorType === AnchorType.AtPage);
  const body = [
    ...writeRegion("header", page, writer),
    ...atPages.map((frame) => writeFrame(frame, writer)),
    writer.write(model.body),
    ...writeNotes(writer),
    ...writeRegion("footer", page, writer),
  ];
  const others = pages.flatMap(({ style }) =>
    [...regionsOf(style)].filter(([name]) => style !== page || name.includes("-")),
  );
  if (others.length > 0) writer.lost.add("the headers and footers of other pages than the first");
  const standard = model.paragraphStyles.styles[0]!;
  const ofBody = { ...inheritedRules((name) => standard.lookUp(name)), "max-width": millimetres(textWidth(model)) };
  const rules = Array.from(
    writer.classes,
    ([style, name]) => `.${name}{${printRules(paragraphRules((key) => style.lookUp(key)))}}`,
  );
  const { Language, Country } = (standard.lookUp("CharLocale") ?? {}) as Partial<LocaleFields>;
  const { Title, Author, Description, Keywords } = model.metadata;
  return htmlPage({
    language: [Language, Country].filter(Boolean).join("-"),
    title: Title || fileName,
    about: { author: Author, description: Description, keywords: Keywords.join(", ") },
    rules: [`body{margin:10mm auto;padding:0 5mm;${printRules(ofBody)}}`, ...BASE_RULES, ...rules],
    body,
  });
}

function write({ model }: TextDocument, { fileName }: FilterCall): Uint8Array {
  const writer = new BlockWriter(model);
  const html = asIfAccepted(model, () => pageOf(writer, fileName));
  warnOfLosses(model, fileName, ["comments", "changes", "forms"], writer.lost);
  return new TextEncoder().encode(html);
}

export function registerHtmlTextFilters(): void {
  const common = { kind: "swriter", write } as const;
  registerFilter({ ...common, name: "HTML (StarWriter)", extensions: ["html", "htm"], mediaType: "text/html" });
  registerFilter({ ...common, name: "XHTML Writer File", extensions: ["xhtml"], mediaType: "application/xhtml+xml" });
}
