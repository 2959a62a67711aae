/** The list of steps beside a wizard's pages. */
import type { ControlAction, ControlState } from "../../../host/controls.ts";
import {
  checkIndex,
  type Property,
  requireInstance,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { Control } from "../../controls/index.ts";
import { border, fontRows, off, on, optional, picture, row, texts } from "../../controls/properties.ts";
import { ELEMENTS, PartModel } from "../models.ts";

const NO_ID = -1;

class RoadmapItem extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["awt.RoadmapItem"],
    properties: { ...on("Enabled"), ...off("Interactive"), ...texts("Label"), ID: row("long", NO_ID) },
  };
  owner: RoadmapModel | undefined;

  get id(): number {
    return this.$getProperty("ID") as number;
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    super.$writeProperty(property, value);
    this.owner?.itemsChanged();
  }
}

export class RoadmapModel extends PartModel {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.Toolkit.UnoControlRoadmapModel",
    services: ["awt.UnoControlRoadmapModel", "stardiv.vcl.controlmodel.Roadmap"],
    interfaces: ["lang.XSingleServiceFactory", "container.XIndexContainer"],
    without: ["Enabled", "EnableVisible"],
    properties: {
      ...border(2),
      ...fontRows(),
      ...picture(),
      ...on("Activated Complete"),
      CurrentItemID: row("short", NO_ID),
      DefaultControl: row("string", "stardiv.vcl.control.Roadmap"),
      Tabstop: optional("boolean"),
      Text: optional("string"),
    },
  };
  readonly $kind = "Roadmap";
  readonly items: RoadmapItem[] = [];

  itemsChanged(): void {
    for (const observer of [...this.$observers]) observer(ELEMENTS);
  }

  /** One without an ID gets the lowest that is free. */
  private adopt(element: UnoValue): RoadmapItem {
    const item = requireInstance(element, RoadmapItem, "an item from the roadmap's createInstance");
    const taken = new Set(this.items.map(({ id }) => id));
    let free = 0;
    while (taken.has(free)) free++;
    if (item.id < 0) item.$setProperty("ID", free);
    item.owner = this;
    return item;
  }

  createInstance(): RoadmapItem {
    return new RoadmapItem();
  }

  createInstanceWithArguments(): RoadmapItem {
    return this.createInstance();
  }

  getElementType(): string {
    return "beans.XPropertySet";
  }

  getCount(): number {
    return this.items.length;
  }

  hasElements(): boolean {
    return this.items.length > 0;
  }

  getByIndex(index: number): RoadmapItem {
    return this.items[checkIndex(index, this.items.length)]!;
  }

  /** Here and in `removeByIndex`, LibreOffice takes the current ID for a position. */
  insertByIndex(index: number, element: UnoValue): void {
    this.items.splice(checkIndex(index, this.items.length + 1), 0, this.adopt(element));
    const current = this.$number("CurrentItemID");
    if (index <= current) this.$setProperty("CurrentItemID", current + 1);
    this.itemsChanged();
  }

  replaceByIndex(index: number, element: UnoValue): void {
    this.items[checkIndex(index, this.items.length)] = this.adopt(element);
    this.itemsChanged();
  }

  removeByIndex(index: number): void {
    this.items.splice(checkIndex(index, this.items.length), 1);
    if (this.$number("CurrentItemID") >= this.items.length) this.$setProperty("CurrentItemID", this.items.length - 1);
    this.itemsChanged();
  }
}

export class Roadmap extends Control {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.Toolkit.UnoRoadmapControl",
    services: ["awt.UnoControl", "awt.UnoControlRoadmap", "stardiv.vcl.control.Roadmap"],
    interfaces: ["awt.XItemEventBroadcaster"],
  };

  private get items(): readonly RoadmapItem[] {
    return (this.model as RoadmapModel).items;
  }

  protected override $details(): Partial<ControlState> {
    const current = this.model.$number("CurrentItemID");
    return {
      label: this.$localized(this.model.$string("Text")),
      items: this.items.map((item) => this.$localized(item.$getProperty("Label") as string)),
      selected: this.items.flatMap(({ id }, position) => (id === current ? [position] : [])),
    };
  }

  override $handle(action: ControlAction): void {
    const item = action.type === "select" ? this.items[action.positions[0] ?? -1] : undefined;
    if (!item?.$getProperty("Enabled") || !this.model.$flag("Activated")) return;
    this.model.$setProperty("CurrentItemID", item.id);
    this.$fire("Item", "itemStateChanged", { Selected: item.id, Highlighted: item.id, ItemId: item.id });
  }
}
