import { toBoolean } from "../../values/convert.ts";
import { Null, type Variant } from "../../values/variant.ts";
import { invalidCall } from "./arguments.ts";

export function IIf(condition: boolean, whenTrue: Variant, whenFalse: Variant): Variant {
  return condition ? whenTrue : whenFalse;
}

export function Choose(position: number, ...choices: Variant[]): Variant {
  return position >= 1 && position <= choices.length ? choices[position - 1] : Null;
}

export function Switch(...conditionsAndValues: Variant[]): Variant {
  if (conditionsAndValues.length % 2 !== 0) invalidCall("Switch needs a value after each condition.");
  for (let at = 0; at < conditionsAndValues.length; at += 2) {
    if (toBoolean(conditionsAndValues[at])) return conditionsAndValues[at + 1];
  }
  return Null;
}
