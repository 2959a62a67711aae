/** The properties that cells and cell styles share. */
import { struct } from "../../../uno/kit.ts";
import { throughTwips } from "../../document/page-properties.ts";
import { BORDER, type BorderLine, borderLine, shadowProperty, SIDES } from "../../text/properties/borders.ts";
import { characterProperties } from "../../text/properties/character.ts";
import { attributeCodec, BACKGROUND, BOOLEAN, choice, flag, LENGTH } from "../../text/properties/codecs.ts";
import { WRITING_MODE } from "../../text/properties/codecs.ts";
import { alias, type Codec, type FormatProperty, type FormatTable } from "../../text/properties/definition.ts";
import { inGroup, mapRows, row, withDefaults } from "../../text/properties/definition.ts";

export interface CellProtection {
  readonly IsLocked: boolean;
  readonly IsFormulaHidden: boolean;
  readonly IsHidden: boolean;
  readonly IsPrintHidden: boolean;
}

/** `com.sun.star.table.CellHoriJustify`. */
export const Justify = { Standard: 0, Left: 1, Center: 2, Right: 3, Block: 4, Repeat: 5 } as const;

const TOP_TO_BOTTOM = 27_000;
const BOTTOM_TO_TOP = 9000;
const FULL_TURN = 36_000;
const STACKED = 3;
const WHITE = 0xffffff;

/** Only parts of a cell's text have these. */
const TEXT_ONLY = /^Char(Back|Escapement|CaseMap|Kerning|AutoKerning|ScaleWidth)/;

function fontProperties(): FormatTable {
  const rows = Object.entries(characterProperties()).filter(([name]) => !TEXT_ONLY.test(name));
  const defaults = { CharHeight: 10, CharHeightAsian: 10, CharHeightComplex: 10 };
  const toWholeTwips = (points: unknown): number => Math.fround(Math.round((points as number) * 20) / 20);
  return mapRows(withDefaults(Object.fromEntries(rows), defaults), (definition, name) =>
    name in defaults ? { ...definition, normalize: toWholeTwips } : definition,
  );
}

function length(type: string, odf: string, initial = 0): FormatProperty {
  return { ...row(type, odf, LENGTH, initial), normalize: (value) => throughTwips(value as number) };
}

export function cellBorderLine(given: Partial<BorderLine>): BorderLine {
  const line = borderLine(given);
  const kept = (width: number): number => width && Math.max(throughTwips(width), 2);
  return {
    ...line,
    LineWidth: kept(line.LineWidth),
    OuterLineWidth: kept(line.OuterLineWidth),
    InnerLineWidth: kept(line.InnerLineWidth),
    LineDistance: kept(line.LineDistance),
  };
}

function lineProperties(name: string, odf: string): FormatTable {
  const line = row("table.BorderLine", odf, BORDER, borderLine());
  return {
    [name]: { ...line, normalize: (value) => cellBorderLine(value as BorderLine) },
    [`${name}2`]: alias("table.BorderLine2", name),
  };
}

function edgeProperties(): FormatTable {
  const sides = SIDES.map((side) => ({
    ...lineProperties(`${side}Border`, `fo:border-${side.toLowerCase()}`),
    [`Para${side}Margin`]: length("long", `fo:padding-${side.toLowerCase()}`, 35),
  }));
  const diagonals = [
    lineProperties("DiagonalTLBR", "style:diagonal-tl-br"),
    lineProperties("DiagonalBLTR", "style:diagonal-bl-tr"),
  ];
  return Object.assign({}, ...sides, ...diagonals) as FormatTable;
}

function protection(fields: Partial<CellProtection>): CellProtection {
  return struct("util.CellProtection", fields) as CellProtection;
}

const PROTECTION: Codec = {
  also: ["style:print-content"],
  read({ attributes }, name) {
    const [words, prints] = [attributes[name], attributes["style:print-content"]];
    if (words === undefined && prints === undefined) return undefined;
    return protection({
      IsLocked: words?.includes("protected") ?? true,
      IsFormulaHidden: words?.includes("formula-hidden") ?? false,
      IsHidden: words === "hidden-and-protected",
      IsPrintHidden: prints === "false",
    });
  },
  write({ attributes }, name, value) {
    const { IsLocked, IsFormulaHidden, IsHidden, IsPrintHidden } = value as CellProtection;
    const words = [IsLocked && "protected", IsFormulaHidden && "formula-hidden"].filter(Boolean).join(" ");
    attributes[name] = IsHidden ? "hidden-and-protected" : words || "none";
    attributes["style:print-content"] = String(!IsPrintHidden);
  },
};

/** In hundredths of a degree. */
export const ANGLE = /* @__PURE__ */ attributeCodec(
  (text) => (Number.isNaN(parseFloat(text)) ? undefined : Math.round(parseFloat(text) * 100)),
  (angle) => String(angle / 100),
);

const ORIENTATION: FormatProperty = {
  type: "table.CellOrientation",
  get(owner) {
    if (owner.$getProperty("IsStacked")) return STACKED;
    return Math.max([0, TOP_TO_BOTTOM, BOTTOM_TO_TOP].indexOf(owner.$getProperty("RotateAngle") as number), 0);
  },
  set(owner, orientation) {
    owner.$setProperty("IsStacked", orientation === STACKED);
    if (orientation === 1 || orientation === 2) {
      owner.$setProperty("RotateAngle", orientation === 1 ? TOP_TO_BOTTOM : BOTTOM_TO_TOP);
    }
  },
};

/** `HoriJustify` in the values of `com.sun.star.style.ParagraphAdjust`. */
const ADJUSTMENT: FormatProperty = {
  type: "short",
  get: (owner) => [0, 0, 3, 1, 2, 0][owner.$getProperty("HoriJustify") as number],
  set: (owner, adjust) => owner.$setProperty("HoriJustify", [1, 3, 4, 2, 4][adjust as number] ?? Justify.Standard),
};

const TRANSPARENCY: FormatProperty = {
  type: "boolean",
  get: (owner) => owner.$getProperty("CellBackColor") === -1,
  set(owner, isTransparent) {
    if (isTransparent) owner.$setProperty("CellBackColor", -1);
    else if (owner.$getProperty("CellBackColor") === -1) owner.$setProperty("CellBackColor", WHITE);
  },
};

function boxProperties(): FormatTable {
  const method = choice({ auto: 0, distribute: 1 });
  const shadow = shadowProperty();
  return inGroup("table-cell", {
    ...edgeProperties(),
    CellBackColor: row("long", "fo:background-color", BACKGROUND, -1),
    CellProtection: row("util.CellProtection", "style:cell-protect", PROTECTION, protection({ IsLocked: true })),
    ShadowFormat: {
      ...shadow,
      normalize: (value) => ({
        ...(value as object),
        ShadowWidth: throughTwips((value as { ShadowWidth: number }).ShadowWidth),
      }),
    },
    VertJustify: row(
      "long",
      "style:vertical-align",
      choice({ automatic: 0, top: 1, middle: 2, bottom: 3, justify: 4 }),
    ),
    VertJustifyMethod: row("long", "loext:vertical-justify", method),
    HoriJustifyMethod: { ...row("long", "css3t:text-justify", method), group: "paragraph" },
    IsTextWrapped: row("boolean", "fo:wrap-option", flag("wrap", "no-wrap")),
    ShrinkToFit: row("boolean", "style:shrink-to-fit", BOOLEAN),
    IsStacked: row("boolean", "style:direction", flag("ttb", "ltr")),
    AsianVerticalMode: row("boolean", "style:glyph-orientation-vertical", flag("auto", "0")),
    RotateAngle: {
      ...row("long", "style:rotation-angle", ANGLE),
      normalize: (angle) => (((angle as number) % FULL_TURN) + FULL_TURN) % FULL_TURN,
    },
    RotateReference: row("long", "style:rotation-align", choice({ none: 0, top: 1, center: 2, bottom: 3 }), 3),
  });
}

function paragraphProperties(): FormatTable {
  return inGroup("paragraph", {
    HoriJustify: row(
      "table.CellHoriJustify",
      "fo:text-align",
      choice({ start: 1, center: 2, end: 3, justify: 4, left: 1, right: 3 }),
    ),
    ParaIndent: length("short", "fo:margin-left"),
    WritingMode: row("short", "style:writing-mode", WRITING_MODE, 4),
    ParaIsHangingPunctuation: row("boolean", "style:punctuation-wrap", flag("hanging", "simple")),
    ParaIsForbiddenRules: row("boolean", "style:line-break", flag("strict", "normal")),
    ParaIsCharacterDistance: row("boolean", "style:text-autospace", flag("ideograph-alpha", "none")),
    ParaIsHyphenation: { ...row("boolean", "fo:hyphenate", BOOLEAN), group: "text" },
  });
}

let table: FormatTable | undefined;

/** `IsStacked` is the part of `Orientation` that `RotateAngle` does not hold. */
export function cellProperties(): FormatTable {
  return (table ??= {
    ...fontProperties(),
    ...boxProperties(),
    ...paragraphProperties(),
    NumberFormat: { type: "long" },
    Orientation: ORIENTATION,
    ParaAdjust: ADJUSTMENT,
    ParaLastLineAdjust: ADJUSTMENT,
    IsCellBackgroundTransparent: TRANSPARENCY,
  });
}
