/** A header or footer as Excel spells it: one text, in which `&` starts a section, a field or a change of font. */
import { copyRegions, type Regions } from "../../office/sheet/model/header-footer.ts";
import { type Format, merged, withValue } from "../../office/text/model/format.ts";
import { printColor } from "../../office/text/properties/codecs.ts";
import { createBody, Field, NO_FORMAT, Paragraph, paragraphsOf, type TextBody } from "../../office/text/shared.ts";
import { entryOf } from "../../package/entry-of.ts";
import type { Colors } from "./read/colors.ts";
import { formatOf } from "./read/styles.ts";
import { node } from "./vocabulary.ts";

const SECTIONS: Readonly<Record<string, keyof Regions>> = { L: "left", C: "center", R: "right" };
const FIELDS: Readonly<Record<string, string>> = {
  P: "PageNumber",
  N: "PageCount",
  A: "SheetName",
  F: "FileName",
  D: "DateTime",
  T: "DateTime",
};
/** Each code switches its value on, and the next time off. */
const SWITCHES: Readonly<Record<string, readonly [property: string, value: number]>> = {
  B: ["CharWeight", 150],
  I: ["CharPosture", 2],
  U: ["CharUnderline", 1],
  E: ["CharUnderline", 2],
  S: ["CharStrikeout", 1],
  X: ["CharEscapement", 33],
  Y: ["CharEscapement", -33],
};
/** In place of a font's name, for that of the default style. */
const USUAL_FONT = "-";

function withCode(format: Format, code: string, colors: Colors): Format {
  const [property, value] = entryOf(SWITCHES, code) ?? [];
  if (property) return withValue(format, property, format.get(property) === value ? undefined : value);
  if (/^\d/.test(code)) return withValue(format, "CharHeight", Math.min(Number(code), 999) || undefined);
  if (code.startsWith("K")) {
    const [, theme, tint] = /^K(\d\d)([+-]\d{3})$/.exec(code) ?? [];
    const color = node("color", theme ? { theme, tint: Number(tint) / 100 } : { rgb: code.slice(1) });
    return withValue(format, "CharColor", colors.ofCell(color));
  }
  const [, name, style = ""] = /^"([^,]*),?(.*)"$/.exec(code) ?? [];
  if (name === undefined) return format;
  return formatOf({
    ...Object.fromEntries(format),
    CharFontName: name === USUAL_FONT ? undefined : name || undefined,
    CharWeight: /bold|fett|gras/i.test(style) ? 150 : undefined,
    CharPosture: /itali|kursiv|oblique/i.test(style) ? 2 : undefined,
  });
}

export function readHeaderCodes(codes: string, colors: Colors, unread: Set<string>): Regions {
  const regions = { left: createBody(), center: createBody(), right: createBody() };
  let body = regions.center;
  let paragraph = [...paragraphsOf(body)].at(-1)!;
  let format = NO_FORMAT;
  for (const [piece, code = ""] of codes.matchAll(/&("[^"]*"|K[\dA-F+-]{6}|\d+|[^])|\n|[^&\n]+/gi)) {
    const [section, kind] = [entryOf(SECTIONS, code), entryOf(FIELDS, code)];
    if (section) {
      body = regions[section];
      paragraph = [...paragraphsOf(body)].at(-1)!;
      format = NO_FORMAT;
    } else if (kind)
      paragraph.appendInline(new Field(kind, kind === "DateTime" ? [["IsDate", code === "D"]] : []), format);
    else if (piece === "\n") paragraph = body.insert(new Paragraph(NO_FORMAT));
    else if (code === "" || code === "&") paragraph.append(code || piece, format);
    else if (code === "G") unread.add("pictures in headers and footers");
    else format = withCode(format, code, colors);
  }
  return copyRegions(regions);
}

/** The codes that lead from one font to the next. */
function changeCodes(from: Format, to: Format, usualHeight: number): string {
  const number = (format: Format, name: string): number => (format.get(name) ?? 0) as number;
  const parts = (format: Format): string[] => {
    const style = [number(format, "CharWeight") > 100 && "Bold", number(format, "CharPosture") > 0 && "Italic"];
    const color = (format.get("CharColor") ?? -1) as number;
    return [
      `&${Math.round(number(format, "CharHeight") || usualHeight)}`,
      `&"${((format.get("CharFontName") ?? USUAL_FONT) as string).replace(/[",]/g, "")},${style.filter(Boolean).join(" ") || "Regular"}"`,
      `&K${printColor(Math.max(color, 0)).slice(1).toUpperCase()}`,
    ];
  };
  const switches = (format: Format): string[] => [
    ["", "&U", "&E"][number(format, "CharUnderline")] ?? "&U",
    number(format, "CharStrikeout") > 0 ? "&S" : "",
    ["&Y", "", "&X"][Math.sign(number(format, "CharEscapement")) + 1]!,
  ];
  const [before, after, wasOn] = [parts(from), parts(to), switches(from)];
  // The font follows a size in any case, so that figures in the text are not taken for a part of it.
  const isDue = (part: string, index: number): boolean =>
    part !== before[index] || (index === 1 && after[0] !== before[0]);
  return [
    ...after.filter(isDue),
    ...switches(to).map((code, index) => (code === wasOn[index] ? "" : code || wasOn[index])),
  ].join("");
}

function fieldCode({ kind, values, text }: Field): string {
  if (values.get("IsDate") === false) return "&T";
  const code = Object.keys(FIELDS).find((letter) => FIELDS[letter] === (kind === "DocInfo.Title" ? "FileName" : kind));
  return code ? `&${code}` : text.replaceAll("&", "&&");
}

function bodyCodes(body: TextBody, usualHeight: number): string {
  let font = NO_FORMAT;
  const lines = [...paragraphsOf(body)].map((paragraph) =>
    paragraph.runs
      .map(({ text, format, inline }) => {
        const codes = changeCodes(font, (font = merged(paragraph.format, format)), usualHeight);
        return codes + (inline instanceof Field ? fieldCode(inline) : text.replaceAll("&", "&&"));
      })
      .join(""),
  );
  return lines.join("") === "" ? "" : lines.join("\n");
}

/** `usualHeight` is that of the default font, in points. */
export function headerCodes(regions: Regions, usualHeight: number): string {
  const sections = Object.entries(SECTIONS).map(([letter, side]) => [letter, bodyCodes(regions[side], usualHeight)]);
  return sections.map(([letter, codes]) => codes && `&${letter}${codes}`).join("");
}
