import { currentHost } from "../../host/current.ts";
import { SECONDS_PER_DAY, serialFromJavaScript } from "../../locale/calendar.ts";
import { clockToText } from "../../locale/date-text.ts";
import { intlDateFormat, US_ENGLISH } from "../../locale/locale.ts";
import { session } from "../../session.ts";
import { Format } from "../temporal/format.ts";

/** Basic's clock shows whole seconds. */
export function serialAt(milliseconds: number): number {
  return serialFromJavaScript(new Date(Math.floor(milliseconds / 1000) * 1000));
}

export function Now(): number {
  return serialAt(currentHost().now());
}

export function today(): number {
  return Math.floor(Now());
}

function hasTwelveHourClock(tag: string): boolean {
  return tag === US_ENGLISH.tag || intlDateFormat(tag, { hour: "numeric" }).resolvedOptions().hour12 === true;
}

export function Time(): string {
  return hasTwelveHourClock(session.locale) ? Format(Now(), "HH:MM:SS AM/PM") : clockToText(Timer());
}

export function Timer(): number {
  return Math.round((Now() % 1) * SECONDS_PER_DAY);
}

/** Ticks start at a day's worth and not at 0, which macros take for "not measured yet". */
const FIRST_TICK = 86_400_000;
let firstReading: number | undefined;

export function GetSystemTicks(): number {
  const now = currentHost().now();
  firstReading ??= now;
  return (FIRST_TICK + now - firstReading) | 0;
}

export function setClock(): void {
  currentHost().warn("Assigning to Date or Time does not set the clock, as in LibreOffice.");
}
