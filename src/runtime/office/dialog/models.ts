/** The models that a dialog holds: those of the controls, with a place, a name and bound events. */
import { CONTROL_KINDS } from "../../uno/built/dialog.ts";
import {
  elementExists,
  fullName,
  illegalArgument,
  NameContainer,
  noSuchElement,
  notBuilt,
  requireInstance,
  shortName,
  struct,
  type UnoDescription,
  type UnoValue,
} from "../../uno/kit.ts";
import { type Control, controlClass, ControlModel, type ModelClass, modelClass, perKind } from "../controls/index.ts";
import { colors, commonRows, fontRows, geometryRows, isControlKind, row, rows } from "../controls/properties.ts";

export type EventDescriptor = Record<
  "ListenerType" | "EventMethod" | "AddListenerParam" | "ScriptType" | "ScriptCode",
  string
>;

class ScriptEvents extends NameContainer<EventDescriptor> {
  override getElementType(): string {
    return "script.ScriptEventDescriptor";
  }
}

const eventsByModel = /* @__PURE__ */ new WeakMap<ControlModel, ScriptEvents>();

export function eventsOf(model: ControlModel): ScriptEvents {
  if (!eventsByModel.has(model)) eventsByModel.set(model, new ScriptEvents());
  return eventsByModel.get(model)!;
}

const placedModelClass = /* @__PURE__ */ perKind(
  (kind): ModelClass =>
    class extends (modelClass(kind) as typeof ControlModel) {
      static override readonly uno: UnoDescription = {
        interfaces: ["script.XScriptEventsSupplier"],
        properties: geometryRows(),
      };
      readonly $kind = kind;

      getEvents(): ScriptEvents {
        return eventsOf(this);
      }
    },
);

/** The base of the models that only dialogs have. */
export abstract class PartModel extends ControlModel {
  static override readonly uno: UnoDescription = {
    interfaces: ["script.XScriptEventsSupplier"],
    properties: { ...commonRows(), ...geometryRows(), ...colors("BackgroundColor") },
  };

  getEvents(): ScriptEvents {
    return eventsOf(this);
  }
}

/** Their models and views by the model's service, without `com.sun.star.`. `installParts` fills it in. */
export const dialogParts = /* @__PURE__ */ new Map<string, readonly [new () => PartModel, new () => Control]>();

export function createView(model: ControlModel): Control {
  const kind = model.$kind;
  if (isControlKind(kind)) return new (controlClass(kind))();
  const [, View] = [...dialogParts.values()].find(([Model]) => model instanceof Model) ?? [];
  return View ? new View() : illegalArgument("A dialog cannot hold another dialog.");
}

const MISSING_MODELS = /^(awt\.(AnimatedImagesControl|SpinningProgressControl)Model$|form\.component\.)/;

export function createModel(service: string): ControlModel | null {
  const name = shortName(service);
  const kind =
    (/^awt\.UnoControl(\w+)Model$/.exec(name) ?? /^stardiv\.vcl\.controlmodel\.(\w+)$/.exec(name))?.[1] ?? "";
  const Model = isControlKind(kind) ? placedModelClass(kind) : dialogParts.get(name)?.[0];
  if (Model) return new Model();
  return MISSING_MODELS.test(name) ? notBuilt(`The control model ${service}`) : null;
}

/** What observers are told in place of a property's name when the elements change. */
export const ELEMENTS = "elements";

export const scrollingRows = (): ReturnType<typeof rows> => ({
  ...rows("HScroll VScroll", row("boolean")),
  ...rows("ScrollLeft ScrollTop ScrollWidth ScrollHeight", row("long")),
});

/** Unlike a form, it does not give an element the name that it is inserted by. */
export abstract class ContainerModel extends PartModel {
  static override readonly uno: UnoDescription = {
    interfaces: [
      "lang.XMultiServiceFactory",
      "container.XContainer",
      "container.XNameContainer",
      "awt.XTabControllerModel",
    ],
    properties: fontRows(),
  };
  readonly elements = new Map<string, ControlModel>();

  protected $elementsChanged(method: string, Accessor: string, Element: ControlModel): void {
    for (const observer of [...this.$observers]) observer(ELEMENTS);
    this.$listeners("container").notify(
      method,
      struct("container.ContainerEvent", { Source: this, Accessor, Element }),
    );
  }

  createInstance(service: string): ControlModel | null {
    return createModel(service);
  }

  createInstanceWithArguments(service: string): ControlModel | null {
    return createModel(service);
  }

  getAvailableServiceNames(): string[] {
    return [...CONTROL_KINDS.split(" ").map((kind) => `awt.UnoControl${kind}Model`), ...dialogParts.keys()].map(
      fullName,
    );
  }

  getElementType(): string {
    return "awt.XControlModel";
  }

  hasElements(): boolean {
    return this.elements.size > 0;
  }

  getElementNames(): string[] {
    return [...this.elements.keys()];
  }

  hasByName(name: string): boolean {
    return this.elements.has(name);
  }

  getByName(name: string): ControlModel {
    return this.elements.get(name) ?? noSuchElement(name);
  }

  insertByName(name: string, element: UnoValue): void {
    const model = requireInstance(name === "" ? undefined : element, ControlModel, "a name and a control model");
    if (this.elements.has(name)) elementExists(name);
    this.elements.set(name, model);
    this.$elementsChanged("elementInserted", name, model);
  }

  replaceByName(name: string, element: UnoValue): void {
    const model = requireInstance(element, ControlModel, "a control model");
    this.getByName(name);
    this.elements.set(name, model);
    this.$elementsChanged("elementReplaced", name, model);
  }

  removeByName(name: string): void {
    const model = this.getByName(name);
    this.elements.delete(name);
    this.$elementsChanged("elementRemoved", name, model);
  }

  /** In tab order. */
  getControlModels(): ControlModel[] {
    return [...this.elements.values()].sort((first, second) => first.$number("TabIndex") - second.$number("TabIndex"));
  }

  setControlModels(models: readonly UnoValue[]): void {
    const own = models
      .filter((model) => model instanceof ControlModel)
      .filter((model) => model.$hasProperty("TabIndex"));
    own.forEach((model, position) => model.$setProperty("TabIndex", position + 1));
  }

  addContainerListener(listener: object | null): void {
    this.$listeners("container").add(listener);
  }

  removeContainerListener(listener: object | null): void {
    this.$listeners("container").remove(listener);
  }

  override createClone(): ControlModel {
    const clone = super.createClone() as ContainerModel;
    for (const [name, model] of this.elements) clone.elements.set(name, model.createClone());
    return clone;
  }
}
