import type { ControlState } from "../../../host/controls.ts";
import type { FormAction, FormControlState, PlacedControl } from "../../document-state.ts";
import { nameFor } from "../controls/labelling.ts";
import { ControlView } from "../controls/view.ts";
import { focusedIn } from "../dom.ts";
import type { Screen } from "../screen.ts";
import { type FormWidget, gridWidget } from "./grid.ts";
import { navigationBar } from "./navigation.ts";
import { type Perform, place } from "./view.ts";

type Act = (action: FormAction) => number;

function barWidget(act: Act): FormWidget {
  const bar = navigationBar(act);
  bar.element.classList.add("control");
  return {
    element: bar.element,
    update({ bounds, visible, enabled, navigation }) {
      place(bar.element, bounds);
      Object.assign(bar.element, { hidden: !visible, inert: !enabled });
      if (navigation) bar.update(navigation);
    },
  };
}

/** One that dialogs have too. */
function asControl(state: FormControlState): ControlState {
  if (state.kind !== "Button" && state.kind !== "ImageButton") return state as ControlState;
  return { ...state, kind: state.url ? "FixedHyperlink" : "Button" };
}

/** The form controls of what is in view. */
export class FormsView {
  private widgets = new Map<string, FormWidget>();
  private controls: readonly PlacedControl[] = [];
  private focused: number | undefined;
  private lastSent = 0;
  private readonly surface: HTMLElement;
  private readonly screen: Screen;
  private readonly perform: Perform;

  constructor(surface: HTMLElement, screen: Screen, perform: Perform) {
    this.surface = surface;
    this.screen = screen;
    this.perform = perform;
    // A control learns of a lost focus from the next one that gets it. This is for a focus that leaves them all.
    surface.addEventListener("focusout", ({ relatedTarget }) => {
      const control = this.focused;
      if (control === undefined || surface.contains(relatedTarget as Node | null) || focusedIn(surface)) return;
      if (!screen.isQuiet && screen.frames.length === 0)
        perform({ type: "control", control, action: { type: "blur" } });
    });
  }

  private actFor(control: number): Act {
    return (action) => {
      if (action.type === "blur" || (action.type === "focus" && this.screen.isQuiet)) return 0;
      if (action.type === "focus" || action.type === "cell") this.focused = control;
      return (this.lastSent = this.perform({ type: "control", control, action }));
    };
  }

  /** In a text only the labels of its own group have a place that can be compared. */
  private nameOf(state: PlacedControl): string | undefined {
    return nameFor(asControl(state), this.controls.filter(({ slot }) => slot === state.slot).map(asControl));
  }

  private create(first: PlacedControl): FormWidget {
    const act = this.actFor(first.id);
    if (first.kind === "Grid") return gridWidget(act);
    if (first.kind === "NavigationBar") return barWidget(act);
    const view = new ControlView(asControl(first), (_, action) => act(action));
    const { element, input } = view;
    return { element, input, update: (state, seen) => view.update(asControl(state), seen, this.nameOf(state)) };
  }

  update(controls: readonly PlacedControl[], seen: number): void {
    const previous = this.widgets;
    this.controls = controls;
    this.widgets = new Map();
    for (const state of controls) {
      const key = `${state.id} ${asControl(state).kind} ${state.kind === "Edit" && state.multiLine}`;
      const widget = previous.get(key) ?? this.create(state);
      if (!previous.delete(key)) this.surface.append(widget.element);
      this.widgets.set(key, widget);
      widget.element.slot = state.slot ?? "";
      widget.update(state, seen);
    }
    for (const { element } of previous.values()) element.remove();
    if (seen >= this.lastSent) this.followFocus();
  }

  /** A macro may move the focus, or refuse to let it go, but cannot take it from the rest of the page. */
  private followFocus(): void {
    const position = this.controls.findIndex(({ hasFocus }) => hasFocus);
    const [wanted, widget] = [this.controls[position], [...this.widgets.values()][position]];
    if (!wanted || !widget || wanted.id === this.focused) return;
    this.focused = wanted.id;
    if (focusedIn(this.surface) && !focusedIn(widget.element)) widget.input?.focus();
  }
}
