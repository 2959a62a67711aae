/** Sheets and ranges that are linked to other files. The links are kept as ODF has them. */

import { element, type XmlAttributes } from "../../../package/xml.ts";
import {
  IndexAccess,
  NamedCollection,
  type PropertyDefinition,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { MAX_COLUMN, MAX_ROW } from "../../formula/address.ts";
import { fetchArea, fetchSheet, type LinkSource } from "./link-sources.ts";
import { heightOf, widthOf } from "../model/geometry.ts";
import { keptElement, replaceKeptElement } from "../model/kept.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";
import { type CellAddress, cellAt, positionOf, rangeAddress, type RangeAddress } from "./addresses.ts";

const [TABLE_SOURCE, RANGE_SOURCE] = ["table:table-source", "table:cell-range-source"];
/** `com.sun.star.sheet.SheetLinkMode`. */
const LinkMode = { None: 0, Normal: 1, Value: 2 } as const;
const VALUES_ONLY = "copy-results-only";

export interface SheetLink extends LinkSource {
  readonly mode: number;
}

/** A package counts as a folder, so its neighbours start with `../`. */
function readLink({ url: base }: Workbook, attributes: XmlAttributes, nameAttribute: string): LinkSource {
  const given = attributes["xlink:href"] ?? "";
  const isRelative = base !== "" && given !== "" && !URL.canParse(given);
  return {
    url: isRelative ? new URL(given, base.endsWith(".fods") ? base : `${base}/`).href : given,
    filter: attributes["table:filter-name"] ?? "",
    options: attributes["table:filter-options"] ?? "",
    name: attributes[nameAttribute] ?? "",
  };
}

function linkAttributes({ url, filter, options, name }: LinkSource, nameAttribute: string): XmlAttributes {
  const values = {
    "xlink:href": url,
    "table:filter-name": filter,
    "table:filter-options": options,
    [nameAttribute]: name,
  };
  return { "xlink:type": "simple", ...Object.fromEntries(Object.entries(values).filter(([, value]) => value !== "")) };
}

export function linkOf(sheet: Sheet): SheetLink {
  const attributes = keptElement(sheet, TABLE_SOURCE)?.attributes;
  const mode = !attributes
    ? LinkMode.None
    : attributes["table:mode"] === VALUES_ONLY
      ? LinkMode.Value
      : LinkMode.Normal;
  return { ...readLink(sheet.workbook, attributes ?? {}, "table:table-name"), mode };
}

/** Reads the file anew. Without a mode the link goes, and the cells stay. */
export function changeLink(sheet: Sheet, values: Partial<SheetLink>): void {
  const link = { ...linkOf(sheet), ...values };
  const isLinked = link.mode !== LinkMode.None;
  if (isLinked && link.url !== "") link.filter = fetchSheet(sheet, link, link.mode === LinkMode.Normal);
  const attributes = {
    ...linkAttributes(link, "table:table-name"),
    "table:mode": link.mode === LinkMode.Value ? VALUES_ONLY : "copy-all",
  };
  replaceKeptElement(sheet, TABLE_SOURCE, isLinked ? element(TABLE_SOURCE, attributes) : undefined);
  sheet.workbook.changed();
}

function linkRow(key: keyof LinkSource): PropertyDefinition<LinkObject> {
  return {
    type: "string",
    get: ({ link }) => link[key],
    set: (object, text) => object.change({ [key]: text as string }),
  };
}

abstract class LinkObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    properties: { Url: linkRow("url"), Filter: linkRow("filter"), FilterOptions: linkRow("options") },
  };

  abstract get link(): LinkSource;
  abstract change(values: Partial<LinkSource>): void;

  refresh(): void {
    this.change({});
    this.$listeners("refresh").notify("refreshed", { Source: this });
  }

  addRefreshListener(listener: object | null): void {
    this.$listeners("refresh").add(listener);
  }

  removeRefreshListener(listener: object | null): void {
    this.$listeners("refresh").remove(listener);
  }
}

/** Stands for all the sheets that come from one file. */
class SheetLinkObject extends LinkObject {
  static override readonly uno: UnoDescription = { implementation: "ScSheetLinkObj", services: ["sheet.SheetLink"] };
  private readonly sheets: readonly Sheet[];

  constructor(sheets: readonly Sheet[]) {
    super();
    this.sheets = sheets;
  }

  get link(): LinkSource {
    return linkOf(this.sheets[0]!);
  }

  change(values: Partial<LinkSource>): void {
    for (const sheet of this.sheets) changeLink(sheet, values);
  }

  getName(): string {
    return this.link.url;
  }

  setName(url: string): void {
    this.change({ url });
  }
}

export class SheetLinkList extends NamedCollection {
  static override readonly uno: UnoDescription = { implementation: "ScSheetLinksObj", services: ["sheet.SheetLinks"] };
  private readonly workbook: Workbook;

  constructor(workbook: Workbook) {
    super();
    this.workbook = workbook;
  }

  getElementNames(): string[] {
    return [...new Set(this.workbook.sheets.map((sheet) => linkOf(sheet).url))].filter((url) => url !== "");
  }

  protected elementNamed(url: string): UnoValue {
    const sheets = this.workbook.sheets.filter((sheet) => url !== "" && linkOf(sheet).url === url);
    return sheets.length > 0 ? new SheetLinkObject(sheets) : undefined;
  }
}

function markCorner({ sheet, left, top }: SheetArea, attributes?: XmlAttributes): void {
  const cell = { foreign: sheet.foreignCells.get(left, top) };
  replaceKeptElement(cell, RANGE_SOURCE, attributes && element(RANGE_SOURCE, attributes));
  sheet.foreignCells.set(left, top, cell.foreign);
}

function linkArea(old: SheetArea, link: LinkSource): SheetArea {
  const { area, filter } = fetchArea(old, link);
  const size = { "table:last-column-spanned": `${widthOf(area)}`, "table:last-row-spanned": `${heightOf(area)}` };
  markCorner(area, { ...linkAttributes({ ...link, filter }, "table:name"), ...size });
  return area;
}

class AreaLinkObject extends LinkObject {
  static override readonly uno: UnoDescription = { implementation: "ScAreaLinkObj", services: ["sheet.CellAreaLink"] };
  area: SheetArea;
  link: LinkSource;

  constructor(corner: SheetArea, attributes: XmlAttributes) {
    super();
    const extra = (name: string): number => Math.max(Number(attributes[`table:last-${name}-spanned`]) - 1 || 0, 0);
    const [right, bottom] = [
      Math.min(corner.left + extra("column"), MAX_COLUMN),
      Math.min(corner.top + extra("row"), MAX_ROW),
    ];
    this.area = { ...corner, right, bottom };
    this.link = readLink(corner.sheet.workbook, attributes, "table:name");
  }

  change(values: Partial<LinkSource>): void {
    this.area = linkArea(this.area, { ...this.link, ...values });
    this.link = { ...this.link, ...values };
  }

  getSourceArea(): string {
    return this.link.name;
  }

  setSourceArea(name: string): void {
    this.change({ name });
  }

  getDestArea(): RangeAddress {
    return rangeAddress(this.area);
  }
}

export class AreaLinks extends IndexAccess {
  static override readonly uno: UnoDescription = {
    implementation: "ScAreaLinksObj",
    services: ["sheet.CellAreaLinks"],
  };
  private readonly workbook: Workbook;

  constructor(workbook: Workbook) {
    super();
    this.workbook = workbook;
  }

  links(): AreaLinkObject[] {
    return this.workbook.sheets.flatMap((sheet) =>
      sheet.foreignCells.list().flatMap(({ column, row, item }) => {
        const kept = keptElement({ foreign: item }, RANGE_SOURCE);
        return kept ? new AreaLinkObject(cellAt({ sheet, column, row }), kept.attributes) : [];
      }),
    );
  }

  getCount(): number {
    return this.links().length;
  }

  protected elementAt(index: number): UnoValue {
    return this.links()[index];
  }

  insertAtPosition(address: CellAddress, url: string, name: string, filter: string, options: string): void {
    linkArea(cellAt(positionOf(this.workbook, address)), { url, name, filter, options });
  }

  /** The cells stay. */
  removeByIndex(index: number): void {
    const link = this.links()[index];
    if (link) markCorner(link.area);
    this.workbook.changed();
  }
}
