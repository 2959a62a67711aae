/** The entries of a menu or a toolbar. Each is a list of `PropertyValue`s. */
import {
  fitToType,
  illegalArgument,
  IndexAccess,
  IndexContainer,
  type NamedValue,
  type PropertyTable,
  type UnoDescription,
  unoType,
  type UnoValue,
  withoutType,
} from "../../../uno/kit.ts";

export type Item = readonly NamedValue[];

const ITEM_TYPE = "[]beans.PropertyValue";

export function fieldOf(item: Item, name: string): UnoValue {
  return withoutType(item.find(({ Name }) => Name === name)?.Value);
}

export class Items extends IndexContainer<Item> {
  static override readonly uno: UnoDescription = {
    interfaces: ["lang.XSingleComponentFactory"],
    properties: {
      UIName: { type: "string", get: ({ title }) => title, set: (items, title) => (items.title = title as string) },
    } satisfies PropertyTable<Items>,
    keepsTypes: true,
  };
  title: string;
  /** Set for one of the office's own menus or bars, whose entries are not known here. */
  isIncomplete = false;

  constructor(items: Item[] = [], title = "") {
    super(items);
    this.title = title;
  }

  override getElementType(): string {
    return ITEM_TYPE;
  }

  protected override acceptElement(element: UnoValue): Item {
    const item = fitToType(element, unoType(ITEM_TYPE)) as Item | undefined;
    return item ?? illegalArgument("An entry must be an array of PropertyValue.");
  }

  createInstanceWithContext(): Items {
    return new Items();
  }

  createInstanceWithArgumentsAndContext(): Items {
    return new Items();
  }
}

class ReadOnlyItems extends Items {
  static override readonly uno: UnoDescription = {
    without: ["container.XIndexContainer", "container.XIndexReplace", "lang.XSingleComponentFactory"],
  };
}

const MOST_LEVELS = 64;

/** With its submenus, since settings go in and out by value. */
export function copyItems(source: UnoValue, isWritable: boolean, level = 0): Items {
  if (!(source instanceof Items)) return illegalArgument("The settings must come from createSettings or getSettings.");
  if (level > MOST_LEVELS) illegalArgument(`The menus are nested more than ${MOST_LEVELS} deep.`);
  const copyField = (field: NamedValue): NamedValue => {
    const value = withoutType(field.Value);
    return value instanceof IndexAccess ? { ...field, Value: copyItems(value, isWritable, level + 1) } : field;
  };
  const items = source.elements.map((item) => item.map(copyField));
  const copy = new (isWritable ? Items : ReadOnlyItems)(items, source.title);
  copy.isIncomplete = source.isIncomplete;
  return copy;
}
