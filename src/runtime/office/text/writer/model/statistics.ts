import { paragraphsOf, stringOfRuns } from "../../model/navigation.ts";
import { countWords } from "../../model/text-units.ts";
import { EmbeddedObject, Picture } from "./contents.ts";
import type { TextModel } from "./document.ts";
import { pageCount } from "./pages.ts";

/** By the names of the fields that show them. Empty paragraphs do not count. */
export function statistics(model: TextModel): Record<string, number> {
  const texts = model
    .bodies()
    .flatMap((body) => Array.from(paragraphsOf(body), ({ runs }) => stringOfRuns(runs)))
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
