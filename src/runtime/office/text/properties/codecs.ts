/** The common kinds of attribute. Lengths are in hundredths of a millimetre. */
import { decodeStyleName, encodeStyleName } from "../../../filters/odf/text/style-names.ts";
import type { Value } from "../model/format.ts";
import { Numbering } from "../model/numerals.ts";
import type { Codec } from "./definition.ts";

/** For a value that is one attribute. Either function gives undefined for what it cannot express. */
export function attributeCodec<Kept extends Value>(
  parse: (text: string) => Kept | undefined,
  print: (value: Kept) => string | undefined,
): Codec {
  return {
    read: ({ attributes }, name) => (attributes[name] === undefined ? undefined : parse(attributes[name])),
    write: ({ attributes }, name, value) => {
      const text = print(value as Kept);
      if (text !== undefined) attributes[name] = text;
    },
  };
}

const UNITS: Readonly<Record<string, number>> = {
  cm: 1000,
  mm: 100,
  in: 2540,
  pt: 2540 / 72,
  pc: 2540 / 6,
  px: 2540 / 96,
};

function exactLength(text: string | undefined): number | undefined {
  const [, amount, unit] = /^\s*([-+]?[\d.]+)(cm|mm|in|pt|pc|px)/.exec(text ?? "") ?? [];
  return unit ? Number(amount) * UNITS[unit]! : text === "0" ? 0 : undefined;
}

export function parseLength(text: string | undefined): number | undefined {
  const length = exactLength(text);
  return length && Math.round(length);
}

export function printLength(length: number): string {
  return `${Math.round(length) / 1000}cm`;
}

export function parseColor(text: string): number | undefined {
  return /^#[\da-f]{6}$/i.test(text) ? parseInt(text.slice(1), 16) : undefined;
}

export function printColor(color: number): string {
  return `#${(color & 0xffffff).toString(16).padStart(6, "0")}`;
}

export function parsePercent(text: string | undefined): number | undefined {
  return text && /^-?[\d.]+%$/.test(text) ? Math.round(parseFloat(text)) : undefined;
}

function parseNumber(text: string): number | undefined {
  return text.trim() === "" || Number.isNaN(Number(text)) ? undefined : Number(text);
}

/** The first word of a value is the one that is written. */
export function choice(words: Readonly<Record<string, Value>>): Codec {
  return attributeCodec(
    (text) => (Object.hasOwn(words, text) ? words[text] : undefined),
    (value) => Object.keys(words).find((word) => words[word] === value),
  );
}

/** For the words of 0, 1, 2 and so on. */
export function listed(...words: string[]): Codec {
  return choice(Object.fromEntries(words.map((word, value) => [word, value])));
}

export function flag(whenSet: string, whenClear: string): Codec {
  return choice({ [whenSet]: true, [whenClear]: false });
}

/** A colour, or a word that stands for -1. */
export function colorOr(word: string): Codec {
  return attributeCodec(
    (text) => (text === word ? -1 : parseColor(text)),
    (color) => (color === -1 ? word : printColor(color)),
  );
}

export const STRING = /* @__PURE__ */ attributeCodec(String, String);
export const BOOLEAN = /* @__PURE__ */ flag("true", "false");
export const NUMBER = /* @__PURE__ */ attributeCodec(parseNumber, String);
export const LENGTH = /* @__PURE__ */ attributeCodec(parseLength, printLength);
export const COLOR = /* @__PURE__ */ attributeCodec(parseColor, printColor);
export const BACKGROUND = /* @__PURE__ */ colorOr("transparent");
export const PERCENT = /* @__PURE__ */ attributeCodec(parsePercent, (percent) => `${percent}%`);

export const POINTS = /* @__PURE__ */ attributeCodec(
  (text) => {
    const length = exactLength(text);
    return length && Math.fround(Math.round((length / UNITS.pt!) * 100) / 100);
  },
  (points) => `${Number(points.toFixed(2))}pt`,
);

export const NUMBERING_TYPE = /* @__PURE__ */ choice({
  A: Numbering.UpperLetter,
  a: Numbering.LowerLetter,
  I: Numbering.UpperRoman,
  i: Numbering.LowerRoman,
  1: Numbering.Arabic,
  "": Numbering.None,
});

export const WRITING_MODE = /* @__PURE__ */ choice({
  "lr-tb": 0,
  "rl-tb": 1,
  "tb-rl": 2,
  "tb-lr": 3,
  page: 4,
  lr: 0,
  rl: 1,
});

/** For a level, which a file counts from 1. */
export const FROM_ONE = /* @__PURE__ */ attributeCodec(
  (text) => Number(text) - 1 || 0,
  (level) => String(level + 1),
);

/** For a transparency in percent. */
export const OPACITY = /* @__PURE__ */ attributeCodec(
  (text) => 100 - (parsePercent(text) ?? 100),
  (transparency) => `${100 - transparency}%`,
);

export const STYLE_NAME = /* @__PURE__ */ attributeCodec(decodeStyleName, (name) => encodeStyleName(name) || undefined);
