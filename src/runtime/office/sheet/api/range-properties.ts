/** The properties of all ranges, beyond those that styles have too. */
import { type Fields, type PropertyTable, requireInstance } from "../../../uno/kit.ts";
import type { GrammarName } from "../../formula/index.ts";
import type { Value } from "../../text/model/format.ts";
import { applyStyle, changeFormats } from "../editing/formatting.ts";
import { nameOfArea } from "../model/addresses.ts";
import { fromTwips } from "../model/geometry.ts";
import { CONDITIONAL_FORMATS, type ConditionalFormat, type Validation, VALIDATION } from "../model/rules.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { cellProperties } from "../properties/cell.ts";
import type { RangesBase } from "./ranges-base.ts";
import { ConditionalEntries, validationFrom, validationObject } from "./rules.ts";
import { applyTableBorder, tableBorderOf } from "./table-border.ts";
import { USER_ATTRIBUTES } from "./user-attributes.ts";

const sheetOf = ({ areas, workbook }: RangesBase): Sheet => areas[0]?.sheet ?? workbook.sheets[0]!;

function setRule(range: RangesBase, name: string, ruleFor: (sheet: Sheet) => Value): void {
  const rules = new Map(range.areas.map(({ sheet }) => [sheet, ruleFor(sheet)]));
  changeFormats(range.areas, (area) => area.sheet.setFormatValue(area, name, rules.get(area.sheet)));
}

function ruleProperties(suffix: string, grammar: GrammarName): PropertyTable<RangesBase> {
  return {
    [`Validation${suffix}`]: {
      type: "beans.XPropertySet",
      get: (range) =>
        validationObject(sheetOf(range), range.commonValue(VALIDATION) as Validation | undefined, grammar),
      set: (range, given) => setRule(range, VALIDATION, (sheet) => validationFrom(given, sheet, grammar)),
    },
    [`ConditionalFormat${suffix}`]: {
      type: "sheet.XSheetConditionalEntries",
      get(range) {
        const formats = range.commonValue(CONDITIONAL_FORMATS) as ConditionalFormat[] | undefined;
        return new ConditionalEntries(sheetOf(range), formats?.[0], grammar);
      },
      set(range, given) {
        const entries = requireInstance(given, ConditionalEntries, "the ConditionalFormat of a range");
        setRule(range, CONDITIONAL_FORMATS, (sheet) => entries.formats(sheet, grammar));
      },
    },
  };
}

function tableBorder(type: string): PropertyTable<RangesBase>[string] {
  return {
    type,
    get: ({ areas }) => (areas[0] ? tableBorderOf(areas[0]) : {}),
    set: ({ areas }, border) => changeFormats(areas, (area) => applyTableBorder(area, border as Fields)),
  };
}

export function rangeProperties(): PropertyTable<RangesBase> {
  return {
    ...cellProperties(),
    ...ruleProperties("", "api"),
    ...ruleProperties("Local", "local"),
    UserDefinedAttributes: USER_ATTRIBUTES,
    TableBorder: tableBorder("table.TableBorder"),
    TableBorder2: tableBorder("table.TableBorder2"),
    AbsoluteName: { type: "string", get: ({ areas }) => areas.map((area) => nameOfArea(area)).join(",") },
    CellStyle: {
      type: "string",
      default: "Default",
      get(range) {
        const styles = new Set(range.formats().map((format) => range.workbook.styleOf(format)));
        return styles.size === 1 ? [...styles][0]!.name : "";
      },
      set({ areas, workbook }, name) {
        const style = workbook.cellStyles.find(name as string);
        if (style) applyStyle(areas, style);
      },
    },
    ChartColumnAsLabel: {
      type: "boolean",
      get: (range) => range.chartLabels?.inFirstRow ?? false,
      set: (range, isOn) => (range.chartLabels = { ...range.chartLabels, inFirstRow: isOn as boolean }),
    },
    ChartRowAsLabel: {
      type: "boolean",
      get: (range) => range.chartLabels?.inFirstColumn ?? false,
      set: (range, isOn) => (range.chartLabels = { ...range.chartLabels, inFirstColumn: isOn as boolean }),
    },
  };
}

/** Those of a single rectangle. */
export function placeProperties(): PropertyTable<{ readonly area: SheetArea }> {
  return {
    Position: {
      type: "awt.Point",
      get: ({ area: { sheet, left, top } }) => ({
        X: fromTwips(sheet.columns.extent(0, left - 1)),
        Y: fromTwips(sheet.rows.extent(0, top - 1)),
      }),
    },
    Size: {
      type: "awt.Size",
      get({ area: { sheet, left, top, right, bottom } }) {
        const between = (lines: typeof sheet.rows, from: number, to: number): number =>
          fromTwips(lines.extent(0, to)) - fromTwips(lines.extent(0, from - 1));
        return { Width: between(sheet.columns, left, right) + 1, Height: between(sheet.rows, top, bottom) + 1 };
      },
    },
  };
}
