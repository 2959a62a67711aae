import type { DocumentAction, DocumentFrame, Figure } from "../../document-state.ts";
import { create } from "../dom.ts";

/** Hands an action on, and gives its serial number. */
export type Perform = (action: DocumentAction) => number;

/** Draws one kind of content. */
export interface ContentView<State> {
  readonly element: HTMLElement;
  /** Where the form controls go. */
  readonly surface: HTMLElement;
  update(state: State, frame: DocumentFrame): void;
}

export function place(element: HTMLElement, { x, y, width, height }: Omit<Figure, "source" | "description">): void {
  Object.assign(element.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

export function pictureOf(figure: Figure): HTMLImageElement {
  const picture = create("img", { className: "figure", src: figure.source, alt: figure.description, draggable: false });
  place(picture, figure);
  return picture;
}

/** Shrinks `paper` whenever `desk` is too small for it. The result does so after the paper has changed. */
export function keepFitted(desk: HTMLElement, paper: HTMLElement, fitsHeight: boolean): () => void {
  const BORDER = 32;
  const fit = (): void => {
    const across = (desk.clientWidth - BORDER) / paper.offsetWidth;
    const down = fitsHeight ? (desk.clientHeight - BORDER) / paper.offsetHeight : 1;
    // In steps, so that the rounding of the paper's size cannot make it tremble.
    if (across > 0 && down > 0) paper.style.zoom = String(Math.floor(Math.min(across, down, 1) * 50) / 50);
  };
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(desk);
  return fit;
}
