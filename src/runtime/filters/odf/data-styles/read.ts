/** ODF data styles as number format codes, spelt as LibreOffice spells them after loading. */
import { conventionsOf } from "../../../locale/conventions.ts";
import { currentLocale } from "../../../locale/locale.ts";
import { languageIdForTag, localeFor } from "../../../number-format/index.ts";
import { COLORS } from "../../../number-format/tokenize.ts";
import { builtInCodes } from "../../../office/number-formats/built-in.ts";
import { parseColor } from "../../../office/text/properties/codecs.ts";
import { childElements, textContent, type XmlElement } from "../../../package/xml.ts";
import { fieldKeyword } from "./fields.ts";

export interface DataStyle {
  /** In its en-US spelling. */
  readonly code: string;
  /** The locale that the style names, if any. */
  readonly tag: string | undefined;
}

/** A damaged file can ask for any number of digits. */
const MOST_DIGITS = 100;

export const isDataStyle = ({ name }: XmlElement): boolean => /^number:\w+-style$/.test(name);

function digits({ attributes }: XmlElement, name: string): number | undefined {
  const value = parseInt(attributes[`number:${name}`] ?? attributes[`loext:${name}`] ?? "");
  return Number.isNaN(value) ? undefined : Math.min(Math.max(value, 0), MOST_DIGITS);
}

function tagOf({ attributes }: XmlElement): string | undefined {
  const [language, country] = [attributes["number:language"], attributes["number:country"]];
  return language && (country ? `${language}-${country}` : language);
}

const quoted = (text: string): string => `"${text.replaceAll('"', '"\\""')}"`.replace(/^""(?=\\)|(?<=\\")""$/g, "");

function literalCode(text: string, kind: string): string {
  if (kind === "percentage" && text.includes("%")) {
    const [before, ...after] = text.split("%");
    return [before!, after.join("%")].map((part) => part && quoted(part)).join("%");
  }
  const isTemporal = kind === "date" || kind === "time";
  const bare = isTemporal ? /^([ ./:,'-] ?| -)$/ : kind === "currency" ? /^([ ()'-] ?| -)$/ : /^([()-] ?| -)$/;
  return bare.test(text) ? text : quoted(text);
}

function wholePart(source: XmlElement, least: number): string {
  const texts = childElements(source, "number:embedded-text");
  const places = texts.map((text) => digits(text, "position") ?? 0);
  const isGrouped = source.attributes["number:grouping"] === "true";
  const length = Math.max(least, isGrouped ? 4 : 1, ...places.map((place) => place + 1));
  let code = "";
  for (let place = length; place > 0; place--) {
    code += place > (digits(source, "min-integer-digits") ?? 0) ? "#" : "0";
    if (isGrouped && place > 1 && place % 3 === 1) code += ",";
    const text = texts[places.indexOf(place - 1)];
    if (text) code += quoted(textContent(text));
  }
  return code;
}

function decimalCode(source: XmlElement, kind: string, leastWhole = 0): string {
  const places = digits(source, "decimal-places") ?? (kind === "currency" ? 2 : undefined);
  const isGrouped = source.attributes["number:grouping"] === "true";
  if (places === undefined && !isGrouped && kind === "number" && source.name === "number:number") return "General";
  const replacement = source.attributes["number:decimal-replacement"];
  const fixed = digits(source, "min-decimal-places") ?? (replacement === undefined ? places : 0) ?? 0;
  const optional = replacement === " " ? "?" : replacement ? "-" : "#";
  const decimals = places ? `.${"0".repeat(fixed).padEnd(places, optional)}` : "";
  const thousands = Math.log10(Number(source.attributes["number:display-factor"] ?? 1)) / 3;
  const whole = wholePart(source, Math.max(leastWhole, digits(source, "min-integer-digits") ?? 0));
  return whole + decimals + ",".repeat(thousands > 0 && thousands < MOST_DIGITS ? Math.round(thousands) : 0);
}

function scientificCode(source: XmlElement): string {
  const isSigned = (source.attributes["number:forced-exponent-sign"] ?? "true") === "true";
  const exponent = "0".repeat(digits(source, "min-exponent-digits") || 1);
  return `${decimalCode(source, "number", digits(source, "exponent-interval"))}E${isSigned ? "+" : ""}${exponent}`;
}

function fractionCode(source: XmlElement): string {
  const least = digits(source, "min-integer-digits");
  const numerator = "?".repeat(digits(source, "max-numerator-digits") || digits(source, "min-numerator-digits") || 1);
  const largest = source.attributes["number:max-denominator-value"]?.slice(0, MOST_DIGITS);
  const fixed = parseInt(source.attributes["number:denominator-value"] ?? "");
  const denominator = fixed || "?".repeat(largest?.length || digits(source, "min-denominator-digits") || 1);
  return `${least === undefined ? "" : `${wholePart(source, least)}" "`}${numerator}/${denominator}`;
}

function currencyCode(source: XmlElement, style: XmlElement): string {
  const symbol = textContent(source);
  if (symbol === "CCC") return symbol;
  if (symbol === "") {
    const own = conventionsOf(localeFor(tagOf(style) ?? "en-US")).currencySymbol;
    return own === "$" ? own : `[$${own}]`;
  }
  const language = languageIdForTag(tagOf(source) ?? "");
  return `[$${symbol.replace(/[[\]]/g, "")}${language ? `-${language}` : ""}]`;
}

function partCode(part: XmlElement, style: XmlElement, kind: string): string {
  switch (part.name.replace("loext:", "number:")) {
    case "number:text":
      return literalCode(textContent(part), kind);
    case "number:text-content":
      return "@";
    case "number:fill-character":
      return `*${textContent(part)[0] ?? " "}`;
    case "number:number":
      return decimalCode(part, kind);
    case "number:scientific-number":
      return scientificCode(part);
    case "number:fraction":
      return fractionCode(part);
    case "number:currency-symbol":
      return currencyCode(part, style);
    default:
      return fieldKeyword(part) ?? "";
  }
}

function sectionCode(style: XmlElement): string {
  const kind = style.name.slice("number:".length, -"-style".length);
  let awaitsElapsed = style.attributes["number:truncate-on-overflow"] === "false";
  let code = "";
  for (const part of childElements(style)) {
    let text = partCode(part, style, kind);
    if (awaitsElapsed && /^number:(hours|minutes|seconds)$/.test(part.name)) {
      text = `[${text}]`;
      awaitsElapsed = false;
    }
    const places = part.name === "number:seconds" && digits(part, "decimal-places");
    if (places) text += `.${"0".repeat(places)}`;
    // NNNN is the day's name with the separator that follows it.
    code += text === ", " && code.endsWith("NNN") ? "N" : text;
    const color = parseColor(part.attributes["fo:color"] ?? "");
    const colorName = Object.keys(COLORS).find((name) => COLORS[name] === color);
    if (colorName) code = `[${colorName}]${code}`;
  }
  const calendar = childElements(style).find(({ attributes }) =>
    /^(?!gregorian)\w+$/.test(attributes["number:calendar"] ?? ""),
  );
  return calendar ? `[~${calendar.attributes["number:calendar"]}]${code}` : code;
}

/** Such a style stands for the locale's short date, long date, or date and time, whatever its parts are. */
function systemCode(style: XmlElement): string | undefined {
  if (style.name !== "number:date-style" || style.attributes["number:format-source"] !== "language") return undefined;
  const has = (name: string): boolean => childElements(style, `number:${name}`).length > 0;
  const tag = tagOf(style);
  return builtInCodes(tag ? localeFor(tag) : currentLocale()).get(has("hours") ? 70 : has("day-of-week") ? 38 : 30);
}

/** `find` gives the styles that this one names for its other sections. */
export function readDataStyle(style: XmlElement, find: (name: string) => XmlElement | undefined): DataStyle {
  const maps = childElements(style, "style:map").slice(0, 3);
  const isText = style.name === "number:text-style";
  const sections = maps.flatMap(({ attributes }, index) => {
    const applied = find(attributes["style:apply-style-name"] ?? "");
    const condition = /^value\(\)\s*(.+)/.exec(attributes["style:condition"] ?? "")?.[1]?.replace("!=", "<>");
    if (!applied || !condition) return [];
    const isImplied = isText ? index === maps.length - 1 : maps.length === 1 && condition === ">=0";
    return [(isImplied ? "" : `[${condition}]`) + sectionCode(applied)];
  });
  return { code: [...sections, systemCode(style) ?? sectionCode(style)].join(";") || "General", tag: tagOf(style) };
}
