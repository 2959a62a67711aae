/** Controls of one name form a group, in which option buttons exclude each other. */
import type { Container } from "./container.ts";
import type { FormPart } from "./part.ts";

const settingOf = (part: FormPart, name: string): unknown => part.$properties().has(name) && part.$getProperty(name);

export const groupNameOf = (part: FormPart): string => (settingOf(part, "GroupName") as string) || part.getName();

export function optionsBeside(option: FormPart): FormPart[] {
  const name = groupNameOf(option);
  const isOfGroup = (other: FormPart): boolean => other.$formKind === "RadioButton" && groupNameOf(other) === name;
  return option.$parent?.$elements.filter((other) => other !== option && isOfGroup(other)) ?? [];
}

/** Those with the `TabIndex` 0 come last. */
export function inTabOrder({ $elements }: Container): FormPart[] {
  const rank = (part: FormPart): number => (settingOf(part, "TabIndex") as number) || Number.MAX_SAFE_INTEGER;
  const controls = $elements.filter(({ $formKind }) => $formKind !== "Form" && $formKind !== "HiddenControl");
  return controls.sort((one, other) => rank(one) - rank(other));
}

export function groupNamed(form: Container, name: string): FormPart[] {
  return inTabOrder(form).filter((part) => groupNameOf(part) === name);
}

/** One option button is a group, but any other control only with a namesake. */
export function groupNames(form: Container): string[] {
  const [seen, groups] = [new Set<string>(), new Set<string>()];
  for (const part of form.$elements.filter(({ $formKind }) => $formKind !== "Form")) {
    const name = groupNameOf(part);
    (seen.has(name) || part.$formKind === "RadioButton" ? groups : seen).add(name);
  }
  return [...groups];
}
