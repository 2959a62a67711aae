/** What exists only on a screen. It remembers what it is told, and shows nothing. */
import { createService, type UnoDescription, UnoObject } from "../../../uno/kit.ts";

export class StatusIndicator extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["task.XStatusIndicator"] };

  start(): void {}
  end(): void {}
  setText(): void {}
  setValue(): void {}
  reset(): void {}
}

interface Rectangle {
  X: number;
  Y: number;
  Width: number;
  Height: number;
}

export class FrameWindow extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XWindow2", "awt.XWindowPeer", "awt.XTopWindow2"] };
  IsMaximized = false;
  IsMinimized = false;
  private bounds: Rectangle = { X: 0, Y: 0, Width: 1024, Height: 768 };
  private isShown = true;
  private takesInput = true;

  /** The flags are those of `awt.PosSize`, one bit for each argument. */
  setPosSize(X: number, Y: number, Width: number, Height: number, flags: number): void {
    const chosen = Object.entries({ X, Y, Width, Height }).filter((_, bit) => flags & (1 << bit));
    this.bounds = { ...this.bounds, ...Object.fromEntries(chosen) };
  }

  getPosSize(): Rectangle {
    return this.bounds;
  }

  getOutputSize(): Rectangle {
    return this.bounds;
  }

  setVisible(isShown: boolean): void {
    this.isShown = isShown;
  }

  isVisible(): boolean {
    return this.isShown;
  }

  setEnable(takesInput: boolean): void {
    this.takesInput = takesInput;
  }

  isEnabled(): boolean {
    return this.takesInput;
  }

  getToolkit(): object | null {
    return createService("com.sun.star.awt.Toolkit");
  }

  setFocus(): void {}
  toFront(): void {}
  toBack(): void {}
  invalidate(): void {}
  setPointer(): void {}
}

export class LayoutManager extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["frame.XLayoutManager"] };
  private readonly hidden = new Set<string>();
  private isShown = true;

  showElement(resource: string): boolean {
    this.hidden.delete(resource);
    return true;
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
