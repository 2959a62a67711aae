/** What Writer's and Calc's page styles share. A kind spreads it into its own table and replaces rows as it needs. */
import { borderProperties, shadowProperty } from "../text/properties/borders.ts";
import {
  BACKGROUND,
  flag,
  LENGTH,
  NUMBERING_TYPE,
  parseLength,
  printLength,
  WRITING_MODE,
} from "../text/properties/codecs.ts";
import {
  type Codec,
  flagFor,
  type FormatProperty,
  type FormatTable,
  inGroup,
  row,
} from "../text/properties/definition.ts";
import type { Size } from "./model/graphic.ts";
import { backgroundPictureProperties } from "./background-picture.ts";

const roundAway = (value: number): number => Math.sign(value) * Math.round(Math.abs(value)) || 0;

/** Writer and Calc keep lengths in twips, so 100 reads back as 101. */
export function throughTwips(length: number): number {
  return roundAway((roundAway((length * 72) / 127) * 127) / 72);
}

function twips(odf: string, initial = 0, codec = LENGTH): FormatProperty {
  return { ...row("long", odf, codec, initial), normalize: (length) => throughTwips(length as number) };
}

function boxProperties(prefix: string): FormatTable {
  return {
    ...borderProperties(prefix),
    ...backgroundPictureProperties(prefix, prefix.toLowerCase() || "page-layout"),
    [`${prefix}BackColor`]: row("long", "fo:background-color", BACKGROUND, -1),
    [`${prefix}BackTransparent`]: flagFor(`${prefix}BackColor`, -1),
    [`${prefix}ShadowFormat`]: shadowProperty(),
  };
}

/** Whether a region is on and shared is stored in the master page, by the elements that it has. */
function regionProperties(region: "Header" | "Footer"): FormatTable {
  const isDynamic = `${region}IsDynamicHeight`;
  const height: Codec = {
    also: ["svg:height"],
    read: ({ attributes }, least) => parseLength(attributes["svg:height"] ?? attributes[least]),
    write({ attributes }, least, value, format) {
      attributes[format.get(isDynamic) === false ? "svg:height" : least] = printLength(value as number);
    },
  };
  const dynamic: Codec = { read: ({ attributes }, fixed) => attributes[fixed] === undefined, write() {} };
  return inGroup(region.toLowerCase(), {
    ...boxProperties(region),
    [`${region}IsOn`]: { type: "boolean", default: false },
    [`${region}IsShared`]: { type: "boolean", default: true },
    [`${region}LeftMargin`]: twips("fo:margin-left"),
    [`${region}RightMargin`]: twips("fo:margin-right"),
    [`${region}BodyDistance`]: twips(region === "Header" ? "fo:margin-bottom" : "fo:margin-top", 250),
    [`${region}Height`]: twips("fo:min-height", 750, height),
    [isDynamic]: row("boolean", "svg:height", dynamic, true),
  });
}

export function pageProperties(): FormatTable {
  return {
    ...inGroup("page-layout", {
      ...boxProperties(""),
      Width: twips("fo:page-width", 21590),
      Height: twips("fo:page-height", 27940),
      IsLandscape: row("boolean", "style:print-orientation", flag("landscape", "portrait"), false),
      LeftMargin: twips("fo:margin-left", 2000),
      RightMargin: twips("fo:margin-right", 2000),
      TopMargin: twips("fo:margin-top", 2000),
      BottomMargin: twips("fo:margin-bottom", 2000),
      NumberingType: row("short", "style:num-format", NUMBERING_TYPE, 4),
      WritingMode: row("short", "style:writing-mode", WRITING_MODE, 0),
    }),
    PrinterPaperTray: { type: "string", default: "[From printer settings]" },
    PageStyleLayout: { type: "style.PageStyleLayout" },
    Size: {
      type: "awt.Size",
      get: (style) => ({ Width: style.$getProperty("Width"), Height: style.$getProperty("Height") }),
      set(style, size) {
        style.$setProperty("Width", (size as Size).Width);
        style.$setProperty("Height", (size as Size).Height);
      },
    },
    ...regionProperties("Header"),
    ...regionProperties("Footer"),
  };
}
