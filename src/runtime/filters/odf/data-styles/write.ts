/** A number format code as ODF data styles. */
import { isPlaceholder, isSymbol, isTemporal, type Section, type Token } from "../../../number-format/format-code.ts";
import {
  formatNumber,
  type Locale,
  localeFor,
  parseFormatCode,
  tagForLanguageId,
} from "../../../number-format/index.ts";
import { startsSecondsFraction } from "../../../number-format/parse.ts";
import { printColor } from "../../../office/text/properties/codecs.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { fieldElement } from "./fields.ts";

/** The parser drops `*x`, so it is handed over as text that starts with this private character. */
const FILL_MARK = "\uE000";

const STYLE_KINDS: Readonly<Record<string, string>> = {
  percent: "percentage",
  currency: "currency",
  date: "date",
  datetime: "date",
  time: "time",
  boolean: "boolean",
  text: "text",
};

function localeAttributes(tag: string | undefined): XmlAttributes {
  const [language, country] = tag?.split("-") ?? [];
  return { ...(language && { "number:language": language }), ...(country && { "number:country": country }) };
}

const count = (tokens: readonly Token[], characters: string): number =>
  tokens.filter((token) => isSymbol(token, characters)).length;

function embeddedTexts(whole: readonly Token[]): XmlElement[] {
  const texts = new Map<number, string>();
  whole.forEach((token, index) => {
    if (isPlaceholder(token) || isSymbol(token, ",")) return;
    const position = count(whole.slice(index), "0#?");
    texts.set(position, (texts.get(position) ?? "") + token.text);
  });
  return [...texts].map(([position, text]) =>
    element("number:embedded-text", { "number:position": String(position) }, [text]),
  );
}

function decimalNumber(tokens: readonly Token[]): XmlElement {
  const point = tokens.findIndex((token) => isSymbol(token, "."));
  const end = tokens.findLastIndex(isPlaceholder) + 1;
  const whole = tokens.slice(0, point < 0 ? end : point);
  const decimals = point < 0 ? [] : tokens.slice(point + 1);
  const dashes = count(decimals, "-");
  const attributes: XmlAttributes = {
    "number:decimal-places": String(count(decimals, "0#?-")),
    "number:min-decimal-places": String(count(decimals, "0")),
    "number:min-integer-digits": String(count(whole, "0")),
  };
  if (count(decimals, "#?-") > 0) {
    attributes["number:decimal-replacement"] = count(decimals, "?") > 0 ? " " : "-".repeat(dashes);
  }
  if (count(whole, ",") > 0) attributes["number:grouping"] = "true";
  const thousands = count(tokens.slice(end), ",");
  if (thousands > 0) attributes["number:display-factor"] = String(1000 ** thousands);
  return element("number:number", attributes, embeddedTexts(whole));
}

function scientificNumber(tokens: readonly Token[]): XmlElement {
  const exponent = tokens.findIndex((token) => token.kind === "exponent");
  const mantissa = tokens.slice(0, exponent);
  const point = mantissa.findIndex((token) => isSymbol(token, "."));
  const whole = point < 0 ? mantissa : mantissa.slice(0, point);
  return element("number:scientific-number", {
    ...decimalNumber(mantissa).attributes,
    "number:min-exponent-digits": String(count(tokens.slice(exponent), "0#?")),
    "number:exponent-interval": String(count(whole, "#") > 0 ? count(whole, "0#?") : 1),
    "number:forced-exponent-sign": String(tokens[exponent]!.text.endsWith("+")),
  });
}

function fraction(tokens: readonly Token[]): XmlElement {
  const slash = tokens.findIndex((token) => isSymbol(token, "/"));
  const gap = tokens.slice(0, slash).findLastIndex((token) => !isPlaceholder(token));
  const numerator = tokens.slice(gap + 1, slash);
  const denominator = tokens.slice(slash + 1).map((token) => token.text);
  const attributes: XmlAttributes = {
    ...(gap >= 0 && { "number:min-integer-digits": String(count(tokens.slice(0, gap), "0")) }),
    "number:min-numerator-digits": String(Math.max(count(numerator, "0?"), 1)),
    "loext:max-numerator-digits": String(numerator.length),
  };
  if (/^[1-9]/.test(denominator.join(""))) {
    attributes["number:denominator-value"] = denominator.join("");
  } else {
    attributes["number:min-denominator-digits"] = String(denominator.length);
    attributes["number:max-denominator-value"] = "9".repeat(denominator.length);
  }
  return element("number:fraction", attributes);
}

/** Where the tokens of the number itself start and end. */
function numberSpan({ category, tokens }: Section): [start: number, end: number] | undefined {
  let start = tokens.findIndex(isPlaceholder);
  if (start < 0 || isTemporal(category) || category === "text") return undefined;
  if (isSymbol(tokens[start - 1], ".")) start--;
  let end = tokens.findLastIndex((token) => isSymbol(token, category === "fraction" ? "#?0123456789" : "0#?")) + 1;
  if (isSymbol(tokens[end], ".") && isSymbol(tokens[end + 1], "-")) {
    do end++;
    while (isSymbol(tokens[end], "-"));
  }
  while (isSymbol(tokens[end], ",")) end++;
  return [start, end];
}

function numberElement(tokens: readonly Token[]): XmlElement {
  if (tokens.some((token) => token.kind === "exponent")) return scientificNumber(tokens);
  const isFraction = count(tokens, "/") === 1 && count(tokens, ".") === 0;
  return isFraction ? fraction(tokens) : decimalNumber(tokens);
}

/** An element, or text. */
function tokenPart(token: Token, currencyTag: string | undefined): XmlElement | string {
  const { kind, text } = token;
  if (kind === "currency") return element("number:currency-symbol", localeAttributes(currencyTag), [text]);
  if (kind === "literal") return text.startsWith(FILL_MARK) ? element("number:fill-character", {}, [text[1]!]) : text;
  if (kind === "symbol") return text === "@" ? element("number:text-content") : text;
  if (text === "GENERAL") return element("number:number", { "number:min-integer-digits": "1" });
  if (text === "CCC") return element("number:currency-symbol", {}, [text]);
  return fieldElement(text) ?? text;
}

/** What `NNNN` has after the day's name. */
const weekdaySeparator = (locale: Locale): string =>
  /\P{L}*$/u.exec(formatNumber(parseFormatCode("NNNN")!, 2, locale).text)![0];

function sectionParts(section: Section, currencyTag: string | undefined, locale: Locale): (XmlElement | string)[] {
  const { tokens } = section;
  const span = numberSpan(section);
  const parts: (XmlElement | string)[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    const last = parts.at(-1);
    if (index === span?.[0]) {
      parts.push(numberElement(tokens.slice(...span)));
      index = span[1] - 1;
    } else if (typeof last === "object" && last.name === "number:seconds" && startsSecondsFraction(tokens, index)) {
      const start = index;
      while (isSymbol(tokens[index + 1], "0")) index++;
      last.attributes["number:decimal-places"] = String(index - start);
    } else if (isSymbol(token, "$") && section.category === "currency") {
      // An empty symbol stands for the locale's own.
      parts.push(locale.tag === "en-US" ? element("number:currency-symbol") : "$");
    } else {
      parts.push(tokenPart(token, currencyTag));
      if (token.kind === "keyword" && token.text === "NNNN") parts.push(weekdaySeparator(locale));
    }
  }
  return parts;
}

function withTextElements(parts: readonly (XmlElement | string)[]): XmlElement[] {
  const elements: XmlElement[] = [];
  for (const part of parts) {
    const last = elements.at(-1);
    if (typeof part !== "string") elements.push(part);
    else if (last?.name === "number:text") last.children.push(part);
    else elements.push(element("number:text", {}, [part]));
  }
  return elements.length > 0 ? elements : [element("number:text")];
}

/** A code's sections hold for these values where they state no condition. */
function impliedCondition(index: number, sections: readonly Section[]): string {
  const numeric = sections.filter((section, position) => position < 3 && section.category !== "text").length;
  if (numeric === 1) return "<=1.7976931348623157E+308";
  return [numeric === 2 ? ">=0" : ">0", "<0", "=0"][index]!;
}

/**
 * `code` is in its en-US spelling, and `tag` the locale that it belongs to, if not the document's. The style called
 * `name` comes last, after one for each further section. Nothing comes of a code that is not valid.
 */
export function writeDataStyle(name: string, code: string, tag?: string): XmlElement[] {
  const marked = code.replace(/"[^"]*"|[\\_].|\[[^\]]*\]|\*([^"])/g, (all, fill?: string) =>
    fill ? `"${FILL_MARK}${fill}"` : all,
  );
  const sections = parseFormatCode(marked)?.sections ?? [];
  const calendar = /\[~(\w+)\]/.exec(code)?.[1];
  const currencyTag = tagForLanguageId(/\[\$[^\]-]+-(\w+)\]/.exec(code)?.[1] ?? "");
  return sections.map((section, index) => {
    const isMain = index === sections.length - 1;
    const children = withTextElements(sectionParts(section, currencyTag, localeFor(tag ?? "en-US")));
    for (const { name: part, attributes } of calendar ? children : [])
      if (/^number:(day|month|year|era)/.test(part)) attributes["number:calendar"] = calendar!;
    if (section.color !== undefined) {
      children.unshift(element("style:text-properties", { "fo:color": printColor(section.color) }));
    }
    for (const [position, { condition }] of (isMain ? sections.slice(0, -1) : []).entries()) {
      const test = condition ? condition.operator + condition.limit : impliedCondition(position, sections);
      const attributes = { "style:condition": `value()${test.replace("<>", "!=")}` };
      children.push(element("style:map", { ...attributes, "style:apply-style-name": `${name}P${position}` }));
    }
    const kind = index === 3 ? "text" : (STYLE_KINDS[section.category] ?? "number");
    const attributes = {
      "style:name": isMain ? name : `${name}P${index}`,
      ...localeAttributes(section.localeTag ?? tag),
      ...(!isMain && { "style:volatile": "true" }),
      ...(section.tokens.some((token) => token.kind === "elapsed") && { "number:truncate-on-overflow": "false" }),
    };
    return element(`number:${kind}-style`, attributes, children);
  });
}
