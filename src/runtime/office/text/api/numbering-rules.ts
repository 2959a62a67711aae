import {
  any,
  byName,
  checkIndex,
  illegalArgument,
  IndexAccess,
  type NamedValue,
  notBuilt,
  propertyValue,
  struct,
  type UnoDescription,
  type UnoValue,
  withoutType,
} from "../../../uno/kit.ts";
import { LEVEL_COUNT, type ListLevel, type ListStyle } from "../model/list-style.ts";
import { Numbering } from "../model/numerals.ts";
import { entryOf } from "../../../package/entry-of.ts";

const TYPES: Readonly<Record<string, string>> = {
  Adjust: "short",
  ParentNumbering: "short",
  Prefix: "string",
  Suffix: "string",
  CharStyleName: "string",
  StartWith: "short",
  LabelFollowedBy: "short",
  ListtabStopPosition: "long",
  FirstLineIndent: "long",
  IndentAt: "long",
  NumberingType: "short",
  BulletChar: "string",
  BulletFontName: "string",
};

/** The older way to state a level's indents. */
const OTHER_NAMES: Readonly<Record<string, string>> = { LeftMargin: "IndentAt", FirstLineOffset: "FirstLineIndent" };

/** Such as `%1%.%2%)`. */
function listFormatOf({ Prefix, Suffix, ParentNumbering }: ListLevel, index: number): string {
  const numbers = Array.from({ length: index + 1 }, (_, level) => `%${level + 1}%`);
  return Prefix + numbers.slice(-Math.max(ParentNumbering, 1)).join(".") + Suffix;
}

function listFormatValues(format: string): Partial<ListLevel> {
  const parts = format.split(/%\d+%/);
  return parts.length < 2 ? {} : { Prefix: parts[0], Suffix: parts.at(-1), ParentNumbering: parts.length - 1 };
}

/** `more` names further numbers that a level takes. */
function levelValues(values: readonly NamedValue[], more: readonly string[]): Partial<ListLevel> {
  const result: Record<string, UnoValue> = {};
  for (const { Name, Value } of values) {
    const [name, value] = [entryOf(OTHER_NAMES, Name) ?? Name, withoutType(Value)];
    if (name === "GraphicURL" || name === "GraphicBitmap") notBuilt("A picture as a list's bullet");
    if (name === "BulletId" && !values.some((other) => other.Name === "BulletChar"))
      result.BulletChar = String.fromCharCode(value as number);
    if (name === "BulletFont") result.BulletFontName ||= (value as { Name: string }).Name;
    if (!Object.hasOwn(TYPES, name) && !more.includes(name)) continue;
    if (typeof value !== (TYPES[name] === "string" ? "string" : "number"))
      illegalArgument(`${Name} has the wrong type.`);
    result[name] = value;
  }
  return result;
}

/** A list style's levels, each as an array of `PropertyValue`s. */
export class NumberingRules extends IndexAccess {
  static override readonly uno: UnoDescription = {
    services: ["text.NumberingRules"],
    interfaces: ["container.XIndexReplace", "container.XNamed"],
    properties: {
      IsAutomatic: { type: "boolean", get: ({ style }: NumberingRules) => style.name === "" },
      NumberingIsOutline: { type: "boolean", get: ({ style }: NumberingRules) => style.name === "Outline" },
    },
  };
  readonly style: ListStyle;
  protected readonly furtherNumbers: readonly string[] = [];
  private readonly changed: (() => void) | undefined;

  constructor(style: ListStyle, changed?: () => void) {
    super();
    this.style = style;
    this.changed = changed;
  }

  getName(): string {
    return this.style.name;
  }

  getCount(): number {
    return LEVEL_COUNT;
  }

  override getElementType(): string {
    return "[]beans.PropertyValue";
  }

  protected elementAt(index: number): NamedValue[] {
    const level = this.style.levels[index]!;
    const values = Object.entries(TYPES)
      .filter(([name]) => level.NumberingType === Numbering.Bullet || !name.startsWith("Bullet"))
      .map(([name, type]) => propertyValue(name, any(type, level[name as keyof ListLevel])));
    values.splice(6, 0, propertyValue("PositionAndSpaceMode", any("short", 1)));
    if (level.NumberingType === Numbering.Bullet) {
      values.splice(-2, 0, propertyValue("BulletId", any("short", (level.BulletChar.charCodeAt(0) << 16) >> 16)));
      values.push(propertyValue("BulletFont", struct("awt.FontDescriptor", { Name: level.BulletFontName })));
    } else if (level.NumberingType !== Numbering.None) {
      values.splice(4, 0, propertyValue("ListFormat", listFormatOf(level, index)));
    }
    return values;
  }

  /** As in LibreOffice, what is not named stays as it is, and names that it does not know are passed over. */
  replaceByIndex(index: number, values: UnoValue): void {
    const { levels } = this.style;
    checkIndex(index, LEVEL_COUNT);
    if (!Array.isArray(values)) illegalArgument("A level is an array of PropertyValues.");
    const format = byName(values as NamedValue[]).get("ListFormat");
    // One that is handed back unchanged does not undo a new prefix or suffix, as it does in LibreOffice.
    const isNew = typeof format === "string" && format !== listFormatOf(levels[index]!, index);
    levels[index] = {
      ...levels[index]!,
      ...levelValues(values as NamedValue[], this.furtherNumbers),
      ...(isNew && listFormatValues(format)),
      element: undefined,
    };
    this.changed?.();
  }
}
