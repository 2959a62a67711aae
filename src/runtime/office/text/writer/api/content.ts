import { element } from "../../../../package/xml.ts";
import { type PropertyTable, runtimeException, type UnoDescription, type UnoObject } from "../../../../uno/kit.ts";
import type { Place } from "../../api/context.ts";
import { placeOf, type TextSource } from "../../api/text.ts";
import type { TextContent } from "../../model/content.ts";
import { insertInline, removeContent } from "../../model/editing.ts";
import { type Format, NO_FORMAT, type Value } from "../../model/format.ts";
import { spanBetween } from "../../model/mark.ts";
import { BOOLEAN, STRING } from "../../properties/codecs.ts";
import type { Codec } from "../../properties/definition.ts";
import { AnchorType, Bookmark, type NamedMark, type Note } from "../model/contents.ts";
import { placeMark } from "../model/placing.ts";
import { noteSettingProperties } from "../properties/notes.ts";
import { flowingContent, FormatObject, insertionPoint, rename, requireNew, WriterObject } from "./base.ts";
import type { WriterContext } from "./context.ts";
import { withWriterText } from "./writer-text.ts";

/** Stands for something that is inline or anchored. */
export abstract class ContentObject<Content extends TextContent = TextContent> extends WriterObject {
  static override readonly uno: UnoDescription = { services: ["text.TextContent"] };
  readonly content: Content;

  constructor(context: WriterContext, content: Content) {
    super(context);
    this.content = content;
  }

  abstract $insert(where: Place, absorb: boolean): void;

  attach(range: unknown): void {
    this.$insert(placeOf(range), true);
  }

  getAnchor(): UnoObject {
    return this.context.range(this.content.span ?? runtimeException("The content is in no text."));
  }

  override dispose(): void {
    removeContent(this.content);
    super.dispose();
  }
}

abstract class MarkObject extends ContentObject<NamedMark> {
  static override readonly uno: UnoDescription = {
    interfaces: ["container.XNamed"],
    properties: flowingContent(AnchorType.AtParagraph),
  };

  /** Without absorbing, it is a point at the start. */
  $insert({ span }: Place, absorb: boolean): void {
    requireNew(this.content.span !== undefined, "mark");
    placeMark(this.model, this.content, absorb ? span : spanBetween(span.start));
  }

  getName(): string {
    return this.content.name;
  }

  setName(name: string): void {
    const { model, content } = this;
    const registry = content instanceof Bookmark ? model.bookmarks : model.referenceMarks;
    rename(model, registry, content, name);
  }
}

function markAttribute(type: string, name: string, codec: Codec, usual: Value): PropertyTable<MarkObject>[string] {
  return {
    type,
    get: ({ content }) => codec.read(element("", content.attributes), name) ?? usual,
    set: ({ content, model }, value) => {
      codec.write(element("", (content.attributes ??= {})), name, value, NO_FORMAT);
      model.changed();
    },
  };
}

export class BookmarkObject extends MarkObject {
  static override readonly uno: UnoDescription = {
    implementation: "SwXBookmark",
    services: ["text.Bookmark", "document.LinkTarget"],
    properties: {
      LinkDisplayName: { type: "string", get: (mark: MarkObject) => mark.getName() },
      BookmarkHidden: markAttribute("boolean", "loext:hidden", BOOLEAN, false),
      BookmarkCondition: markAttribute("string", "loext:condition", STRING, ""),
    },
  };
}

export class ReferenceMarkObject extends MarkObject {
  static override readonly uno: UnoDescription = {
    implementation: "SwXReferenceMark",
    services: ["text.ReferenceMark"],
  };
}

export class FootnoteObject extends /* @__PURE__ */ withWriterText(ContentObject<Note>) {
  static override readonly uno: UnoDescription = {
    implementation: "SwXFootnote",
    services: ["text.Footnote", "text.Text"],
    properties: {
      ...flowingContent(AnchorType.AsCharacter),
      ReferenceId: {
        type: "short",
        get: ({ content }: FootnoteObject) => content.serial,
      },
    },
  };

  $text(): TextSource {
    return { body: this.content.body, context: this.context };
  }

  $insert(where: Place, absorb: boolean): void {
    requireNew(this.content.span !== undefined, "note");
    insertInline(insertionPoint(where, absorb), this.content);
  }

  getLabel(): string {
    return this.content.label;
  }

  setLabel(label: string): void {
    this.content.label = label;
    this.model.notes.forgetLists();
    this.model.changed();
  }
}

export class EndnoteObject extends FootnoteObject {
  static override readonly uno: UnoDescription = { services: ["text.Endnote"] };
}

export class NoteSettings extends FormatObject {
  static override readonly uno: UnoDescription = {
    services: ["text.FootnoteSettings"],
    properties: noteSettingProperties(),
  };
  private readonly kind: "footnote" | "endnote";

  constructor(context: WriterContext, kind: "footnote" | "endnote") {
    super(context);
    this.kind = kind;
  }

  protected holder(): { format: Format } {
    return this.model.noteSettings[this.kind];
  }
}
