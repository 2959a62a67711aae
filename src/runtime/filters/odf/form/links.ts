/** What a form names outside itself: cells, and files by relative addresses. Both need the finished document. */
import type { OfficeDocument } from "../../../office/document/api/document.ts";
import { CellBinding, type CellLink, PositionBinding, RangeSource } from "../../../office/form/cell-bindings.ts";
import type { FormControl } from "../../../office/form/control.ts";
import type { FormList } from "../../../office/form/list.ts";
import type { FormPart } from "../../../office/form/part.ts";
import type { SpreadsheetDocument } from "../../../office/sheet/api/document.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import type { XmlAttributes } from "../../../package/xml.ts";
import { areasText, positionText, readAreas } from "../sheet/addresses.ts";

const [CELL, LINKAGE, RANGE] = ["form:linked-cell", "form:list-linkage-type", "form:source-cell-range"];

export const namesCells = ({ $kept }: FormPart): boolean => CELL in $kept.attributes || RANGE in $kept.attributes;

/** An address that names no sheet of the document stays among what is kept. */
export function linkCells(control: FormControl, home: Sheet, document: SpreadsheetDocument): void {
  const { attributes } = control.$kept;
  const linked = <Link extends CellLink>(name: string, link: Link): Link | undefined => {
    const [area] = readAreas(attributes[name], home);
    if (!area) return undefined;
    delete attributes[name];
    const { sheet, left, top, right, bottom } = area;
    return link.linkTo({ Sheet: sheet.index, StartColumn: left, StartRow: top, EndColumn: right, EndRow: bottom });
  };
  const source = control.$is("com.sun.star.form.binding.XListEntrySink") && linked(RANGE, new RangeSource(document));
  if (source) (control as FormList).setListEntrySource(source);
  if (!control.$is("com.sun.star.form.binding.XBindableValue") || /^(Date|Time)/.test(control.$formKind)) return;
  const isPosition = /^selection-ind/.test(attributes[LINKAGE] ?? "");
  const binding = linked(CELL, new (isPosition ? PositionBinding : CellBinding)(document));
  if (binding) delete attributes[LINKAGE];
  if (binding) control.setValueBinding(binding);
}

export function cellAttributes(control: FormControl, workbook: Workbook): XmlAttributes {
  const [binding, source] = [control.getValueBinding(), (control as Partial<FormList>).getListEntrySource?.()];
  const attributes: XmlAttributes = {};
  if (binding instanceof CellBinding) {
    const { Sheet, StartColumn: column, StartRow: row } = binding.address;
    const sheet = workbook.sheets[Sheet];
    if (sheet) attributes[CELL] = positionText({ sheet, column, row });
    if (control.$formKind === "ListBox")
      attributes[LINKAGE] = binding instanceof PositionBinding ? "selection-indexes" : "selection";
  }
  if (source instanceof RangeSource) {
    const { Sheet, StartColumn: left, StartRow: top, EndColumn: right, EndRow: bottom } = source.address;
    const area = workbook.sheets[Sheet]?.area({ left, top, right, bottom });
    if (area) attributes[RANGE] = areasText([area]);
  }
  return attributes;
}

const ADDRESSES = ["TargetURL", "DataSourceName"];
const relativeForms = /* @__PURE__ */ new WeakMap<FormPart, Map<string, string>>();

function relativeAddresses(part: FormPart): string[] {
  return ADDRESSES.filter((name) => part.$properties().has(name) && /^\.\.\//.test(part.$getProperty(name) as string));
}

export const hasRelativeAddress = (part: FormPart): boolean => relativeAddresses(part).length > 0;

/** They count from inside the package, as if it were a folder. */
export function resolveAddresses(part: FormPart, document: OfficeDocument): void {
  for (const name of document.hasLocation() ? relativeAddresses(part) : []) {
    const relative = part.$getProperty(name) as string;
    const { href } = new URL(relative, `${document.getURL()}/`);
    relativeForms.set(part, new Map(relativeForms.get(part)).set(href, relative));
    part.$store(name, href);
  }
}

/** An address that has not changed is written as it came. */
export const storedAddress = (part: FormPart, address: string): string =>
  relativeForms.get(part)?.get(address) ?? address;
