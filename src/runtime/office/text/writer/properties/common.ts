/** Rows that several of Writer's tables have. */
import { childElements, element, firstChild, type XmlElement } from "../../../../package/xml.ts";
import { requireInstance } from "../../../../uno/kit.ts";
import { BACKGROUND, NUMBER, parseLength, printLength } from "../../properties/codecs.ts";
import { type Codec, flagFor, type FormatTable, row } from "../../properties/definition.ts";
import { TextColumns } from "../api/columns.ts";
import { type ColumnLayout, ONE_COLUMN } from "../model/columns.ts";

/** The group of the rows that are attributes of the object's own element, and not of its style. */
export const OWN = "own";

/** `com.sun.star.style.BreakType`. */
export const Break = { None: 0, ColumnBefore: 1, PageBefore: 4, PageAfter: 5, PageBoth: 6 } as const;

const BREAKS = ["auto auto", "column auto", "auto column", "column column", "page auto", "auto page", "page page"];

const BREAK: Codec = {
  also: ["fo:break-after"],
  read: ({ attributes }, name) => {
    const [before, after] = [attributes[name], attributes["fo:break-after"]];
    const type = BREAKS.indexOf(`${before ?? "auto"} ${after ?? "auto"}`);
    return (before ?? after) === undefined || type < 0 ? undefined : type;
  },
  write: ({ attributes }, name, type) => {
    const [before, after] = (BREAKS[type as number] ?? BREAKS[0]!).split(" ");
    if (before !== "auto" || after === "auto") attributes[name] = before!;
    if (after !== "auto") attributes["fo:break-after"] = after!;
  },
};

export function breakProperties(): FormatTable {
  return {
    BreakType: row("style.BreakType", "fo:break-before", BREAK),
    PageDescName: { type: "string", maybeVoid: true },
    PageNumberOffset: { ...row("short", "style:page-number", NUMBER), maybeVoid: true },
  };
}

export function backgroundProperties(prefix = ""): FormatTable {
  return {
    [`${prefix}BackColor`]: row("long", "fo:background-color", BACKGROUND, -1),
    [`${prefix}BackTransparent`]: flagFor(`${prefix}BackColor`, -1),
  };
}

function writeColumns({ widths, gap, hasSeparator, separator: line }: ColumnLayout): XmlElement {
  const half = (isInner: boolean): string => printLength(isInner ? gap / 2 : 0);
  const columns = widths.map((width, index) =>
    element("style:column", {
      "style:rel-width": `${width}*`,
      "fo:start-indent": half(index > 0),
      "fo:end-indent": half(index < widths.length - 1),
    }),
  );
  const separator = hasSeparator ? [element("style:column-sep", { "style:width": "0.002cm", ...line })] : [];
  const attributes = {
    "fo:column-count": String(widths.length || 1),
    ...(widths.every((width) => width === widths[0]) && { "fo:column-gap": printLength(gap) }),
  };
  return element("style:columns", attributes, [...separator, ...columns]);
}

const COLUMNS: Codec = {
  read: (source, name): ColumnLayout | undefined => {
    const columns = firstChild(source, name);
    if (!columns) return undefined;
    const stated = childElements(columns, "style:column");
    const count = Math.min(Number(columns.attributes["fo:column-count"]) || 1, 99);
    return {
      widths:
        count > 1
          ? Array.from(
              { length: count },
              (_, index) => parseInt(stated[index]?.attributes["style:rel-width"] ?? "") || Math.floor(0xffff / count),
            )
          : [],
      gap: parseLength(columns.attributes["fo:column-gap"]) ?? 0,
      hasSeparator: firstChild(columns, "style:column-sep") !== undefined,
      separator: firstChild(columns, "style:column-sep")?.attributes,
      element: columns,
    };
  },
  write: ({ children }, _name, value) => {
    children.push((value as ColumnLayout).element ?? writeColumns(value as ColumnLayout));
  },
};

export function columnProperties(): FormatTable {
  return {
    ColumnLayout: { ...row("any", "style:columns", COLUMNS), readOnly: true },
    TextColumns: {
      type: "text.XTextColumns",
      basis: ["ColumnLayout"],
      get: (owner) => new TextColumns((owner.$getProperty("ColumnLayout") as ColumnLayout | undefined) ?? ONE_COLUMN),
      set: (owner, columns) =>
        owner.$setProperty("ColumnLayout", requireInstance(columns, TextColumns, "columns").layout),
    },
  };
}
