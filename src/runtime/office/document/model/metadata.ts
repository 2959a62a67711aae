import type { XmlElement } from "../../../package/xml.ts";

export interface DateFields {
  readonly Year: number;
  readonly Month: number;
  readonly Day: number;
}

export interface DateTime extends DateFields {
  readonly Hours: number;
  readonly Minutes: number;
  readonly Seconds: number;
  readonly NanoSeconds: number;
}

export interface LocaleFields {
  readonly Language: string;
  readonly Country: string;
  readonly Variant: string;
}

export interface UserProperty {
  /** A UNO type: `string`, `double`, `boolean`, `util.Date`, `util.DateTime`, `util.Duration`, or another number. */
  readonly type: string;
  readonly isRemovable: boolean;
  value: boolean | number | string | object;
}

/** The fields have the names of `XDocumentProperties`. A date that is not set is undefined. */
export class Metadata {
  Author = "";
  Generator = "";
  Title = "";
  Subject = "";
  Description = "";
  Keywords: readonly string[] = [];
  Language: LocaleFields = { Language: "", Country: "", Variant: "" };
  ModifiedBy = "";
  PrintedBy = "";
  TemplateName = "";
  TemplateURL = "";
  AutoloadURL = "";
  AutoloadSecs = 0;
  DefaultTarget = "";
  EditingCycles = 0;
  EditingDuration = 0;
  CreationDate: DateTime | undefined;
  ModificationDate: DateTime | undefined;
  PrintDate: DateTime | undefined;
  TemplateDate: DateTime | undefined;
  /** By names such as `PageCount`. */
  statistics = new Map<string, number>();
  readonly userDefined = new Map<string, UserProperty>();
  foreign: XmlElement[] = [];
}

/** In the local time zone. */
export function dateTimeAt(milliseconds: number): DateTime {
  const date = new Date(milliseconds);
  return {
    Year: date.getFullYear(),
    Month: date.getMonth() + 1,
    Day: date.getDate(),
    Hours: date.getHours(),
    Minutes: date.getMinutes(),
    Seconds: date.getSeconds(),
    NanoSeconds: date.getMilliseconds() * 1e6,
  };
}
