import { requireInstance, type UnoDescription } from "../../../uno/kit.ts";
import { SearchDescriptor } from "../../text/search/descriptor.ts";
import type { CellSearch } from "../editing/search.ts";

export class CellSearchDescriptor extends SearchDescriptor {
  static override readonly uno: UnoDescription = {
    implementation: "ScCellSearchObj",
    properties: { SearchByRow: { type: "boolean" }, SearchType: { type: "short" } },
  };
}

/** In Calc, `SearchWords` means whole cells. */
export function searchOf(given: unknown): CellSearch {
  const descriptor = requireInstance(given, CellSearchDescriptor, "a spreadsheet's search descriptor");
  return {
    ...descriptor.options,
    wholeCells: descriptor.isSet("SearchWords"),
    byRows: descriptor.isSet("SearchByRow"),
    backwards: descriptor.isSet("SearchBackwards"),
    forStyles: descriptor.isSet("SearchStyles"),
    within: descriptor.$getProperty("SearchType") as number,
  };
}
