/** Conditional formats and validation. */
import type { AnchoredFormula, Rectangle } from "../../../office/formula/index.ts";
import { addConditionalFormat } from "../../../office/sheet/model/rule-areas.ts";
import { type ConditionalEntry, ConditionalFormat, VALIDATION, Validation } from "../../../office/sheet/model/rules.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { childElements, textContent, type XmlElement } from "../../../package/xml.ts";
import { readScale } from "../scales.ts";
import {
  ALERT_STYLES,
  decodeText,
  descend,
  DUPLICATE_RULES,
  FORMULA_OPERATOR,
  isTrue,
  itemsOf,
} from "../vocabulary.ts";
import { numberIn, OPERATORS, parseReferences, VALIDATION_TYPES } from "../vocabulary.ts";
import type { XlsxSource } from "./cells.ts";

/** Relative references count from the first cell. */
function anchored(text: string, sheet: Sheet, { left, top }: Rectangle): AnchoredFormula | undefined {
  return text === "" ? undefined : sheet.workbook.engine.anchor(text, { sheet, column: left, row: top }, "ooxml");
}

/** An element is what the model keeps of a colour scale or the like. */
function readRule(
  rule: XmlElement,
  sheet: Sheet,
  area: Rectangle,
  { styles, unread }: XlsxSource,
): (ConditionalEntry | XmlElement)[] {
  const { type = "", operator: word = "" } = rule.attributes;
  const styleName = (): string => styles.conditionalStyle(numberIn(rule, "dxfId") ?? -1);
  const scale = readScale(rule, styles.colors, styleName);
  if (scale) return [scale];
  const [first, second] = childElements(rule, "formula").map((formula) => anchored(textContent(formula), sheet, area));
  const duplicates = DUPLICATE_RULES.indexOf(type);
  if (!first && duplicates < 0) {
    unread.add(`conditional formats of the kind ${type}`);
    return [];
  }
  // Rules for texts, dates and blanks come with a formula that tests the same.
  const operator = type === "cellIs" ? Math.max(OPERATORS.indexOf(word), 1) : FORMULA_OPERATOR + duplicates + 1;
  return [{ operator, first, second, styleName: styleName() }];
}

function readValidation(source: XmlElement, sheet: Sheet, area: Rectangle): Validation {
  const { type = "none", operator = "between", ...given } = source.attributes;
  const [firstText = "", secondText = ""] = ["formula1", "formula2"].map((name) =>
    textContent(descend(source, name) ?? ""),
  );
  const items = type === "list" ? /^"(.*)"$/s.exec(firstText)?.[1]!.split(",") : undefined;
  const list = items?.map((item) => `"${item.trim()}"`).join(";");
  const first = list
    ? sheet.workbook.engine.anchor(list, { sheet, column: area.left, row: area.top })
    : anchored(firstText, sheet, area);
  const code = type === "custom" ? FORMULA_OPERATOR : type === "list" ? 1 : Math.max(OPERATORS.indexOf(operator), 0);
  return new Validation(
    { operator: code, first, second: anchored(secondText, sheet, area) },
    {
      Type: Math.max(VALIDATION_TYPES.indexOf(type), 0),
      IgnoreBlankCells: isTrue(given.allowBlank),
      ShowList: Number(!isTrue(given.showDropDown)),
      ShowInputMessage: isTrue(given.showInputMessage),
      InputTitle: decodeText(given.promptTitle ?? ""),
      InputMessage: decodeText(given.prompt ?? ""),
      ShowErrorMessage: isTrue(given.showErrorMessage),
      ErrorAlertStyle: Math.max(ALERT_STYLES.indexOf(given.errorStyle ?? ""), 0),
      ErrorTitle: decodeText(given.errorTitle ?? ""),
      ErrorMessage: decodeText(given.error ?? ""),
    },
  );
}

export function readRules(root: XmlElement, sheet: Sheet, file: XlsxSource): void {
  for (const source of childElements(root, "conditionalFormatting")) {
    const areas = parseReferences(source.attributes.sqref);
    const rules = childElements(source, "cfRule").sort(
      (one, other) => Number(one.attributes.priority) - Number(other.attributes.priority),
    );
    const entries = areas[0] ? rules.flatMap((rule) => readRule(rule, sheet, areas[0]!, file)) : [];
    const elements = entries.filter((entry) => "name" in entry);
    const format = new ConditionalFormat(
      entries.filter((entry) => "styleName" in entry),
      elements.length > 0 ? { origin: "odf", elements } : undefined,
    );
    if (entries.length > 0) for (const area of areas) addConditionalFormat(sheet, area, format);
  }
  for (const source of itemsOf(root, "dataValidations")) {
    const areas = parseReferences(source.attributes.sqref);
    const validation = areas[0] && readValidation(source, sheet, areas[0]);
    for (const area of areas) sheet.setFormatValue(area, VALIDATION, validation);
  }
}
