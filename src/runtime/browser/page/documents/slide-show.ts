import type { ShowState } from "../../document-state.ts";
import { onKeys } from "../controls/widget.ts";
import { create } from "../dom.ts";

/** Shows the slides over the whole page. `onEnd` hears when the person ends it; the result ends it for the macro. */
export function startShow(root: ShadowRoot, { title, slides, isEndless }: ShowState, onEnd: () => void): () => void {
  const [picture, counter] = [create("img", { draggable: false }), create("output")];
  let [position, timer] = [0, 0];
  const close = (): void => {
    clearTimeout(timer);
    element.close();
    element.remove();
  };
  const end = (): void => {
    close();
    onEnd();
  };
  const show = (wanted: number): void => {
    position = Math.max(isEndless && wanted === slides.length ? 0 : wanted, 0);
    const slide = slides[position];
    if (!slide) return end();
    Object.assign(picture, { src: slide.source, alt: slide.description });
    picture.style.width = `min(100cqw, ${(100 * slide.width) / slide.height}cqh)`;
    counter.value = `${position + 1} / ${slides.length}`;
    clearTimeout(timer);
    if (slide.duration !== undefined) timer = window.setTimeout(next, slide.duration * 1000);
  };
  const [next, back] = [() => show(position + 1), () => show(position - 1)];
  const button = (label: string, onclick: () => void): HTMLElement =>
    create("button", { type: "button", onclick }, label);
  const bar = create("footer", {}, button("Previous", back), counter, button("Next", next), button("End show", end));
  const element = create(
    "dialog",
    { className: "slide-show", ariaLabel: `Slide show: ${title}`, tabIndex: -1 },
    create("div", { className: "stage", onclick: next }, picture),
    bar,
  );
  element.addEventListener("cancel", end);
  element.addEventListener("keydown", (event) => {
    if (event.target === element && (event.key === " " || event.key === "Enter")) next();
  });
  onKeys(element, { ArrowRight: next, ArrowDown: next, PageDown: next, ArrowLeft: back, ArrowUp: back, PageUp: back });
  onKeys(element, { Home: () => show(0), End: () => show(slides.length - 1) });
  root.appendChild(element).showModal();
  element.focus();
  show(0);
  return close;
}
