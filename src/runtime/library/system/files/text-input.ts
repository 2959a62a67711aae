import { currentHost } from "../../../host/current.ts";
import { currentLocale } from "../../../locale/locale.ts";
import { scanNumber } from "../../../locale/number-text.ts";
import { mismatch } from "../../../values/convert.ts";
import { ErrorCode, raise } from "../../../values/errors.ts";
import { Type } from "../../../values/type.ts";
import { hasType, type Variant } from "../../../values/variant.ts";
import { type Channel, channelAt } from "./channels.ts";

type FieldSource = Pick<Channel, "unreadFields">;

const keyboard: FieldSource = { unreadFields: "" };

function pastEnd(number: number): never {
  return raise(ErrorCode.ReadPastEnd, undefined, `The file that is open as #${number} has no more to read.`);
}

/** With no channel, the host asks for the line. */
export function lineInput(number: number | undefined): string {
  if (number === undefined) return currentHost().inputBox("", "", "");
  const channel = channelAt(number);
  const line = channel.stream.readLine() ?? pastEnd(number);
  channel.linesRead++;
  return line;
}

/** The text between quotes, with `""` for one quote. The rest up to the next comma is dropped if a blank starts it. */
function quotedField(source: FieldSource, nextLine: () => string): string {
  let field = "";
  let rest = source.unreadFields.slice(1);
  for (;;) {
    const quote = rest.indexOf('"');
    if (quote < 0) {
      field += rest;
      rest = nextLine();
    } else if (rest[quote + 1] === '"') {
      field += rest.slice(0, quote + 1);
      rest = rest.slice(quote + 2);
    } else {
      source.unreadFields = rest.slice(quote + 1).replace(/^(?:[ \t][^,\n]*)?[^]/, "");
      return field + rest.slice(0, quote);
    }
  }
}

/** Skips blanks and empty lines. A field without quotes keeps the blanks at its end. */
function nextField(source: FieldSource, nextLine: () => string): string {
  const start = (): number => source.unreadFields.search(/[^ \t\n]/);
  while (start() < 0) source.unreadFields = nextLine();
  const rest = (source.unreadFields = source.unreadFields.slice(start()));
  if (rest.startsWith('"')) return quotedField(source, nextLine);
  const end = rest.search(/[,\n]/);
  source.unreadFields = rest.slice(end + 1);
  return rest.slice(0, end);
}

/** An empty answer is one empty field, and closes a quote, so that the question is never asked without end. */
function keyboardField(): string {
  let isFirstLine = true;
  return nextField(keyboard, () => {
    const line = isFirstLine ? lineInput(undefined) : '"';
    isFirstLine = false;
    return `${line.trim() === "" ? "," : line}\n`;
  });
}

/** Takes a full stop in every locale, and no group separators. Undefined unless the whole field is a number. */
function numberIn(field: string): number | undefined {
  const { decimalSeparator, groupSeparator } = currentLocale();
  const text = field.replace(".", decimalSeparator);
  const scanned = text.includes(groupSeparator) ? undefined : scanNumber(text);
  return scanned?.length === text.length ? scanned.value : undefined;
}

/** One field, for a target that now holds `current`. `isDeclared` says that the target has a type other than Variant. */
export function input(number: number | undefined, current: Variant, isDeclared = current !== undefined): Variant {
  const field = number === undefined ? keyboardField() : nextField(channelAt(number), () => `${lineInput(number)}\n`);
  if (!isDeclared) return numberIn(field) ?? field;
  if (typeof current === "string" || hasType(current, Type.Date)) return field;
  return numberIn(field) ?? (typeof current === "boolean" ? false : mismatch(`The field "${field}" is not a number.`));
}

/** Counts bytes, so that `Input(Lof(n), n)` gives the whole of any file. */
export function Input(count: number, number: number): string {
  const { mode, stream } = channelAt(number);
  if (count < 0) raise(ErrorCode.InvalidCall);
  if (mode !== "binary" && stream.position + count > stream.size()) pastEnd(number);
  return stream.readText(count);
}
