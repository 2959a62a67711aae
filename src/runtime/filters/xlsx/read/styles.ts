/** `styles.xml`, as the cell formats and styles of the model. */
import { Style } from "../../../office/document/model/styles.ts";
import { fromTwips } from "../../../office/sheet/model/geometry.ts";
import { CELL_STYLE, DEFAULT_STYLE, type Workbook } from "../../../office/sheet/model/workbook.ts";
import { cellBorderLine, cellProperties } from "../../../office/sheet/properties/cell.ts";
import { type Format, isSameFormat, NO_FORMAT, type Value } from "../../../office/text/model/format.ts";
import { SIDES } from "../../../office/text/properties/borders.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { struct } from "../../../uno/kit.ts";
import { keyForExcelCode } from "../number-formats.ts";
import { BORDERS, descend, HORIZONTAL, digitWidth, isTrue, itemsOf, numberIn, VERTICAL } from "../vocabulary.ts";
import type { Colors } from "./colors.ts";
import { entryOf } from "../../../package/entry-of.ts";

type Values = Record<string, Value>;

const STACKED = 255;
const ESCAPEMENTS: Readonly<Record<string, number>> = { superscript: 33, subscript: -33 };

/** Of a `font` or an `rPr`. In a complete one, what is not stated is off. */
export function fontValues(font: XmlElement | undefined, colors: Colors, isComplete: boolean): Values {
  const switched = (name: string, on: number, off: number): Value => {
    const given = descend(font, name);
    if (!given) return isComplete ? off : undefined;
    return /^(0|false|none)$/.test(given.attributes.val ?? "") ? off : on;
  };
  const escapement =
    font?.name === "rPr" ? entryOf(ESCAPEMENTS, descend(font, "vertAlign")?.attributes.val ?? "") : undefined;
  return {
    CharFontName: (descend(font, "name") ?? descend(font, "rFont"))?.attributes.val,
    CharHeight: numberIn(descend(font, "sz")),
    CharWeight: switched("b", 150, 100),
    CharPosture: switched("i", 2, 0),
    CharStrikeout: switched("strike", 1, 0),
    CharUnderline: switched("u", descend(font, "u")?.attributes.val?.startsWith("double") ? 2 : 1, 0),
    CharColor: colors.ofCell(descend(font, "color")) ?? (isComplete ? -1 : undefined),
    ...(escapement && { CharEscapement: escapement, CharEscapementHeight: 58 }),
  };
}

export function formatOf(values: Values): Map<string, Value> {
  return new Map(Object.entries(values).filter(([, value]) => value !== undefined));
}

function alignmentValues(alignment: XmlElement | undefined, workbook: Workbook): Values {
  const { horizontal = "general", vertical = "bottom", wrapText, shrinkToFit } = alignment?.attributes ?? {};
  const rotation = numberIn(alignment, "textRotation") ?? 0;
  // A level of indent is three blanks of the default font.
  const indent = 3 * Math.round(digitWidth(workbook) / 2);
  return {
    HoriJustify: Math.max(
      HORIZONTAL.indexOf(horizontal.replace("Continuous", "").replace("distributed", "justify")),
      0,
    ),
    VertJustify: Math.max(VERTICAL.lastIndexOf(vertical.replace("distributed", "justify")), 0),
    IsTextWrapped: isTrue(wrapText),
    ShrinkToFit: isTrue(shrinkToFit),
    ParaIndent: fromTwips(Math.min(numberIn(alignment, "indent") ?? 0, 90) * indent),
    IsStacked: rotation === STACKED,
    RotateAngle: rotation > 180 ? 0 : (rotation <= 90 ? rotation : 450 - rotation) * 100,
  };
}

function protectionValue(protection: XmlElement | undefined): Value {
  const { locked, hidden } = protection?.attributes ?? {};
  return struct("util.CellProtection", { IsLocked: isTrue(locked, true), IsFormulaHidden: isTrue(hidden) });
}

export class StyleTable {
  readonly colors: Colors;
  private readonly workbook: Workbook;
  private readonly lists = new Map<string, XmlElement[]>();
  private readonly unread: Set<string>;
  private readonly formats = new Map<number, Format>();
  private readonly conditionalNames = new Map<number, string>();

  constructor(source: XmlElement | undefined, colors: Colors, workbook: Workbook, unread: Set<string>) {
    this.unread = unread;
    this.colors = colors;
    this.workbook = workbook;
    for (const name of ["numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs"]) {
      this.lists.set(name, itemsOf(source, name));
    }
    const normal = this.item("cellStyleXfs", 0) ?? this.item("cellXfs", 0);
    if (normal) workbook.cellStyles.find(DEFAULT_STYLE)!.values = this.differences(this.valuesOf(normal), NO_FORMAT);
  }

  /** For the `s` of a cell. */
  format(index: number): Format {
    let format = this.formats.get(index);
    if (!format) {
      const source = this.item("cellXfs", index);
      const style = this.namedStyle(numberIn(source, "xfId"));
      const base: Format = style === undefined ? NO_FORMAT : new Map([[CELL_STYLE, style]]);
      const own = source ? this.differences(this.valuesOf(source), base) : NO_FORMAT;
      this.formats.set(index, (format = this.workbook.formats.intern(new Map([...base, ...own]))));
    }
    return format;
  }

  /** The name of a cell style that has what a conditional format applies. */
  conditionalStyle(index: number): string {
    if (!this.conditionalNames.has(index)) {
      const source = this.item("dxfs", index);
      this.noteFlattened(descend(source, "fill"));
      const pattern = descend(source, "fill", "patternFill");
      const code = descend(source, "numFmt")?.attributes.formatCode;
      const values = formatOf({
        ...fontValues(descend(source, "font"), this.colors, false),
        ...(descend(source, "border") && this.borderValues(descend(source, "border"))),
        CellBackColor: this.colors.ofCell(descend(pattern, "bgColor") ?? descend(pattern, "fgColor")),
        NumberFormat: code && keyForExcelCode(this.workbook.numberFormats, code),
      });
      this.conditionalNames.set(index, this.addStyle(`ConditionalStyle_${this.conditionalNames.size + 1}`, values));
    }
    return this.conditionalNames.get(index)!;
  }

  private item(name: string, index: number | undefined): XmlElement | undefined {
    return this.lists.get(name)![index ?? 0];
  }

  private addStyle(name: string, values: Map<string, Value>): string {
    const { cellStyles } = this.workbook;
    const style = cellStyles.find(name) ?? cellStyles.add(new Style(cellStyles.definition, name));
    Object.assign(style, { values, isStored: true, parent: cellStyles.find(DEFAULT_STYLE) });
    return style.name;
  }

  private namedStyle(index: number | undefined): string | undefined {
    const named = index ? this.lists.get("cellStyles")!.find((style) => numberIn(style, "xfId") === index) : undefined;
    const source = this.item("cellStyleXfs", index);
    const { name, builtinId } = named?.attributes ?? {};
    if (!name || !source || builtinId === "0" || name.toLowerCase() === "default") return undefined;
    return this.addStyle(
      builtinId ? `Excel Built-in ${name}` : name,
      this.differences(this.valuesOf(source), NO_FORMAT),
    );
  }

  /** A file states every value for every format, and the model keeps those that the style does not give. */
  private differences(values: Values, base: Format): Map<string, Value> {
    const isInherited = (name: string, value: Value): boolean => {
      const inherited =
        this.workbook.valueIn(base, name) ?? cellProperties()[name]?.default ?? (value === false ? false : 0);
      return isSameFormat(new Map([[name, value]]), new Map([[name, inherited]]));
    };
    return new Map([...formatOf(values)].filter(([name, value]) => !isInherited(name, value)));
  }

  private valuesOf(source: XmlElement): Values {
    const id = numberIn(source, "numFmtId") ?? 0;
    const code = this.lists.get("numFmts")!.find((format) => numberIn(format, "numFmtId") === id)
      ?.attributes.formatCode;
    const fill = this.item("fills", numberIn(source, "fillId"));
    this.noteFlattened(fill);
    const pattern = descend(fill, "patternFill");
    const color = pattern ? descend(pattern, "fgColor") : descend(fill, "gradientFill", "stop", "color");
    return {
      ...fontValues(this.item("fonts", numberIn(source, "fontId")), this.colors, true),
      ...this.borderValues(this.item("borders", numberIn(source, "borderId"))),
      ...alignmentValues(descend(source, "alignment"), this.workbook),
      CellBackColor: pattern?.attributes.patternType === "none" ? -1 : (this.colors.ofCell(color) ?? -1),
      CellProtection: protectionValue(descend(source, "protection")),
      NumberFormat: keyForExcelCode(this.workbook.numberFormats, code, id),
    };
  }

  /** A cell's background is one colour. */
  private noteFlattened(fill: XmlElement | undefined): void {
    const pattern = descend(fill, "patternFill")?.attributes.patternType ?? "none";
    if (descend(fill, "gradientFill") || !["none", "solid"].includes(pattern))
      this.unread.add("gradients and patterns in cells");
  }

  private borderValues(border: XmlElement | undefined): Values {
    const line = (name: string, isDrawn = true): Value => {
      const side = descend(border, name);
      const [LineStyle, LineWidth] =
        (isDrawn && Object.entries(BORDERS).find(([word]) => word === side?.attributes.style)?.[1]) || [];
      return cellBorderLine({ LineStyle, LineWidth, Color: this.colors.ofCell(descend(side, "color")) });
    };
    return {
      ...Object.fromEntries(SIDES.map((side) => [`${side}Border`, line(side.toLowerCase())])),
      DiagonalTLBR: line("diagonal", isTrue(border?.attributes.diagonalDown)),
      DiagonalBLTR: line("diagonal", isTrue(border?.attributes.diagonalUp)),
    };
  }
}
