import type { Annotation } from "../../../office/sheet/model/sheet.ts";
import { element, firstChild, textContent, type XmlElement } from "../../../package/xml.ts";
import { defined, foreignOf, keptOf, paragraphsFor, textIn } from "./attributes.ts";

export function readAnnotation(source: XmlElement): Annotation {
  const [author, date] = ["dc:creator", "dc:date"].map((name) => textContent(firstChild(source, name) ?? ""));
  return {
    text: textIn(source),
    author: author!,
    date: date!,
    isVisible: source.attributes["office:display"] === "true",
    foreign: foreignOf(source, /^(dc:creator|dc:date|office:display)$/),
  };
}

export function writeAnnotation({ text, author, date, isVisible, foreign }: Annotation): XmlElement {
  const { attributes, elements } = keptOf(foreign);
  return element("office:annotation", defined({ ...attributes, "office:display": isVisible }), [
    ...(author ? [element("dc:creator", {}, [author])] : []),
    ...(date ? [element("dc:date", {}, [date])] : []),
    ...(elements.length > 0 ? elements : paragraphsFor(text)),
  ]);
}
