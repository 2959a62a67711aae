/** What a paragraph holds: formatted text, links, marks, notes and frames. */
import type { Graphic } from "../../../office/document/model/graphic.ts";
import { type Format, NO_FORMAT } from "../../../office/text/model/format.ts";
import { runsOf } from "../../../office/text/model/grouping.ts";
import type { Paragraph } from "../../../office/text/model/paragraph.ts";
import { type Portion, portionsOf } from "../../../office/text/model/portions.ts";
import { AnchorType, Bookmark, Frame, Note, Picture, TextFrame } from "../../../office/text/writer/model/contents.ts";
import { ShapeFrame } from "../../../office/text/writer/model/shapes.ts";
import { hasPatternedFill, PATTERNED_FILLS } from "../../../office/text/writer/properties/fill.ts";
import { escapeText } from "../../../package/xml-writer.ts";
import { toBase64 } from "../../../package/base64.ts";
import { shapesToSvg } from "../../svg/page.ts";
import { frameValues } from "../../text/frames.ts";
import { cssColor, type LookUp, millimetres, printRules } from "../css.ts";
import { isSafeLink, tag } from "../page.ts";
import type { BlockWriter } from "./blocks.ts";
import { frameRules, inheritedRules, underlineRules } from "./css.ts";

const SHOWN_BY_BROWSERS = /^image\/(png|jpeg|gif|bmp|webp|svg\+xml)$/;

const isFloating = ({ content }: Portion): boolean =>
  content instanceof Frame && content.anchorType !== AnchorType.AsCharacter;

function linked(html: string, format: Format, { lost }: BlockWriter): string {
  const address = (format.get("HyperLinkURL") ?? "") as string;
  if (address === "" || html === "") return html;
  if (isSafeLink(address)) return tag("a", { href: address, target: format.get("HyperLinkTarget") as string }, html);
  lost.add("links that could start a program (their text stays)");
  return html;
}

function sourceOf({ bytes, mediaType, link }: Graphic): string | undefined {
  if (link !== undefined) return isSafeLink(link) ? link : undefined;
  return SHOWN_BY_BROWSERS.test(mediaType) ? `data:${mediaType};base64,${toBase64(bytes)}` : undefined;
}

/** SVG goes into an `img` too, where no script of it can run. */
export function writeFrame(frame: Frame, writer: BlockWriter): string {
  const standIn = writer.standIn?.(frame);
  if (standIn !== undefined) return standIn;
  const isShape = frame instanceof ShapeFrame;
  const lookUp: LookUp = isShape ? (name) => frame.format.get(name) : frameValues(frame, writer.model);
  const rules = frameRules(lookUp);
  if (hasPatternedFill(frame.format)) writer.lost.add(PATTERNED_FILLS);
  const height = !isShape && millimetres(lookUp("Height") as number);
  if (frame instanceof TextFrame) {
    return tag(
      "div",
      { class: "frame", style: printRules({ ...rules, "min-height": height }) },
      writer.write(frame.body),
    );
  }
  const graphic = isShape
    ? { bytes: shapesToSvg([frame.shape]), mediaType: "image/svg+xml" }
    : frame instanceof Picture && frame.graphic;
  const src = graphic && sourceOf(graphic);
  if (!src) {
    writer.lost.add(
      frame instanceof Picture ? "pictures that browsers cannot show" : "embedded objects and their like",
    );
    return "";
  }
  const [title, description] = [lookUp("Title"), lookUp("Description")] as (string | undefined)[];
  return linked(
    tag("img", { src, alt: description || title || "", title, style: printRules({ ...rules, height }) }),
    frame.format,
    writer,
  );
}

/** Elements say what they can, since mail programs drop style sheets. Lines cannot be taken back, so only runs have them. */
function formatted(html: string, format: Format, paragraph: Paragraph, { model }: BlockWriter): string {
  const ofLink = format.get("HyperLinkURL") ? format.get("UnvisitedCharStyleName") || "Internet link" : "";
  const styles = [format.get("CharStyleName") ?? "", ofLink].map((name) => model.characterStyles.find(name as string));
  const own: LookUp = (name) => format.get(name) ?? styles[0]?.lookUp(name) ?? styles[1]?.lookUp(name);
  const direct: LookUp = (name) => own(name) ?? paragraph.format.get(name);
  const all: LookUp = (name) => direct(name) ?? model.styleOf(paragraph).lookUp(name);
  const number = (lookUp: LookUp, name: string): number => (lookUp(name) ?? 0) as number;
  const [isBold, isItalic, escapement] = [
    number(direct, "CharWeight") > 100,
    number(direct, "CharPosture") > 0,
    number(all, "CharEscapement"),
  ];
  if (escapement) html = tag(escapement > 0 ? "sup" : "sub", {}, html);
  if (all("CharStrikeout")) html = tag("s", {}, html);
  if (all("CharUnderline")) html = tag("u", { style: printRules(underlineRules(all)) }, html);
  if (isItalic) html = tag("i", {}, html);
  if (isBold) html = tag("b", {}, html);
  const background = cssColor(all("CharHighlight")) ?? cssColor(all("CharBackColor"));
  if (format.size === 0 && !background && !all("CharOverline")) return html;
  const style = printRules({
    ...inheritedRules(own),
    ...(isBold && { "font-weight": undefined }),
    ...(isItalic && { "font-style": undefined }),
    "text-decoration": Boolean(all("CharOverline")) && "overline",
    background,
  });
  return style ? tag("span", { style }, html) : html;
}

function writePortion({ content, role, text, format, paragraph }: Portion, writer: BlockWriter): string {
  if (content instanceof Bookmark) return role === "end" ? "" : tag("a", { id: content.name }, "");
  if (writer.model.valueAt("CharHidden", paragraph, format)) {
    writer.lost.add("hidden text");
    return "";
  }
  if (content instanceof Frame) return writeFrame(content, writer);
  if (content instanceof Note) {
    const number = writer.notes.push(content);
    return tag("sup", {}, tag("a", { id: `note-mark-${number}`, href: `#note-${number}` }, escapeText(content.text)));
  }
  const shown = role === "inline" ? content!.text : text;
  return shown && formatted(escapeText(shown).replaceAll("\n", "<br/>"), format, paragraph, writer);
}

export function holdsTextFrame({ anchors, runs }: Paragraph): boolean {
  return (
    anchors.some(({ content }) => content instanceof TextFrame) ||
    runs.some(({ inline }) => inline instanceof TextFrame)
  );
}

/** `label` is markup that goes before the text. */
export function writeInline(paragraph: Paragraph, writer: BlockWriter, label: string): string {
  const portions = portionsOf(paragraph);
  const linkOf = ({ format, content }: Portion): Format => (content instanceof Note ? NO_FORMAT : format);
  const belong = (one: Portion, next: Portion): boolean =>
    linkOf(one).get("HyperLinkURL") === linkOf(next).get("HyperLinkURL");
  const write = (some: Portion[]): string => some.map((portion) => writePortion(portion, writer)).join("");
  const floating = write(portions.filter(isFloating));
  const text = runsOf(
    portions.filter((portion) => !isFloating(portion)),
    belong,
  ).map((run) => linked(write(run), linkOf(run[0]!), writer));
  // A browser gives no line to an empty paragraph, or to a line break at the end of one.
  const needsLine = paragraph.length === 0 || paragraph.text.endsWith("\n");
  return floating + label + text.join("") + (needsLine ? "<br/>" : "");
}
