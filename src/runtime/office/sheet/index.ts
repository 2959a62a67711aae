/** Calc. */
import { installSheetFilters } from "../../filters/sheet/index.ts";
import { once, registerServices } from "../../uno/kit.ts";
import { installCharts } from "../chart/index.ts";
import { installDocuments, registerCommands, registerDocumentKind, registerInstances } from "../document/index.ts";
import { registerShapes } from "../drawing/shapes.ts";
import { installFormulas } from "../formula/index.ts";
import { installNumberFormats } from "../number-formats/index.ts";
import { CellAddressConversion, RangeAddressConversion } from "./api/address-conversion.ts";
import { SpreadsheetDocument } from "./api/document.ts";
import { GlobalSheetSettings } from "./api/global-settings.ts";
import { SpreadsheetSettings } from "./api/settings.ts";
import { guardingGaps } from "./commands/arguments.ts";
import { borderCommands } from "./commands/borders.ts";
import { announcingChanges } from "./commands/changes.ts";
import { contentCommands } from "./commands/contents.ts";
import { dataCommands } from "./commands/data.ts";
import { editingCommands } from "./commands/editing.ts";
import { fontCommands } from "./commands/fonts.ts";
import { formattingCommands } from "./commands/formatting.ts";
import { navigationCommands } from "./commands/navigation.ts";
import { sheetCommands } from "./commands/sheets.ts";
import { sheetHost } from "./drawing/host.ts";
import { Sheet } from "./model/sheet.ts";
import { Workbook } from "./model/workbook.ts";

export { SpreadsheetDocument } from "./api/document.ts";
export { Workbook } from "./model/workbook.ts";

function createSpreadsheet(): SpreadsheetDocument {
  const workbook = new Workbook();
  workbook.insertSheet("Sheet1");
  workbook.engine.settings.readsExcelAddresses = false;
  return new SpreadsheetDocument(workbook);
}

let isInstalled = false;

export function installSheets(): void {
  if (isInstalled) return;
  isInstalled = true;
  installDocuments();
  installFormulas();
  installNumberFormats();
  registerDocumentKind("scalc", createSpreadsheet);
  installSheetFilters((workbook) => new SpreadsheetDocument(workbook));
  registerShapes(["scalc"], sheetHost);
  installCharts();
  registerServices({ "sheet.GlobalSheetSettings": once(() => new GlobalSheetSettings()) });
  registerInstances<SpreadsheetDocument>(["scalc"], {
    "table.CellAddressConversion": ({ model }) => new CellAddressConversion(model),
    "table.CellRangeAddressConversion": ({ model }) => new RangeAddressConversion(model),
    "sheet.Spreadsheet": (document) => document.sheetObject(new Sheet(document.model, "")),
    "sheet.SheetCellRanges": (document) => document.rangeList([]),
    "sheet.DocumentSettings": ({ model }) => new SpreadsheetSettings(model),
    "document.Settings": ({ model }) => new SpreadsheetSettings(model),
  });
  registerCommands(
    ["scalc"],
    guardingGaps({
      ...navigationCommands(),
      ...announcingChanges(editingCommands()),
      ...contentCommands(),
      ...formattingCommands(),
      ...fontCommands(),
      ...borderCommands(),
      ...dataCommands(),
      ...sheetCommands(),
    }),
  );
}
