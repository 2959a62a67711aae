import { type PropertyDefinition, requireInstance, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { StyleObject } from "../../document/api/style.ts";
import { DrawnContext, Text } from "../../text/shared.ts";
import { copyRegions, type PagePart, pageTexts, type Regions } from "../model/header-footer.ts";
import { textFieldsOf } from "./text-fields.ts";

class RegionText extends Text {
  static override readonly uno: UnoDescription = { interfaces: ["text.XTextFieldsSupplier"] };

  getTextFields(): UnoObject {
    return textFieldsOf(this.$text());
  }
}

/** A copy, which has to be assigned back. */
class HeaderFooterContent extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScHeaderFooterContentObj",
    services: ["sheet.HeaderFooterContent"],
  };
  readonly regions: Regions;

  constructor(regions: Regions | undefined) {
    super();
    this.regions = copyRegions(regions);
  }

  getLeftText(): Text {
    return this.text("left");
  }

  getCenterText(): Text {
    return this.text("center");
  }

  getRightText(): Text {
    return this.text("right");
  }

  private text(region: keyof Regions): Text {
    const inherited = (name: string): number | undefined => (name.startsWith("CharHeight") ? 10 : undefined);
    const context = new DrawnContext({ text: () => text, inherited });
    const text: Text = new RegionText(() => ({ body: this.regions[region], context }));
    return text;
  }
}

export function contentProperty(part: PagePart): PropertyDefinition<StyleObject> {
  return {
    type: "sheet.XHeaderFooterContent",
    get: ({ style }) => new HeaderFooterContent(pageTexts(style)[part]),
    set(object, content) {
      const { regions } = requireInstance(content, HeaderFooterContent, "the content of a header or footer");
      object.change(() => (pageTexts(object.style)[part] = copyRegions(regions)));
    },
  };
}
