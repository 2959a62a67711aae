import type { Bounds, ControlAction, ControlLook, ControlState, InputKind } from "../../host/controls.ts";
import {
  type Fields,
  requireInstance,
  runtimeException,
  struct,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../uno/kit.ts";
import { keyFields, mouseFields } from "./events.ts";
import { captionOf, imageOf, lookOf, textSize } from "./look.ts";
import { ControlModel } from "./model.ts";
import { AccessibleContext, Peer } from "./peer.ts";
import { StyleSettings } from "./style-settings.ts";
import { GEOMETRY, scaled, unitAt } from "./units.ts";

type Size = Record<"Width" | "Height", number>;
type Point = Record<"X" | "Y", number>;

/** What holds a control: a dialog, or the view of a document. */
export interface ControlOwner {
  /** Something has changed that `$state` shows. */
  controlChanged(control: Control): void;
  /** Moves the focus, calling `$focusChanged` on both controls. Without it a control keeps track of its own. */
  moveFocus?(control: Control): void;
  /** A button was clicked, and its listeners have been told. */
  buttonClicked?(button: Control): void;
}

const INPUT_LISTENERS: Readonly<Record<InputKind, string>> = {
  key: "XKeyListener",
  mouse: "XMouseListener",
  motion: "XMouseMotionListener",
};
const LISTENER_KINDS =
  "Window Focus Key Mouse MouseMotion Paint Action Item Text Spin Adjustment TopWindow " +
  "Selection SelectionChange TreeExpansion Tab TabPageContainer";
const MOUSE_METHODS = { down: "mousePressed", up: "mouseReleased", enter: "mouseEntered", leave: "mouseExited" };

let lastId = 0;

/** A view of a model. Its listeners are kept under their interface's name, as in `$listeners("XKeyListener")`. */
export abstract class Control extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: [
      "awt.XControl",
      "awt.XWindow2",
      "awt.XView",
      "awt.XUnitConversion",
      "awt.XStyleSettingsSupplier",
      "accessibility.XAccessible",
    ],
  };
  readonly $id = ++lastId;
  $owner: ControlOwner | undefined;
  private ownModel: ControlModel | null = null;
  private context: UnoValue = null;
  private peer: Peer | null = null;
  private ownLook: ControlLook = {};
  /** Set by `setPosSize`, until the model moves. */
  private pixels: number[] | undefined;
  private isShown = true;
  private takesInput = true;
  private isFocused = false;
  private isDesigned = false;
  private isDisposed = false;
  private readonly observer = (property: string): void => {
    this.$modelChanged(property);
    this.$redraw();
  };

  /** Each `add…Listener` and `remove…Listener` that the class's interfaces have and the class does not write out. */
  static {
    for (const kind of LISTENER_KINDS.split(" ")) {
      for (const verb of ["add", "remove"] as const) {
        (this.prototype as unknown as Fields)[`${verb}${kind}Listener`] = function (this: Control, listener: object) {
          this.$listeners(`X${kind}Listener`)[verb](listener);
          this.$redraw();
        };
      }
    }
  }

  get model(): ControlModel {
    return this.ownModel ?? runtimeException("The control needs setModel first.");
  }

  /** All that is needed to draw it. */
  $state(): ControlState {
    const { model } = this;
    const { X: x, Y: y, Width: width, Height: height } = this.getPosSize();
    const bounds: Bounds = { x, y, width, height };
    const kinds = Object.keys(INPUT_LISTENERS) as InputKind[];
    return {
      id: this.$id,
      kind: model.$kind,
      name: model.$string("Name"),
      bounds,
      visible: this.isVisible(),
      enabled: this.isEnabled(),
      tabStop: model.$optional<boolean>("Tabstop") ?? true,
      focused: this.isFocused,
      help: this.$localized(model.$string("HelpText")),
      look: { ...lookOf(model), ...this.ownLook },
      hears: kinds.filter((kind) => this.$listeners(INPUT_LISTENERS[kind]).size > 0),
      multiLine: model.$optional("MultiLine"),
      readOnly: model.$optional("ReadOnly"),
      image: imageOf(model),
      ...(model.$hasProperty("Label") && captionOf(this.$localized(model.$string("Label")))),
      ...this.$details(),
    };
  }

  /** The one entry for what a person does. A hidden or disabled control ignores it, as on a screen. */
  $perform(action: ControlAction): void {
    if (action.type === "blur") return this.$focusChanged(false);
    if (!this.isEnabled() || !this.isVisible()) return;
    if (action.type === "focus") {
      this.setFocus();
    } else if (action.type === "key") {
      this.$fire("Key", action.phase === "down" ? "keyPressed" : "keyReleased", keyFields(action));
    } else if (action.type !== "mouse") {
      if (action.type === "caret" || !this.model.$flag("ReadOnly")) this.$handle(action);
    } else if (action.phase === "move") {
      this.$fire("MouseMotion", action.buttons ? "mouseDragged" : "mouseMoved", mouseFields(action), "awt.MouseEvent");
    } else {
      this.$fire("Mouse", MOUSE_METHODS[action.phase], mouseFields(action));
    }
  }

  /** The part of `$perform` that depends on the kind. */
  $handle(_action: ControlAction): void {}

  /** The part of `$state` that depends on the kind. */
  protected $details(): Partial<ControlState> {
    return {};
  }

  protected $modelChanged(property: string): void {
    if (property === "Enabled") this.takesInput = this.model.$flag("Enabled");
    if (GEOMETRY.includes(property)) this.pixels = undefined;
  }

  /** `kind` is `Action` for the `XActionListener`s, who get an `ActionEvent`. Without a peer nobody is told. */
  $fire(kind: string, method: string, fields: Fields = {}, type = `awt.${kind}Event`): void {
    const listeners = this.$listeners(`X${kind}Listener`);
    if (listeners.size > 0 && this.peer) listeners.notify(method, struct(type, { Source: this, ...fields }));
  }

  /** As in LibreOffice, a model keeps the key of a localised string, and only the screen shows its text. */
  $localized(text: string): string {
    return this.context instanceof Control ? this.context.$localized(text) : text;
  }

  $redraw(): void {
    this.$owner?.controlChanged(this);
  }

  $overrideLook(look: ControlLook): void {
    this.ownLook = { ...this.ownLook, ...look };
    this.$redraw();
  }

  $focusChanged(isFocused: boolean, next?: Control, isSilent = false): void {
    if (isFocused === this.isFocused) return;
    this.isFocused = isFocused;
    if (!isFocused) this.$finishInput();
    if (!isSilent) this.$fire("Focus", isFocused ? "focusGained" : "focusLost", { NextFocus: next ?? null });
  }

  /** Where a field tidies up what was typed. */
  $finishInput(): void {}

  setModel(model: UnoValue): boolean {
    this.ownModel?.$observers.delete(this.observer);
    this.ownModel = model ? requireInstance(model, ControlModel, "a control model") : null;
    this.ownModel?.$observers.add(this.observer);
    this.isDisposed = false;
    this.takesInput = this.ownModel?.$optional<boolean>("Enabled") ?? true;
    return this.ownModel !== null;
  }

  getModel(): ControlModel | null {
    return this.isDisposed ? null : this.ownModel;
  }

  setContext(context: UnoValue): void {
    this.context = context;
  }

  getContext(): UnoValue {
    return this.context;
  }

  createPeer(): void {
    if (!this.ownModel) runtimeException("createPeer needs setModel first.");
    this.peer ??= new Peer(this);
  }

  getPeer(): Peer | null {
    return this.peer;
  }

  getView(): this {
    return this;
  }

  getAccessibleContext(): AccessibleContext {
    return new AccessibleContext(this);
  }

  get StyleSettings(): StyleSettings {
    return new StyleSettings();
  }

  setDesignMode(isDesigned: boolean): void {
    this.isDesigned = isDesigned;
  }

  isDesignMode(): boolean {
    return this.isDesigned;
  }

  isTransparent(): boolean {
    return this.model.$kind === "GroupBox";
  }

  getPosSize(): Point & Size {
    const designed = (name: string, position: number): number =>
      Math.round((this.ownModel?.$number(name) ?? 0) * unitAt(position));
    const [X = 0, Y = 0, Width = 0, Height = 0] = this.pixels ?? GEOMETRY.map(designed);
    return { X, Y, Width, Height };
  }

  /** The flags are those of `awt.PosSize`, one bit for each argument. The model does not hear of it. */
  setPosSize(x: number, y: number, width: number, height: number, flags: number): void {
    const given = [x, y, width, height];
    this.pixels = Object.values(this.getPosSize()).map((old, bit) => (flags & (1 << bit) ? given[bit]! : old));
    this.$redraw();
  }

  getSize(): Size {
    return this.getPosSize();
  }

  getOutputSize(): Size {
    return this.getPosSize();
  }

  setOutputSize({ Width, Height }: Size): void {
    this.setPosSize(0, 0, Width, Height, 0b1100);
  }

  getMinimumSize(): Size {
    const { label, text, items = [] } = this.$state();
    return textSize(this.model, label ?? text ?? items.join("\n"));
  }

  getPreferredSize(): Size {
    return this.getMinimumSize();
  }

  calcAdjustedSize(size: Size): Size {
    const least = this.getMinimumSize();
    return { Width: Math.max(size.Width, least.Width), Height: Math.max(size.Height, least.Height) };
  }

  convertPointToPixel = (point: Point, unit: number): Point => scaled(point, unit, 1);
  convertPointToLogic = (point: Point, unit: number): Point => scaled(point, unit, -1);
  convertSizeToPixel = (size: Size, unit: number): Size => scaled(size, unit, 1);
  convertSizeToLogic = (size: Size, unit: number): Size => scaled(size, unit, -1);

  setVisible(isShown: boolean): void {
    this.isShown = isShown;
    this.$redraw();
  }

  isVisible(): boolean {
    return this.isShown && this.ownModel?.$optional("EnableVisible") !== false;
  }

  setEnable(takesInput: boolean): void {
    this.takesInput = takesInput;
    this.$redraw();
  }

  isEnabled(): boolean {
    return this.takesInput;
  }

  setFocus(): void {
    if (this.$owner?.moveFocus) this.$owner.moveFocus(this);
    else this.$focusChanged(true);
  }

  hasFocus(): boolean {
    return this.isFocused;
  }

  isActive(): boolean {
    return this.hasFocus();
  }

  override dispose(): void {
    super.dispose();
    this.ownModel?.$observers.delete(this.observer);
    this.peer = null;
    this.isDisposed = true;
    this.$owner = undefined;
  }
}
