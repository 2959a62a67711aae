/** Controls of one name form a group, in which option buttons exclude each other. */
import { checkIndex, type Out } from "../../uno/kit.ts";
import type { Container } from "./container.ts";
import type { Extensible, FormPart } from "./part.ts";

const settingOf = (part: FormPart, name: string): unknown => part.$properties().has(name) && part.$getProperty(name);

export const groupNameOf = (part: FormPart): string => (settingOf(part, "GroupName") as string) || part.getName();

export function optionsBeside(option: FormPart): FormPart[] {
  const name = groupNameOf(option);
  const isOfGroup = (other: FormPart): boolean => other.$formKind === "RadioButton" && groupNameOf(other) === name;
  return option.$parent?.$elements.filter((other) => other !== option && isOfGroup(other)) ?? [];
}

/** Those with the `TabIndex` 0 come last. */
function inTabOrder({ $elements }: Container): FormPart[] {
  const rank = (part: FormPart): number => (settingOf(part, "TabIndex") as number) || Number.MAX_SAFE_INTEGER;
  const controls = $elements.filter(({ $formKind }) => $formKind !== "Form" && $formKind !== "HiddenControl");
  return controls.sort((one, other) => rank(one) - rank(other));
}

function groupNamed(form: Container, name: string): FormPart[] {
  return inTabOrder(form).filter((part) => groupNameOf(part) === name);
}

/** One option button is a group, but any other control only with a namesake. */
function groupNames(form: Container): string[] {
  const [seen, groups] = [new Set<string>(), new Set<string>()];
  for (const part of form.$elements.filter(({ $formKind }) => $formKind !== "Form")) {
    const name = groupNameOf(part);
    (seen.has(name) || part.$formKind === "RadioButton" ? groups : seen).add(name);
  }
  return [...groups];
}

/** Gives a form `XTabControllerModel`. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
export function withGroups<Base extends Extensible<Container & { isOpen: boolean }>>(base: Base) {
  abstract class Grouped extends base {
    $groupsControls = false;

    getGroupControl(): boolean {
      return this.$groupsControls || this.isOpen;
    }

    setGroupControl(groupsControls: boolean): void {
      this.$groupsControls = groupsControls;
    }

    getControlModels(): FormPart[] {
      return inTabOrder(this);
    }

    setControlModels(models: readonly FormPart[]): void {
      const own = models.filter((model) => model.$parent === this && model.$properties().has("TabIndex"));
      own.forEach((model, position) => model.$setProperty("TabIndex", position + 1));
    }

    /** The models become a group by taking one name. */
    setGroup(models: readonly FormPart[], name: string): void {
      for (const model of models) model.$setProperty("Name", name || models[0]!.getName());
    }

    getGroupCount(): number {
      return groupNames(this).length;
    }

    getGroup(index: number, models: Out<FormPart[]>, name: Out<string>): void {
      const names = groupNames(this);
      name.value = names[checkIndex(index, names.length)]!;
      models.value = groupNamed(this, name.value);
    }

    getGroupByName(name: string, models: Out<FormPart[]>): void {
      models.value = groupNamed(this, name);
    }
  }
  return Grouped;
}
