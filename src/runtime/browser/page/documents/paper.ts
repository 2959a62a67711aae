/** Texts and drawings, which lie on a sheet of paper. */
import type { DrawingState, TextState } from "../../document-state.ts";
import { create, replaceIfChanged } from "../dom.ts";
import { type ContentView, keepFitted, pictureOf } from "./view.ts";

export function drawingView(): ContentView<DrawingState> {
  const [picture, surface] = [create("div"), create("div")];
  const paper = create("div", { className: "paper" }, picture, surface);
  const element = create("div", { className: "desk" }, paper);
  const fit = keepFitted(element, paper, true);
  return {
    element,
    surface,
    update({ figure }) {
      Object.assign(paper.style, { width: `${figure.width}px`, height: `${figure.height}px` });
      replaceIfChanged(picture, figure, () => [pictureOf(figure)]);
      fit();
    },
  };
}

/** A document loads nothing by being shown, and its links cannot take the page away. */
function disarm(body: HTMLElement): void {
  for (const picture of body.querySelectorAll('img:not([src^="data:"])')) picture.removeAttribute("src");
  for (const link of body.querySelectorAll<HTMLAnchorElement>("a[href]")) {
    const address = link.getAttribute("href")!;
    if (/^(https?:\/\/|mailto:)/i.test(address)) Object.assign(link, { target: "_blank", rel: "noopener noreferrer" });
    else if (!address.startsWith("#")) link.removeAttribute("href");
    else
      link.addEventListener("click", (event) => {
        event.preventDefault();
        body.querySelector(`[id="${CSS.escape(address.slice(1))}"]`)?.scrollIntoView({ block: "nearest" });
      });
  }
}

/** The text has a shadow root of its own for its styles. The controls stay outside it, and show through its slots. */
export function textView(): ContentView<TextState> {
  const paper = create("div", { className: "paper", role: "document" });
  const element = create("div", { className: "desk", tabIndex: 0 }, paper);
  const [root, styles] = [paper.attachShadow({ mode: "open" }), new CSSStyleSheet()];
  const fit = keepFitted(element, paper, false);
  let shown: TextState | undefined;
  root.adoptedStyleSheets = [styles];
  return {
    element,
    surface: paper,
    update(state) {
      if (shown?.html === state.html && shown.css === state.css) return;
      shown = state;
      const { head, body, documentElement } = new DOMParser().parseFromString(state.html, "text/html");
      disarm(body);
      styles.replaceSync(`${head.querySelector("style")!.textContent}body{margin:0;padding:0}`);
      paper.style.cssText = state.css;
      paper.lang = documentElement.lang;
      root.replaceChildren(body);
      fit();
    },
  };
}
