import { element, textContent, type XmlElement } from "../../../../package/xml.ts";
import {
  fullName,
  type PropertyTable,
  runtimeException,
  type UnoDescription,
  type UnoObject,
} from "../../../../uno/kit.ts";
import type { Place } from "../../api/context.ts";
import { placeOf } from "../../api/text.ts";
import { removeBlock, removeContent } from "../../model/editing.ts";
import { type Format, NO_FORMAT, type Value } from "../../model/format.ts";
import { LEVEL_COUNT } from "../../model/list-style.ts";
import { spanBetween } from "../../model/mark.ts";
import { nextParagraph, previousParagraph } from "../../model/navigation.ts";
import { Paragraph } from "../../model/paragraph.ts";
import type { Section } from "../../model/section.ts";
import { BOOLEAN, choice, flag, NUMBER, STRING, STYLE_NAME } from "../../properties/codecs.ts";
import type { Codec } from "../../properties/definition.ts";
import { AnchorType, type IndexMark, type IndexMarkKind } from "../model/contents.ts";
import { marksFor } from "../model/index-entries.ts";
import { updateIndex } from "../model/index-update.ts";
import {
  ALPHABETICAL,
  INDEX_OPTIONS,
  indexKindOf,
  setTitle,
  sourceOf,
  templateOf,
  titleTemplateOf,
} from "../model/indexes.ts";
import { placeIndexMark } from "../model/placing.ts";
import { indexMarkProperties } from "../properties/index-marks.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { flowingContent, FormatObject, requireNew } from "./base.ts";
import type { WriterContext } from "./context.ts";
import { LevelFormats, LevelStyles } from "./index-levels.ts";
import { SectionBase } from "./sections.ts";

type Row = PropertyTable<IndexObject>[string];

/** An attribute of the index's source, or of an element in that. */
function stated(type: string, attribute: string, codec: Codec, usual: Value, holder = sourceOf): Row {
  return {
    type,
    get: ({ section }) => codec.read(holder(section), attribute) ?? usual,
    set: ({ section, model }, value) => {
      codec.write(holder(section), attribute, value, NO_FORMAT);
      model.changed();
    },
  };
}

function optionProperties(): PropertyTable<IndexObject> {
  const flags = Object.entries(INDEX_OPTIONS)
    .filter(([name]) => name !== "IgnoresCase")
    .map(([name, [attribute, usual]]): [string, Row] => [name, stated("boolean", attribute, BOOLEAN, usual)]);

  const style = (holder: (index: Section) => XmlElement): Row =>
    stated("string", "text:style-name", STYLE_NAME, "", holder);
  const levels = Array.from({ length: LEVEL_COUNT + 1 }, (_, level): [string, Row] => [
    level === 0 ? "ParaStyleSeparator" : `ParaStyleLevel${level}`,
    style((index) =>
      level > indexKindOf(index).levels || (level === 0 && index.element!.name !== ALPHABETICAL)
        ? element("")
        : templateOf(index, level),
    ),
  ]);
  return {
    ...Object.fromEntries([...flags, ...levels]),
    ParaStyleHeading: style(titleTemplateOf),
    Level: stated("short", "text:outline-level", NUMBER, 10),
    IsCaseSensitive: stated("boolean", "text:ignore-case", flag("false", "true"), true),
    CreateFromChapter: stated("boolean", "text:index-scope", flag("chapter", "document"), false),
    LabelCategory: stated("string", "text:caption-sequence-name", STRING, ""),
    LabelDisplayType: stated(
      "short",
      "text:caption-sequence-format",
      choice({ text: 2, "category-and-value": 5, caption: 6 }),
      2,
    ),
    MainEntryCharacterStyleName: stated("string", "text:main-entry-style-name", STYLE_NAME, ""),
  };
}

export class IndexObject extends SectionBase {
  static override readonly uno: UnoDescription = {
    implementation: "SwXDocumentIndex",
    unbuilt: UNBUILT.index,
    services: ["text.BaseIndex"],
    interfaces: ["text.XDocumentIndex", "util.XRefreshable"],
    properties: {
      Title: {
        type: "string",
        get: ({ section }) => textContent(titleTemplateOf(section)),
        set: ({ section, model }, title) => {
          setTitle(section, title as string);
          model.changed();
        },
      },
      ...optionProperties(),
      Name: { type: "string", get: (index) => index.getName(), set: (index, name) => index.setName(name as string) },
      LevelFormat: { type: "container.XIndexReplace", get: ({ section }) => new LevelFormats(section) },
      LevelParagraphStyles: { type: "container.XIndexReplace", get: ({ section }) => new LevelStyles(section) },
      DocumentIndexMarks: {
        type: "[]text.XDocumentIndexMark",
        get: ({ section, model, context }) => marksFor(model, section).map((mark) => context.objectFor(mark)),
      },
      HeaderSection: {
        type: "text.XTextSection",
        get: ({ section, model, context }) =>
          model
            .sections()
            .filter(({ parent }) => parent === section)
            .map((title) => context.objectFor(title))[0],
      },
      ContentSection: { type: "text.XTextSection", get: ({ section, context }) => context.objectFor(section) },
    } satisfies PropertyTable<IndexObject>,
  };

  override $identity(): object {
    return this.section.element!;
  }

  getServiceName(): string {
    return fullName(`text.${indexKindOf(this.section).service}`);
  }

  override getSupportedServiceNames(): string[] {
    return [...super.getSupportedServiceNames(), this.getServiceName()];
  }

  update(): void {
    if (this.section.isAttached) updateIndex(this.model, this.section);
  }

  refresh(): void {
    this.update();
  }

  /** Its text goes with it. */
  override dispose(): void {
    const blocks = this.section.blocks();
    const [first, last] = [blocks[0], blocks.at(-1)];
    if (!first || !last) return;
    const refuge =
      nextParagraph(last)?.start ?? previousParagraph(first)?.end ?? first.body.insert(new Paragraph()).start;
    for (const block of blocks) removeBlock(block, refuge);
    super.dispose();
  }
}

export const MARK_SERVICES: Readonly<Record<IndexMarkKind, string>> = {
  toc: "text.ContentIndexMark",
  "alphabetical-index": "text.DocumentIndexMark",
  "user-index": "text.UserIndexMark",
};

export class IndexMarkObject extends FormatObject {
  static override readonly uno: UnoDescription = {
    implementation: "SwXDocumentIndexMark",
    services: ["text.TextContent", "text.BaseIndexMark"],
    interfaces: ["text.XDocumentIndexMark"],
    properties: { ...indexMarkProperties(), ...flowingContent(AnchorType.AtParagraph) },
  };
  private readonly mark: IndexMark;

  constructor(context: WriterContext, mark: IndexMark) {
    super(context);
    this.mark = mark;
  }

  protected holder(): { format: Format } {
    return this.mark;
  }

  override getSupportedServiceNames(): string[] {
    return [...super.getSupportedServiceNames(), fullName(MARK_SERVICES[this.mark.kind])];
  }

  /** One with a text of its own covers none. */
  $insert({ span }: Place, absorb: boolean): void {
    requireNew(this.mark.span !== undefined, "mark");
    placeIndexMark(this.mark, absorb && this.getMarkEntry() === "" ? span : spanBetween(span.start));
  }

  attach(range: unknown): void {
    this.$insert(placeOf(range), true);
  }

  getAnchor(): UnoObject {
    return this.context.range(this.mark.span ?? runtimeException("The mark is in no text."));
  }

  getMarkEntry(): string {
    return this.$getProperty("AlternativeText") as string;
  }

  setMarkEntry(text: string): void {
    this.$setProperty("AlternativeText", text);
  }

  override dispose(): void {
    removeContent(this.mark);
    super.dispose();
  }
}
