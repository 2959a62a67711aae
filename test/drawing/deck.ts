import { createMemoryHost, setHost } from "../../src/runtime/index.ts";
import type { ImpressDocument } from "../../src/runtime/office/drawing/api/document.ts";
import type { PageObject } from "../../src/runtime/office/drawing/api/page.ts";
import type { ShapeObject } from "../../src/runtime/office/drawing/api/shape.ts";
import { installDrawing } from "../../src/runtime/office/drawing/index.ts";
import { openDocument, saveDocument } from "../../src/runtime/office/document/index.ts";

export const open = (source: string | Uint8Array) => openDocument(source) as ImpressDocument;
export const textOf = (document: ImpressDocument, format: string) =>
  new TextDecoder().decode(saveDocument(document, format));

/** A presentation with one blank slide, on a fresh host. */
export function createDeck() {
  installDrawing();
  const host = createMemoryHost();
  setHost(host);
  const document = open("private:factory/simpress");
  const slide = document.getDrawPages().getByIndex(0) as PageObject;
  slide.$setProperty("Layout", 20);
  function add(kind: string, properties: Record<string, unknown> = {}) {
    const shape = document.createInstance(`com.sun.star.drawing.${kind}Shape`) as ShapeObject & {
      setString(text: string): void;
    };
    slide.add(shape);
    shape.setSize({ Width: 4000, Height: 2000 });
    for (const [name, value] of Object.entries(properties)) shape.$setProperty(name, value as never);
    return shape;
  }
  return { host, document, slide, add };
}
