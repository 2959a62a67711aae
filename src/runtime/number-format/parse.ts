import {
  isPlaceholder,
  isSymbol,
  isTemporal,
  literal,
  type Category,
  type FormatCode,
  type Section,
  type Token,
} from "./format-code.ts";
import { tokenize, type RawSection } from "./tokenize.ts";

const MOST_SECTIONS = 4;
/** LibreOffice stops at 100 symbols; this bound only keeps the work small. */
const LONGEST_CODE = 1000;
const CACHE_SIZE = 2000;

const isField = (token: Token): boolean => token.kind === "keyword" || token.kind === "elapsed";

/** M means minutes after hours, before seconds, and once after seconds. */
function markMinutes(tokens: readonly Token[]): Token[] {
  const fields = tokens.filter(isField);
  let awaitsMinutes = false;
  let hasMinutes = false;
  return tokens.map((token) => {
    if (!isField(token)) return token;
    const position = fields.indexOf(token);
    if (token.text.startsWith("S") && !hasMinutes) awaitsMinutes = true;
    if (!/^MM?$/.test(token.text)) return token;
    const besideClock = fields[position - 1]?.text.startsWith("H") || fields[position + 1]?.text.startsWith("S");
    if (!besideClock && !awaitsMinutes && token.kind !== "elapsed") return token;
    awaitsMinutes = false;
    hasMinutes = true;
    return { ...token, text: `${token.text}I` };
  });
}

function keywordCategory(keyword: string): Category {
  if (/^([HS]|M+I$|AM\/PM|A\/P)/.test(keyword)) return "time";
  return ({ GENERAL: "number", BOOLEAN: "boolean", CCC: "currency" } as const)[keyword] ?? "date";
}

function tokenCategory(token: Token): Category | undefined {
  if (isField(token)) return keywordCategory(token.text);
  if (token.kind === "exponent") return "scientific";
  if (token.kind === "currency") return "currency";
  if (isPlaceholder(token)) return "number";
  if (token.kind !== "symbol") return undefined;
  return ({ "%": "percent", "/": "fraction", "@": "text", $: "currency" } as const)[token.text];
}

/** Undefined where the two cannot stand in one section. */
function combine(sofar: Category, next: Category): Category | undefined {
  if (sofar === "text" || next === "text") return "text";
  if (sofar === next) return sofar;
  if (isTemporal(sofar)) return isTemporal(next) ? "datetime" : next === "fraction" ? sofar : undefined;
  if (sofar === "number") return isTemporal(next) || next === "boolean" ? undefined : next;
  return next === "number" && sofar !== "boolean" ? sofar : undefined;
}

function categoryOf(tokens: readonly Token[]): Category | undefined {
  let category: Category | undefined;
  let inSecondsFraction = false;
  for (const [index, token] of tokens.entries()) {
    inSecondsFraction = isSymbol(token, "0") && (inSecondsFraction || startsSecondsFraction(tokens, index - 1));
    const next = inSecondsFraction ? undefined : tokenCategory(token);
    if (!next) continue;
    category = category ? combine(category, next) : next;
    if (!category) return undefined;
  }
  return category ?? "number";
}

/** Whether the token is the full stop of `SS.00`. */
export function startsSecondsFraction(tokens: readonly Token[], index: number): boolean {
  if (!isSymbol(tokens[index], ".") || !isSymbol(tokens[index + 1], "0")) return false;
  return tokens.slice(0, index).some((token) => isField(token) && token.text.startsWith("S"));
}

function isWellFormed(category: Category, tokens: readonly Token[]): boolean {
  const [exponent, anotherExponent] = tokens.flatMap((token, index) => (token.kind === "exponent" ? [index] : []));
  if (exponent !== undefined) return anotherExponent === undefined && tokens.slice(0, exponent).some(isPlaceholder);
  if (category !== "fraction") return true;
  const [slash, another] = tokens.flatMap((token, index) => (isSymbol(token, "/") ? [index] : []));
  const hasDenominator = tokens.slice(slash).some((token) => isSymbol(token, "#?0123456789"));
  const hasPoint = tokens.some((token) => isSymbol(token, "."));
  return another === undefined && hasDenominator && !hasPoint && tokens.slice(0, slash).some(isPlaceholder);
}

function parseSection({ modifiers, tokens: raw }: RawSection): Section | undefined {
  const tokens = markMinutes(raw);
  const category = categoryOf(tokens);
  if (category) return isWellFormed(category, tokens) ? { ...modifiers, category, tokens } : undefined;
  if (!tokens.some((token) => isSymbol(token, "$"))) return undefined;
  // Beside a currency sign, what would clash is plain text.
  const plain = tokens.map((token) =>
    isField(token) || token.kind === "exponent" ? literal(token.source ?? token.text) : token,
  );
  return { ...modifiers, category: "currency", tokens: plain };
}

function parse(code: string): FormatCode | undefined {
  const sections =
    code === "" || code.length > LONGEST_CODE ? undefined : tokenize(code.replace(/^ +/, ""))?.map(parseSection);
  if (!sections?.every((section) => section !== undefined)) return undefined;
  return { category: sections[0]!.category, sections: sections.slice(0, MOST_SECTIONS) };
}

const parsed = /* @__PURE__ */ new Map<string, FormatCode | undefined>();

/** Reads a code in its en-US spelling. Undefined where LibreOffice refuses it. */
export function parseFormatCode(code: string): FormatCode | undefined {
  if (!parsed.has(code)) {
    if (parsed.size >= CACHE_SIZE) parsed.clear();
    parsed.set(code, parse(code));
  }
  return parsed.get(code);
}
