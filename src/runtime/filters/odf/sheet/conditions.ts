/** Validation and conditional formats, whose conditions ODF spells in three ways. */
import type { AnchoredFormula, Position } from "../../../office/formula/index.ts";
import {
  type Condition,
  type ConditionalEntry,
  ConditionalFormat,
  Validation,
} from "../../../office/sheet/model/rules.ts";
import type { Sheet, SheetArea } from "../../../office/sheet/model/sheet.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import { childElements, element, firstChild, type XmlElement } from "../../../package/xml.ts";
import { areasText, positionText, readPosition } from "./addresses.ts";
import { defined, foreignOf, keptOf, paragraphsFor, textIn } from "./attributes.ts";

/** By `com.sun.star.sheet.ConditionOperator2`, as `calcext:value` has them. */
const OPERATORS = ["", "=", "!=", ">", ">=", "<", "<=", "between", "not-between", "formula-is", "duplicate", "unique"];
const [EQUAL, BETWEEN, NOT_BETWEEN, FORMULA] = [1, 7, 8, 9];

/** By `com.sun.star.sheet.ValidationType`. */
const NUMBER_TYPES = ["", "whole-number", "decimal-number", "date", "time"];
const [TEXT_LENGTH, LIST, CUSTOM] = [5, 6, 7];
const ALERT_STYLES = ["stop", "warning", "information"];
const LIST_STYLES = ["none", "unsorted", "sort-ascending"];

/** Splits at the comma that stands outside brackets and quotes. */
function operandsIn(text: string): string[] {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"]*"|'[^']*'|[(){}[\],]/g)) {
    if (token === "," && depth === 0) return [text.slice(0, index), text.slice(index + 1)];
    depth += Number("({[".includes(token)) - Number(")}]".includes(token));
  }
  return [text];
}

/** Undefined for a kind of condition that the model lacks. */
function readCondition(given: string, at: Position, { engine }: Workbook): Condition | undefined {
  const text = given
    .replace(/^\w+:/, "")
    .replace(/^cell-content(-text-length)?(\(\)\s*|-is-)/, "")
    .replace(/^is-true-formula/, "formula-is");
  const [, sign, compared] = /^(<=|>=|!=|[<>=])(.*)/s.exec(text) ?? [];
  const [, word, bracketed] = /^([a-z-]+)(?:\((.*)\))?$/s.exec(text) ?? [];
  const operator = word === "in-list" ? EQUAL : OPERATORS.indexOf(sign ?? word ?? "?");
  if (operator < 0) return undefined;
  const operands =
    operator === BETWEEN || operator === NOT_BETWEEN ? operandsIn(bracketed ?? "") : [compared ?? bracketed];
  const [first, second] = operands.map((operand) => (operand ? engine.anchor(operand, at, "odf") : undefined));
  return { operator, first, second };
}

function conditionText({ operator, first, second }: Condition, { engine }: Workbook): string {
  const print = (formula: AnchoredFormula | undefined): string =>
    formula ? engine.print(formula, "odf").replace(/^(of:)?=/, "") : "0";
  const word = OPERATORS[operator] || "=";
  if (operator < BETWEEN) return word + print(first);
  if (operator > FORMULA) return word;
  return `${word}(${operator === FORMULA ? print(first) : `${print(first)},${print(second)}`})`;
}

const baseAddress = ({ first }: Condition): string | undefined => first && positionText(first.position);

export function readValidation(source: XmlElement, home: Sheet): Validation {
  const { attributes } = source;
  const [, numberType, text = ""] = /^(?:\w+:)?(?:cell-content-is-([a-z-]+)\(\)(?: and )?)?(.*)/s.exec(
    attributes["table:condition"] ?? "",
  )!;
  const otherType = [/^cell-content-text-length/, /^cell-content-is-in-list/, /^is-true-formula/].findIndex((start) =>
    start.test(text),
  );
  const [help, error] = ["table:help-message", "table:error-message"].map((name) => firstChild(source, name));
  const condition = readCondition(text, readPosition(attributes["table:base-cell-address"], home), home.workbook);
  const settings = {
    Type: otherType >= 0 && !numberType ? TEXT_LENGTH + otherType : Math.max(NUMBER_TYPES.indexOf(numberType ?? ""), 0),
    IgnoreBlankCells: attributes["table:allow-empty-cell"] !== "false",
    ShowList: Math.max(
      LIST_STYLES.indexOf((attributes["table:display-list"] ?? "unsorted").replace(/^no$/, "none")),
      0,
    ),
    ShowInputMessage: help?.attributes["table:display"] === "true",
    InputTitle: help?.attributes["table:title"] ?? "",
    InputMessage: help ? textIn(help) : "",
    ShowErrorMessage: error?.attributes["table:display"] === "true",
    ErrorAlertStyle: Math.max(ALERT_STYLES.indexOf(error?.attributes["table:message-type"] ?? ""), 0),
    ErrorTitle: error?.attributes["table:title"] ?? "",
    ErrorMessage: error ? textIn(error) : "",
  };
  const known = /^table:(name|condition|allow-empty-cell|display-list|base-cell-address|(help|error)-message)$/;
  return new Validation(condition ?? { operator: 0 }, settings, foreignOf(source, known));
}

function validationCondition({ condition, settings: { Type } }: Validation, workbook: Workbook): string | undefined {
  if (Type === LIST || Type === CUSTOM) {
    const bracketed = conditionText({ ...condition, operator: FORMULA }, workbook).slice(OPERATORS[FORMULA]!.length);
    return `of:${Type === LIST ? "cell-content-is-in-list" : "is-true-formula"}${bracketed}`;
  }
  if (Type === 0) return undefined;
  const test = `${condition.operator < BETWEEN ? "()" : "-is-"}${conditionText(condition, workbook)}`;
  if (Type === TEXT_LENGTH) return `of:cell-content-text-length${test}`;
  return `of:cell-content-is-${NUMBER_TYPES[Type]}() and cell-content${test}`;
}

export function writeValidation(validation: Validation, name: string, workbook: Workbook): XmlElement {
  const { settings } = validation;
  const kept = keptOf(validation.foreign);
  const message = (kind: string, isShown: boolean, title: string, text: string, type?: string): XmlElement => {
    const attributes = defined({
      "table:message-type": type,
      "table:title": title || undefined,
      "table:display": isShown,
    });
    return element(`table:${kind}-message`, attributes, text ? paragraphsFor(text) : []);
  };
  const help = message("help", settings.ShowInputMessage, settings.InputTitle, settings.InputMessage);
  const alert = ALERT_STYLES[settings.ErrorAlertStyle];
  const error = message("error", settings.ShowErrorMessage, settings.ErrorTitle, settings.ErrorMessage, alert);
  const attributes = defined({
    ...kept.attributes,
    "table:name": name,
    "table:condition": validationCondition(validation, workbook),
    "table:allow-empty-cell": settings.IgnoreBlankCells,
    "table:display-list": settings.Type === LIST ? LIST_STYLES[settings.ShowList] : undefined,
    "table:base-cell-address": baseAddress(validation.condition),
  });
  // What is kept is a macro, which takes the place of the error message.
  return element("table:content-validation", attributes, [
    help,
    ...(kept.elements.length > 0 ? kept.elements : [error]),
  ]);
}

/** Reads the children of a `calcext:conditional-format`, or the `style:map`s that older files have in cell styles. */
export function readConditionalFormat(
  parts: readonly XmlElement[],
  home: Sheet,
  styleName: (name: string) => string,
): ConditionalFormat {
  const entries: ConditionalEntry[] = [];
  const elements: XmlElement[] = [];
  for (const part of parts) {
    const attribute = (name: string): string | undefined =>
      part.attributes[`calcext:${name}`] ?? part.attributes[`style:${name}`];
    const at = readPosition(attribute("base-cell-address"), home);
    const condition = readCondition(attribute("value") ?? attribute("condition") ?? "", at, home.workbook);
    if (condition) entries.push({ ...condition, styleName: styleName(attribute("apply-style-name") ?? "") });
    else elements.push(part);
  }
  return new ConditionalFormat(entries, elements.length > 0 ? { origin: "odf", elements } : undefined);
}

export function writeConditionalFormat(format: ConditionalFormat, areas: readonly SheetArea[]): XmlElement {
  const { workbook } = areas[0]!.sheet;
  const conditions = format.entries.map((entry) =>
    element(
      "calcext:condition",
      defined({
        "calcext:apply-style-name": entry.styleName,
        "calcext:value": conditionText(entry, workbook),
        "calcext:base-cell-address": baseAddress(entry),
      }),
    ),
  );
  const kept = keptOf(format.foreign).elements.filter(({ name }) => name !== "style:map");
  return element("calcext:conditional-format", { "calcext:target-range-address": areasText(areas) }, [
    ...conditions,
    ...kept,
  ]);
}

export const styleMapsOf = (style: XmlElement | undefined): XmlElement[] =>
  style ? childElements(style, "style:map") : [];
