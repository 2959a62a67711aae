/** Writer's ranges, paragraphs and portions. */
import { Enumeration, fullName, type PropertyTable, type UnoDescription, type UnoObject } from "../../../../uno/kit.ts";
import { TextParagraph, TextPortion } from "../../api/paragraph.ts";
import { TextRange } from "../../api/range.ts";
import type { Sample, TextSelection } from "../../api/selection.ts";
import { removeParagraph } from "../../model/editing.ts";
import { isCharacterKey, NO_FORMAT } from "../../model/format.ts";
import { piecesOf } from "../../model/navigation.ts";
import { AnchorType, Frame } from "../model/contents.ts";
import { TrackedChange } from "../model/tracking.ts";
import { paragraphFillProperties } from "../properties/text.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { flowingContent } from "./base.ts";
import { changeProperties } from "./changes.ts";
import type { WriterContext } from "./context.ts";
import type { TextDocument } from "./document.ts";
import { textDescription } from "./text-properties.ts";

const CONTENT_ENUMERATION = ["container.XContentEnumerationAccess"];

/** The frames and shapes that are anchored in the paragraphs of a selection. */
export function anchoredContents({ span, context }: TextSelection, accepts: (frame: Frame) => boolean): Enumeration {
  const contents = piecesOf(span).flatMap(({ paragraph }) => paragraph.anchors.map(({ content }) => content));
  const frames = contents.filter((content) => content instanceof Frame && accepts(content));
  return new Enumeration(frames.map((frame) => context.contentObject(frame)));
}

export class WriterRange extends TextRange {
  static override readonly uno: UnoDescription = {
    ...textDescription("SwXTextRange", ["text.TextRange"]),
    interfaces: CONTENT_ENUMERATION,
  };

  createContentEnumeration(): Enumeration {
    return anchoredContents(this, () => true);
  }
}

export class WriterParagraph extends TextParagraph {
  static override readonly uno: UnoDescription = {
    ...textDescription("SwXParagraph", ["text.TextContent", "text.Paragraph"], {
      ...flowingContent(AnchorType.AtParagraph),
      ...paragraphFillProperties(),
    }),
    interfaces: CONTENT_ENUMERATION,
  };

  declare readonly context: WriterContext;

  get document(): TextDocument {
    return this.context.document;
  }

  /** A paragraph tells only what holds for all of it. */
  protected override samples(name: string): Sample[] {
    return isCharacterKey(name) ? [[this.span.start.paragraph, NO_FORMAT]] : super.samples(name).slice(0, 1);
  }

  createContentEnumeration(): Enumeration {
    return anchoredContents(this, ({ anchorType }) => anchorType === AnchorType.AtParagraph);
  }

  override dispose(): void {
    if (!this.paragraph.isRemoved) removeParagraph(this.paragraph);
    super.dispose();
  }
}

function contentOf(...types: string[]): PropertyTable<TextPortion>[string] {
  return { type: "text.XTextContent", basis: [], get: (portion) => portion.contentIf(...types) };
}

export class WriterPortion extends TextPortion {
  static override readonly uno: UnoDescription = {
    ...textDescription("SwXTextPortion", ["text.TextPortion"], {
      TextPortionType: { type: "string", get: ({ type }) => type },
      TextField: contentOf("TextField", "Annotation"),
      Footnote: contentOf("Footnote"),
      Bookmark: contentOf("Bookmark"),
      ReferenceMark: contentOf("ReferenceMark"),
      DocumentIndexMark: contentOf("DocumentIndexMark"),
      ...changeProperties(({ content }: TextPortion) => (content instanceof TrackedChange ? content : undefined)),
      IsStart: { type: "boolean", get: ({ role }) => role !== "end" },
      IsCollapsed: { type: "boolean", get: ({ role }) => role === "point" },
    } satisfies PropertyTable<TextPortion>),
    unbuilt: [...UNBUILT.range, ...UNBUILT.portion],
    interfaces: CONTENT_ENUMERATION,
  };
  declare readonly context: WriterContext;

  getAvailableServiceNames(): string[] {
    return [fullName("text.TextContent")];
  }

  createContentEnumeration(): Enumeration {
    const frame: UnoObject | undefined = this.contentIf("Frame");
    return new Enumeration(frame ? [frame] : []);
  }
}
