import { create, focusedIn } from "./dom.ts";
import { adoptStyles } from "./styles.ts";

/** Where the windows of one run appear. A shadow root keeps the page's styles and theirs apart. */
export class Screen {
  readonly root: ShadowRoot;
  readonly stop: () => void;
  /** The open windows, oldest first. */
  readonly frames: Frame[] = [];
  /** Set while the focus moves and no person moves it, of which the macro must not hear. */
  isQuiet = false;

  constructor(signal: AbortSignal, stop: () => void) {
    const host = document.body.appendChild(create("div", { className: "starbasic-windows" }));
    this.root = host.attachShadow({ mode: "open" });
    this.stop = stop;
    adoptStyles(this.root);
    signal.addEventListener("abort", () => {
      for (const frame of this.frames.toReversed()) frame.close();
      host.remove();
    });
  }

  quietly(action: () => void): void {
    const wasQuiet = this.isQuiet;
    this.isQuiet = true;
    action();
    this.isQuiet = wasQuiet;
  }
}

/** A `<dialog>` with a title bar. It closes only when told to: Escape and its button call `dismiss`. */
export class Frame {
  readonly element: HTMLDialogElement;
  /** Called when the window above it has closed. */
  onUncovered: (() => void) | undefined;
  private readonly screen: Screen;
  private readonly heading = create("h2");
  private readonly closer: HTMLButtonElement;
  private readonly stopper: HTMLButtonElement;
  private isModal: boolean | undefined;

  constructor(screen: Screen, content: HTMLElement, dismiss: () => void) {
    const barButton = (className: string, title: string, onclick: () => void): HTMLButtonElement =>
      create("button", { className, title, ariaLabel: title, type: "button", tabIndex: -1, onclick });
    this.screen = screen;
    this.closer = barButton("close", "Close window", dismiss);
    // A modal dialog makes the page's own buttons inert, so the way to stop a macro has to be here.
    this.stopper = Object.assign(barButton("stop", "Stop the macro", screen.stop), { tabIndex: 0 });
    const bar = create("header", {}, this.heading, this.stopper, this.closer);
    // The bar is drawn first and comes last in the tab order.
    this.element = screen.root.appendChild(create("dialog", { tabIndex: -1 }, content, bar));
    this.element.part.add("window");
    this.element.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || event.isComposing) return;
      event.preventDefault();
      dismiss();
    });
    this.element.addEventListener("cancel", (event) => {
      // A file input's own `cancel` bubbles up to here.
      if (event.target !== this.element) return;
      event.preventDefault();
      dismiss();
    });
    // A browser may refuse to let a page veto closing.
    this.element.addEventListener("close", () => {
      if (this.element.isConnected && !this.element.open) this.element[this.isModal ? "showModal" : "show"]();
    });
    this.dragBy(bar);
    screen.frames.push(this);
  }

  get isOnTop(): boolean {
    return this.screen.frames.at(-1) === this;
  }

  private dragBy(bar: HTMLElement): void {
    let [x, y] = [0, 0];
    bar.addEventListener("pointerdown", (down) => {
      if (down.target instanceof HTMLButtonElement) return;
      down.preventDefault();
      bar.setPointerCapture(down.pointerId);
      const [startX, startY] = [down.clientX - x, down.clientY - y];
      bar.onlostpointercapture = () => (bar.onpointermove = null);
      bar.onpointermove = ({ clientX, clientY }) => {
        x = Math.max(0, Math.min(clientX, innerWidth)) - startX;
        y = Math.max(0, Math.min(clientY, innerHeight)) - startY;
        this.element.style.translate = `${x}px ${y}px`;
      };
    });
  }

  show(title: string, isModal: boolean, isCloseable = true): void {
    if (this.heading.textContent !== title) this.heading.textContent = title;
    this.element.ariaLabel = title || null;
    this.closer.hidden = !isCloseable;
    if (isModal === this.isModal) return;
    this.isModal = isModal;
    this.element.close();
    this.element[isModal ? "showModal" : "show"]();
    if (focusedIn(this.stopper)) this.element.focus();
  }

  close(): void {
    const { frames } = this.screen;
    if (!frames.includes(this)) return;
    frames.splice(frames.indexOf(this), 1);
    this.screen.quietly(() => this.element.close());
    this.element.remove();
    frames.at(-1)?.onUncovered?.();
  }
}
