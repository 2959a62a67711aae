import { currentLocale } from "../../locale/locale.ts";
import {
  numberToText,
  plainDecimal,
  scanNumber,
  SHORT_DOUBLE_DECIMALS,
  SHORT_SINGLE_DECIMALS,
} from "../../locale/number-text.ts";
import { session } from "../../session.ts";
import {
  finite,
  isNumberText,
  mismatch,
  toDouble,
  toDoubleVba,
  toLong,
  toSingle,
  toText,
} from "../../values/convert.ts";
import { Decimal, toDecimal } from "../../values/decimal.ts";
import { ErrorCode, raise } from "../../values/errors.ts";
import { Type } from "../../values/type.ts";
import { ErrorValue, hasType, type Variant } from "../../values/variant.ts";
import { IsNumeric } from "./types.ts";

export {
  toBoolean as CBool,
  toByte as CByte,
  toCurrency as CCur,
  toInteger as CInt,
  toLong as CLng,
  toText as CStr,
} from "../../values/convert.ts";

/** Unlike an assignment, these conversions refuse text that holds anything but a number. */
function strict(value: Variant): Variant {
  if (typeof value !== "string" || value === "" || isNumberText(value)) return value;
  return mismatch(`"${value}" is not a number.`);
}

export function CDbl(value: Variant): number {
  if (typeof value === "number") return value;
  const plain = typeof value === "string" ? plainDecimal(value) : NaN;
  return Number.isNaN(plain) ? toDouble(strict(value)) : plain;
}

export function CDblVba(value: Variant): number {
  return toDoubleVba(strict(value));
}

export function CSng(value: Variant): number {
  return toSingle(strict(value));
}

export function CSngVba(value: Variant): number {
  return toSingle(CDblVba(value));
}

export function CDec(value: Variant): Variant {
  if (typeof strict(value) === "string") {
    const scanned = scanNumber(value as string);
    return Decimal.fromDigits(scanned?.digits ?? String(scanned?.value ?? 0));
  }
  // A Single has seven digits to give.
  return hasType(value, Type.Single) ? Decimal.fromDigits(toDouble(value).toPrecision(7)) : toDecimal(value);
}

export function CVar(value: Variant): Variant {
  return value;
}

export function CVErr(number: number): Variant {
  return number >= -32_768 && number <= 32_767 ? new ErrorValue(number & 0xffff) : raise(ErrorCode.Overflow);
}

/** A negative Integer has 16 bits, and any other negative number 32. */
function unsigned(value: Variant): number {
  return hasType(value, Type.Integer) ? toLong(value) & 0xffff : toLong(value) >>> 0;
}

export function Hex(value: Variant): string {
  return unsigned(value).toString(16).toUpperCase();
}

export function Oct(value: Variant): string {
  return unsigned(value).toString(8);
}

export function Str(value: Variant): string {
  if (!IsNumeric(value)) return toText(value);
  let text: string;
  if (typeof value === "number") text = numberToText(value, SHORT_DOUBLE_DECIMALS, ".");
  else if (hasType(value, Type.Single)) text = numberToText(toDouble(value), SHORT_SINGLE_DECIMALS, ".");
  else text = toText(value).replace(",", ".").replace(currentLocale().decimalSeparator, ".");
  if (!session.compatibility) return ` ${text}`;
  const short = text.replace(/^(-?)0\./, "$1.");
  return /^[- ]/.test(short) ? short : ` ${short}`;
}

export function Val(text: string): number {
  const plain = plainDecimal(text, ".");
  if (!Number.isNaN(plain)) return plain;
  const packed = text.replace(/[ \t\n\r]/g, "");
  const radix = /^&(?:H([+-]?[\dA-F]+)|O([+-]?[0-7]+))/i.exec(packed);
  // LibreOffice keeps only 16 bits of a hexadecimal or octal number.
  if (radix) return (parseInt(radix[1] ?? radix[2]!, radix[1] === undefined ? 8 : 16) << 16) >> 16;
  const number = /^[+-]?(?:\d[\d,]*\.?\d*|\.\d+)(?:E[+-]?\d+)?/i.exec(packed);
  return number ? finite(Number(number[0].replaceAll(",", ""))) : 0;
}
