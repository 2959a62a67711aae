/** Word's fields as Writer's. */
import type { DateTime } from "../../../office/document/model/metadata.ts";
import { Field } from "../../../office/text/model/field.ts";
import type { Value } from "../../../office/text/model/format.ts";
import { Numbering } from "../../../office/text/model/numerals.ts";
import { FieldMaster, VariableType } from "../../../office/text/writer/model/contents.ts";
import type { TextModel } from "../../../office/text/writer/model/document.ts";
import { fieldText } from "../../../office/text/writer/model/field-text.ts";
import { entryOf } from "../../../package/entry-of.ts";
import { codeOfPicture, numbersOfDate } from "../formats/date-pictures.ts";
import { type FieldCode, isCounting, NUMERAL_SWITCHES, PLAIN_FIELDS } from "../formats/field-codes.ts";
import { formatOf } from "../formats/values.ts";
import { attribute, child, children, indexIn, type Source, valueOf } from "../markup.ts";

/** A field whose result has been read. */
export interface FieldSource extends FieldCode {
  readonly shown: string;
  readonly isLocked: boolean;
}

type Reader = (source: FieldSource, model: TextModel) => Field | undefined;

const fieldOf = (kind: string, values: Record<string, Value>): Field => new Field(kind, formatOf(values));

function numberingOf({ switches }: FieldCode): number | undefined {
  const word = switches.get("*") ?? "";
  return indexIn(NUMERAL_SWITCHES, /^[a-z]/.test(word) && word !== "arabic" ? word.toLowerCase() : word.toUpperCase());
}

/** A file has only the text of a fixed date. The value is the one that shows as that text. */
function fixDate(field: Field, { shown, switches }: FieldSource, model: TextModel): Field | undefined {
  const picture = switches.get("@") ?? (field.values.get("IsDate") ? "M/d/yy" : "hh:mm:ss");
  const { y = 1899, M, d = y === 1899 ? 30 : 1, h = 0, m = 0, s = 0 } = numbersOfDate(shown, picture);
  const Year = y >= 100 ? y : y + (y < 30 ? 2000 : 1900);
  for (const Month of M ? [M] : [12, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]) {
    for (const Hours of [h, (h + 12) % 24, h % 12]) {
      const value: DateTime = { Year, Month, Day: d, Hours, Minutes: m, Seconds: s, NanoSeconds: 0 };
      field.values.set("DateTimeValue", value);
      if (fieldText(model, field) === shown) return field;
    }
  }
  return undefined;
}

const readPlain: Reader = (source, model) => {
  const { keyword, switches, isLocked, shown } = source;
  const { kind, values } = PLAIN_FIELDS[keyword]!;
  const field = fieldOf(kind, values ?? {});
  const set = (name: string, value: Value): void => void (value !== undefined && field.values.set(name, value));
  if (isCounting(kind)) {
    set("NumberingType", numberingOf(source) ?? (kind === "PageNumber" ? Numbering.AsPageStyle : Numbering.Arabic));
    return field;
  }
  const picture = switches.get("@");
  if (kind === "FileName") set("FileFormat", switches.has("p") ? 0 : 3);
  if (kind.endsWith("DateTime")) set("IsDate", picture ? /[dDyYM]/.test(picture) : keyword !== "TIME");
  if (picture) set("NumberFormat", model.numberFormats.keyFor(codeOfPicture(picture)));
  if (!isLocked) return field;
  set("IsFixed", true);
  if (kind === "DateTime") return fixDate(field, source, model);
  set(/\.\w+Author$/.test(kind) ? "Author" : "Content", shown);
  return field;
};

const readReference: Reader = ({ keyword, argument, switches }) => {
  const part = switches.has("p") ? 3 : ["r", "n", "w"].some((name) => switches.has(name)) ? 8 : 2;
  return fieldOf("GetReference", {
    SourceName: argument,
    ReferenceFieldSource: 2,
    ReferenceFieldPart: keyword === "PAGEREF" ? 0 : part,
  });
};

const READERS: Readonly<Record<string, Reader>> = {
  REF: readReference,
  PAGEREF: readReference,
  FILLIN: ({ argument, shown }) => fieldOf("Input", { Hint: argument, Content: shown }),
  DOCPROPERTY: ({ argument }, { metadata }) =>
    metadata.userDefined.has(argument) ? fieldOf("DocInfo.Custom", { Name: argument }) : undefined,
  DOCVARIABLE: ({ argument, shown }, model) =>
    fieldOf("User", { Master: model.addMaster(new FieldMaster("User", argument, [["Content", shown]])) }),
  MERGEFIELD: ({ argument, shown }, model) => {
    const master = new FieldMaster("Database", `..${argument}`, [["DataColumnName", argument]]);
    return fieldOf("Database", { Master: model.addMaster(master), Content: shown || `«${argument}»` });
  },
  SEQ: (source, model) => {
    const { argument, switches } = source;
    const master = new FieldMaster("SetExpression", argument, [["SubType", VariableType.Sequence]]);
    return fieldOf("SetExpression", {
      Master: model.addMaster(master),
      Content: switches.get("r") || (switches.has("c") ? argument : `${argument}+1`),
      NumberingType: numberingOf(source) ?? Numbering.Arabic,
    });
  },
};

const readerOf = (keyword: string): Reader | undefined =>
  Object.hasOwn(PLAIN_FIELDS, keyword) ? readPlain : entryOf(READERS, keyword);

export function isKnownField({ keyword }: FieldCode): boolean {
  return readerOf(keyword) !== undefined;
}

/** Undefined if it can only stay as text. */
export function readField(source: FieldSource, model: TextModel): Field | undefined {
  const field = readerOf(source.keyword)?.(source, model);
  return field && Object.assign(field, { shown: source.shown });
}

/** A content control for plain text or a choice. `Control` holds its properties, to be written back. */
export function readControl(properties: Source, shown: string): Field | undefined {
  const list = child(properties, "dropDownList");
  const name = valueOf(properties, "alias") ?? "";
  const own = { Control: { alias: valueOf(properties, "alias"), tag: valueOf(properties, "tag") } };
  if (!list) return child(properties, "text") && fieldOf("Input", { ...own, Hint: name, Content: shown });
  const Items = children(list, "listItem").map(
    (item) => attribute(item, "displayText") ?? attribute(item, "value") ?? "",
  );
  return fieldOf("DropDown", { ...own, Name: name, Items, SelectedItem: shown });
}
