/** The comments of a page. Each is kept as the element that a file has for it. */
import { dateTime } from "../../../filters/odf/common/dates.ts";
import { childElements, element, firstChild, textContent, type XmlElement } from "../../../package/xml.ts";
import {
  Enumeration,
  requireInstance,
  struct,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { DateTime } from "../../document/model/metadata.ts";
import { parseLength, printLength } from "../../text/properties/codecs.ts";
import { bodyFromString, DrawnContext, stringOfBody, Text } from "../../text/shared.ts";
import type { Size } from "../../document/model/graphic.ts";
import type { Point } from "../model/geometry.ts";
import type { DrawingDocument } from "./document.ts";
import type { Page } from "../model/page.ts";

const NAME = "officeooo:annotation";
const isParagraph = ({ name }: XmlElement): boolean => name.startsWith("text:");

/** Its lengths are in millimetres. */
class Annotation extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["office.XAnnotation"] };
  readonly source: XmlElement;
  readonly TextRange: Text;
  private readonly document: DrawingDocument;

  constructor(document: DrawingDocument, source: XmlElement) {
    super();
    this.document = document;
    this.source = source;
    const body = bodyFromString(childElements(source).filter(isParagraph).map(textContent).join("\n"));
    const edited = (): void => {
      const paragraphs = stringOfBody(body)
        .split("\n")
        .map((line) => element("text:p", {}, [line]));
      source.children = [...childElements(source).filter((child) => !isParagraph(child)), ...paragraphs];
      document.model.changed();
    };
    const context: DrawnContext = new DrawnContext({ text: () => this.TextRange, edited });
    this.TextRange = new Text(() => ({ body, context }));
  }

  private field(name: string): string {
    return textContent(firstChild(this.source, name) ?? "");
  }

  private setField(name: string, text: string): void {
    this.source.children = [
      element(name, {}, [text]),
      ...childElements(this.source).filter((child) => child.name !== name),
    ];
    this.document.model.changed();
  }

  private length(name: string): number {
    return (parseLength(this.source.attributes[`svg:${name}`]) ?? 0) / 100;
  }

  private setLengths(lengths: Record<string, number>): void {
    for (const [name, length] of Object.entries(lengths))
      this.source.attributes[`svg:${name}`] = printLength(length * 100);
    this.document.model.changed();
  }

  get Author(): string {
    return this.field("dc:creator");
  }

  set Author(name: string) {
    this.setField("dc:creator", name);
  }

  get Initials(): string {
    return this.field("meta:creator-initials");
  }

  set Initials(initials: string) {
    this.setField("meta:creator-initials", initials);
  }

  get DateTime(): UnoValue {
    return struct("util.DateTime", dateTime.read(this.field("dc:date")) ?? {});
  }

  set DateTime(time: DateTime) {
    this.setField("dc:date", dateTime.write(time));
  }

  get Position(): Point {
    return { X: this.length("x"), Y: this.length("y") };
  }

  set Position({ X, Y }: Point) {
    this.setLengths({ x: X, y: Y });
  }

  get Size(): Size {
    return { Width: this.length("width"), Height: this.length("height") };
  }

  set Size({ Width, Height }: Size) {
    this.setLengths({ width: Width, height: Height });
  }
}

const objectFor = (document: DrawingDocument, source: XmlElement): Annotation =>
  document.part(source, () => new Annotation(document, source));

export function addAnnotation(document: DrawingDocument, { foreign }: Page): UnoObject {
  const source = element(NAME);
  foreign.last.push(source);
  document.model.changed();
  return objectFor(document, source);
}

export function removeAnnotation(document: DrawingDocument, { foreign }: Page, given: UnoValue): void {
  const { source } = requireInstance(given, Annotation, "a comment");
  for (const place of ["after", "last"] as const) foreign[place] = foreign[place].filter((other) => other !== source);
  document.model.changed();
}

export function annotationsOf(document: DrawingDocument, { foreign }: Page): Enumeration {
  const sources = [...foreign.after, ...foreign.last].filter(({ name }) => name === NAME);
  return new Enumeration(sources.map((source) => objectFor(document, source)));
}
