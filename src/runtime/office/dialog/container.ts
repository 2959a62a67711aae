import type { ControlState } from "../../host/controls.ts";
import { requireInstance, type UnoDescription, type UnoValue } from "../../uno/kit.ts";
import { Control, type ControlModel, type ControlOwner } from "../controls/index.ts";
import { ContainerModel, createView, ELEMENTS } from "./models.ts";

interface Child {
  readonly name: string;
  readonly control: Control;
  /** False for one that `addControl` brought, which the container's model knows nothing of. */
  readonly isListed: boolean;
  readonly observer: (property: string) => void;
}

const isOption = (control: Control | undefined): boolean => control?.getModel()?.$kind === "RadioButton";

/** Keeps a control for each element of its model. */
export abstract class Container extends Control implements ControlOwner {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XControlContainer", "awt.XUnoControlContainer"] };
  private children: Child[] = [];

  controlChanged(): void {
    this.$redraw();
  }

  moveFocus(control: Control): void {
    this.$owner?.moveFocus?.(control);
  }

  buttonClicked(button: Control): void {
    this.$owner?.buttonClicked?.(button);
  }

  protected get inTabOrder(): Child[] {
    const index = ({ control }: Child): number => control.getModel()?.$number("TabIndex") ?? 0;
    return this.children.toSorted((first, second) => index(first) - index(second));
  }

  /** With those of the containers among them, in tab order. */
  $descendants(): { name: string; control: Control }[] {
    return this.inTabOrder.flatMap((child) => [
      child,
      ...(child.control instanceof Container ? child.control.$descendants() : []),
    ]);
  }

  /** Option buttons belong together if they follow each other on one page. LibreOffice ignores `GroupName` here. */
  private groups(): Map<Control, string> {
    const groups = new Map<Control, string>();
    let first: Control | undefined;
    for (const { control } of this.inTabOrder) {
      const step = control.getModel()?.$number("Step");
      if (!isOption(control)) first = undefined;
      else if (!first || (step !== 0 && step !== first.model.$number("Step"))) first = control;
      if (first) groups.set(control, String(first.$id));
    }
    return groups;
  }

  private clearOtherOptions(chosen: Control): void {
    const groups = this.groups();
    for (const [other, group] of groups) {
      if (other !== chosen && group === groups.get(chosen)) other.model.$setProperty("State", 0);
    }
  }

  protected override $details(): Partial<ControlState> {
    const groups = this.groups();
    const controls = this.inTabOrder
      .filter(({ control }) => control.getModel())
      .map(({ name, control }) => ({ ...control.$state(), name, group: groups.get(control) }));
    return { controls };
  }

  /** As in LibreOffice, a control that is inserted or changes its own step later stays as it is. */
  protected $showStep(): void {
    const step = this.getModel()?.$number("Step") ?? 0;
    for (const control of this.getControls()) {
      const own = control.getModel()?.$number("Step") ?? 0;
      control.setVisible(step === 0 || own === 0 || own === step);
    }
  }

  protected adopt(name: string, control: Control, isListed: boolean): void {
    const observer = (property: string): void => {
      const isChosen = property === "State" && isOption(control) && control.model.$number("State") === 1;
      if (isChosen && control.getPeer()) this.clearOtherOptions(control);
    };
    control.getModel()?.$observers.add(observer);
    control.setContext(this);
    control.$owner = this;
    this.children.push({ name, control, isListed, observer });
    if (this.getPeer()) control.createPeer();
  }

  private release(child: Child): void {
    this.children = this.children.filter((other) => other !== child);
    child.control.getModel()?.$observers.delete(child.observer);
    child.control.setContext(null);
    child.control.$owner = undefined;
    if (child.isListed) child.control.dispose();
  }

  private followElements(): void {
    const model = this.getModel();
    const elements = model instanceof ContainerModel ? model.elements : new Map<string, ControlModel>();
    for (const child of this.children) {
      if (child.isListed && elements.get(child.name) !== child.control.getModel()) this.release(child);
    }
    const known = new Set(this.children.map(({ control }) => control.getModel()));
    for (const [name, element] of elements) {
      if (known.has(element)) continue;
      const control = createView(element);
      control.setModel(element);
      this.adopt(name, control, true);
    }
  }

  protected override $modelChanged(property: string): void {
    super.$modelChanged(property);
    if (property === ELEMENTS) this.followElements();
    if (property === "Step") this.$showStep();
  }

  override setModel(model: UnoValue): boolean {
    const hasModel = super.setModel(model);
    this.followElements();
    return hasModel;
  }

  override createPeer(): void {
    if (this.getPeer()) return;
    super.createPeer();
    this.$showStep();
    for (const control of this.getControls()) control.createPeer();
  }

  getControls(): Control[] {
    return this.children.map(({ control }) => control);
  }

  getControl(name: string): Control | null {
    return this.children.find((child) => child.name === name)?.control ?? null;
  }

  addControl(name: string, control: UnoValue): void {
    this.adopt(name, requireInstance(control, Control, "a control"), false);
  }

  removeControl(control: UnoValue): void {
    const child = this.children.find((candidate) => candidate.control === control);
    if (child) this.release({ ...child, isListed: false });
    this.children = this.children.filter((other) => other !== child);
    this.$redraw();
  }

  setStatusText(): void {}

  override dispose(): void {
    const { children } = this;
    super.dispose();
    for (const child of children) this.release(child);
  }
}
