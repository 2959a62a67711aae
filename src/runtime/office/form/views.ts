/** The views of a form's controls: those of a dialog, with macros, commits and a place that is their shape's. */
import type { InputKind } from "../../host/controls.ts";
import type { Fields, UnoDescription } from "../../uno/kit.ts";
import { type Control, type ControlAction, controlClass, type ControlState, perKind } from "../controls/index.ts";
import { PIXELS_PER_UNIT } from "../controls/units.ts";
import { boundsOf } from "../drawing/model/placement.ts";
import { actAsButton, ButtonType, isWebAddress } from "./buttons.ts";
import { dialogKindOf } from "./classes.ts";
import { type FormControl, formOf } from "./control.ts";
import { featureAt } from "./features.ts";
import { asGridView } from "./grid-view.ts";
import { groupNameOf } from "./groups.ts";
import { FORM_KINDS, type FormKind } from "./kinds.ts";
import type { FormLayer } from "./layer.ts";
import { PageControls } from "./page-controls.ts";
import { addListenerMethods, runScripts } from "./scripts.ts";

export interface FormView extends Control {
  readonly model: FormControl;
  layer: FormLayer;
  /** A person has changed it since it was last committed. */
  isEdited: boolean;
  /** For a table control, the model of its current column. */
  readonly editedModel: FormControl | undefined;
  readonly takesFocus: boolean;
  commit(): boolean;
}

export type ViewClass = new () => FormView;

const RAW_INPUT: Readonly<Record<InputKind, RegExp>> = {
  key: /^key/,
  mouse: /^mouse(Pressed|Released|Entered|Exited)/,
  motion: /^mouse(Moved|Dragged)/,
};

function defineView(kind: FormKind): ViewClass {
  const { stem, hasField } = FORM_KINDS[kind];
  const isButton = kind === "CommandButton" || kind === "ImageButton";
  const service = `form.control.${kind.replace("Database", "")}`;

  class View extends controlClass(dialogKindOf(kind) ?? "GroupBox") implements FormView {
    static override readonly uno: UnoDescription = {
      implementation: `com.sun.star.form.O${stem}Control`,
      services: [service, `stardiv.one.${service}`],
      interfaces: [
        ...(hasField ? ["form.XBoundControl", "form.XChangeBroadcaster"] : []),
        ...(isButton ? ["form.XApproveActionBroadcaster"] : []),
      ],
    };
    declare layer: FormLayer;
    isEdited = false;
    private isLocked = false;
    private hasUntoldChange = false;

    override get model(): FormControl {
      return super.model as FormControl;
    }

    get editedModel(): FormControl | undefined {
      return this.model;
    }

    get takesFocus(): boolean {
      return this.isEnabled() && this.isVisible() && this.model.$hasProperty("TabIndex");
    }

    /** A bound control takes no input where its row cannot be changed. */
    getLock(): boolean {
      const [field, form] = [this.model.$field, formOf(this.model)];
      if (this.isLocked || !field || !form) return this.isLocked;
      const isWritable = field.column.source !== undefined && field.column.autoIncrement !== true;
      return !isWritable || !form.hasCurrentRow || !form.allows(form.isNew ? "AllowInserts" : "AllowUpdates");
    }

    setLock(isLocked: boolean): void {
      this.isLocked = isLocked;
    }

    commit(): boolean {
      this.$finishInput();
      if (!this.model.commit()) return false;
      this.isEdited = false;
      return true;
    }

    override getContext(): PageControls | null {
      const page = this.model.$shape?.pageList;
      return page ? new PageControls(this.layer, page) : null;
    }

    override isDesignMode(): boolean {
      return this.layer.isDesignMode();
    }

    override getPosSize(): ReturnType<Control["getPosSize"]> {
      const { $shape } = this.model;
      const { X, Y, Width, Height } = $shape ? boundsOf($shape) : super.getPosSize();
      const pixels = (length: number): number => Math.round(length * PIXELS_PER_UNIT);
      return { X: pixels(X), Y: pixels(Y), Width: pixels(Width), Height: pixels(Height) };
    }

    override $state(): ControlState {
      const [state, { model }] = [super.$state(), this];
      const isHeard = (input: InputKind): boolean =>
        state.hears.includes(input) || model.$events.some(({ EventMethod }) => RAW_INPUT[input].test(EventMethod));
      const url = model.$number("ButtonType") === ButtonType.Url ? model.$string("TargetURL") : "";
      const [feature, form] = [featureAt(url), formOf(model)];
      return {
        ...state,
        hears: (Object.keys(RAW_INPUT) as InputKind[]).filter(isHeard),
        ...(this.getLock() && { readOnly: true }),
        ...(kind === "RadioButton" && {
          group: `${form ? this.layer.controllerOf(form).id : ""} ${groupNameOf(model)}`,
        }),
        ...(isWebAddress(url) && { url }),
        ...(feature && form && !this.layer.controllerOf(form).FormOperations.offers(feature) && { enabled: false }),
      };
    }

    private tell(listeners: string, method: string): boolean {
      const event = { Source: this };
      return !this.$listeners(listeners).notify(method, event).includes(false) && runScripts(this.model, method, event);
    }

    override $fire(listeners: string, method: string, fields: Fields = {}, type?: string): void {
      super.$fire(listeners, method, fields, type);
      if (this.layer.isLive) runScripts(this.model, method, { Source: this, ...fields });
    }

    override $handle(action: ControlAction): void {
      if (isButton) return action.type === "click" ? this.click(action) : undefined;
      if (this.getLock() && action.type !== "caret") return;
      const before = this.model.$content;
      super.$handle(action);
      if (this.model.$content === before) return;
      this.isEdited = this.model.$field !== undefined;
      this.hasUntoldChange = true;
      if (kind === "ListBox" && this.commit()) this.tellOfChange();
    }

    private click(action: ControlAction): void {
      if (!this.tell("ApproveAction", "approveAction")) return;
      if (this.model.$number("ButtonType") !== ButtonType.Push) actAsButton(this.model, this.layer);
      else if (kind === "CommandButton") super.$handle(action);
    }

    private tellOfChange(): void {
      const wasChanged = this.hasUntoldChange;
      this.hasUntoldChange = false;
      if (wasChanged) this.tell("Change", "changed");
    }

    override $focusChanged(isFocused: boolean, next?: Control): void {
      if (!isFocused && this.layer.focused === this) return this.layer.moveFocus(undefined);
      if (!isFocused) this.tellOfChange();
      super.$focusChanged(isFocused, next);
    }

    static {
      addListenerMethods(this.prototype, "ApproveAction Change");
    }
  }
  return kind === "GridControl" ? asGridView(View) : View;
}

const viewClass = /* @__PURE__ */ perKind(defineView);

export function createView(model: FormControl, layer: FormLayer): FormView {
  const view = new (viewClass(model.$formKind))();
  view.layer = layer;
  view.$owner = layer;
  view.setModel(model);
  view.createPeer();
  return view;
}
