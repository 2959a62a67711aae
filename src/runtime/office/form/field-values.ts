/** Between a control's content and the value of a database's column. */
import { SECONDS_PER_DAY, serialFromDate } from "../../locale/calendar.ts";
import { struct, type UnoValue } from "../../uno/kit.ts";
import { UNDECIDED } from "../controls/buttons.ts";
import type { DataColumn } from "../database/api/columns.ts";
import { sqlError } from "../database/errors.ts";
import { DAY, momentAt } from "../database/values/moments.ts";
import { familyOf, isTemporal } from "../database/values/types.ts";
import { GraphicObject } from "../document/api/graphic.ts";
import { graphicFrom } from "../document/model/graphic.ts";
import { readInput } from "../number-formats/index.ts";
import type { FormControl } from "./control.ts";
import { formatsOf } from "./formats.ts";
import type { FormList } from "./list.ts";

function holdsText({ column }: DataColumn): boolean {
  const family = familyOf(column);
  return family === undefined || family === "text" || family === "bytes";
}

/** The number format in which the column is shown. */
function formatKeyOf(control: FormControl, { column }: DataColumn): number {
  const [formats, family] = [formatsOf(control), familyOf(column)];
  if (family === "decimal" && column.scale) return formats.keyFor(`0.${"0".repeat(column.scale)}`) ?? 0;
  if (family === "date" || family === "time" || family === "boolean") return formats.standardKey(family);
  return family === "timestamp" ? formats.standardKey("datetime") : 0;
}

/** Dates count as they do in Basic. */
function numberIn(field: DataColumn): number {
  const { rows, index, column } = field;
  if (!isTemporal(column)) return rows.getDouble(index);
  const { Year, Month, Day, Hours, Minutes, Seconds } = rows.getTimestamp(index);
  const day = familyOf(column) === "time" ? 0 : serialFromDate(Year, Month, Day);
  return day + (Hours * 3600 + Minutes * 60 + Seconds) / SECONDS_PER_DAY;
}

function writeNumber({ rows, index, column }: DataColumn, number: number): void {
  if (!isTemporal(column)) return rows.updateObject(index, familyOf(column) === "boolean" ? number !== 0 : number);
  const moment = momentAt(Math.round((number - serialFromDate(1970, 1, 1)) * DAY));
  if (familyOf(column) === "date") rows.updateDate(index, moment);
  else if (familyOf(column) === "time") rows.updateTime(index, moment);
  else rows.updateTimestamp(index, moment);
}

/** The properties that a control takes from its column while it is bound. */
export function settingsFor(control: FormControl, field: DataColumn): Record<string, UnoValue> {
  if (control.$formKind !== "FormattedField" || control.$optional("FormatKey") !== undefined) return {};
  return { FormatKey: formatKeyOf(control, field), TreatAsNumber: !holdsText(field) };
}

function emptyContent(control: FormControl): UnoValue {
  if (control.$formKind === "CheckBox") return control.$flag("TriState") ? UNDECIDED : control.$number("DefaultState");
  if (control.$formKind === "ListBox") return (control as FormList).$positionsOf(undefined);
  return control.$property(control.$string("DataFieldProperty").replace("ImageURL", "Graphic")).default;
}

export function readField(control: FormControl, field: DataColumn): UnoValue {
  const { rows, index } = field;
  if (field.value === null) return emptyContent(control);
  switch (control.$formKind) {
    case "CheckBox":
      if (!holdsText(field) || !control.$string("RefValue")) return Number(rows.getBoolean(index));
      return Number(rows.getString(index) === control.$string("RefValue"));
    case "RadioButton":
      return Number(rows.getString(index) === control.$string("RefValue"));
    case "ListBox":
      return (control as FormList).$positionsOf(rows.getString(index));
    case "DateField":
      return struct("util.Date", rows.getDate(index));
    case "TimeField":
      return struct("util.Time", rows.getTime(index));
    case "NumericField":
    case "CurrencyField":
      return numberIn(field);
    case "FormattedField":
      return holdsText(field) ? rows.getString(index) : numberIn(field);
    case "DatabaseImageControl": {
      const graphic = graphicFrom(rows.getBytes(index));
      return graphic ? new GraphicObject(graphic) : null;
    }
    default:
      if (holdsText(field)) return rows.getString(index);
      return formatsOf(control).format(formatKeyOf(control, field), numberIn(field)).text;
  }
}

function writeText(control: FormControl, field: DataColumn, text: string): void {
  const { rows, index, column } = field;
  const isNull = !holdsText(field) || (control.$flag("ConvertEmptyToNull") && !column.required);
  if (text === "" && isNull) return rows.updateNull(index);
  if (holdsText(field)) return rows.updateObject(index, text);
  const entered = readInput(formatsOf(control), formatKeyOf(control, field), text);
  writeNumber(field, entered?.value ?? sqlError(`"${text}" is no value for the column ${column.name}.`));
}

function writeState(control: FormControl, field: DataColumn, state: number): void {
  const { rows, index } = field;
  const [whenOn, whenOff] = [control.$string("RefValue"), control.$string("SecondaryRefValue")];
  if (control.$formKind === "RadioButton") {
    if (state === 1) rows.updateObject(index, whenOn);
  } else if (state === UNDECIDED) {
    rows.updateNull(index);
  } else if (holdsText(field) && whenOn) {
    rows.updateObject(index, state === 1 ? whenOn : whenOff);
  } else {
    writeNumber(field, state);
  }
}

export function writeField(control: FormControl, field: DataColumn): void {
  const { rows, index, column } = field;
  const { $formKind: kind, $content: content } = control;
  if (kind === "ListBox") return rows.updateObject(index, (control as FormList).$selectedValues()[0]);
  if (content === undefined || content === null) return rows.updateNull(index);
  if (kind === "CheckBox" || kind === "RadioButton") return writeState(control, field, content as number);
  if (typeof content === "string") return writeText(control, field, content);
  if (typeof content === "number") return writeNumber(field, content);
  if (content instanceof GraphicObject) return rows.updateObject(index, content.graphic.bytes);
  // A date or a time changes only its own part of a timestamp.
  const old = field.value === null ? momentAt(0) : rows.getTimestamp(index);
  const moment = { ...old, ...(content as object) };
  if (familyOf(column) === "timestamp") rows.updateTimestamp(index, moment);
  else if (kind === "DateField") rows.updateDate(index, moment);
  else rows.updateTime(index, moment);
}
