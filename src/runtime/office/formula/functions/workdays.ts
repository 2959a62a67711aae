import { daysIntoWeek } from "../../../locale/weeks.ts";
import { ensure, ERROR } from "../errors.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { floor } from "../values/arithmetic.ts";
import type { Argument, Plain } from "../values/value.ts";
import { numbersOf } from "./collect.ts";
import { addIn, define, type FunctionGroup } from "./definition.ts";

/** Whether each day is free, from Sunday. */
type Weekend = readonly boolean[];

const weekendOf = (...days: number[]): Weekend => Array.from({ length: 7 }, (_, day) => days.includes(day));

/** A number from 1 (Saturday and Sunday) to 7, or 11 (Sunday) to 17, or seven digits from Monday. */
function readWeekend(code: Plain = 1): Weekend {
  if (typeof code === "string" && /^[01]{7}$/.test(code))
    return [...(code[6]! + code.slice(0, 6))].map((digit) => digit === "1");
  ensure(typeof code !== "string", ERROR.value);
  const number = floor(code ?? 1);
  ensure((number >= 1 && number <= 7) || (number >= 11 && number <= 17));
  return number <= 7 ? weekendOf((number + 5) % 7, number - 1) : weekendOf(number - 11);
}

class WorkCalendar {
  private readonly weekend: Weekend;
  /** Only those that fall on a working day. */
  private readonly holidays: number[];
  private readonly daysPerWeek: number;

  constructor({ settings }: Evaluation, holidays: Argument, weekend = readWeekend()) {
    const serials = holidays === undefined ? [] : numbersOf([holidays]).map((day) => floor(day) + settings.nullDate);
    this.weekend = weekend;
    this.holidays = [...new Set(serials)].filter((day) => !weekend[daysIntoWeek(day)]);
    this.daysPerWeek = weekend.filter((isFree) => !isFree).length;
  }

  /** Both ends count. */
  count(start: number, end: number): number {
    if (start > end) return -this.count(end, start);
    const weeks = Math.floor((end - start) / 7);
    let count = weeks * this.daysPerWeek - this.holidays.filter((day) => day >= start && day <= end).length;
    for (let day = start + weeks * 7; day <= end; day++) if (!this.weekend[daysIntoWeek(day)]) count++;
    return count;
  }

  advance(start: number, days: number): number {
    ensure(this.daysPerWeek > 0, ERROR.value);
    const step = Math.sign(days);
    let day = start;
    for (let left = Math.abs(days); left > 0;) {
      const next = day + step * Math.max(1, 7 * Math.floor((left - 1) / this.daysPerWeek));
      left -= Math.abs(this.count(day + step, next));
      day = next;
    }
    return day;
  }
}

export function workdayFunctions(): FunctionGroup {
  return {
    NETWORKDAYS: define("context date date array? array?", (context, start, end, holidays, freeDays) => {
      const weekend = freeDays === undefined ? readWeekend() : numbersOf([freeDays]).map(Boolean);
      ensure(weekend.length === 7);
      return new WorkCalendar(context, holidays, weekend).count(start, end);
    }),
    "NETWORKDAYS.INTL": define("context date date plain?? array?", (context, start, end, weekend, holidays) =>
      new WorkCalendar(context, holidays, readWeekend(weekend)).count(start, end),
    ),
    "WORKDAY.INTL": define(
      "context date integer plain?? array?",
      (context, start, days, weekend, holidays) =>
        new WorkCalendar(context, holidays, readWeekend(weekend)).advance(start, days) - context.settings.nullDate,
      { format: "date" },
    ),
    ...addIn("analysis", {
      WORKDAY: define(
        "context date integer array?",
        (context, start, days, holidays) =>
          new WorkCalendar(context, holidays).advance(start, days) - context.settings.nullDate,
      ),
      NETWORKDAYS_EXCEL2003: define("context date date array?", (context, start, end, holidays) =>
        new WorkCalendar(context, holidays).count(start, end),
      ),
    }),
  };
}
