import { readSetting, writeSetting } from "../model/settings.ts";
import { type Property, type PropertyTable, type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { DocumentModel } from "../model/document-model.ts";

const SET = "ooo:configuration-settings";

const flags = (names: string, initial: boolean): PropertyTable =>
  Object.fromEntries(names.split(" ").map((name) => [name, { type: "boolean", default: initial }]));

/** The settings that only an office acts on. They are stored with the document. */
export class DocumentSettings extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["document.Settings"],
    properties: {
      ...flags("ApplyUserData SaveThumbnail FieldAutoUpdate ChartAutoUpdate UpdateFromTemplate", true),
      ...flags("ShowGrid ShowZeroValues ShowNotes ShowPageBreaks HasSheetTabs HasColumnRowHeaders", true),
      ...flags("PrintGraphics PrintTables PrintDrawings PrintControls PrintLeftPages PrintRightPages", true),
      ...flags("PrintEmptyPages PrintPageBackground MathBaselineAlignment", true),
      ...flags("LoadReadonly SaveVersionOnClose EmbedFonts PrintReversed PrintProspect PrintBlackFonts", false),
      ...flags("PrintSingleJobs PrintPaperFromSetup PrintHiddenText IsLabelDocument ProtectForm", false),
      ...flags("IsPrintDrawing IsPrintHiddenPages IsPrintBookletFront IsPrintBookletBack", true),
      ...flags("IsPrintNotes IsPrintHandout IsPrintOutline IsPrintPageName IsPrintDate IsPrintTime", false),
      ...flags("IsPrintFitPage IsPrintTilePage IsPrintBooklet", false),
      PrinterName: { type: "string" },
      CurrentDatabaseDataSource: { type: "string" },
      CurrentDatabaseCommand: { type: "string" },
      CurrentDatabaseCommandType: { type: "long" },
      LinkUpdateMode: { type: "short", default: 1 },
      PrintAnnotationMode: { type: "short" },
    },
  };
  private readonly model: DocumentModel;

  constructor(model: DocumentModel) {
    super();
    this.model = model;
  }

  protected override $readProperty(property: Property): UnoValue {
    const text = readSetting(this.model, [SET, property.name]);
    if (text === undefined) return property.default;
    if (property.type.kind === "string") return text;
    return property.type.kind === "boolean" ? text === "true" : Number(text);
  }

  protected override $writeProperty({ name, type }: Property, value: UnoValue): void {
    writeSetting(
      this.model,
      [SET, name],
      type.kind === "long" ? "int" : type.kind,
      `${value as string | number | boolean}`,
    );
    this.model.changed();
  }
}
