import type { XmlElement } from "../../../package/xml.ts";
import type { Value } from "../../text/model/format.ts";
import type { FormatTable } from "../../text/properties/definition.ts";

/** Keep one object for each family of a kind of document: classes are cached by it. */
export interface StyleFamilyDefinition {
  /** Such as `ParagraphStyles`. */
  readonly name: string;
  /** `style:family`; or `master-page` for page styles. Without it, the kind reads and writes the family itself. */
  readonly odfFamily?: string;
  /** A row's `get` and `set` receive the `StyleObject`. */
  readonly properties: FormatTable;
  /** Those of a style besides `style.Style`. The document's `createInstance` makes a style for the first. */
  readonly services: readonly string[];
  /** Properties that LibreOffice's styles have and the table lacks. They raise error 73. */
  readonly unbuilt?: readonly string[];
  /** Calc finds its styles in any letter case. */
  readonly ignoresCase?: boolean;
  /** The parent of a new style that names none. */
  readonly rootStyle?: string;
  /** Whether the family has a `createInstance` of its own, as in drawings. */
  readonly isFactory?: boolean;
}

export interface StyleOptions {
  readonly displayName?: string;
  readonly parent?: string;
  readonly follow?: string;
  readonly values?: Readonly<Record<string, Value>>;
}

export class Style {
  readonly definition: StyleFamilyDefinition;
  name: string;
  /** Of a built-in style, where it differs from the name. */
  displayName: string | undefined;
  /** The attributes and children of its element in a file that nothing else stands for. */
  foreign: XmlElement | undefined;
  /** Undefined before it is inserted and after it is removed. */
  family: StyleFamily | undefined;
  parent: Style | undefined;
  follow: Style | undefined;
  values = new Map<string, Value>();
  isUserDefined = true;
  isHidden = false;
  /** False for a built-in style that no file held and nobody changed, which is stored only where it is used. */
  isStored = true;
  /** For the kind of document: a page style's header texts, a list style's levels. */
  extra: unknown;

  constructor(definition: StyleFamilyDefinition, name = "") {
    this.definition = definition;
    this.name = name;
  }

  /** Its own value, an ancestor's or the document's default. Undefined where the table's default holds. */
  lookUp(name: string): Value {
    if (this.values.has(name)) return this.values.get(name);
    // A file can chain more styles than the stack has room for.
    let family = this.family;
    for (let style = this.parent; style; style = style.parent) {
      if (style.values.has(name)) return style.values.get(name);
      family = style.family;
    }
    return family?.defaults.get(name);
  }

  inheritsFrom(ancestor: Style): boolean {
    for (let style = this.parent; style; style = style.parent) if (style === ancestor) return true;
    return this === ancestor;
  }

  /** Itself, or after its removal the ancestor that took its place. */
  get current(): Style | undefined {
    return this.family ? this : this.parent?.current;
  }
}

export class StyleFamily {
  readonly definition: StyleFamilyDefinition;
  readonly styles: Style[] = [];
  /** What holds below all styles: ODF's default style. */
  defaults = new Map<string, Value>();
  /** Set by the kind of document, which alone knows where styles are applied. */
  isInUse: (style: Style) => boolean = () => false;
  /** Called after a style's values, parent or name have changed, and after its removal. */
  onChange: ((style: Style, oldName: string) => void) | undefined;
  /** By the names that they had before, in a file too, which kept XML may still use. */
  readonly renamed = new Map<string, Style>();
  private index: Map<string, Style> | undefined;

  constructor(definition: StyleFamilyDefinition) {
    this.definition = definition;
  }

  private key(name: string): string {
    return this.definition.ignoresCase ? name.toLowerCase() : name;
  }

  /** By its name, or else by the name that it is shown under. */
  find(name: string): Style | undefined {
    this.index ??= new Map([
      ...this.styles.map((style) => [this.key(style.displayName ?? style.name), style] as const),
      ...this.styles.map((style) => [this.key(style.name), style] as const),
    ]);
    return this.index.get(this.key(name));
  }

  add(style: Style): Style {
    style.family = this;
    this.styles.push(style);
    if (style.displayName && !this.index?.has(this.key(style.displayName))) {
      this.index?.set(this.key(style.displayName), style);
    }
    this.index?.set(this.key(style.name), style);
    return style;
  }

  /** The parent must have been added; a follow style that comes later is set by assigning `follow`. */
  addBuiltIn(name: string, { displayName, parent, follow, values = {} }: StyleOptions = {}): Style {
    const style = new Style(this.definition, name);
    style.displayName = displayName;
    style.isUserDefined = style.isStored = false;
    style.values = new Map(Object.entries(values));
    style.parent = parent === undefined ? undefined : this.find(parent);
    style.follow = follow === undefined ? undefined : this.find(follow);
    return this.add(style);
  }

  rename(style: Style, name: string): void {
    const oldName = style.name;
    this.renamed.set(oldName, style);
    style.name = name;
    style.displayName = this.index = undefined;
    this.changed(style, oldName);
  }

  /** Its children move up to its parent. */
  remove(style: Style): void {
    this.styles.splice(this.styles.indexOf(style), 1);
    style.family = this.index = undefined;
    for (const other of this.styles) {
      if (other.parent === style) other.parent = style.parent;
      if (other.follow === style) other.follow = undefined;
    }
    this.changed(style);
  }

  changed(style: Style, oldName = style.name): void {
    style.isStored = true;
    this.onChange?.(style, oldName);
  }
}
