import { type NamedValue, Property, propertyValue, type UnoDescription, unknownProperty } from "../../../../uno/kit.ts";
import type { Format } from "../../model/format.ts";
import { normalized } from "../../properties/definition.ts";
import { SearchDescriptor } from "../../search/descriptor.ts";
import type { Search } from "../model/search.ts";
import { formatProperties } from "./text-properties.ts";
import { entryOf } from "../../../../package/entry-of.ts";

function formatOf(values: readonly NamedValue[]): Format {
  return new Map(
    values.map(({ Name, Value }) => {
      const property = new Property(Name, entryOf(formatProperties(), Name) ?? unknownProperty(Name));
      return [Name, normalized(property, property.accept(Value))];
    }),
  );
}

const valuesOf = (format: Format): NamedValue[] => Array.from(format, ([name, value]) => propertyValue(name, value));

/** Writer's can also look for formatting, and apply it. */
export class WriterSearch extends SearchDescriptor {
  static override readonly uno: UnoDescription = {
    implementation: "SwXTextSearch",
    interfaces: ["util.XPropertyReplace"],
  };
  replaceAttributes: Format = new Map();
  private attributes: Format = new Map();
  private isValueSearch = true;

  get search(): Search {
    return {
      ...this.options,
      styles: this.isSet("SearchStyles"),
      attributes: this.attributes,
      takesAnyValue: !this.isValueSearch,
    };
  }

  getSearchAttributes(): NamedValue[] {
    return valuesOf(this.attributes);
  }

  setSearchAttributes(values: readonly NamedValue[]): void {
    this.attributes = formatOf(values);
  }

  getReplaceAttributes(): NamedValue[] {
    return valuesOf(this.replaceAttributes);
  }

  setReplaceAttributes(values: readonly NamedValue[]): void {
    this.replaceAttributes = formatOf(values);
  }

  getValueSearch(): boolean {
    return this.isValueSearch;
  }

  setValueSearch(isValueSearch: boolean): void {
    this.isValueSearch = isValueSearch;
  }
}
