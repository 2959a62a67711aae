import { type UnoDescription, UnoObject } from "../../../uno/kit.ts";

export class LayoutManager extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: ["frame.XLayoutManager", "beans.XPropertySet"],
    properties: { HideCurrentUI: { type: "boolean" }, AutomaticToolbars: { type: "boolean", default: true } },
  };
  private readonly hidden = new Set<string>();
  private isShown = true;

  showElement(resource: string): boolean {
    this.hidden.delete(resource);
    return true;
  }

  requestElement(resource: string): boolean {
    return this.showElement(resource);
  }

  hideElement(resource: string): boolean {
    this.hidden.add(resource);
    return true;
  }

  isElementVisible(resource: string): boolean {
    return !this.hidden.has(resource);
  }

  setVisible(isShown: boolean): void {
    this.isShown = isShown;
  }

  isVisible(): boolean {
    return this.isShown;
  }

  createElement(): void {}
  destroyElement(): void {}
  doLayout(): void {}
  lock(): void {}
  unlock(): void {}
}
