import { type PropertyTable, runtimeException, type UnoDescription, type UnoObject } from "../../../../uno/kit.ts";
import { loadDocument } from "../../../document/loading.ts";
import type { Place } from "../../api/context.ts";
import { placeOf } from "../../api/text.ts";
import type { Format } from "../../model/format.ts";
import { spanBetween } from "../../model/mark.ts";
import type { Section } from "../../model/section.ts";
import { calculate } from "../model/calculator.ts";
import { AnchorType } from "../model/contents.ts";
import { isIndex } from "../model/indexes.ts";
import { dissolveSection, placeSection, spanOfSection } from "../model/placing.ts";
import { fillSection, linkOfSection, type SectionLink, setSectionLink } from "../model/section-links.ts";
import { variablesOf } from "../model/variables.ts";
import { sectionProperties } from "../properties/table.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { flowingContent, FormatObject, requireNew, requireText } from "./base.ts";
import type { WriterContext } from "./context.ts";

/** What a section and an index share. */
export abstract class SectionBase extends FormatObject {
  static override readonly uno: UnoDescription = {
    interfaces: ["text.XTextContent", "container.XNamed"],
    properties: {
      ...sectionProperties(),
      ...FormatObject.userAttributes("section"),
      ...flowingContent(AnchorType.AtParagraph),
    },
  };
  readonly section: Section;

  constructor(context: WriterContext, section: Section) {
    super(context);
    this.section = section;
  }

  protected holder(): { format: Format } {
    return this.section;
  }

  $insert({ span }: Place, absorb: boolean): void {
    requireNew(this.section.isAttached, "section");
    placeSection(this.model, this.section, absorb ? span : spanBetween(span.start));
  }

  attach(range: unknown): void {
    this.$insert(placeOf(range), true);
  }

  getAnchor(): UnoObject | null {
    const span = spanOfSection(this.section);
    return span ? this.context.range(span) : null;
  }

  getName(): string {
    return this.section.name;
  }

  setName(name: string): void {
    const { section, model } = this;
    if (section.isAttached && model.sections().some((other) => other !== section && other.name === name)) {
      runtimeException(`There is already a section named "${name}".`);
    }
    section.name = name;
    model.changed();
  }
}

export class SectionObject extends SectionBase {
  static override readonly uno: UnoDescription = {
    implementation: "SwXTextSection",
    unbuilt: UNBUILT.section,
    services: ["text.TextContent", "text.TextSection", "document.LinkTarget"],
    properties: {
      LinkDisplayName: { type: "string", get: ({ section }) => section.name },
      IsCurrentlyVisible: {
        type: "boolean",
        get: ({ section: { format }, model }) =>
          format.get("IsVisible") !== false ||
          (Boolean(format.get("Condition")) && !calculate(format.get("Condition") as string, variablesOf(model))),
      },
      FileLink: {
        type: "text.SectionFileLink",
        get: ({ section }) => ({
          FileURL: linkOfSection(section).FileURL,
          FilterName: linkOfSection(section).FilterName,
        }),
        set: (object, link) => object.link(link as Partial<SectionLink>),
      },
      LinkRegion: {
        type: "string",
        get: ({ section }) => linkOfSection(section).region,
        set: (object, region) => object.link({ region: region as string }),
      },
      DocumentIndex: {
        type: "any",
        get: ({ section, context }) =>
          section
            .path()
            .filter(isIndex)
            .map((index) => context.index(index))[0],
      },
    } satisfies PropertyTable<SectionObject>,
  };

  link(values: Partial<SectionLink>): void {
    setSectionLink(this.section, { ...linkOfSection(this.section), ...values });
    this.updateLink();
  }

  /** A file states the address as seen from inside its package. */
  updateLink(): void {
    const { model, section } = this;
    const { FileURL, FilterName, region } = linkOfSection(section);
    if (!section.isAttached || !(FileURL || region)) return;
    const url = /^\w+:/.test(FileURL) || !model.location() ? FileURL : new URL(FileURL, `${model.location()}/`).href;
    const source = FileURL ? loadDocument(url, new Map([["FilterName", FilterName]])).model : model;
    fillSection(model, section, requireText(source));
    model.changed();
  }

  override $insert(where: Place, absorb: boolean): void {
    super.$insert(where, absorb);
    this.updateLink();
  }

  getParentSection(): UnoObject | null {
    const { parent } = this.section;
    return parent ? this.context.objectFor(parent) : null;
  }

  getChildSections(): UnoObject[] {
    const children = this.model.sections().filter(({ parent }) => parent === this.section);
    return children.map((child) => this.context.objectFor(child));
  }

  override dispose(): void {
    dissolveSection(this.model, this.section);
    super.dispose();
  }
}
