/** Between a control's content and the value of its binding, which is mostly a cell. */
import { any, type UnoValue, withoutType } from "../../uno/kit.ts";
import { UNDECIDED } from "../controls/buttons.ts";
import type { ValueBinding } from "./cell-bindings.ts";
import type { FormControl } from "./control.ts";

const itemsOf = (list: FormControl): string[] => list.$optional<string[]>("StringItemList") ?? [];

function typesOf(control: FormControl): string[] {
  switch (control.$formKind) {
    case "CheckBox":
    case "RadioButton":
      return control.$string("RefValue") ? ["string", "boolean"] : ["boolean"];
    case "ListBox":
      return ["long", "string"];
    case "FormattedField":
      return control.$flag("TreatAsNumber") ? ["double"] : ["string", "double"];
    case "NumericField":
    case "ScrollBar":
    case "SpinButton":
      return ["double"];
    case "DateField":
      return ["com.sun.star.util.Date"];
    case "TimeField":
      return ["com.sun.star.util.Time"];
    default:
      return ["string"];
  }
}

/** The type in which the two exchange values. */
export function bindingType(control: FormControl, binding: ValueBinding): string | undefined {
  return typesOf(control).find((type) => binding.supportsType(type));
}

function stateFor(control: FormControl, value: UnoValue): number {
  if (value === true || value === control.$string("RefValue")) return 1;
  const isOff = value === false || value === control.$string("SecondaryRefValue");
  return isOff || control.$formKind === "RadioButton" ? 0 : UNDECIDED;
}

export function fromBinding(control: FormControl, binding: ValueBinding): UnoValue {
  const value = withoutType(binding.getValue(bindingType(control, binding)!));
  switch (control.$formKind) {
    case "CheckBox":
    case "RadioButton":
      return stateFor(control, value);
    case "ListBox": {
      const position = typeof value === "number" ? value : itemsOf(control).indexOf(value as string);
      return position >= 0 && position < itemsOf(control).length ? [position] : [];
    }
    case "ScrollBar":
    case "SpinButton":
      return Math.round(Number(value ?? 0));
    default:
      return value;
  }
}

export function toBinding(control: FormControl, binding: ValueBinding): UnoValue {
  const [type, content] = [bindingType(control, binding)!, control.$content];
  switch (control.$formKind) {
    case "CheckBox":
    case "RadioButton":
      if (content === UNDECIDED) return undefined;
      return type === "boolean" ? content === 1 : control.$string(content === 1 ? "RefValue" : "SecondaryRefValue");
    case "ListBox": {
      const [position = -1, ...more] = content as number[];
      if (more.length > 0) return undefined;
      return type === "long" ? any(type, position) : (itemsOf(control)[position] ?? "");
    }
    default:
      return content;
  }
}
