/** Containers within a dialog: frames, and LibreOffice's two kinds of tabbed pages. */
import type { ControlAction, ControlState } from "../../../host/controls.ts";
import {
  checkIndex,
  type NamedValue,
  requireInstance,
  struct,
  throwUno,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { Control, ControlModel } from "../../controls/index.ts";
import { border, off, on, optional, row, texts, writingMode } from "../../controls/properties.ts";
import { Container } from "../container.ts";
import { ContainerModel, ELEMENTS, scrollingRows } from "../models.ts";

export class FrameModel extends ContainerModel {
  static override readonly uno: UnoDescription = {
    services: ["awt.UnoFrameModel"],
    properties: { ...texts("Label"), ...scrollingRows(), ...writingMode() },
  };
  readonly $kind = "Frame";
}

export class Frame extends Container {
  static override readonly uno: UnoDescription = { services: ["awt.UnoControl", "awt.UnoControlFrame"] };
}

export class PageModel extends ContainerModel {
  static override readonly uno: UnoDescription = {
    services: ["awt.UnoPageModel"],
    properties: { ...texts("Title"), ...on("Closeable Moveable"), ...off("Sizeable") },
  };
  readonly $kind = "Page";
}

export class TabPageModel extends PageModel {
  static override readonly uno: UnoDescription = {
    services: ["awt.tab.UnoControlTabPageModel"],
    interfaces: ["lang.XInitialization"],
    properties: { ...texts("ImageURL ToolTip"), TabPageID: { type: "short", readOnly: true } },
  };

  initialize([id = 0]: readonly UnoValue[]): void {
    this.$setProperty("TabPageID", id);
  }
}

export class Page extends Container {
  static override readonly uno: UnoDescription = {
    services: ["awt.UnoControl", "awt.UnoControlPage"],
    interfaces: ["awt.tab.XTabPage"],
  };
}

export class MultiPageModel extends ContainerModel {
  static override readonly uno: UnoDescription = {
    services: ["awt.UnoMultiPageModel"],
    properties: {
      ...on("Closeable Decoration Moveable"),
      ...off("Sizeable"),
      MultiPageValue: optional("long"),
      Tabstop: optional("boolean", true),
    },
  };
  readonly $kind = "MultiPage";
}

export class TabContainerModel extends ContainerModel {
  static override readonly uno: UnoDescription = {
    services: ["awt.tab.UnoControlTabPageContainerModel"],
    properties: { ...border(0), Text: row("string") },
  };
  readonly $kind = "MultiPage";
  private inserted = 0;

  createTabPage(id: number): TabPageModel {
    const page = new TabPageModel();
    page.initialize([id]);
    return page;
  }

  getCount(): number {
    return this.elements.size;
  }

  getByIndex(index: number): ControlModel {
    return [...this.elements.values()][checkIndex(index, this.getCount())]!;
  }

  insertByIndex(index: number, element: UnoValue): void {
    const [name, page] = [`page ${++this.inserted}`, requireInstance(element, TabPageModel, "a tab page")];
    const pages = [...this.elements].toSpliced(checkIndex(index, this.getCount() + 1), 0, [name, page]);
    this.elements.clear();
    for (const entry of pages) this.elements.set(...entry);
    this.$elementsChanged("elementInserted", name, page);
  }

  removeByIndex(index: number): void {
    this.removeByName(this.getElementNames()[checkIndex(index, this.getCount())]!);
  }
}

/** Shows one of its pages at a time. */
abstract class Tabs extends Container {
  protected active: Control | undefined;

  protected abstract activated(previous: Control | undefined): void;

  protected get pages(): Control[] {
    const models = [...(this.model as ContainerModel).elements.values()];
    return this.getControls().sort((first, second) => models.indexOf(first.model) - models.indexOf(second.model));
  }

  protected override $showStep(): void {
    for (const page of this.getControls()) page.setVisible(page === this.active);
  }

  protected show(page: Control | undefined): void {
    const previous = this.active;
    this.active = page;
    this.$showStep();
    if (page && previous && page !== previous) this.activated(previous);
  }

  protected override $details(): Partial<ControlState> {
    const { pages } = this;
    const hasHeader = this.model.$optional<boolean>("Decoration") ?? true;
    const items = pages.map(({ model }) => this.$localized(model.$string("Title")).replace("~", ""));
    return { ...super.$details(), items, selected: [pages.indexOf(this.active!)], hasHeader };
  }

  override $handle(action: ControlAction): void {
    const page = action.type === "select" ? this.pages[action.positions[0] ?? -1] : undefined;
    if (page?.isEnabled()) this.show(page);
  }
}

/** Its tabs are numbered from 1. */
export class MultiPage extends Tabs {
  static override readonly uno: UnoDescription = {
    services: ["awt.UnoControl", "awt.UnoControlMultiPage"],
    interfaces: ["awt.XSimpleTabController"],
  };

  private followModel(): void {
    const { pages } = this;
    this.show(pages[this.model.$number("MultiPageValue") - 1] ?? pages[0]);
  }

  override createPeer(): void {
    super.createPeer();
    this.followModel();
  }

  protected override $modelChanged(property: string): void {
    super.$modelChanged(property);
    if (property === "MultiPageValue" || property === ELEMENTS) this.followModel();
  }

  /** LibreOffice tells nobody of a change that comes from the model. */
  protected activated(previous: Control): void {
    const id = this.getActiveTabID();
    if (id === (this.model.$number("MultiPageValue") || 1)) return;
    this.model.$setProperty("MultiPageValue", id);
    this.$listeners("XTabListener").notify("deactivated", this.pages.indexOf(previous) + 1);
    this.$listeners("XTabListener").notify("activated", id);
  }

  private page(id: number): Control {
    return this.pages[id - 1] ?? throwUno("lang.IndexOutOfBoundsException", `There is no tab ${id}.`);
  }

  getActiveTabID(): number {
    return this.pages.indexOf(this.active!) + 1;
  }

  activateTab(id: number): void {
    this.show(this.page(id));
  }

  getTabProps(id: number): NamedValue[] {
    const values = { Title: this.page(id).model.$string("Title"), Position: id - 1 };
    return Object.entries(values).map(([Name, Value]) => struct("beans.NamedValue", { Name, Value }));
  }

  setTabProps(id: number, values: readonly NamedValue[]): void {
    for (const { Name, Value } of values) if (Name === "Title") this.page(id).model.setPropertyValue(Name, Value);
  }
}

/** A page that is inserted comes to the front. */
export class TabContainer extends Tabs {
  static override readonly uno: UnoDescription = { services: ["awt.UnoControl", "awt.tab.UnoControlTabPageContainer"] };

  protected override adopt(name: string, control: Control, isListed: boolean): void {
    super.adopt(name, control, isListed);
    this.show(control);
  }

  protected override $modelChanged(property: string): void {
    super.$modelChanged(property);
    if (property === ELEMENTS && !this.pages.includes(this.active!)) this.show(this.pages[0]);
  }

  protected activated(): void {
    this.$fire(
      "TabPageContainer",
      "tabPageActivated",
      { TabPageID: this.ActiveTabPageID },
      "awt.tab.TabPageActivatedEvent",
    );
  }

  get ActiveTabPageID(): number {
    return this.active?.model.$number("TabPageID") ?? 0;
  }

  set ActiveTabPageID(id: number) {
    this.show(this.getTabPageByID(id) ?? this.active);
  }

  getTabPageCount(): number {
    return this.pages.length;
  }

  /** Whatever the IDL says, LibreOffice takes the page's ID. */
  isTabPageActive(id: number): boolean {
    return id === this.ActiveTabPageID;
  }

  getTabPage(index: number): Control | null {
    return this.pages[index] ?? null;
  }

  getTabPageByID(id: number): Control | null {
    return this.pages.find(({ model }) => model.$number("TabPageID") === id) ?? null;
  }
}
