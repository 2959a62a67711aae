/** For whoever shows a document: its controls as plain data, and one entry for what a person does with them. */
import type { OfficeDocument } from "../document/api/document.ts";
import type { Shape, ShapeList } from "../drawing/model/shape.ts";
import { type FormControl, formOf } from "./control.ts";
import { featureNames } from "./features.ts";
import { gridState, performOnGrid } from "./grid-state.ts";
import type { GridView } from "./grid-view.ts";
import { type FormLayer, layerOf } from "./layer.ts";
import type { FormAction, FormControlState, NavigationState } from "./live-state.ts";
import type { FormOperations } from "./operations.ts";
import { controlIn } from "./placing.ts";
import type { FormView } from "./views.ts";

const OWN_KINDS = { ImageButton: "ImageButton", GridControl: "Grid", NavigationToolBar: "NavigationBar" } as const;

function navigationOf(operations: FormOperations): NavigationState {
  const enabled = featureNames().filter((feature) => !feature.startsWith("Interactive") && operations.offers(feature));
  return { ...operations.position, isNew: operations.isInsertionRow(), enabled };
}

export class LiveForms {
  private readonly layer: FormLayer;
  private readonly views = new Map<number, FormView>();

  /** Leaves design mode, lets the forms' macros run, and loads the database forms. */
  constructor(document: OfficeDocument) {
    this.layer = layerOf(document);
    this.layer.settings.runsMacros = true;
    this.layer.setDesignMode(false);
    this.layer.start();
  }

  private operationsOf(model: FormControl): FormOperations | undefined {
    const form = formOf(model);
    return form && this.layer.controllerOf(form).FormOperations;
  }

  /** Undefined for a shape that is no control, or whose model is of an unknown kind. */
  stateOf(shape: Shape): FormControlState | undefined {
    const model = controlIn(shape);
    if (!model) return undefined;
    const view = this.layer.viewOf(model);
    this.views.set(view.$id, view);
    const state = view.$state();
    const kind = (OWN_KINDS as Partial<Record<string, FormControlState["kind"]>>)[model.$formKind] ?? state.kind;
    const operations =
      kind === "NavigationBar" || model.$flag("HasNavigationBar") ? this.operationsOf(model) : undefined;
    return {
      ...state,
      kind,
      hasFocus: this.layer.focused === view,
      ...(operations && { navigation: navigationOf(operations) }),
      ...(kind === "Grid" && { grid: gridState(view as GridView) }),
    };
  }

  /** Those of a text's, a sheet's or a slide's shapes, from back to front. */
  controlsOn(page: ShapeList): FormControlState[] {
    this.layer.formsOf(page);
    return [...page.all()].flatMap((shape) => this.stateOf(shape) ?? []);
  }

  /** Macros run before it returns. An action for a control that has gone is ignored. */
  perform(id: number, action: FormAction): void {
    const view = this.views.get(id);
    if (!view?.model.$shape?.pageList || !this.layer.isLive) return;
    if (action.type === "blur" || action.type === "mouse") return view.$perform(action);
    if (!view.isEnabled() || !view.isVisible()) return;
    // A navigation bar leaves the focus where it is, so that it can sort by that control and undo its input.
    const { model } = view;
    const keepsFocus = model.$formKind === "NavigationToolBar" || model.$optional("FocusOnClick") === false;
    if (!keepsFocus && action.type !== "scroll") view.setFocus();
    if (!keepsFocus && action.type !== "scroll" && this.layer.focused !== view) return;
    if (action.type === "navigate") {
      const operations = this.operationsOf(model);
      if (operations?.offers(action.feature)) operations.perform(action.feature, action.position);
    } else if (action.type === "cell" || action.type === "scroll") {
      if (model.$formKind === "GridControl") performOnGrid(view as GridView, action);
    } else {
      view.$perform(action);
    }
  }

  /** Calls `observer` whenever a control may look different. The result stops that. */
  observe(observer: () => void): () => void {
    this.layer.observers.add(observer);
    return () => void this.layer.observers.delete(observer);
  }
}
