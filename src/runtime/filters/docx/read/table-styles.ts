/** What a table, its style and its rows say of a cell. Writer has it all as the cell's own format. */
import { type Format, merged, NO_FORMAT, type Value } from "../../../office/text/model/format.ts";
import { SIDES } from "../../../office/text/properties/borders.ts";
import { entryOf } from "../../../package/entry-of.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { readBorder, readShading, type Side, sideOf } from "../formats/borders.ts";
import { formatOf, mapped, Values } from "../formats/values.ts";
import { attribute, child, children, integer, isTrue, length, type Source, valueOf } from "../markup.ts";
import type { StyleSheet } from "./styles.ts";

export interface CellPlace {
  readonly row: number;
  readonly column: number;
  /** The sides on which it touches the table's edge. */
  readonly edges: Readonly<Record<Side, boolean>>;
}

/** The bits of `w:tblLook`, which newer files also spell out. */
const LOOKS = { firstRow: 0x20, lastRow: 0x40, firstColumn: 0x80, lastColumn: 0x100, noHBand: 0x200, noVBand: 0x400 };
const USUAL_LOOK = "04A0";
const VERTICAL_ALIGNMENTS = { center: 2, bottom: 3 };
const DIRECTIONS = { tbRl: 2, btLr: 5 };
/** Where nothing states the room left and right of a cell's text. */
const USUAL_MARGIN = 191;

const isAcross = (side: Side): boolean => side === "Top" || side === "Bottom";

/** A part of a table's style, and the sides on which a cell touches the edge of what that is for. */
interface Layer {
  readonly source: XmlElement;
  readonly isOuter: (side: Side) => boolean;
}

export class TableLook {
  private readonly sheet: StyleSheet;
  private readonly table: XmlElement;
  private readonly styles: readonly XmlElement[];
  private readonly textFormats = new Map<XmlElement, Format>();

  constructor(table: XmlElement, sheet: StyleSheet) {
    this.sheet = sheet;
    this.table = table;
    this.styles = sheet.tableStyles(valueOf(table, "tblPr", "tblStyle"));
  }

  /** From the table, or else from its style. */
  property(...path: string[]): Source {
    return [...this.styles, this.table].map((source) => child(source, "tblPr", ...path)).findLast(Boolean);
  }

  margin(side: Side): number {
    const margins = [...this.styles, this.table].map((source) => sideOf(child(source, "tblPr", "tblCellMar"), side));
    return length(attribute(margins.findLast(Boolean), "w")) ?? (isAcross(side) ? 0 : USUAL_MARGIN);
  }

  /** The formats of a cell and of its text. */
  formatsOf(cell: XmlElement, row: XmlElement, place: CellPlace): [cell: Format, text: Format] {
    const layers = this.layersAt(place);
    const all = [...layers, { source: cell, isOuter: () => true }];
    const properties = all.map(({ source }) => child(source, "tcPr"));
    const last = (name: string): Source => properties.map((each) => child(each, name)).findLast(Boolean);
    const shaded = [...[...this.styles, this.table].map((source) => child(source, "tblPr")), ...properties];
    const values: Record<string, Value> = {
      BackColor: shaded.map(readShading).findLast((fill) => fill !== undefined),
      VertOrient: entryOf(VERTICAL_ALIGNMENTS, attribute(last("vAlign"))),
      WritingMode: entryOf(DIRECTIONS, attribute(last("textDirection"))),
    };
    const ofTable = [...[...this.styles, this.table].map((source) => child(source, "tblPr")), child(row, "tblPrEx")];
    for (const side of SIDES) {
      const line = (borders: Source, isOuter: boolean): Source =>
        isOuter ? sideOf(borders, side) : child(borders, isAcross(side) ? "insideH" : "insideV");
      const lines = [
        ...ofTable.map((source) => line(child(source, "tblBorders"), place.edges[side])),
        ...all.map(({ source, isOuter }) => line(child(source, "tcPr", "tcBorders"), isOuter(side))),
      ];
      values[`${side}Border`] = mapped(lines.findLast(Boolean), readBorder);
      values[`${side}BorderDistance`] = length(attribute(sideOf(last("tcMar"), side), "w")) ?? this.margin(side);
    }
    return [formatOf(values), layers.map(({ source }) => this.textFormat(source)).reduce(merged, NO_FORMAT)];
  }

  private textFormat(source: XmlElement): Format {
    if (!this.textFormats.has(source)) this.textFormats.set(source, this.sheet.valuesIn(source, Values.of(NO_FORMAT)));
    return this.textFormats.get(source)!;
  }

  private looks(name: keyof typeof LOOKS): boolean {
    const look = this.property("tblLook");
    return mapped(attribute(look, name), isTrue) ?? (parseInt(attribute(look) ?? USUAL_LOOK, 16) & LOOKS[name]) !== 0;
  }

  /** The later ones win. */
  private layersAt({ row, column, edges }: CellPlace): Layer[] {
    if (this.styles.length === 0) return [];
    const [top, bottom] = [edges.Top && this.looks("firstRow"), edges.Bottom && this.looks("lastRow")];
    const [left, right] = [edges.Left && this.looks("firstColumn"), edges.Right && this.looks("lastColumn")];
    const band = (index: number, size: string): number =>
      (Math.floor(index / (integer(attribute(this.property(size))) || 1)) % 2) + 1;
    const inRow = (side: Side): boolean => isAcross(side) || edges[side];
    const inColumn = (side: Side): boolean => !isAcross(side) || edges[side];
    const conditions: [type: string, holds: boolean, isOuter: Layer["isOuter"]][] = [
      [
        `band${band(column - Number(this.looks("firstColumn")), "tblStyleColBandSize")}Vert`,
        !this.looks("noVBand") && !left && !right,
        inColumn,
      ],
      [
        `band${band(row - Number(this.looks("firstRow")), "tblStyleRowBandSize")}Horz`,
        !this.looks("noHBand") && !top && !bottom,
        inRow,
      ],
      ["firstCol", left, inColumn],
      ["lastCol", right, inColumn],
      ["firstRow", top, inRow],
      ["lastRow", bottom, inRow],
      [`${top ? "n" : "s"}${left ? "w" : "e"}Cell`, (top || bottom) && (left || right), () => true],
    ];
    const parts = this.styles.flatMap((style) => children(style, "tblStylePr"));
    return [
      ...this.styles.map((source) => ({ source, isOuter: (side: Side) => edges[side] })),
      ...conditions.flatMap(([type, holds, isOuter]) =>
        parts.filter((part) => holds && attribute(part, "type") === type).map((source) => ({ source, isOuter })),
      ),
    ];
  }
}
