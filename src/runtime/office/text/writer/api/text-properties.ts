/** The properties of Writer's ranges, cursors, paragraphs and portions. */
import { once, type PropertyTable, type UnoDescription, type UnoValue } from "../../../../uno/kit.ts";
import { FORMAT_SERVICES, type TextSelection } from "../../api/selection.ts";
import { userAttributesProperty } from "../../api/user-attributes.ts";
import type { TextContent } from "../../model/content.ts";
import { Field } from "../../model/field.ts";
import { NO_FORMAT } from "../../model/format.ts";
import { changeParagraphs, changeRuns } from "../../model/formatting.ts";
import { comparePositions, type Position } from "../../model/mark.ts";
import { listItemProperties } from "../../properties/paragraph.ts";
import { IndexMark, Note, ReferenceMark, TextFrame } from "../model/contents.ts";
import type { TextModel } from "../model/document.ts";
import { cellOf, outermostBody } from "../model/flow.ts";
import { isIndex } from "../model/indexes.ts";
import { listLabels } from "../model/lists.ts";
import { pageOf } from "../model/pages.ts";
import { writerParagraphProperties } from "../properties/text.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import type { WriterContext } from "./context.ts";

type Row = PropertyTable<TextSelection>[string];

function atStart(type: string, get: (start: Position, context: WriterContext) => UnoValue): Row {
  return { type, get: ({ span, context }) => get(span.start, context as WriterContext) };
}

/** Empty, and not a null object, where there is none. */
function surrounding(find: (start: Position) => object | undefined): Row {
  const row = atStart("any", (start, context) => {
    const found = find(start);
    return found && context.objectFor(found);
  });
  return { ...row, basis: [] };
}

function inlineAt({ paragraph, offset }: Position): TextContent | undefined {
  return paragraph.runAt(offset)?.inline;
}

function noteAt(start: Position, isEndnote: boolean): Note | undefined {
  const inline = inlineAt(start);
  return inline instanceof Note && inline.isEndnote === isEndnote ? inline : undefined;
}

function markAt(position: Position, kind: typeof ReferenceMark | typeof IndexMark): TextContent | undefined {
  const covers = ({ span }: TextContent): boolean =>
    comparePositions(span!.start, position) <= 0 && comparePositions(position, span!.end) <= 0;
  return position.paragraph.anchors.find(({ content }) => content instanceof kind && covers(content))?.content;
}

const modelOf = ({ context }: TextSelection): TextModel => (context as WriterContext).model;

/** What a text has that is stored in its formats. */
export const formatProperties = /* @__PURE__ */ once((): PropertyTable => ({
  ...writerParagraphProperties(),
  ...listItemProperties(),
  ParaStyleName: { type: "string", default: "Standard" },
  CharStyleName: { type: "string" },
  HyperLinkURL: { type: "string" },
  HyperLinkName: { type: "string" },
  HyperLinkTarget: { type: "string" },
  UnvisitedCharStyleName: { type: "string", default: "Internet link" },
  VisitedCharStyleName: { type: "string", default: "Visited Internet Link" },
  NumberingRules: { type: "any", maybeVoid: true },
  ListId: { type: "string" },
}));

const positionProperties = /* @__PURE__ */ once((): PropertyTable<TextSelection> => ({
  ParaUserDefinedAttributes: userAttributesProperty<TextSelection>({
    group: "paragraph",
    modelOf,
    formatOf: ({ span }) => span.start.paragraph.format,
    change: ({ span }, change) => changeParagraphs(span, change),
  }),
  TextUserDefinedAttributes: userAttributesProperty<TextSelection>({
    group: "text",
    modelOf,
    formatOf: ({ span: { start } }) => start.paragraph.runAt(start.offset)?.format ?? NO_FORMAT,
    change: ({ span }, change) => changeRuns(span, change),
  }),
  CharStyleNames: {
    type: "[]string",
    basis: ["CharStyleName"],
    get: (range) => [range.$getProperty("CharStyleName")].filter(Boolean),
    set: (range, names) => range.$setProperty("CharStyleName", (names as string[]).at(-1) ?? "Standard"),
  },
  DocumentIndexMark: surrounding((start) => markAt(start, IndexMark)),
  ListLabelString: atStart("string", ({ paragraph }, { model }) => model.derived(listLabels).get(paragraph) ?? ""),
  PageStyleName: atStart("string", ({ paragraph }, { model }) => pageOf(model, paragraph).style.name),
  ParaConditionalStyleName: atStart("string", ({ paragraph }, { model }) => model.styleOf(paragraph).name),
  TextParagraph: atStart("text.XTextContent", ({ paragraph }, context) => context.paragraph(paragraph)),
  Cell: surrounding(({ paragraph }) => cellOf(paragraph.body)),
  TextTable: surrounding(({ paragraph }) => cellOf(paragraph.body)?.row.table),
  TextSection: surrounding(({ paragraph }) => paragraph.section ?? cellOf(paragraph.body)?.row.table.section),
  TextFrame: surrounding(({ paragraph }) =>
    [outermostBody(paragraph.body).owner].find((owner) => owner instanceof TextFrame),
  ),
  TextField: surrounding((start) => [inlineAt(start)].find((inline) => inline instanceof Field)),
  Footnote: surrounding((start) => noteAt(start, false)),
  Endnote: surrounding((start) => noteAt(start, true)),
  ReferenceMark: surrounding((start) => markAt(start, ReferenceMark)),
  DocumentIndex: {
    basis: [],
    ...atStart("any", ({ paragraph }, context) => {
      const section = paragraph.section?.path().find(isIndex);
      return section && context.index(section);
    }),
  },
}));

export function textDescription(implementation: string, services: string[], own: PropertyTable = {}): UnoDescription {
  return {
    implementation,
    services: [...services, ...FORMAT_SERVICES],
    unbuilt: UNBUILT.range,
    properties: { ...formatProperties(), ...positionProperties(), ...own },
  };
}
