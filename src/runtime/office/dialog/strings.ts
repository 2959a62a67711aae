/** Localised strings, from files such as `DialogStrings_de_DE.properties`. An empty `.default` file marks the fallback. */
import { currentFiles } from "../../host/current-files.ts";
import { readWholeFile } from "../../host/file-operations.ts";
import { illegalArgument, throwUno, type UnoDescription, UnoObject } from "../../uno/kit.ts";
import { withIoException } from "../../uno/services/files/file-stream.ts";
import { tagOf, type UnoLocale } from "../../uno/services/i18n/locale.ts";

/** Texts by file name. */
type StringFiles = Readonly<Record<string, string>>;

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", f: "\f" };
export const SYSTEM_LOCALE: UnoLocale = { Language: "", Country: "", Variant: "" };

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/g, (_all, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );
}

/** Java's format. */
function parseProperties(text: string): Map<string, string> {
  const joined = text.replace(/\\(?:\r?\n[ \t]*|(.))/g, (all, escaped?: string) => (escaped ? all : ""));
  const entries = joined.matchAll(/^[ \t]*((?![#!])(?:\\.|[^\\=:\s])+)[ \t]*[=:]?[ \t]*(.*)/gm);
  return new Map([...entries].map(([, id, value]) => [unescaped(id!), unescaped(value!)]));
}

function localeIn(tag: string): UnoLocale {
  const [Language = "", Country = "", Variant = ""] = tag.split("-");
  return { Language, Country, Variant };
}

export class StringResource extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["resource.StringResourceWithLocation"] };
  private readonly strings = new Map<string, Map<string, string>>();
  private readonly fallback: string;
  private current: string;

  constructor(files: StringFiles, base: string, locale: UnoLocale) {
    super();
    let fallback: string | undefined;
    for (const [name, text] of Object.entries(files)) {
      const [, tag, extension] =
        /^_(\w+)\.(properties|default)$/.exec(name.startsWith(base) ? name.slice(base.length) : "") ?? [];
      if (extension === "default") fallback = tag!.replaceAll("_", "-");
      else if (tag) this.strings.set(tag.replaceAll("_", "-"), parseProperties(text));
    }
    this.fallback = fallback ?? [...this.strings.keys()][0] ?? "";
    this.current = this.closest(locale) ?? this.fallback;
  }

  private closest(locale: UnoLocale): string | undefined {
    const tag = tagOf(locale);
    return this.strings.has(tag)
      ? tag
      : [...this.strings.keys()].find((other) => other.split("-")[0] === tag.split("-")[0]);
  }

  /** A text that starts with `&` may be a key. */
  $localized(text: string): string {
    return (text.startsWith("&") ? this.strings.get(this.current)?.get(text.slice(1)) : undefined) ?? text;
  }

  resolveStringForLocale(id: string, locale: UnoLocale): string {
    const text = this.strings.get(tagOf(locale))?.get(id);
    return text ?? throwUno("resource.MissingResourceException", `There is no string "${id}" for ${tagOf(locale)}.`);
  }

  resolveString(id: string): string {
    return this.resolveStringForLocale(id, this.getCurrentLocale());
  }

  getResourceIDsForLocale(locale: UnoLocale): string[] {
    return [...(this.strings.get(tagOf(locale))?.keys() ?? [])];
  }

  getResourceIDs(): string[] {
    return this.getResourceIDsForLocale(this.getCurrentLocale());
  }

  hasEntryForIdAndLocale(id: string, locale: UnoLocale): boolean {
    return this.getResourceIDsForLocale(locale).includes(id);
  }

  hasEntryForId(id: string): boolean {
    return this.getResourceIDs().includes(id);
  }

  getCurrentLocale(): UnoLocale {
    return localeIn(this.current);
  }

  setCurrentLocale(locale: UnoLocale, takesClosest: boolean): void {
    if (!takesClosest && !this.strings.has(tagOf(locale)))
      illegalArgument(`There are no strings for ${tagOf(locale)}.`);
    this.current = this.closest(locale) ?? this.fallback;
  }

  getDefaultLocale(): UnoLocale {
    return localeIn(this.fallback);
  }

  getLocales(): UnoLocale[] {
    return [...this.strings.keys()].map(localeIn);
  }
}

export function stringsInFolder(folder: string, base: string, locale = SYSTEM_LOCALE): StringResource {
  const files = currentFiles();
  return withIoException(folder, () => {
    const path = files.resolve(folder);
    const names = files.status(path)?.isFolder ? files.list(path) : [];
    const own = names.filter((name) => name.startsWith(`${base}_`) && /\.(properties|default)$/.test(name));
    const read = (name: string): string => new TextDecoder("latin1").decode(readWholeFile(files, `${path}/${name}`));
    return new StringResource(Object.fromEntries(own.map((name) => [name, read(name)])), base, locale);
  });
}
