import { currentLocale } from "../../../locale/locale.ts";
import { type PropertyTable, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { setUserLists, userLists } from "../editing/user-lists.ts";

const switches = (names: string, initial: boolean): PropertyTable =>
  Object.fromEntries(names.split(" ").map((name) => [name, { type: "boolean", default: initial }]));

/** Calc's options. They last until the process ends, and only the lists and the move after Enter have an effect. */
export class GlobalSheetSettings extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.StarCalc.ScSpreadsheetSettings",
    services: ["sheet.GlobalSheetSettings"],
    properties: {
      ...switches("MoveSelection RangeFinder MarkHeader DoAutoComplete ReplaceCellsWarning", true),
      ...switches("EnterEdit ExtendFormat UseTabCol PrintAllSheets PrintEmptyPages UsePrinterMetrics", false),
      MoveDirection: { type: "short" },
      Metric: { type: "short", default: 8 },
      Scale: { type: "short", default: 100 },
      StatusBarFunction: { type: "short", default: 514 },
      LinkUpdateMode: { type: "short", default: 2 },
      UserLists: {
        type: "[]string",
        get: () => userLists(currentLocale()).map((list) => list.join(",")),
        set: (_settings, lists) => setUserLists((lists as string[]).map((list) => list.split(","))),
      },
    },
  };
}
