import { type UnoDescription, UnoObject } from "../../../../uno/kit.ts";
import type { TextSource } from "../../api/text.ts";
import type { TextBody } from "../../model/body.ts";
import { removeBlock, removeContent } from "../../model/editing.ts";
import { paragraphsOf, startOf } from "../../model/navigation.ts";
import { Frame } from "../model/contents.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import type { WriterContext } from "./context.ts";
import { withWriterText } from "./writer-text.ts";

/** The document's body, a header or a footer. */
export class BodyText extends /* @__PURE__ */ withWriterText(UnoObject) {
  static override readonly uno: UnoDescription = {
    implementation: "SwXBodyText",
    services: ["text.Text"],
    unbuilt: UNBUILT.text,
  };
  private readonly source: TextSource;

  constructor(context: WriterContext, body: TextBody) {
    super();
    this.source = { body, context };
  }

  $text(): TextSource {
    return this.source;
  }

  override $identity(): object {
    return this.source.body;
  }

  /** Tables at the very start go too, though a cursor cannot select them, and so do frames at either end. */
  override setString(text: string): void {
    const { body } = this.source;
    const start = startOf(body);
    while (body.first !== start.paragraph) removeBlock(body.first!, start);
    for (const { anchors } of paragraphsOf(body)) {
      for (const { content } of anchors) if (content instanceof Frame) removeContent(content);
    }
    super.setString(text);
  }

  override getImplementationName(): string {
    return this.source.body.owner ? "SwXHeadFootText" : "SwXBodyText";
  }
}
