import { childElements, element, type XmlElement } from "../../../package/xml.ts";
import { NameAccess, noSuchElement, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";
import { describeBinding, writeBinding } from "../../document/api/events.ts";
import { keptElement, replaceKeptElement } from "../model/kept.ts";
import type { Sheet } from "../model/sheet.ts";

const EVENT_LISTENERS = "officeooo:event-listeners";

/** With their names in a file. */
const SHEET_EVENTS: Readonly<Record<string, string>> = {
  OnFocus: "dom:DOMFocusIn",
  OnUnfocus: "dom:DOMFocusOut",
  OnSelect: "dom:select",
  OnDoubleClick: "office:dblclick",
  OnRightClick: "office:contextmenu",
  OnChange: "office:content-changed",
  OnCalculate: "office:calculated",
};

/** The macros that a sheet binds to its events. They are stored with it, and are not run here. */
export class SheetEvents extends NameAccess {
  static override readonly uno: UnoDescription = {
    implementation: "ScSheetEventsObj",
    interfaces: ["container.XNameReplace"],
  };
  private readonly sheet: Sheet;

  constructor(sheet: Sheet) {
    super();
    this.sheet = sheet;
  }

  private get bindings(): XmlElement[] {
    return childElements(keptElement(this.sheet, EVENT_LISTENERS) ?? element(""));
  }

  override getElementType(): string {
    return "[]beans.PropertyValue";
  }

  getElementNames(): string[] {
    return Object.keys(SHEET_EVENTS);
  }

  override hasByName(name: string): boolean {
    return Object.hasOwn(SHEET_EVENTS, name);
  }

  /** An event with no macro is void. */
  override getByName(name: string): UnoValue {
    return this.hasByName(name) && !this.elementNamed(name) ? undefined : super.getByName(name);
  }

  protected elementNamed(name: string): UnoValue {
    const binding = this.bindings.find(({ attributes }) => attributes["script:event-name"] === SHEET_EVENTS[name]);
    return binding && describeBinding(binding);
  }

  replaceByName(name: string, description: UnoValue): void {
    const odfName = this.hasByName(name) ? SHEET_EVENTS[name]! : noSuchElement(name);
    const others = this.bindings.filter(({ attributes }) => attributes["script:event-name"] !== odfName);
    const all = [...others, ...writeBinding(odfName, description)];
    replaceKeptElement(this.sheet, EVENT_LISTENERS, all.length > 0 ? element(EVENT_LISTENERS, {}, all) : undefined);
    this.sheet.workbook.changed();
  }
}
