/** The calculation settings as the properties of a document, or of `FunctionAccess`. */
import type { PropertyDefinition, PropertyTable } from "../../uno/kit.ts";
import type { CalculationSettings } from "./workbook.ts";

export function calculationProperties<Owner>(
  settingsOf: (owner: Owner) => CalculationSettings,
  changed?: (owner: Owner) => void,
): PropertyTable<Owner> {
  const setting = <Value extends boolean | number>(
    type: string,
    read: (settings: CalculationSettings) => Value,
    write: (value: Value, old: CalculationSettings) => Partial<CalculationSettings>,
  ): PropertyDefinition<Owner> => ({
    type,
    get: (owner) => read(settingsOf(owner)),
    set(owner, value) {
      Object.assign(settingsOf(owner), write(value as Value, settingsOf(owner)));
      changed?.(owner);
    },
  });
  const plain = (
    type: string,
    key: "iterate" | "iterationCount" | "iterationEpsilon" | "matchWholeCell",
  ): PropertyDefinition<Owner> =>
    setting(
      type,
      (settings) => settings[key],
      (value) => ({ [key]: value }),
    );
  const patternSwitch = (kind: CalculationSettings["patterns"]): PropertyDefinition<Owner> =>
    setting(
      "boolean",
      ({ patterns }) => patterns === kind,
      (isOn, { patterns }) => ({ patterns: isOn ? kind : patterns === kind ? "literal" : patterns }),
    );
  return {
    IsIterationEnabled: plain("boolean", "iterate"),
    IterationCount: plain("long", "iterationCount"),
    IterationEpsilon: plain("double", "iterationEpsilon"),
    MatchWholeCell: plain("boolean", "matchWholeCell"),
    IgnoreCase: setting(
      "boolean",
      ({ caseSensitive }) => !caseSensitive,
      (isOn) => ({ caseSensitive: !isOn }),
    ),
    Wildcards: patternSwitch("wildcards"),
    RegularExpressions: patternSwitch("regularExpressions"),
  };
}
