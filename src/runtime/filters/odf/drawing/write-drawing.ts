/** Writes a drawing or a presentation. */
import type { Style } from "../../../office/document/model/styles.ts";
import type { Drawing } from "../../../office/drawing/model/drawing.ts";
import { upright } from "../../../office/drawing/model/geometry.ts";
import { slotsOf } from "../../../office/drawing/model/layouts.ts";
import type { Layer, Page } from "../../../office/drawing/model/page.ts";
import { DISPLAYS } from "../../../office/drawing/properties/graphic.ts";
import { pageStyleProperties, paperProperties, showProperties } from "../../../office/drawing/properties/page.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { type OdfTarget, type OdfWriter, writeOdf } from "../common/index.ts";
import { writeFormat } from "../text/format.ts";
import { encodeStyleName } from "../text/style-names.ts";
import { withCurrentForms } from "../form/hooks.ts";
import { frameAttributes } from "./attributes.ts";
import { DATA_STYLE, DECLARATIONS } from "./read-drawing.ts";
import { fullStyleName, writeShape } from "./write-shape.ts";
import { writeDesigns } from "./table.ts";

const HANDOUT_LAYOUTS = [22, 23, 24, 25, 26, 31];

function names(name: string): XmlAttributes {
  const encoded = encodeStyleName(name);
  return { "style:name": encoded, ...(encoded !== name && { "style:display-name": name }) };
}

function writeLayer({ Name, Title, Description, IsVisible, IsPrintable, IsLocked }: Layer): XmlElement {
  const display = DISPLAYS[Number(IsVisible) + 2 * Number(IsPrintable)]!;
  const labels = [element("svg:title", {}, [Title]), element("svg:desc", {}, [Description])];
  const attributes = { "draw:name": Name, "draw:display": display, "draw:protected": String(IsLocked) };
  return element(
    "draw:layer",
    attributes,
    labels.filter(({ children }) => children[0] !== ""),
  );
}

function writePresentationStyle(style: Style): XmlElement {
  const parent = style.parent && { "style:parent-style-name": encodeStyleName(fullStyleName(style.parent)) };
  const attributes = { ...names(fullStyleName(style)), "style:family": "presentation", ...parent };
  return element("style:style", attributes, writeFormat(style.values, style.definition.properties));
}

/** A handout's layout is known by its number of slides. */
function placeholdersOf(page: Page): XmlElement[] {
  const count = [1, 2, 3, 4, 6, 9][HANDOUT_LAYOUTS.indexOf(page.layout)] ?? 0;
  const handouts = Array.from({ length: count }, () => ({
    object: "handout",
    area: { X: 0, Y: 0, Width: 0, Height: 0 },
  }));
  return (page.sort === "page" ? slotsOf(page, page.layout) : handouts).map(({ object, area }) =>
    element("presentation:placeholder", { "presentation:object": object, ...frameAttributes(upright(area)) }),
  );
}

class DrawingWriter {
  private readonly drawing: Drawing;
  private readonly layouts = new Map<string, XmlElement>();
  private readonly declarations = new Map<string, XmlElement>();

  constructor(drawing: Drawing) {
    this.drawing = drawing;
  }

  private layoutAttributes(page: Page): XmlAttributes {
    const placeholders = placeholdersOf(page);
    if (placeholders.length === 0) return {};
    const name = `AL0T${page.layout}`;
    this.layouts.set(name, element("style:presentation-page-layout", { "style:name": name }, placeholders));
    return { "presentation:presentation-page-layout-name": name };
  }

  private declarationAttributes({ values }: Page): XmlAttributes {
    const attributes: XmlAttributes = {};
    for (const [kind, property] of Object.entries(DECLARATIONS)) {
      const text = (values.get(property) ?? "") as string;
      const source = kind === "date-time" && (values.get("IsDateTimeFixed") === false ? "current-date" : "fixed");
      if (text === "" && source !== "current-date") continue;
      const format = source === "current-date" && (values.get(DATA_STYLE) as string | undefined);
      const key = `${kind} ${source} ${format} ${text}`;
      const own = {
        "presentation:name": `${kind}${this.declarations.size}`,
        ...(source && { "presentation:source": source }),
        ...(format && { [DATA_STYLE]: format }),
      };
      if (!this.declarations.has(key)) this.declarations.set(key, element(`presentation:${kind}-decl`, own, [text]));
      attributes[`presentation:use-${kind}-name`] = this.declarations.get(key)!.attributes["presentation:name"]!;
    }
    return attributes;
  }

  private writePage(name: string, page: Page, own: XmlAttributes, writer: OdfWriter): XmlElement {
    const { foreign, notes } = page;
    const style = writer.styles(pageStyleProperties).name("drawing-page", page.values);
    const attributes = {
      ...own,
      ...(style && { "draw:style-name": style }),
      ...this.layoutAttributes(page),
      ...this.declarationAttributes(page),
    };
    const shapes = page.shapes.shapes.map((shape) => writeShape(shape, writer));
    const ofNotes = notes
      ? [
          this.writePage(
            "presentation:notes",
            notes,
            page.sort === "master" ? paperAttributes(notes, writer) : {},
            writer,
          ),
        ]
      : [];
    return element(name, { ...foreign.attributes, ...attributes }, [
      ...withCurrentForms(foreign.before, page.shapes, writer),
      ...shapes,
      ...foreign.after,
      ...ofNotes,
      ...foreign.last,
    ]);
  }

  private writeSettings(): XmlElement {
    const { drawing } = this;
    const settings = new Map([["IsMouseVisible", false], ...drawing.showSettings]);
    const shows = drawing.customShows.map(({ name, pages }) =>
      element("presentation:show", {
        "presentation:name": name,
        "presentation:pages": pages.map((page) => drawing.nameOf(page)).join(),
      }),
    );
    return element("presentation:settings", writeFormat(settings, showProperties())[0]?.attributes, shows);
  }

  body(writer: OdfWriter): XmlElement {
    const { drawing } = this;
    const { foreign, isPresentation } = drawing;
    const pages = drawing.pages.map((page, index) => {
      const own = {
        "draw:name": page.name || `page${index + 1}`,
        "draw:master-page-name": encodeStyleName(page.master!.name),
      };
      return this.writePage("draw:page", page, own, writer);
    });
    const children = [
      ...foreign.before,
      ...this.declarations.values(),
      ...pages,
      ...(isPresentation ? [this.writeSettings()] : []),
      ...foreign.after,
    ];
    return element(isPresentation ? "office:presentation" : "office:drawing", foreign.attributes, children);
  }

  masterStyles(writer: OdfWriter): XmlElement[] {
    const { layers, handout, masters } = this.drawing;
    return [
      element("draw:layer-set", {}, layers.map(writeLayer)),
      ...(handout ? [this.writePage("style:handout-master", handout, paperAttributes(handout, writer), writer)] : []),
      ...masters.map((master) =>
        this.writePage(
          "style:master-page",
          master,
          { ...names(master.name), ...paperAttributes(master, writer) },
          writer,
        ),
      ),
    ];
  }

  otherStyles(): XmlElement[] {
    const { masters, isPresentation } = this.drawing;
    const styles = isPresentation ? masters.flatMap((master) => master.styles!.styles) : [];
    return [...styles.map(writePresentationStyle), ...this.layouts.values(), ...writeDesigns(this.drawing)];
  }
}

function paperAttributes({ paper }: Page, writer: OdfWriter): XmlAttributes {
  const layout = element("style:page-layout", {}, writeFormat(paper, paperProperties()));
  return { "style:page-layout-name": writer.automaticElement(layout, "PM") };
}

export function writeDrawing(drawing: Drawing, target: OdfTarget): Uint8Array {
  return writeOdf(drawing, target, new DrawingWriter(drawing));
}
