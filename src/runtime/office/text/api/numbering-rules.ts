import { any, checkIndex, illegalArgument, IndexAccess, notBuilt, propertyValue } from "../../../uno/kit.ts";
import { type NamedValue, type UnoDescription, type UnoValue, withoutType } from "../../../uno/kit.ts";
import { LEVEL_COUNT, type ListLevel, type ListStyle } from "../model/list-style.ts";
import { Numbering } from "../model/numerals.ts";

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

function levelValues(values: readonly NamedValue[]): Partial<ListLevel> {
  const result: Record<string, UnoValue> = {};
  for (const { Name, Value } of values) {
    const [name, value] = [OTHER_NAMES[Name] ?? Name, withoutType(Value)];
    if (name === "GraphicURL" || name === "GraphicBitmap") notBuilt("A picture as a list's bullet");
    if (name === "BulletFont") result.BulletFontName = (value as { Name: string }).Name;
    if (!Object.hasOwn(TYPES, name)) continue;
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
  };
  readonly style: ListStyle;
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
    return values.toSpliced(6, 0, propertyValue("PositionAndSpaceMode", any("short", 1)));
  }

  /** As in LibreOffice, what is not named stays as it is, and names that it does not know are passed over. */
  replaceByIndex(index: number, values: UnoValue): void {
    const { levels } = this.style;
    checkIndex(index, LEVEL_COUNT);
    if (!Array.isArray(values)) illegalArgument("A level is an array of PropertyValues.");
    levels[index] = { ...levels[index]!, ...levelValues(values as NamedValue[]), element: undefined };
    this.changed?.();
  }
}
