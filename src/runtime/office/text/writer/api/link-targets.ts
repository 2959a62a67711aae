/** What a hyperlink into a text can point at. */
import type { UnoObject } from "../../../../uno/kit.ts";
import { LinkTargets, type NamedThings } from "../../../document/api/link-targets.ts";
import { ShapeFrame } from "../model/shapes.ts";
import { headingTargets } from "../model/lists.ts";
import type { TextDocument } from "./document.ts";

function named<Item>(items: ReadonlyMap<string, Item>, objectFor: (item: Item) => UnoObject): NamedThings {
  return { getElementNames: () => [...items.keys()], getByName: (name) => objectFor(items.get(name)!) };
}

export function linkTargetsOf(document: TextDocument): LinkTargets {
  const { model, context } = document;
  const shapes = model.frames.inOrderAdded().filter((frame) => frame instanceof ShapeFrame);
  const byName = new Map(shapes.map((frame) => [frame.shape.name, frame]));
  return new LinkTargets([
    ["Tables", document.getTextTables(), "|table"],
    ["Frames", document.getTextFrames(), "|frame"],
    ["Images", document.getGraphicObjects(), "|graphic"],
    ["OLE objects", document.getEmbeddedObjects(), "|ole"],
    ["Sections", document.getTextSections(), "|region"],
    ["Headings", named(headingTargets(model), (heading) => context.paragraph(heading)), "|outline"],
    ["Bookmarks", document.getBookmarks()],
    ["Drawing objects", named(byName, (frame) => context.objectFor(frame)), "|drawingobject"],
  ]);
}
