/** The stored properties of tables, their rows and their cells, and of sections. */
import { once } from "../../../../uno/kit.ts";
import { throughTwips } from "../../../document/page-properties.ts";
import { borderProperties, shadowProperty } from "../../properties/borders.ts";
import {
  attributeCodec,
  BOOLEAN,
  choice,
  flag,
  LENGTH,
  parseLength,
  PERCENT,
  printLength,
  STRING,
  WRITING_MODE,
} from "../../properties/codecs.ts";
import { type Codec, flagUnless, type FormatTable, inGroup, row } from "../../properties/definition.ts";
import { backgroundProperties, breakProperties, columnProperties, OWN } from "./common.ts";
import { inTwips } from "./twips.ts";

/** `com.sun.star.text.HoriOrientation`. */
export const Orientation = { None: 0, Right: 1, Center: 2, Left: 3, Full: 6, LeftAndWidth: 7 } as const;

const ALIGNMENTS = ["margins", "right", "center", "left", "left", "right", "margins", "left"];

const TABLE_ALIGNMENT: Codec = {
  read: ({ attributes }, name) => {
    const word = attributes[name] ?? "margins";
    const [left, right] = [parseLength(attributes["fo:margin-left"]), parseLength(attributes["fo:margin-right"])];
    if (word === "margins") return left || right ? Orientation.None : Orientation.Full;
    return word === "left" && left ? Orientation.LeftAndWidth : Math.max(ALIGNMENTS.indexOf(word), 0);
  },
  write: ({ attributes }, name, value) => {
    attributes[name] = ALIGNMENTS[value as number] ?? "margins";
  },
};

export function marginProperties(): FormatTable {
  return {
    LeftMargin: row("long", "fo:margin-left", LENGTH),
    RightMargin: row("long", "fo:margin-right", LENGTH),
    TopMargin: row("long", "fo:margin-top", LENGTH),
    BottomMargin: row("long", "fo:margin-bottom", LENGTH),
  };
}

export const tableProperties = /* @__PURE__ */ once(() =>
  inTwips(
    inGroup("table", {
      ...backgroundProperties(),
      ...breakProperties(),
      ...marginProperties(),
      Width: row("long", "style:width", LENGTH),
      RelativeWidth: row("short", "style:rel-width", PERCENT),
      IsWidthRelative: flagUnless("RelativeWidth", 0),
      HoriOrient: row("short", "table:align", TABLE_ALIGNMENT, Orientation.Full),
      KeepTogether: row("boolean", "fo:keep-with-next", flag("always", "auto")),
      Split: row("boolean", "style:may-break-between-rows", BOOLEAN, true),
      CollapsingBorders: row("boolean", "table:border-model", flag("collapsing", "separating"), true),
      ShadowFormat: shadowProperty(),
      WritingMode: row("short", "style:writing-mode", WRITING_MODE, 4),
      HeaderRowCount: { type: "long" },
      RepeatHeadline: flagUnless("HeaderRowCount", 0, 1),
      ChartRowAsLabel: { type: "boolean" },
      ChartColumnAsLabel: { type: "boolean" },
      TableTemplateName: { ...row("string", "table:template-name", STRING), group: OWN },
    }),
  ),
);

const ROW_HEIGHT: Codec = {
  also: ["style:row-height"],
  read: ({ attributes }, least) => parseLength(attributes["style:row-height"] ?? attributes[least]),
  write: ({ attributes }, least, height, format) => {
    attributes[format.get("IsAutoHeight") === false ? "style:row-height" : least] = printLength(height as number);
  },
};

export const rowProperties = /* @__PURE__ */ once(() => {
  const isAutomatic = attributeCodec(
    () => false,
    () => undefined,
  );
  return inGroup("table-row", {
    ...backgroundProperties(),
    Height: {
      ...row("long", "style:min-row-height", ROW_HEIGHT),
      normalize: (height) => throughTwips(height as number),
    },
    IsAutoHeight: row("boolean", "style:row-height", isAutomatic, true),
    SizeType: {
      type: "short",
      get: (owner) => (owner.$getProperty("IsAutoHeight") ? (owner.$getProperty("Height") ? 2 : 0) : 1),
      set: (owner, type) => owner.$setProperty("IsAutoHeight", type !== 1),
    },
    IsSplitAllowed: row("boolean", "fo:keep-together", flag("auto", "always"), true),
  });
});

/** The key of the format `@`, which a cell has until it gets a number. */
export const TEXT_FORMAT = 100;

export const cellProperties = /* @__PURE__ */ once(() =>
  inTwips(
    inGroup("table-cell", {
      ...backgroundProperties(),
      ...borderProperties(),
      VertOrient: row("short", "style:vertical-align", choice({ top: 1, middle: 2, bottom: 3 })),
      WritingMode: row("short", "style:writing-mode", WRITING_MODE, 4),
      NumberFormat: { type: "long", default: TEXT_FORMAT },
      IsProtected: { ...row("boolean", "table:protected", BOOLEAN), group: OWN },
    }),
  ),
);

const SECTION_DISPLAY: Codec = {
  read: ({ attributes }, name) => (attributes[name] ?? "true") === "true",
  write: ({ attributes }, name, isVisible, format) => {
    if (!isVisible) attributes[name] = format.get("Condition") ? "condition" : "none";
  },
};

/** Writer's formulas and conditions carry a prefix in a file. */
export const FORMULA = /* @__PURE__ */ attributeCodec(
  (text) => text.replace(/^ooow:/, ""),
  (formula) => (formula === "" ? undefined : `ooow:${formula}`),
);

export const sectionProperties = /* @__PURE__ */ once(() =>
  inTwips({
    ...inGroup("section", {
      ...backgroundProperties(),
      ...columnProperties(),
      SectionLeftMargin: row("long", "fo:margin-left", LENGTH),
      SectionRightMargin: row("long", "fo:margin-right", LENGTH),
      WritingMode: row("short", "style:writing-mode", WRITING_MODE, 4),
      DontBalanceTextColumns: row("boolean", "text:dont-balance-text-columns", BOOLEAN),
      EditInReadonly: row("boolean", "style:editable", BOOLEAN),
    }),
    ...inGroup(OWN, {
      IsProtected: row("boolean", "text:protected", BOOLEAN),
      IsVisible: row("boolean", "text:display", SECTION_DISPLAY, true),
      Condition: row("string", "text:condition", FORMULA),
    }),
  }),
);
