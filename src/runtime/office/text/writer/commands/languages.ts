/** Languages by the English names that LibreOffice's menus give them, and by the numbers of its dialogs. */
import { tagForLanguageId } from "../../../../number-format/index.ts";
import { entryOf } from "../../../../package/entry-of.ts";
import { notBuilt } from "../../../../uno/kit.ts";

type Locale = Readonly<Record<"Language" | "Country" | "Variant", string>>;

const NO_LANGUAGE = 255;
const SHORT_NAMES: Readonly<Record<string, string>> = { USA: "US", UK: "GB" };

function codeNamed(name: string, type: "language" | "region"): string | undefined {
  const names = new Intl.DisplayNames("en", { type, fallback: "none" });
  const letters = [...(type === "language" ? "abcdefghijklmnopqrstuvwxyz" : "ABCDEFGHIJKLMNOPQRSTUVWXYZ")];
  const code = letters
    .flatMap((first) => letters.map((second) => first + second))
    .find((pair) => names.of(pair) === name);
  // A code that is out of use has the name of the one that replaced it.
  return code && (type === "language" ? new Intl.Locale(code).language : new Intl.Locale(`und-${code}`).region);
}

export function localeNamed(name: string): Locale | undefined {
  if (name === "LANGUAGE_NONE") return { Language: "zxx", Country: "", Variant: "" };
  const [, language = "", country] = /^(.*?)(?: \((.*)\))?$/.exec(name) ?? [];
  const Language = codeNamed(language, "language");
  if (!Language) return undefined;
  const Country = country
    ? (entryOf(SHORT_NAMES, country) ?? codeNamed(country, "region"))
    : new Intl.Locale(Language).maximize().region;
  return Country ? { Language, Country, Variant: "" } : undefined;
}

export function localeNumbered(number: number): Locale {
  const tag = number === NO_LANGUAGE ? "zxx" : tagForLanguageId(number.toString(16));
  const { language, region = "" } = new Intl.Locale(tag ?? notBuilt(`The language ${number}`));
  return { Language: language, Country: region, Variant: "" };
}
