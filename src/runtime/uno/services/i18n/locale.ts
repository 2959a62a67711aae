import { currentLocale } from "../../../locale/locale.ts";

export interface UnoLocale {
  readonly Language: string;
  readonly Country: string;
  readonly Variant: string;
}

/** An empty locale is the current one, and a malformed one falls back on US English, as in LibreOffice. */
export function tagOf({ Language, Country, Variant }: UnoLocale): string {
  if (Language === "") return currentLocale().tag;
  try {
    return Intl.getCanonicalLocales(Language === "qlt" ? Variant : Country ? `${Language}-${Country}` : Language)[0]!;
  } catch {
    return "en-US";
  }
}

export function part(text: string, start: number, length: number): string {
  return text.slice(start, start + length);
}
