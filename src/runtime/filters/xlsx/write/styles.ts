/** Collects the formats that the cells use, and writes `styles.xml`. */
import { CELL_STYLE, DEFAULT_STYLE, type Workbook } from "../../../office/sheet/model/workbook.ts";
import { cellProperties, type CellProtection } from "../../../office/sheet/properties/cell.ts";
import { type Format, NO_FORMAT, type Value } from "../../../office/text/model/format.ts";
import { type BorderLine, SIDES } from "../../../office/text/properties/borders.ts";
import { serializeNode } from "../../../package/xml-writer.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { ooxmlNamespace } from "../../ooxml/package.ts";
import { excelCode } from "../number-formats.ts";
import { BORDERS, HORIZONTAL, INDENT, list, NAMESPACES, node, VERTICAL } from "../vocabulary.ts";

/** Gives a property's value, or undefined where nothing is to be said of it. */
export type LookUp = (name: string) => Value;

const FIRST_OWN_FORMAT = 164;

export function colorNode(name: string, color: Value): XmlElement | undefined {
  if (typeof color !== "number" || color === -1) return undefined;
  return node(name, { rgb: `FF${(color & 0xffffff).toString(16).toUpperCase().padStart(6, "0")}` });
}

/** `font`, or for a part of a text `rPr`. */
export function fontNode(name: "font" | "rPr", lookUp: LookUp): XmlElement {
  const number = (property: string): number => (lookUp(property) ?? 0) as number;
  const given = (tag: string, property: string): XmlElement | false =>
    lookUp(property) !== undefined && node(tag, { val: lookUp(property) as string });
  return node(
    name,
    {},
    number("CharWeight") > 100 && node("b"),
    number("CharPosture") > 0 && node("i"),
    number("CharStrikeout") > 0 && node("strike"),
    number("CharUnderline") > 0 && node("u", { val: number("CharUnderline") === 2 ? "double" : "single" }),
    number("CharEscapement") !== 0 &&
      node("vertAlign", { val: number("CharEscapement") > 0 ? "superscript" : "subscript" }),
    given("sz", "CharHeight"),
    colorNode("color", lookUp("CharColor")),
    given(name === "font" ? "name" : "rFont", "CharFontName"),
  );
}

function sideNode(name: string, line: BorderLine | undefined): XmlElement {
  if (!line?.LineWidth) return node(name);
  const style =
    line.InnerLineWidth > 0
      ? BORDERS.double![0]
      : line.LineStyle === 2 && line.LineWidth < 53
        ? BORDERS.dashed![0]
        : line.LineStyle;
  const alike = Object.entries(BORDERS).filter(([, [other]]) => other === style);
  const words = alike.length > 0 ? alike : Object.entries(BORDERS).filter(([, [other]]) => other === 0);
  // Excel has few widths, and LibreOffice takes the widest that is not too wide.
  const [word] = words.findLast(([, [, width]]) => width <= line.LineWidth + 1) ?? words[0]!;
  return node(name, { style: word }, colorNode("color", line.Color));
}

function borderNode(lookUp: LookUp): XmlElement {
  const [down, up] = ["DiagonalTLBR", "DiagonalBLTR"].map((name) => lookUp(name) as BorderLine | undefined);
  const sides = SIDES.map((side) => sideNode(side.toLowerCase(), lookUp(`${side}Border`) as BorderLine | undefined));
  const directions = { diagonalUp: up?.LineWidth ? true : undefined, diagonalDown: down?.LineWidth ? true : undefined };
  return node("border", directions, ...sides, sideNode("diagonal", down?.LineWidth ? down : up));
}

function alignmentNode(lookUp: LookUp): XmlElement {
  const degrees = Math.round(((lookUp("RotateAngle") ?? 0) as number) / 100) % 180;
  return node("alignment", {
    horizontal: HORIZONTAL[(lookUp("HoriJustify") ?? 0) as number],
    vertical: VERTICAL[(lookUp("VertJustify") ?? 0) as number],
    textRotation: lookUp("IsStacked") ? 255 : degrees < 90 || lookUp("RotateAngle") === 9000 ? degrees : 270 - degrees,
    wrapText: lookUp("IsTextWrapped") === true,
    indent: Math.round(((lookUp("ParaIndent") ?? 0) as number) / INDENT),
    shrinkToFit: lookUp("ShrinkToFit") === true,
  });
}

/** Gives equal elements one index. */
class Pool {
  readonly items: XmlElement[] = [];
  private readonly indices = new Map<string, number>();

  indexOf(item: XmlElement, key = serializeNode(item)): number {
    if (!this.indices.has(key)) this.indices.set(key, this.items.push(item) - 1);
    return this.indices.get(key)!;
  }
}

export class StyleCollector {
  /** Every format that was asked for. */
  readonly indices = new Map<Format, number>();
  private readonly workbook: Workbook;
  private readonly codes = new Map<string, number>();
  private readonly styleIndices = new Map<string, number>();
  private readonly fonts = new Pool();
  private readonly fills = new Pool();
  private readonly borders = new Pool();
  private readonly styleFormats = new Pool();
  private readonly cellFormats = new Pool();
  private readonly differences = new Pool();

  constructor(workbook: Workbook) {
    this.workbook = workbook;
    // Excel takes the first two fills to be these, whatever they are.
    for (const patternType of ["none", "gray125"])
      this.fills.indexOf(node("fill", {}, node("patternFill", { patternType })));
    this.index(NO_FORMAT);
  }

  lookUp(format: Format): LookUp {
    return (name) => this.workbook.valueIn(format, name) ?? cellProperties()[name]?.default;
  }

  /** For the `s` of a cell. */
  index(format: Format): number {
    let index = this.indices.get(format);
    if (index === undefined) {
      const style = this.styleIndex((format.get(CELL_STYLE) ?? DEFAULT_STYLE) as string);
      this.indices.set(format, (index = this.cellFormats.indexOf(this.formatNode(this.lookUp(format), style))));
    }
    return index;
  }

  /** For the `dxfId` of a rule: what the style has besides the default style's values. */
  differenceIndex(styleName: string): number {
    const [styled, plain] = [this.lookUp(new Map([[CELL_STYLE, styleName]])), this.lookUp(NO_FORMAT)];
    const own: LookUp = (name) => (styled(name) === plain(name) ? undefined : styled(name));
    const [key, color] = [own("NumberFormat") as number | undefined, colorNode("bgColor", own("CellBackColor"))];
    const code = key === undefined ? undefined : excelCode(this.workbook.numberFormats.entry(key));
    const format = node(
      "dxf",
      {},
      fontNode("font", own),
      code !== undefined && node("numFmt", { numFmtId: this.codeId(code), formatCode: code }),
      color && node("fill", {}, node("patternFill", {}, color)),
      SIDES.some((side) => own(`${side}Border`)) && borderNode(own),
    );
    return this.differences.indexOf(format);
  }

  toElement(): XmlElement {
    const styles = [...this.styleIndices].map(([name, xfId]) =>
      node("cellStyle", xfId === 0 ? { name: "Normal", xfId, builtinId: 0 } : { name, xfId }),
    );
    return node(
      "styleSheet",
      { xmlns: ooxmlNamespace(NAMESPACES[""]) },
      list(
        "numFmts",
        [...this.codes].map(([formatCode, numFmtId]) => node("numFmt", { numFmtId, formatCode })),
      ),
      list("fonts", this.fonts.items),
      list("fills", this.fills.items),
      list("borders", this.borders.items),
      list("cellStyleXfs", this.styleFormats.items),
      list("cellXfs", this.cellFormats.items),
      list("cellStyles", styles),
      list("dxfs", this.differences.items),
    );
  }

  private codeId(code: string): number {
    if (code === "General") return 0;
    if (!this.codes.has(code)) this.codes.set(code, FIRST_OWN_FORMAT + this.codes.size);
    return this.codes.get(code)!;
  }

  private styleIndex(name: string): number {
    if (!this.styleIndices.has(name)) {
      this.styleIndices.set(
        name,
        this.styleFormats.indexOf(this.formatNode(this.lookUp(new Map([[CELL_STYLE, name]]))), name),
      );
    }
    return this.styleIndices.get(name)!;
  }

  private formatNode(lookUp: LookUp, xfId?: number): XmlElement {
    const color = colorNode("fgColor", lookUp("CellBackColor"));
    const { IsLocked, IsFormulaHidden, IsHidden } = lookUp("CellProtection") as CellProtection;
    const applied = ["NumberFormat", "Font", "Fill", "Border", "Alignment", "Protection"].map(
      (part) => [`apply${part}`, true] as const,
    );
    const attributes = {
      numFmtId: this.codeId(excelCode(this.workbook.numberFormats.entry((lookUp("NumberFormat") ?? 0) as number))),
      fontId: this.fonts.indexOf(fontNode("font", lookUp)),
      fillId: color ? this.fills.indexOf(node("fill", {}, node("patternFill", { patternType: "solid" }, color))) : 0,
      borderId: this.borders.indexOf(borderNode(lookUp)),
      xfId,
      ...Object.fromEntries(applied),
    };
    return node(
      "xf",
      attributes,
      alignmentNode(lookUp),
      node("protection", { locked: IsLocked, hidden: IsFormulaHidden || IsHidden }),
    );
  }
}
