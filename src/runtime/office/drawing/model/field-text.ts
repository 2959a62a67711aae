/** What the fields in a shape's text show. */
import { currentHost } from "../../../host/current.ts";
import { element } from "../../../package/xml.ts";
import { type DateTime, dateTimeAt } from "../../document/model/metadata.ts";
import { Field } from "../../text/model/field.ts";
import { paragraphsOf } from "../../text/model/navigation.ts";
import type { Drawing } from "./drawing.ts";
import { Page } from "./page.ts";
import type { Shape } from "./shape.ts";

type Style = Intl.DateTimeFormatOptions;

const LONG_DATE: Style = { dateStyle: "full" };
const SHORT_DATE: Style = { dateStyle: "short" };
const DAY: Style = { day: "numeric", year: "numeric" };
const MINUTES: Style = { hour: "2-digit", minute: "2-digit" };
const SECONDS: Style = { ...MINUTES, second: "2-digit" };

/** By the field's `NumberFormat`, from 3. Those before are the locale's usual one. */
const DATE_STYLES: readonly Style[] = [
  LONG_DATE,
  { day: "2-digit", month: "2-digit", year: "2-digit" },
  { day: "2-digit", month: "2-digit", year: "numeric" },
  { ...DAY, month: "short" },
  { ...DAY, month: "long" },
  { ...DAY, month: "long", weekday: "short" },
  LONG_DATE,
];
const TIME_STYLES: readonly Style[] = ["h23", "h12"].flatMap((cycle) =>
  [MINUTES, SECONDS, { ...SECONDS, fractionalSecondDigits: 2 }].map(
    (style) => ({ ...style, hourCycle: cycle }) as Style,
  ),
);

/** A date from a file keeps its text, whose format is a data style. */
function dateText({ values, element: source }: Field): string | undefined {
  if (source) return undefined;
  const fixed = values.get("IsFixed") ? (values.get("DateTime") as DateTime | undefined) : undefined;
  const { Year, Month, Day, Hours, Minutes, Seconds } = fixed ?? dateTimeAt(currentHost().now());
  const index = ((values.get("NumberFormat") ?? 0) as number) - 3;
  const style = values.get("IsDate") === false ? (TIME_STYLES[index] ?? SECONDS) : (DATE_STYLES[index] ?? SHORT_DATE);
  const format = new Intl.DateTimeFormat(currentHost().locale, { ...style, timeZone: "UTC" });
  return format.format(Date.UTC(Year, Month - 1, Day, Hours, Minutes, Seconds)).replaceAll("\u202F", " ");
}

/** Gives the fields in a shape's text what they show on its page. */
export function showFields({ model, pageList, text }: Shape): void {
  const page = pageList?.owner;
  if (!text || !(page instanceof Page) || page.sort !== "page") return;
  const drawing = model as Drawing;
  for (const paragraph of paragraphsOf(text)) {
    for (const { inline } of paragraph.runs) {
      if (inline instanceof Field) inline.shown = fieldTextOn(inline, drawing, page) ?? inline.shown;
    }
  }
}

/** Undefined for a field that goes on showing what it last did. */
export function fieldTextOn(field: Field, drawing: Drawing, page: Page): string | undefined {
  const { kind, values } = field;
  if (kind === "DateTime") return dateText(field);
  if (kind === "Author") return values.get("Content") as string | undefined;
  if (kind === "PageNumber") return String(drawing.numberOf(page));
  if (kind === "PageCount") return String(drawing.pages.length);
  return kind === "PageName" ? drawing.shownNameOf(page) : undefined;
}

export function footerField(role: string): Field {
  if (role === "page-number") return Object.assign(new Field("PageNumber"), { shown: "<number>" });
  const shown = `<${role.replace("-", "/")}>`;
  return Object.assign(new Field(""), { shown, element: element(`presentation:${role}`) });
}
