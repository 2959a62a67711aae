import { paragraphsOf, type Piece, piecesOf, stringOfRuns } from "../../model/navigation.ts";
import type { Paragraph } from "../../model/paragraph.ts";
import { countWords } from "../../model/text-units.ts";
import { EmbeddedObject, Picture } from "./contents.ts";
import type { TextModel } from "./document.ts";
import { pageCount } from "./pages.ts";

function deletedPieces({ changes }: TextModel): Map<Paragraph, Piece[]> {
  const deleted = new Map<Paragraph, Piece[]>();
  for (const { facts, span } of changes.items) {
    for (const piece of facts.type === "Delete" ? piecesOf(span!) : [])
      deleted.set(piece.paragraph, [...(deleted.get(piece.paragraph) ?? []), piece]);
  }
  return deleted;
}

/** Without what is hidden or marked as deleted. */
function shownText(model: TextModel, paragraph: Paragraph, deleted: readonly Piece[] = []): string {
  if (paragraph.section?.path().some(({ format }) => format.get("IsVisible") === false)) return "";
  let start = 0;
  const ends = [...deleted.toSorted((one, other) => one.from - other.from), { from: paragraph.length, to: 0 }];
  const runs = ends.flatMap(({ from, to }) => {
    const kept = paragraph.slice(start, from);
    start = to;
    return kept;
  });
  return stringOfRuns(runs.filter(({ format }) => !model.valueAt("CharHidden", paragraph, format)));
}

/** By the names of the fields that show them. Empty paragraphs do not count. */
export function statistics(model: TextModel): Record<string, number> {
  const deleted = deletedPieces(model);
  const texts = model
    .bodies()
    .flatMap((body) =>
      Array.from(paragraphsOf(body), (paragraph) => shownText(model, paragraph, deleted.get(paragraph))),
    )
    .filter((text) => text !== "");
  const frames = [...model.frames.items];
  return {
    PageCount: pageCount(model),
    TableCount: model.tables.items.size,
    GraphicObjectCount: frames.filter((frame) => frame instanceof Picture).length,
    EmbeddedObjectCount: frames.filter((frame) => frame instanceof EmbeddedObject).length,
    ParagraphCount: texts.length,
    WordCount: texts.reduce((sum, text) => sum + countWords(text), 0),
    CharacterCount: texts.reduce((sum, text) => sum + [...text].length, 0),
    NonWhitespaceCharacterCount: texts.reduce((sum, text) => sum + [...text.replace(/\s/g, "")].length, 0),
  };
}

/** The document's properties have other names for two of them. */
const PROPERTY_NAMES: Readonly<Record<string, string>> = {
  GraphicObjectCount: "ImageCount",
  EmbeddedObjectCount: "ObjectCount",
};

/** Brings the counts in the document's properties up to date. */
export function noteStatistics(model: TextModel): void {
  const counts = Object.entries(model.derived(statistics));
  model.metadata.statistics = new Map(counts.map(([name, count]) => [PROPERTY_NAMES[name] ?? name, count]));
}
