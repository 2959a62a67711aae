/** The dispatch commands of Draw and Impress. */
import { notBuilt } from "../../../uno/kit.ts";
import type { Command } from "../../document/commands.ts";
import { copyShapes, group, removeShape, ungroup } from "../model/editing.ts";
import { applyLayout } from "../model/layouts.ts";
import { clipboard, ShapeTransferable } from "./clipboard.ts";
import type { DrawingView } from "./controller.ts";
import type { ImpressDocument } from "./document.ts";
import { combine, split, toCurve } from "./combining.ts";
import { editing, shapeCommands } from "./shape-commands.ts";

function copy({ selected, document: { model } }: DrawingView): void {
  if (selected.length > 0)
    clipboard().setContents(new ShapeTransferable(copyShapes(selected, model, model.host)), null);
}

function cut(view: DrawingView): void {
  copy(view);
  view.selected.forEach(removeShape);
}

function paste(view: DrawingView): void {
  const { model } = view.document;
  const contents = clipboard().getContents();
  if (!(contents instanceof ShapeTransferable)) {
    if ((contents as ShapeTransferable).getTransferDataFlavors().length > 0)
      notBuilt("Pasting text or cells on a page");
    return;
  }
  view.show(
    view.page,
    copyShapes(contents.shapes, model, model.host).map((shape) => view.page.shapes.add(shape)),
  );
}

/** `indexFor` gives a shape's new place from its old one. The order in which they move keeps theirs among each other. */
function arranging(indexFor: (index: number) => number, isTopFirst = false): Command<DrawingView> {
  return editing(({ selected, page: { shapes: list } }) => {
    const inOrder = list.among(selected);
    for (const shape of isTopFirst ? inOrder.reverse() : inOrder)
      list.add(shape, Math.max(indexFor(list.shapes.indexOf(shape)), 0));
  });
}

function moving(indexFor: (index: number) => number): Command<DrawingView> {
  return editing(({ slide, document: { model } }) => {
    const index = model.pages.indexOf(slide);
    model.pages.splice(index, 1);
    model.pages.splice(Math.max(indexFor(index), 0), 0, slide);
  });
}

function insertPage(view: DrawingView): void {
  const {
    slide,
    document: { model },
  } = view;
  const page = model.insertPage(model.numberOf(slide), slide.master!);
  // After a title slide comes one with content.
  if (model.isPresentation) applyLayout(model, page, slide.layout || 1);
  view.show(page);
}

function deletePage({ slide, document: { model } }: DrawingView): void {
  if (model.pages.length > 1) model.removePage(slide);
}

export function drawingCommands(): Record<string, Command<DrawingView>> {
  return {
    SelectAll: (view) => view.show(view.page, [...view.page.shapes.shapes]),
    Copy: copy,
    Cut: editing(cut),
    Paste: editing(paste),
    Delete: editing((view) => view.selected.forEach(removeShape)),
    FormatGroup: editing((view) => {
      const shapes = view.page.shapes.among(view.selected);
      if (shapes.length > 1) view.show(view.page, [group(view.page.shapes, shapes)]);
    }),
    FormatUngroup: editing((view) =>
      view.show(
        view.page,
        view.selected.flatMap((shape) => (shape.members ? ungroup(shape) : [shape])),
      ),
    ),
    BringToFront: arranging(() => Infinity),
    SendToBack: arranging(() => 0, true),
    Forward: arranging((index) => index + 1, true),
    Backward: arranging((index) => index - 1),
    ...shapeCommands(),
    Combine: editing((view) => {
      const shapes = view.page.shapes.among(view.selected);
      if (shapes.length > 1) view.show(view.page, [combine(view.page.shapes, shapes)]);
    }),
    ChangeBezier: editing((view) => view.show(view.page, view.selected.map(toCurve))),
    Split: editing((view) => view.show(view.page, view.selected.flatMap(split))),
    MovePageUp: moving((index) => index - 1),
    MovePageDown: moving((index) => index + 1),
    MovePageFirst: moving(() => 0),
    MovePageLast: moving(() => Infinity),
    InsertPage: editing(insertPage),
    DuplicatePage: editing((view) => view.show(view.document.model.duplicatePage(view.slide))),
    DeletePage: editing(deletePage),
  };
}

export function presentationCommands(): Record<string, Command<DrawingView>> {
  const { InsertPage, DuplicatePage, DeletePage } = drawingCommands();
  return {
    HideSlide: editing(({ slide }) => void slide.values.set("Visible", false)),
    ShowSlide: editing(({ slide }) => void slide.values.set("Visible", true)),
    InsertSlide: InsertPage!,
    DuplicateSlide: DuplicatePage!,
    DeleteSlide: DeletePage!,
    Presentation: (view) => (view.document as ImpressDocument).getPresentation().start(),
  };
}
