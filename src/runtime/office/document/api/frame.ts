import { type NamedValue, type PropertyTable, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { KINDS } from "../kinds.ts";
import type { Controller } from "./controller.ts";
import type { Desktop } from "./desktop.ts";
import { Dispatch } from "./dispatch.ts";
import type { OfficeDocument } from "./document.ts";
import { FrameWindow, LayoutManager, StatusIndicator } from "./window.ts";

/** Holds one document, and lasts as long as it has one. */
export class Frame extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.Frame",
    services: ["frame.Frame"],
    interfaces: [
      "frame.XFrame",
      "frame.XDispatchProvider",
      "frame.XComponentLoader",
      "frame.XTitle",
      "util.XCloseable",
      "task.XStatusIndicatorFactory",
    ],
    properties: {
      IsHidden: { type: "boolean", get: (frame) => frame.controller.document.isHidden },
      LayoutManager: { type: "frame.XLayoutManager", get: (frame) => frame.layoutManager },
    } satisfies PropertyTable<Frame>,
  };

  controller: Controller;
  private readonly desktop: Desktop;
  private readonly window = new FrameWindow();
  private readonly layoutManager = new LayoutManager();
  private name = "";
  private title: string | undefined;

  constructor(desktop: Desktop, document: OfficeDocument) {
    super();
    this.desktop = desktop;
    this.controller = document.getCurrentController();
    this.controller.frame = this;
    this.window.setVisible(!document.isHidden);
  }

  /** The document that it held is closed. */
  replace(document: OfficeDocument): void {
    const old = this.controller.document;
    this.controller = document.getCurrentController();
    this.controller.frame = this;
    old.close(true);
  }

  release(controller: Controller): void {
    if (controller !== this.controller) return;
    this.desktop.remove(this);
    super.dispose();
  }

  close(deliverOwnership: boolean): void {
    this.controller.document.close(deliverOwnership);
  }

  override dispose(): void {
    this.close(true);
  }

  getName(): string {
    return this.name;
  }

  /** A name that starts with `_` is a target's, and is ignored. */
  setName(name: string): void {
    if (!name.startsWith("_")) this.name = name;
  }

  getTitle(): string {
    const { document } = this.controller;
    return this.title ?? `${document.getTitle()} - LibreOffice ${KINDS[document.kind].title}`;
  }

  setTitle(title: string): void {
    this.title = title;
  }

  getController(): Controller {
    return this.controller;
  }

  getCreator(): Desktop {
    return this.desktop;
  }

  getContainerWindow(): FrameWindow {
    return this.window;
  }

  getComponentWindow(): FrameWindow {
    return this.window;
  }

  isTop(): boolean {
    return true;
  }

  isActive(): boolean {
    return this.desktop.getCurrentFrame() === this;
  }

  activate(): void {
    this.desktop.setActiveFrame(this);
  }

  findFrame(name: string): Frame | null {
    return ["", "_self", "_top"].includes(name) ? this : this.desktop.findFrame(name);
  }

  loadComponentFromURL(url: string, target: string, _flags: number, args: readonly NamedValue[]): OfficeDocument {
    return this.desktop.loadInto(url, this.findFrame(target), args);
  }

  createStatusIndicator(): StatusIndicator {
    return new StatusIndicator();
  }

  queryDispatch(): Dispatch {
    return new Dispatch(this.controller);
  }
}
