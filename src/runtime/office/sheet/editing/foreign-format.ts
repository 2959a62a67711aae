/** Formats that go from one workbook to another. */
import { Style } from "../../document/model/styles.ts";
import type { AnchoredFormula } from "../../formula/index.ts";
import type { Format, Value } from "../../text/model/format.ts";
import { type Condition, CONDITIONAL_FORMATS, ConditionalFormat, Validation, VALIDATION } from "../model/rules.ts";
import type { Sheet } from "../model/sheet.ts";
import { CELL_STYLE } from "../model/style-use.ts";
import type { Workbook } from "../model/workbook.ts";
import { memoized } from "./memoized.ts";

/** Gives each format of `source` as `target` needs it, with its style and number format, and its rules anchored there. */
export function formatTranslator(source: Sheet, target: Sheet): (format: Format) => Format {
  if (source === target) return (format) => format;
  const [from, to] = [source.workbook, target.workbook];
  const anchored = (formula: AnchoredFormula | undefined): AnchoredFormula | undefined =>
    formula && to.engine.anchor(from.engine.print(formula), { ...formula.position, sheet: target });
  const condition = <Given extends Condition>(given: Given): Given => ({
    ...given,
    first: anchored(given.first),
    second: anchored(given.second),
  });
  const rule = memoized((given: Validation | ConditionalFormat) => {
    if (given instanceof Validation) return new Validation(condition(given.condition), given.settings, given.foreign);
    for (const { styleName } of given.entries) importStyle(from.cellStyles.find(styleName), from, to);
    return new ConditionalFormat(given.entries.map(condition), given.foreign);
  });
  const translate = ([name, value]: [string, Value]): [string, Value] => {
    if (name === VALIDATION) return [name, rule(value as Validation)];
    if (name === CONDITIONAL_FORMATS) return [name, (value as ConditionalFormat[]).map(rule)];
    if (name === CELL_STYLE) importStyle(from.cellStyles.find(value as string), from, to);
    return [name, name === "NumberFormat" ? to.numberFormats.adopt(value as number, from.numberFormats) : value];
  };
  return memoized((format: Format) => to.formats.intern(new Map([...format].map(translate))));
}

/** A style of that name that the target has already stays as it is. */
function importStyle(style: Style | undefined, from: Workbook, to: Workbook): Style | undefined {
  if (!style) return undefined;
  const known = to.cellStyles.find(style.name);
  if (known) return known;
  const copy = new Style(style.definition, style.name);
  copy.parent = importStyle(style.parent, from, to);
  copy.values = new Map(style.values);
  const key = style.values.get("NumberFormat") as number | undefined;
  if (key !== undefined) copy.values.set("NumberFormat", to.numberFormats.adopt(key, from.numberFormats));
  return to.cellStyles.add(copy);
}
