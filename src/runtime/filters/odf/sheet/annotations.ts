import type { Shape } from "../../../office/drawing/model/shape.ts";
import { sheetHost } from "../../../office/sheet/drawing/host.ts";
import { changedShapeOf, storedShapeOf } from "../../../office/sheet/drawing/note.ts";
import type { Annotation } from "../../../office/sheet/model/sheet.ts";
import { childElements, element, firstChild, textContent, type XmlElement } from "../../../package/xml.ts";
import type { OdfReader } from "../common/reader.ts";
import type { OdfWriter } from "../common/writer.ts";
import { readShape } from "../drawing/read-shape.ts";
import { writeShape } from "../drawing/write-shape.ts";
import { defined, foreignOf, keptOf, paragraphsFor, textIn } from "./attributes.ts";

export function readAnnotation(source: XmlElement, reader: OdfReader): Annotation {
  const foreign = foreignOf(source, /^(dc:creator|dc:date|office:display)$/);
  const shape = (): Shape =>
    readShape(
      element("draw:caption", { ...foreign?.attributes }, childElements(source, "text:p")),
      reader,
      sheetHost(),
    );
  const [author, date] = ["dc:creator", "dc:date"].map((name) => textContent(firstChild(source, name) ?? ""));
  return {
    text: textIn(source),
    author: author!,
    date: date!,
    isVisible: source.attributes["office:display"] === "true",
    foreign: foreign && { ...foreign, extra: source.attributes["svg:width"] ? shape : undefined },
  };
}

export function writeAnnotation(note: Annotation, writer: OdfWriter): XmlElement {
  const { text, author, date, isVisible, foreign } = note;
  const shape = foreign?.origin === "odf" ? changedShapeOf(note) : storedShapeOf(note);
  const written = shape && writeShape(shape, writer);
  const { attributes, elements } = written
    ? { attributes: written.attributes, elements: childElements(written, "text:p") }
    : keptOf(foreign);
  return element("office:annotation", defined({ ...attributes, "office:display": isVisible }), [
    ...(author ? [element("dc:creator", {}, [author])] : []),
    ...(date ? [element("dc:date", {}, [date])] : []),
    ...(elements.length > 0 ? elements : paragraphsFor(text)),
  ]);
}
