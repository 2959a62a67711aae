/** Conditional formats and validation. */
import type { AnchoredFormula } from "../../../office/formula/index.ts";
import { conditionalFormatsOf, validationsOf } from "../../../office/sheet/model/rule-areas.ts";
import type { ConditionalEntry, Validation } from "../../../office/sheet/model/rules.ts";
import type { Sheet, SheetArea } from "../../../office/sheet/model/sheet.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { scaleNode } from "../scales.ts";
import { ALERT_STYLES, DUPLICATE_RULES, encodeText, FORMULA_OPERATOR, list, node, OPERATORS } from "../vocabulary.ts";
import { referenceText, VALIDATION_TYPES } from "../vocabulary.ts";
import type { XlsxTarget } from "./cells.ts";

const LITERAL_LIST = /^("[^"]*"|[\d.-]+)([,;] *("[^"]*"|[\d.-]+))*$/;

const referencesOf = (areas: readonly SheetArea[]): string => areas.map((area) => referenceText(area)).join(" ");

/** Relative references count from the first cell. */
function formulaText(anchored: AnchoredFormula | undefined, { sheet, left, top }: SheetArea): string | undefined {
  return (
    anchored &&
    sheet.workbook.engine.print({ formula: anchored.formula, position: { sheet, column: left, row: top } }, "ooxml")
  );
}

function ruleNode(
  { operator, first, second, styleName }: ConditionalEntry,
  area: SheetArea,
  priority: number,
  { styles }: XlsxTarget,
): XmlElement {
  const type =
    operator < FORMULA_OPERATOR ? "cellIs" : (DUPLICATE_RULES[operator - FORMULA_OPERATOR - 1] ?? "expression");
  const operands = /etween$/.test(OPERATORS[operator] ?? "") ? [first, second] : [first];
  const formulas = operands.map((operand) => operand && node("formula", {}, formulaText(operand, area)));
  return node(
    "cfRule",
    { type, dxfId: styles.differenceIndex(styleName), priority, operator: OPERATORS[operator] || undefined },
    ...formulas,
  );
}

function validationNode({ condition, settings }: Validation, areas: readonly SheetArea[]): XmlElement {
  const type = VALIDATION_TYPES[settings.Type];
  const [given, second] = [condition.first, condition.second].map((operand) => formulaText(operand, areas[0]!));
  const items = type === "list" && LITERAL_LIST.test(given ?? "") ? given!.match(/"[^"]*"|[\d.-]+/g) : undefined;
  const first = items ? `"${items.join(",").replaceAll('"', "")}"` : given;
  const attributes = {
    type,
    errorStyle: ALERT_STYLES[settings.ErrorAlertStyle],
    operator: (type !== "list" && OPERATORS[condition.operator]) || undefined,
    allowBlank: settings.IgnoreBlankCells,
    // Despite its name, it hides the list.
    showDropDown: settings.ShowList === 0,
    showInputMessage: settings.ShowInputMessage,
    showErrorMessage: settings.ShowErrorMessage,
    errorTitle: encodeText(settings.ErrorTitle) || undefined,
    error: encodeText(settings.ErrorMessage) || undefined,
    promptTitle: encodeText(settings.InputTitle) || undefined,
    prompt: encodeText(settings.InputMessage) || undefined,
    sqref: referencesOf(areas),
  };
  return node(
    "dataValidation",
    attributes,
    !!first && node("formula1", {}, first),
    !!second && node("formula2", {}, second),
  );
}

export function ruleNodes(sheet: Sheet, target: XlsxTarget): (XmlElement | undefined)[] {
  let priority = 1;
  const formats = [...conditionalFormatsOf(sheet)].map(([{ entries, foreign }, areas]) => {
    const rules = entries.map((entry) => ruleNode(entry, areas[0]!, priority++, target));
    for (const kept of foreign?.elements ?? []) {
      const rule = scaleNode(kept, priority++, (style) => target.styles.differenceIndex(style));
      if (rule) rules.push(rule);
      else target.lost.add("conditional formats for texts, dates and errors");
    }
    return rules.length > 0 ? node("conditionalFormatting", { sqref: referencesOf(areas) }, ...rules) : undefined;
  });
  return [
    ...formats,
    list(
      "dataValidations",
      [...validationsOf(sheet)].map(([validation, areas]) => validationNode(validation, areas)),
    ),
  ];
}
