/** The filters `Text` and `Text (encoded)`. The options of the second are a character set, a line end and more. */
import { type FilterCall, type FilterInput, registerFilter } from "../../office/document/index.ts";
import { paragraphsOf, stringOfRuns } from "../../office/text/model/navigation.ts";
import { Paragraph } from "../../office/text/model/paragraph.ts";
import { TextDocument } from "../../office/text/writer/api/document.ts";
import { TextModel } from "../../office/text/writer/model/document.ts";
import { listItemOf, listLabels } from "../../office/text/writer/model/lists.ts";
import { warnOfLosses } from "../../office/text/writer/model/losses.ts";
import { asIfAccepted } from "../../office/text/writer/model/tracking.ts";
import { Break } from "../../office/text/writer/properties/common.ts";
import { decodeCsv, encodeCsv } from "../csv/character-sets.ts";

const LINE_ENDS: Readonly<Record<string, string>> = { CRLF: "\r\n", CR: "\r", LF: "\n" };

/** Writer's names for them, such as `MS_1252`, as the rest of the world has them. */
function characterSetOf(options: string): string {
  const [name = ""] = options.split(",");
  return name
    .replace(/^MS_/i, "windows-")
    .replace(/^IBM_/i, "ibm")
    .replace(/^ASCII_US$/i, "us-ascii")
    .replace(/^UCS2$/i, "unicode")
    .replaceAll("_", "-");
}

function read({ bytes, options, fileName }: FilterInput): TextDocument {
  const model = new TextModel();
  const plain = new Map([["ParaStyleName", "Preformatted Text"]]);
  const text = decodeCsv(bytes, characterSetOf(options), fileName).replace(/(\r\n|[\r\n])$/, "");
  for (const [, end, line] of `\n${text}`.matchAll(/((?:\r\n|[\r\n])\f?|\f)([^\r\n\f]*)/g)) {
    const format = end!.endsWith("\f")
      ? new Map<string, string | number>([...plain, ["BreakType", Break.PageBefore]])
      : plain;
    model.body.insert(new Paragraph(format)).append(line!);
  }
  return new TextDocument(model);
}

function lineOf(model: TextModel, paragraph: Paragraph): string {
  const item = listItemOf(model, paragraph);
  const label = model.derived(listLabels).get(paragraph);
  const text = stringOfRuns(paragraph.runs);
  if (!item || (item.style === model.outline && !label)) return text;
  const indent = item.style === model.outline ? "" : "    ".repeat(item.level + 1);
  return `${indent}${label === "" ? item.style.levels[item.level]!.BulletChar : (label ?? " ")} ${text}`;
}

function write({ model }: TextDocument, { options, fileName }: FilterCall): Uint8Array {
  const [, lineEnd = "", , , hasMark] = options.split(",");
  const text = asIfAccepted(model, () =>
    Array.from(paragraphsOf(model.body), (paragraph) => `${lineOf(model, paragraph)}\n`).join(""),
  );
  warnOfLosses(model, fileName, ["frames", "pictures", "objects", "shapes", "notes", "comments", "headers"]);
  const withEnds = text.replaceAll("\n", LINE_ENDS[lineEnd.toUpperCase()] ?? "\n");
  return encodeCsv(withEnds, characterSetOf(options), hasMark !== "false", fileName);
}

export function registerPlainTextFilters(): void {
  for (const name of ["Text", "Text (encoded)"]) {
    registerFilter<TextDocument>({ name, kind: "swriter", extensions: ["txt"], mediaType: "text/plain", read, write });
  }
}
