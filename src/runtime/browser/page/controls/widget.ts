import type { ControlAction, ControlState } from "../../../host/controls.ts";
import { create, replaceIfChanged } from "../dom.ts";

/** The native elements of one kind of control. */
export interface Widget {
  readonly element: HTMLElement;
  /** What takes the focus. */
  readonly input?: HTMLElement;
  /** What a nearby label names, if the control has no caption of its own. */
  readonly named?: HTMLElement;
  /** Where a container's controls go. */
  readonly surface?: HTMLElement;
  /** `isCurrent` is false while the macro has yet to see what was last done here, which must then stay as it is. */
  update(state: ControlState, isCurrent: boolean): void;
}

export type Act = (action: ControlAction) => void;
export type WidgetMaker = (act: Act, state: ControlState) => Widget;

export const cssColor = (color: number | undefined): string =>
  color === undefined ? "" : `#${color.toString(16).padStart(6, "0")}`;

/** The label with its access key underlined, after its picture if it has one. */
export function showCaption(element: HTMLElement, { label = "", mnemonic, image, imageSide }: ControlState): void {
  element.dataset.imageSide = imageSide ?? "";
  replaceIfChanged(element, [label, mnemonic, image], () => {
    const parts =
      mnemonic === undefined
        ? [label]
        : [label.slice(0, mnemonic), create("u", {}, label.charAt(mnemonic)), label.slice(mnemonic + 1)];
    return [...(image ? [create("img", { src: image, alt: "" })] : []), create("span", {}, ...parts)];
  });
}

/** One that the Tab key passes over, since the keyboard has another way. */
export function sideButton(className: string, ariaLabel: string, onclick: () => void): HTMLButtonElement {
  const onmousedown = (event: Event): void => event.preventDefault();
  return create("button", { type: "button", className, ariaLabel, tabIndex: -1, onclick, onmousedown });
}

export function spinButtons(act: Act): HTMLElement {
  return create(
    "span",
    { className: "spin" },
    sideButton("up", "Increase", () => act({ type: "spin", direction: 1 })),
    sideButton("down", "Decrease", () => act({ type: "spin", direction: -1 })),
  );
}

/** Does a key's entry in `keys` in place of what the browser would. */
export function onKeys(element: HTMLElement, keys: Readonly<Record<string, (event: KeyboardEvent) => void>>): void {
  element.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(keys, event.key) || event.isComposing) return;
    event.preventDefault();
    keys[event.key]!(event);
  });
}
