import { illegalArgument, requireInstance, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";
import { OfficeDocument } from "../../document/api/document.ts";
import { createDrawnField } from "../../text/shared.ts";
import type { Drawing } from "../model/drawing.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { DrawingView } from "./controller.ts";
import { LayerManager } from "./layers.ts";
import { handoutOf, PageObject, pageObject } from "./page.ts";
import { DrawPages, MasterPages } from "./pages.ts";
import { createPresentation, CustomShows, type Presentation } from "./presentation.ts";
import { Designs } from "../table/api.ts";
import { createDefaults } from "./background.ts";

/** What Draw's and Impress's documents share. */
export abstract class DrawingDocument extends OfficeDocument<Drawing> {
  static override readonly uno: UnoDescription = {
    implementation: "SdXImpressDocument",
    unbuilt: UNBUILT.document,
    services: ["drawing.GenericDrawingDocument", "drawing.DrawingDocumentFactory"],
    interfaces: [
      "drawing.XDrawPagesSupplier",
      "drawing.XMasterPagesSupplier",
      "drawing.XLayerSupplier",
      "drawing.XDrawPageDuplicator",
      "view.XRenderable",
    ],
    properties: {
      MapUnit: { type: "short", get: () => 0 },
      CharLocale: {
        type: "lang.Locale",
        get: (document: DrawingDocument) => createDefaults(document).$getProperty("CharLocale"),
        set: (document: DrawingDocument, locale) => createDefaults(document).$setProperty("CharLocale", locale),
      },
      ApplyFormDesignMode: { type: "boolean" },
      AutomaticControlFocus: { type: "boolean" },
    },
  };

  constructor(model: Drawing) {
    super(model);
    // This family holds designs, and no styles.
    this.part(model.styleFamilies.get("table")!, () => new Designs(this));
  }

  protected createController(): DrawingView {
    return new DrawingView(this);
  }

  protected override createOtherInstance(name: string): object | null {
    return createDrawnField(name) ?? super.createOtherInstance(name);
  }

  getDrawPages(): DrawPages {
    return this.part(DrawPages, () => new DrawPages(this));
  }

  getMasterPages(): MasterPages {
    return this.part(MasterPages, () => new MasterPages(this));
  }

  getLayerManager(): LayerManager {
    return this.part(LayerManager, () => new LayerManager(this.model));
  }

  duplicate(given: UnoValue): PageObject {
    const { page } = requireInstance(given, PageObject, "a page");
    if (!this.model.pages.includes(page)) illegalArgument("The page is not one of this document's DrawPages.");
    this.model.changed();
    return pageObject(this, this.model.duplicatePage(page));
  }
}

export class DrawDocument extends DrawingDocument {
  static override readonly uno: UnoDescription = { services: ["drawing.DrawingDocument"] };
  readonly kind = "sdraw";
}

export class ImpressDocument extends DrawingDocument {
  static override readonly uno: UnoDescription = {
    services: ["presentation.PresentationDocument"],
    interfaces: ["presentation.XHandoutMasterSupplier"],
  };
  readonly kind = "simpress";

  getPresentation(): Presentation {
    return this.part(createPresentation, () => createPresentation(this));
  }

  getCustomPresentations(): CustomShows {
    return this.part(CustomShows, () => new CustomShows(this));
  }

  getHandoutMasterPage(): PageObject {
    return handoutOf(this);
  }
}
