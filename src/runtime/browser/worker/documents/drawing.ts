import { pageToSvg } from "../../../filters/svg/page.ts";
import type { SlideShow } from "../../../host/host.ts";
import type { DrawingView } from "../../../office/drawing/api/controller.ts";
import type { DrawingDocument } from "../../../office/drawing/api/document.ts";
import type { Drawing } from "../../../office/drawing/model/drawing.ts";
import { isEmptyPlaceholder } from "../../../office/drawing/model/editing.ts";
import type { Page } from "../../../office/drawing/model/page.ts";
import { paragraphsOf } from "../../../office/text/shared.ts";
import type { Figure, ShowState } from "../../document-state.ts";
import { figureOf, type Viewer } from "./viewer.ts";

/** A page's `Change`. */
const AUTOMATIC = 1;

function pageFigure(drawing: Drawing, page: Page): Figure {
  const texts = [...page.shapes.all()].flatMap((shape) =>
    shape.text && !isEmptyPlaceholder(shape) ? [...paragraphsOf(shape.text)].map(({ text }) => text) : [],
  );
  return figureOf(pageToSvg(drawing, page), texts.filter(Boolean).join("\n") || drawing.shownNameOf(page));
}

export function drawingViewer(document: DrawingDocument): Viewer {
  const { model } = document;
  const view = document.getCurrentController() as DrawingView;
  return {
    scene: (forms) => ({
      content: { kind: "drawing", figure: pageFigure(model, view.slide) },
      tabs: model.pages.map((page) => model.shownNameOf(page)),
      tab: model.pages.indexOf(view.slide),
      controls: forms?.controlsOn(view.slide.shapes) ?? [],
    }),
    perform(action) {
      const page = action.type === "tab" && model.pages[action.position];
      if (page) view.show(page);
    },
  };
}

export function showState({ model }: DrawingDocument, { title, slides, settings }: SlideShow): ShowState {
  const pages = slides.map((number) => model.pages[number - 1]!);
  const durationOf = ({ values }: Page): number | undefined =>
    values.get("Change") === AUTOMATIC && !settings.IsAutomatic
      ? Number(values.get("HighResDuration") ?? 1)
      : undefined;
  return {
    title,
    slides: pages.map((page) => ({ ...pageFigure(model, page), duration: durationOf(page) })),
    isEndless: settings.IsEndless === true,
  };
}
