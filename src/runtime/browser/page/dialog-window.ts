import type { ControlState } from "../../host/controls.ts";
import type { DialogFrame } from "../protocol.ts";
import { ControlView, type Send } from "./controls/view.ts";
import { focusedIn } from "./dom.ts";
import { Frame, type Screen } from "./screen.ts";

/** Where Enter has a meaning of its own. */
const TAKES_ENTER = "button, textarea, a";

/** A macro's dialog on the page. */
export class DialogWindow {
  private readonly frame: Frame;
  private readonly view: ControlView;
  private lastSent = 0;
  private readonly screen: Screen;
  private shown: DialogFrame | undefined;

  constructor(screen: Screen, state: ControlState, send: Send) {
    // The macro learns of a lost focus from the next control that gets it, so a message box does not count as one.
    const forward: Send = (control, action) =>
      action.type === "blur" || screen.isQuiet ? 0 : (this.lastSent = send(control, action));
    this.screen = screen;
    this.view = new ControlView(state, forward);
    this.frame = new Frame(screen, this.view.element, () => forward(state.id, { type: "close" }));
    this.frame.onUncovered = () => this.followFocus();
    this.frame.element.addEventListener("keydown", (event) => {
      if (event.isComposing || event.defaultPrevented) return;
      if (event.altKey && !event.ctrlKey && this.useMnemonic(event)) event.preventDefault();
      if (event.key !== "Enter" || (event.target as Element).matches(TAKES_ENTER)) return;
      event.preventDefault();
      forward(state.id, { type: "click" });
    });
  }

  private useMnemonic({ key, code }: KeyboardEvent): boolean {
    const letters = [key.toLowerCase(), code.replace(/^(Key|Digit)/, "").toLowerCase()];
    const views = this.view.descendants().filter(({ isUsable }) => isUsable);
    const position = views.findIndex(({ state: { label, mnemonic = -1 } }) =>
      letters.includes(label?.[mnemonic]?.toLowerCase() ?? ""),
    );
    const target = position < 0 ? undefined : views.slice(position).find(({ input }) => input);
    target?.input!.focus();
    if (target === views[position]) target?.input!.click();
    return target !== undefined;
  }

  update(shown: DialogFrame): void {
    const { state, isModal, seen } = (this.shown = shown);
    this.screen.quietly(() => {
      this.view.update(state, seen);
      this.frame.show(state.label ?? "", isModal, state.closeable);
    });
    this.followFocus();
  }

  /** If the control that had it is hidden or disabled now, the first other one gets it. */
  private followFocus(): void {
    const mayFocus = this.shown?.isModal ? this.frame.isOnTop : focusedIn(this.frame.element) !== null;
    if (!this.shown?.isSettled || this.shown.seen < this.lastSent || !mayFocus) return;
    const usable = this.view.descendants().filter(({ isUsable, input }) => isUsable && input);
    const wanted = usable.find(({ state }) => state.focused);
    if (!wanted) usable.find(({ state }) => state.tabStop)?.input!.focus();
    else if (!focusedIn(wanted.element)) this.screen.quietly(() => wanted.input!.focus());
  }

  close(): void {
    this.frame.close();
  }
}
