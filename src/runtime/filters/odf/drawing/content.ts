import type { ShapeKind } from "../../../office/drawing/model/kinds.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import type { XmlElement } from "../../../package/xml.ts";
import type { OdfReader, OdfWriter } from "../common/index.ts";

/** How an area stores what it keeps in `shape.embedded`. */
export interface ShapeContent {
  /** Called when the rest has been read. What it takes out of `shape.foreign` is no longer kept. */
  read(shape: Shape, reader: OdfReader, source: XmlElement): void;
  /** May add to the shape's finished element. */
  write(shape: Shape, element: XmlElement, writer: OdfWriter): void;
  /** Its SVG, in the page's coordinates. */
  picture?(shape: Shape): XmlElement | undefined;
}

const shapeContents = /* @__PURE__ */ new Map<ShapeKind, ShapeContent>();

export function registerShapeContent(kind: ShapeKind, content: ShapeContent): void {
  shapeContents.set(kind, content);
}

/** Outside drawings a table shape has no designs to look up, and stays as the file has it. */
export function contentFor({ kind, model }: Shape): ShapeContent | undefined {
  return kind === "Table" && !model.styleFamilies.has("cell") ? undefined : shapeContents.get(kind);
}
