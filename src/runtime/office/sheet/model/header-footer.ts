/** The texts of a page style's headers and footers, which are its `extra`. */
import type { Style } from "../../document/model/styles.ts";
import type { TextBody, TextScope } from "../../text/model/body.ts";
import { copyBody } from "../../text/model/copy.ts";
import { Field } from "../../text/model/field.ts";
import { createBody, startOf } from "../../text/model/navigation.ts";

export interface Regions {
  readonly left: TextBody;
  readonly center: TextBody;
  readonly right: TextBody;
}

export type PagePart = `${"Right" | "Left" | "First"}Page${"Header" | "Footer"}`;

/** A part that is left out is empty. */
export type PageTexts = Partial<Record<PagePart, Regions>>;

/** What LibreOffice shows for the fields while no page is being printed. */
const PLACEHOLDERS: Readonly<Record<string, string>> = { PageNumber: "1", PageCount: "99" };

const SCOPE: TextScope = {
  changed() {},
  fieldText: ({ kind, values }) =>
    kind === "DateTime" ? (values.get("IsDate") === false ? "00:00:00" : "00/00/0000") : (PLACEHOLDERS[kind] ?? "???"),
};

export function pageTexts(style: Style): PageTexts {
  return (style.extra ??= {});
}

export function copyRegions(regions: Partial<Regions> = {}): Regions {
  const copy = (body: TextBody | undefined): TextBody => (body ? copyBody(body, SCOPE) : createBody(SCOPE));
  return { left: copy(regions.left), center: copy(regions.center), right: copy(regions.right) };
}

function line(...parts: (string | Field)[]): TextBody {
  const body = createBody(SCOPE);
  const { paragraph } = startOf(body);
  for (const part of parts) {
    if (typeof part === "string") paragraph.append(part);
    else paragraph.appendInline(part);
  }
  return body;
}

export function defaultPageTexts(): PageTexts {
  return {
    RightPageHeader: copyRegions({ center: line(new Field("SheetName")) }),
    RightPageFooter: copyRegions({ center: line("Page ", new Field("PageNumber")) }),
  };
}

export function reportPageTexts(): PageTexts {
  const [date, time] = [true, false].map((isDate) => new Field("DateTime", [["IsDate", isDate]]));
  const left = line(new Field("SheetName"), " (", new Field("DocInfo.Title"), ")");
  return {
    RightPageHeader: copyRegions({ left, right: line(date!, ", ", time!) }),
    RightPageFooter: copyRegions({ center: line("Page ", new Field("PageNumber"), " / ", new Field("PageCount")) }),
  };
}
