import type { PropertyTable, UnoDescription } from "../../../uno/kit.ts";
import { DocumentSettings } from "../../document/api/settings.ts";
import type { Workbook } from "../model/workbook.ts";

export class SpreadsheetSettings extends DocumentSettings {
  static override readonly uno: UnoDescription = {
    services: ["sheet.DocumentSettings"],
    properties: {
      AutoCalculate: {
        type: "boolean",
        get: ({ workbook }) => workbook.engine.automatic,
        set: ({ workbook }, isOn) => (workbook.engine.automatic = isOn as boolean),
      },
      GridColor: { type: "long", default: 0xc0c0c0 },
      IsOutlineSymbolsSet: { type: "boolean", default: true },
      LinkUpdateMode: { type: "short", default: 3 },
    } satisfies PropertyTable<SpreadsheetSettings>,
  };
  readonly workbook: Workbook;

  constructor(workbook: Workbook) {
    super(workbook);
    this.workbook = workbook;
  }
}
