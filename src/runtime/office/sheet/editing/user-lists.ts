let chosenLists: (readonly string[])[] | undefined;

export function setUserLists(lists: (readonly string[])[]): void {
  chosenLists = lists;
}

/** The sequences that filling continues, and that sorting can follow. */
import { conventionsOf } from "../../../locale/conventions.ts";
import type { Locale } from "../../../number-format/index.ts";

export function userLists(locale: Locale): (readonly string[])[] {
  const { shortDays, days, shortMonths, months } = conventionsOf(locale);
  return chosenLists ?? [shortDays, days, shortMonths, months];
}

/** In any letter case; -1 if it is not there. */
export function placeInList(list: readonly string[], text: string): number {
  const wanted = text.toLowerCase();
  return list.findIndex((item) => item.toLowerCase() === wanted);
}
