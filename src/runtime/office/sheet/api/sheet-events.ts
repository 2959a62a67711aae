import { childElements, element, type XmlElement } from "../../../package/xml.ts";
import {
  byName,
  NameAccess,
  type NamedValue,
  noSuchElement,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import { describeBinding, writeBinding } from "../../document/api/events.ts";
import { textArgument } from "../../document/media-descriptor.ts";
import type { FormulaSheet } from "../../formula/index.ts";
import { keptElement, replaceKeptElement } from "../model/kept.ts";
import type { Sheet } from "../model/sheet.ts";
import type { WorkbookObserver } from "../model/workbook.ts";
import type { SpreadsheetDocument } from "./document.ts";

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

const bindingsOf = (sheet: Sheet): XmlElement[] => childElements(keptElement(sheet, EVENT_LISTENERS) ?? element(""));

function bindingFor(sheet: Sheet, name: string): NamedValue[] | undefined {
  const binding = bindingsOf(sheet).find(({ attributes }) => attributes["script:event-name"] === SHEET_EVENTS[name]);
  return binding && describeBinding(binding);
}

/** Runs the macros that the sheets of a document bind to their events. */
export class SheetMacros implements WorkbookObserver {
  private readonly document: SpreadsheetDocument;
  /** A macro that causes its own event is not run again for that. */
  private readonly running = new Set<string>();

  constructor(document: SpreadsheetDocument) {
    this.document = document;
  }

  /** `argument` gives the cells that the event is about, for those events that pass any. */
  run(sheet: Sheet, name: string, argument?: () => object): void {
    const binding = this.running.has(name) ? undefined : bindingFor(sheet, name);
    if (!binding) return;
    this.running.add(name);
    try {
      this.document.runMacroOfEvent(name, textArgument(byName(binding), "Script"), argument ? [argument()] : []);
    } finally {
      this.running.delete(name);
    }
  }

  /** While a sheet waits to hear of calculation, formulas are computed after each edit and not when they are read. */
  watchCalculation(): void {
    const { sheets, observers } = this.document.model;
    if (sheets.some((sheet) => bindingFor(sheet, "OnCalculate"))) observers.add(this);
    else observers.delete(this);
  }

  edited(): void {
    this.calculated(this.document.model.engine.catchUp());
  }

  calculated(sheets: ReadonlySet<FormulaSheet>): void {
    for (const sheet of this.document.model.sheets) if (sheets.has(sheet)) this.run(sheet, "OnCalculate");
  }
}

/** A sheet's `Events`. */
export class SheetEvents extends NameAccess {
  static override readonly uno: UnoDescription = {
    implementation: "ScSheetEventsObj",
    interfaces: ["container.XNameReplace"],
  };
  private readonly macros: SheetMacros;
  private readonly sheet: Sheet;

  constructor(macros: SheetMacros, sheet: Sheet) {
    super();
    this.macros = macros;
    this.sheet = sheet;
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
    return bindingFor(this.sheet, name);
  }

  replaceByName(name: string, description: UnoValue): void {
    const odfName = this.hasByName(name) ? SHEET_EVENTS[name]! : noSuchElement(name);
    const others = bindingsOf(this.sheet).filter(({ attributes }) => attributes["script:event-name"] !== odfName);
    const all = [...others, ...writeBinding(odfName, description)];
    replaceKeptElement(this.sheet, EVENT_LISTENERS, all.length > 0 ? element(EVENT_LISTENERS, {}, all) : undefined);
    this.macros.watchCalculation();
    this.sheet.workbook.changed();
  }
}
