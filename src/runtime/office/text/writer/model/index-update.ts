/** Making the text of an index anew. */
import { childElements, element, textContent, type XmlElement } from "../../../../package/xml.ts";
import { removeBlock } from "../../model/editing.ts";
import { NO_FORMAT, withValue } from "../../model/format.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { Section } from "../../model/section.ts";
import { parseLength } from "../../properties/codecs.ts";
import { sortedTabStops, type TabStop } from "../../properties/paragraph.ts";
import { Bookmark } from "./contents.ts";
import type { TextModel } from "./document.ts";
import { entriesOf, type IndexEntry } from "./index-entries.ts";
import { styleNameOf, templateOf, titleTemplateOf } from "./indexes.ts";
import { textWidth } from "./pages.ts";
import { addSection, placeMark } from "./placing.ts";

/** The bookmark that links to a heading lead to, which is set if the heading has none. */
function targetOf(model: TextModel, heading: Paragraph): string {
  const marks = heading.anchors.map(({ content }) => content).filter((content) => content instanceof Bookmark);
  const mark = marks.find(({ name }) => name.startsWith("__RefHeading__")) ?? new Bookmark();
  if (!mark.span)
    placeMark(model, Object.assign(mark, { name: model.bookmarks.freshName("__RefHeading___Toc") }), heading.span);
  return `#${mark.name}`;
}

function tabStopOf(model: TextModel, paragraph: Paragraph, { attributes }: XmlElement): TabStop {
  const isRight = attributes["style:type"] === "right";
  const indent = (model.valueAt("ParaLeftMargin", paragraph) ?? 0) as number;
  const Position = isRight ? textWidth(model) - indent : (parseLength(attributes["style:position"]) ?? 0);
  return { Position, Alignment: isRight ? 2 : 0, DecimalChar: ".", FillChar: attributes["style:leader-char"] ?? " " };
}

function fillLine(model: TextModel, paragraph: Paragraph, entry: IndexEntry, template: XmlElement): void {
  const tokens = childElements(template);
  const stops: TabStop[] = [];
  let link = NO_FORMAT;
  tokens.forEach((token, position) => {
    const kind = token.name.replace("text:index-entry-", "");
    const style = styleNameOf(token);
    if (kind === "link-end") link = NO_FORMAT;
    if (kind === "link-start" && entry.heading) {
      const styles = style ? { UnvisitedCharStyleName: style, VisitedCharStyleName: style } : {};
      link = new Map(Object.entries({ HyperLinkURL: targetOf(model, entry.heading), ...styles }));
    }
    if (kind === "tab-stop") stops.push(tabStopOf(model, paragraph, token));
    const isBeforeText = tokens[position + 1]?.name === "text:index-entry-text";
    const texts: Record<string, string> = {
      chapter: entry.label ? entry.label + (isBeforeText ? " " : "") : "",
      text: entry.text,
      span: textContent(token),
      "tab-stop": "\t",
      "page-number": entry.pages,
    };
    paragraph.append(texts[kind] ?? "", withValue(link, "CharStyleName", style || undefined));
  });
  if (stops.length > 0) paragraph.format = withValue(paragraph.format, "ParaTabStops", sortedTabStops(stops));
}

export function updateIndex(model: TextModel, index: Section): void {
  const old = index.blocks();
  const entries = entriesOf(model, index);
  const add = (section: Section, style: string): Paragraph => {
    const paragraph = new Paragraph(new Map([["ParaStyleName", style || "Standard"]]));
    paragraph.section = section;
    return index.body!.insert(paragraph, old[0]);
  };
  const heading = titleTemplateOf(index);
  const title = Object.assign(new Section(), { parent: index, body: index.body, element: element("text:index-title") });
  const lines = textContent(heading) === "" ? [] : [add(title, styleNameOf(heading))];
  lines[0]?.append(textContent(heading));
  for (const entry of entries) {
    const template = templateOf(index, entry.level);
    lines.push(add(index, styleNameOf(template)));
    fillLine(model, lines.at(-1)!, entry, template);
  }
  const refuge = (lines[0] ?? add(index, "")).start;
  for (const block of old) removeBlock(block, refuge);
  title.name = `${index.name}_Head`;
  addSection(model, title);
  model.changed();
}
