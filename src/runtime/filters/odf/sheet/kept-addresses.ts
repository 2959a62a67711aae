/** Keeps the cell addresses in XML that the model does not know, such as a pivot table's, true to the cells. */
import { followedArea } from "../../../office/sheet/model/addresses.ts";
import { isOneCell } from "../../../office/sheet/model/geometry.ts";
import type { Sheet, SheetArea } from "../../../office/sheet/model/sheet.ts";
import { childElements, type XmlElement } from "../../../package/xml.ts";
import { areasText, parseRanges, positionText, readAreas } from "./addresses.ts";

const ADDRESS = /^table:(buttons|[a-z-]*(range|cell)-address(es)?)$|^calcext:data-range$/;

interface KeptAddress {
  readonly holder: XmlElement;
  readonly attribute: string;
  areas: SheetArea[];
}

export type KeptAddresses = readonly KeptAddress[];

function addressesIn(holder: XmlElement, home: Sheet): KeptAddress[] {
  const own = Object.entries(holder.attributes).flatMap(([attribute, text]) => {
    const areas = ADDRESS.test(attribute) ? readAreas(text, home) : [];
    return areas.length > 0 && areas.length === parseRanges(text).length ? [{ holder, attribute, areas }] : [];
  });
  return [...own, ...childElements(holder).flatMap((child) => addressesIn(child, home))];
}

export function followAddresses(elements: readonly XmlElement[], home: Sheet): KeptAddresses {
  const addresses = elements.flatMap((holder) => addressesIn(holder, home));
  if (addresses.length === 0) return addresses;
  home.workbook.observers.add({
    rearranged(change) {
      for (const address of addresses) {
        address.areas = address.areas.map((area) => followedArea(area, change) ?? area);
      }
    },
  });
  return addresses;
}

/** Writes them into their elements. */
export function updateAddresses(addresses: KeptAddresses): void {
  for (const { holder, attribute, areas } of addresses) {
    const text = (area: SheetArea): string =>
      isOneCell(area) && !attribute.includes("range")
        ? positionText({ ...area, column: area.left, row: area.top })
        : areasText([area]);
    holder.attributes[attribute] = areas.map(text).join(" ");
  }
}
