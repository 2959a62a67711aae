/** A sheet's `Scenarios`, and the properties that only a scenario has. */
import {
  illegalArgument,
  NamedCollection,
  type PropertyDefinition,
  type PropertyTable,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import { addScenario, changeScenario, scenarioSettings, scenariosOf } from "../editing/scenarios.ts";
import { isValidSheetName } from "../model/workbook.ts";
import { areaOf, type RangeAddress } from "./addresses.ts";
import type { SheetObject } from "./sheet.ts";

/** `initial` is what ODF takes where the attribute is missing. */
function scenarioFlag(attribute: string, initial: boolean): PropertyDefinition<SheetObject> {
  return {
    type: "boolean",
    maybeVoid: true,
    get({ sheet }) {
      const settings = scenarioSettings(sheet);
      return settings && (settings[attribute] ?? String(initial)) === "true";
    },
    set: ({ sheet }, isOn) => scenarioSettings(sheet) && changeScenario(sheet, { [attribute]: String(isOn === true) }),
  };
}

export function scenarioProperties(): PropertyTable<SheetObject> {
  return {
    IsActive: scenarioFlag("table:is-active", false),
    CopyBack: scenarioFlag("table:copy-back", true),
    CopyStyles: scenarioFlag("table:copy-styles", true),
    CopyFormulas: scenarioFlag("table:copy-formulas", true),
    ShowBorder: scenarioFlag("table:display-border", true),
    PrintBorder: scenarioFlag("table:display-border", true),
    Protected: scenarioFlag("table:protected", false),
    BorderColor: {
      type: "long",
      maybeVoid: true,
      get({ sheet }) {
        const color = scenarioSettings(sheet)?.["table:border-color"];
        return color && parseInt(color.slice(1), 16);
      },
      set({ sheet }, color) {
        const digits = ((color as number) & 0xffffff).toString(16).padStart(6, "0");
        if (scenarioSettings(sheet)) changeScenario(sheet, { "table:border-color": `#${digits}` });
      },
    },
  };
}

export class Scenarios extends NamedCollection {
  static override readonly uno: UnoDescription = { implementation: "ScScenariosObj", services: ["sheet.Scenarios"] };
  private readonly owner: SheetObject;

  constructor(owner: SheetObject) {
    super();
    this.owner = owner;
  }

  getElementNames(): string[] {
    return scenariosOf(this.owner.sheet).map(({ name }) => name);
  }

  protected elementNamed(name: string): UnoValue {
    const scenario = scenariosOf(this.owner.sheet).find((sheet) => sheet.name === name);
    return scenario && this.owner.document.sheetObject(scenario);
  }

  addNewByName(name: string, addresses: readonly RangeAddress[], comment: string): void {
    const { workbook, sheet } = this.owner;
    if (!isValidSheetName(name)) illegalArgument(`"${name}" cannot be the name of a sheet.`);
    addScenario(
      sheet,
      workbook.freeSheetName(name),
      addresses.map((address) => areaOf(workbook, address)),
      comment,
    );
  }

  removeByName(name: string): void {
    if (this.hasByName(name)) this.owner.document.getSheets().removeByName(name);
  }
}
