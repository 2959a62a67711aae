/** What a document holds that a file format may have no place for. */
import { currentHost } from "../../../../host/current.ts";
import { childElements } from "../../../../package/xml.ts";
import { paragraphsOf } from "../../model/navigation.ts";
import { Annotation, EmbeddedObject, Picture, TextFrame } from "./contents.ts";
import type { TextModel } from "./document.ts";
import { isIndex } from "./indexes.ts";
import { regionsOf } from "./pages.ts";

const FRAME_KINDS = [TextFrame, Picture, EmbeddedObject];

function countIn<Item>(items: Iterable<Item>, counts: (item: Item) => boolean): number {
  return [...items].filter(counts).length;
}

function keptCount({ preamble }: TextModel, name: string): number {
  return preamble ? childElements(preamble, name).flatMap((holder) => childElements(holder)).length : 0;
}

/** What each is called, and how many of it a document has. */
const FEATURES = {
  frames: ["text frames", ({ frames }) => countIn(frames.items, (frame) => frame instanceof TextFrame)],
  pictures: ["pictures", ({ frames }) => countIn(frames.items, (frame) => frame instanceof Picture)],
  objects: ["embedded objects", ({ frames }) => countIn(frames.items, (frame) => frame instanceof EmbeddedObject)],
  shapes: [
    "shapes",
    ({ frames }) => countIn(frames.items, (frame) => !FRAME_KINDS.some((kind) => frame instanceof kind)),
  ],
  notes: ["footnotes and endnotes", ({ notes }) => notes.items.size],
  comments: ["comments", ({ fields }) => countIn(fields.items, (field) => field instanceof Annotation)],
  sections: [
    "sections (their text stays)",
    (model) => countIn(model.sections(), (section) => !section.path().some(isIndex)),
  ],
  indexes: ["indexes (their text stays)", (model) => countIn(model.sections(), isIndex)],
  changes: [
    "tracked changes (as if accepted)",
    (model) => model.changes.items.size + keptCount(model, "text:tracked-changes"),
  ],
  forms: ["forms", (model) => keptCount(model, "office:forms")],
  headers: [
    "headers and footers",
    ({ pageStyles }) =>
      countIn(
        pageStyles.styles.flatMap((style) => [...regionsOf(style).values()]),
        (body) => [...paragraphsOf(body)].some(({ length }) => length > 0),
      ),
  ],
} satisfies Record<string, [string, (model: TextModel) => number]>;

/** `others` names what the filter itself found that it cannot write. */
export function warnOfLosses(
  model: TextModel,
  fileName: string,
  lost: readonly (keyof typeof FEATURES)[],
  others: Iterable<string> = [],
): void {
  const names = [
    ...lost.filter((feature) => FEATURES[feature][1](model) > 0).map((feature) => FEATURES[feature][0]),
    ...others,
  ];
  if (names.length > 0) currentHost().warn(`${fileName} is written without these: ${names.join(", ")}.`);
}
