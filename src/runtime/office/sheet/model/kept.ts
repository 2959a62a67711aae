/** What only an office acts on stays in the form that ODF gives it, among a sheet's or workbook's kept elements. */
import type { XmlElement } from "../../../package/xml.ts";
import type { Foreign } from "./foreign.ts";

interface Keeper {
  foreign: Foreign | undefined;
}

export function keptElement({ foreign }: Keeper, name: string): XmlElement | undefined {
  return foreign?.elements?.find((kept) => kept.name === name);
}

/** Without a replacement the element goes. */
export function replaceKeptElement(keeper: Keeper, name: string, replacement?: XmlElement): void {
  const others = keeper.foreign?.elements?.filter((kept) => kept.name !== name) ?? [];
  keeper.foreign = { origin: "odf", ...keeper.foreign, elements: replacement ? [replacement, ...others] : others };
}
