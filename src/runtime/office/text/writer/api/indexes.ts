import { fullName, notBuilt, type PropertyTable, type UnoDescription } from "../../../../uno/kit.ts";
import { removeBlock } from "../../model/editing.ts";
import { nextParagraph, previousParagraph } from "../../model/navigation.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { INDEX_SERVICES, setTitle, sourceOf, titleOf, updateTableOfContents } from "../model/indexes.ts";
import { SectionBase } from "./sections.ts";

function option(type: "boolean" | "short", attribute: string, usual: string): PropertyTable<IndexObject>[string] {
  return {
    type,
    get: ({ section }) => {
      const text = sourceOf(section).attributes[attribute] ?? usual;
      return type === "boolean" ? text === "true" : Number(text);
    },
    set: ({ section, model }, value) => {
      sourceOf(section).attributes[attribute] = `${value as number | boolean}`;
      model.changed();
    },
  };
}

export class IndexObject extends SectionBase {
  static override readonly uno: UnoDescription = {
    implementation: "SwXDocumentIndex",
    services: ["text.BaseIndex"],
    interfaces: ["text.XDocumentIndex", "util.XRefreshable"],
    properties: {
      Title: {
        type: "string",
        get: ({ section }) => titleOf(section),
        set: ({ section, model }, title) => {
          setTitle(section, title as string);
          model.changed();
        },
      },
      Level: option("short", "text:outline-level", "10"),
      CreateFromOutline: option("boolean", "text:use-outline-level", "true"),
      CreateFromMarks: option("boolean", "text:use-index-marks", "true"),
      ContentSection: { type: "text.XTextSection", get: ({ section, context }) => context.objectFor(section) },
    } satisfies PropertyTable<IndexObject>,
  };

  override $identity(): object {
    return this.section.element!;
  }

  getServiceName(): string {
    return fullName(`text.${INDEX_SERVICES[this.section.element!.name]}`);
  }

  override getSupportedServiceNames(): string[] {
    return [...super.getSupportedServiceNames(), this.getServiceName()];
  }

  update(): void {
    if (this.section.element!.name !== "text:table-of-content") notBuilt(`Updating a ${this.getServiceName()}`);
    if (this.section.isAttached) updateTableOfContents(this.model, this.section);
  }

  refresh(): void {
    this.update();
  }

  /** Its text goes with it. */
  override dispose(): void {
    const blocks = this.section.blocks();
    const [first, last] = [blocks[0], blocks.at(-1)];
    if (!first || !last) return;
    const refuge =
      nextParagraph(last)?.start ?? previousParagraph(first)?.end ?? first.body.insert(new Paragraph()).start;
    for (const block of blocks) removeBlock(block, refuge);
    super.dispose();
  }
}
