/** Calc's page styles. */
import type { StyleObject } from "../../document/api/style.ts";
import { pageProperties } from "../../document/page-properties.ts";
import { attributeCodec, flag, NUMBER, PERCENT } from "../../text/properties/codecs.ts";
import { alias, type Codec, type FormatProperty, type FormatTable } from "../../text/properties/definition.ts";
import { inGroup, row, withDefaults } from "../../text/properties/definition.ts";
import { contentProperty } from "../api/header-footer.ts";

/** The words of `style:print`, and whether each is there by default. */
const PRINTED: Readonly<Record<string, readonly [word: string, isOn: boolean]>> = {
  PrintAnnotations: ["annotations", false],
  PrintCharts: ["charts", true],
  PrintDrawing: ["drawings", true],
  PrintFormulas: ["formulas", false],
  PrintGrid: ["grid", false],
  PrintHeaders: ["headers", false],
  PrintObjects: ["objects", true],
  PrintZeroValues: ["zero-values", true],
};

function printedProperty([word, isOn]: readonly [string, boolean]): FormatProperty {
  const codec: Codec = {
    read: ({ attributes }, name) => attributes[name]?.split(/\s+/).includes(word),
    write({ attributes }, name, _value, format) {
      const printed = Object.entries(PRINTED).filter(([property, [, initial]]) => format.get(property) ?? initial);
      attributes[name] = printed.map(([, [printedWord]]) => printedWord).join(" ");
    },
  };
  return row("boolean", "style:print", codec, isOn);
}

function centeringProperty(direction: "horizontal" | "vertical"): FormatProperty {
  const codec: Codec = {
    read: ({ attributes }, name) => attributes[name] && [direction, "both"].includes(attributes[name]),
    write({ attributes }, name, _value, format) {
      const [across, down] = [format.get("CenterHorizontally"), format.get("CenterVertically")];
      attributes[name] = across ? (down ? "both" : "horizontal") : down ? "vertical" : "none";
    },
  };
  return row("boolean", "style:table-centering", codec, false);
}

/** A page is scaled in one of these ways. */
const SCALINGS = [["PageScale"], ["ScaleToPages"], ["ScaleToPagesX", "ScaleToPagesY"]];

function scalingProperty(name: string, odf: string, codec: Codec, initial = 0): FormatProperty {
  return {
    ...row("short", odf, codec, initial),
    set(owner, value) {
      const object = owner as StyleObject;
      const { values } = object.style;
      object.change(() => {
        for (const other of SCALINGS.filter((names) => !names.includes(name)).flat()) values.delete(other);
        if (value === 0) values.delete(name);
        else values.set(name, value);
      });
    },
  };
}

const FIRST_PAGE = /* @__PURE__ */ attributeCodec(
  (text) => Number(text) || 0,
  (page) => (page === 0 ? "continue" : String(page)),
);

function regionProperties(region: "Header" | "Footer"): FormatTable {
  const pages = ["Right", "Left", "First"] as const;
  return {
    ...Object.fromEntries(
      pages.map((page) => [`${page}Page${region}Content`, contentProperty(`${page}Page${region}`)]),
    ),
    [`FirstPage${region}IsShared`]: { type: "boolean", default: true },
    [`${region}On`]: alias("boolean", `${region}IsOn`),
    [`${region}Shared`]: alias("boolean", `${region}IsShared`),
    [`${region}Dynamic`]: alias("boolean", `${region}IsDynamicHeight`),
    [`${region}BackgroundColor`]: alias("long", `${region}BackColor`),
    [`Transparent${region}Background`]: alias("boolean", `${region}BackTransparent`),
  };
}

export function sheetPageProperties(): FormatTable {
  return {
    ...withDefaults(pageProperties(), { HeaderIsOn: true, FooterIsOn: true }),
    ...inGroup("page-layout", {
      ...Object.fromEntries(Object.entries(PRINTED).map(([name, printed]) => [name, printedProperty(printed)])),
      PrintDownFirst: row("boolean", "style:print-page-order", flag("ttb", "ltr"), true),
      FirstPageNumber: row("short", "style:first-page-number", FIRST_PAGE, 1),
      CenterHorizontally: centeringProperty("horizontal"),
      CenterVertically: centeringProperty("vertical"),
      PageScale: scalingProperty("PageScale", "style:scale-to", PERCENT, 100),
      ScaleToPages: scalingProperty("ScaleToPages", "style:scale-to-pages", NUMBER),
      ScaleToPagesX: scalingProperty("ScaleToPagesX", "style:scale-to-X", NUMBER),
      ScaleToPagesY: scalingProperty("ScaleToPagesY", "style:scale-to-Y", NUMBER),
    }),
    ...regionProperties("Header"),
    ...regionProperties("Footer"),
    BackgroundColor: alias("long", "BackColor"),
    IsBackgroundTransparent: alias("boolean", "BackTransparent"),
  };
}
