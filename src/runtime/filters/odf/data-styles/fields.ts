/** The date and time keywords of a format code, as the elements of a data style. */
import { element, type XmlElement } from "../../../package/xml.ts";

/** Keyword, element, then `long` and `textual` where they apply. The first keyword of an element is the one that is read. */
const FIELDS = [
  "D day,DD day long,NN day-of-week,DDD day-of-week,AAA day-of-week,NNN day-of-week long,DDDD day-of-week long",
  "NNNN day-of-week long,AAAA day-of-week long,M month,MM month long,MMM month textual,MMMMM month textual",
  "MMMM month long textual,YY year,YYYY year long,E year,EE year long,R year long,RR year long,G era,GG era",
  "GGG era long,Q quarter,QQ quarter long,WW week-of-year,H hours,HH hours long,MI minutes,MMI minutes long",
  "S seconds,SS seconds long,AM/PM am-pm,A/P am-pm,BOOLEAN boolean",
];

const fields = (): string[][] => FIELDS.flatMap((line) => line.split(",").map((entry) => entry.split(" ")));

export function fieldElement(keyword: string): XmlElement | undefined {
  const [, name, ...flags] = fields().find(([candidate]) => candidate === keyword) ?? [];
  if (!name) return undefined;
  return element(`number:${name}`, {
    ...(flags.includes("long") && { "number:style": "long" }),
    ...(flags.includes("textual") && { "number:textual": "true" }),
  });
}

export function fieldKeyword({ name, attributes }: XmlElement): string | undefined {
  const isLong = attributes["number:style"] === "long";
  const isTextual = attributes["number:textual"] === "true";
  const found = fields().find(
    ([, candidate, ...flags]) =>
      `number:${candidate}` === name && flags.includes("long") === isLong && flags.includes("textual") === isTextual,
  );
  return found?.[0]!.replace(/I$/, "");
}
