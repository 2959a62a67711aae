/** How Basic's values read in a debugger and in `console.log`. */
import { BasicArray } from "../../values/array.ts";
import { toText } from "../../values/convert.ts";
import { Currency } from "../../values/currency.ts";
import { Decimal } from "../../values/decimal.ts";
import { Ref } from "../../values/ref.ts";
import { Type, type TypeCode } from "../../values/type.ts";
import { ErrorValue, Missing, NoValue, TypedNumber, type Variant } from "../../values/variant.ts";

const SHOWN_ELEMENTS = 10;
const SHOWN_DEPTH = 2;
/** VS Code's debugger calls the first, and Node's `inspect` the second. */
const DESCRIBERS = ["debug.description", "nodejs.util.inspect.custom"];

const nameOf = (type: TypeCode): string => Object.entries(Type).find(([, code]) => code === type)![0];

function describeArray(array: BasicArray, depth: number): string {
  const bounds = Array.from({ length: array.rank }, (_, at) => array.bounds.slice(at * 2, at * 2 + 2).join(" To "));
  const length = depth < SHOWN_DEPTH ? Math.min(array.size, SHOWN_ELEMENTS) : 0;
  const elements = Array.from({ length }, (_, offset) => {
    const isBare = array.type !== Type.Date;
    return describe(isBare ? array.load(offset) : array.read(offset), depth + 1);
  });
  if (length < array.size) elements.push("…");
  return `${nameOf(array.shownType)}(${bounds.join(", ")}) [${elements.join(", ")}]`;
}

function describe(value: Variant | Ref, depth: number): string {
  if (value instanceof Ref) return describe(value.value, depth);
  if (value === undefined) return "Empty";
  if (value === null) return "Nothing";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object") return toText(value);
  if (value instanceof BasicArray) return describeArray(value, depth);
  if (value instanceof NoValue) return nameOf(value.type);
  if (value instanceof ErrorValue) return value === Missing ? "Missing" : `Error ${value.number}`;
  if (value instanceof TypedNumber) return `${toText(value)} (${nameOf(value.type)})`;
  if (value instanceof Currency) return `${toText(value)} (Currency)`;
  return value instanceof Decimal ? `${toText(value)} (Decimal)` : value.constructor.name;
}

function describeThis(this: Variant | Ref): string {
  return describe(this, 0);
}

export function describeValues(): void {
  for (const type of [TypedNumber, Currency, Decimal, ErrorValue, NoValue, BasicArray, Ref]) {
    for (const name of DESCRIBERS) {
      Object.defineProperty(type.prototype, Symbol.for(name), { value: describeThis, configurable: true });
    }
  }
}
