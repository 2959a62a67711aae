import type { ControlKind, DialogPartKind } from "../../host/controls.ts";
import {
  isSameValue,
  type Property,
  PropertyState,
  type UnoDescription,
  UnoObject,
  type UnoValue,
  withoutType,
} from "../../uno/kit.ts";
import { GraphicObject, loadGraphic } from "../document/api/graphic.ts";

const [NO_SCALING, STRETCHED] = [0, 2];
/** The `ImagePosition` in the middle of each side that `ImageAlign` names. */
const POSITIONS_BY_ALIGN = [1, 7, 4, 10];
const CENTERED = 12;

/** The data of a control. It exists without a view, and may have several. */
export abstract class ControlModel extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["awt.UnoControlModel"] };
  abstract readonly $kind: ControlKind | DialogPartKind;
  /** Told the name of each property that is assigned, even its old value, after the macro's listeners. */
  readonly $observers = new Set<(property: string) => void>();
  private relay: object | undefined;

  $hasProperty(name: string): boolean {
    return this.$properties().has(name);
  }

  /** Undefined also where this kind has no such property. */
  $optional<Value extends UnoValue>(name: string): Value | undefined {
    return this.$hasProperty(name) ? (withoutType(this.$getProperty(name)) as Value) : undefined;
  }

  $number(name: string): number {
    return this.$optional<number>(name) ?? 0;
  }

  $string(name: string): string {
    return this.$optional<string>(name) ?? "";
  }

  $flag(name: string): boolean {
    return this.$optional<boolean>(name) ?? false;
  }

  override $setProperty(property: string | Property, value: UnoValue): void {
    const name = typeof property === "string" ? property : property.name;
    super.$setProperty(property, value);
    this.$follow(name, withoutType(value));
    for (const observer of [...this.$observers]) observer(name);
  }

  /** Brings the properties in line that depend on the one that was just assigned. */
  protected $follow(name: string, value: UnoValue): void {
    if (name === "ImageURL") {
      const graphic = typeof value === "string" ? loadGraphic(value) : undefined;
      this.$setProperty(
        "Graphic",
        value instanceof GraphicObject ? value : graphic ? new GraphicObject(graphic) : null,
      );
    } else if (name === "ImageAlign") {
      super.$setProperty("ImagePosition", POSITIONS_BY_ALIGN[value as number] ?? CENTERED);
    } else if (name === "ImagePosition" && this.$hasProperty("ImageAlign")) {
      super.$setProperty(
        "ImageAlign",
        Math.max(POSITIONS_BY_ALIGN.indexOf(Math.floor((value as number) / 3) * 3 + 1), 0),
      );
    } else if (name === "ScaleImage") {
      super.$setProperty("ScaleMode", value ? STRETCHED : NO_SCALING);
    } else if (name === "ScaleMode") {
      super.$setProperty("ScaleImage", value !== NO_SCALING);
    }
  }

  protected override $propertyState(property: Property): number {
    return isSameValue(this.$readProperty(property), property.default) ? PropertyState.Default : PropertyState.Direct;
  }

  override setPropertyToDefault(name: string): void {
    this.$setProperty(name, this.$property(name).default);
  }

  getServiceName(): string {
    const names = this.getSupportedServiceNames();
    return names.find((name) => name.startsWith("stardiv.")) ?? names[0]!;
  }

  /** As in LibreOffice, the listener hears of every property, whichever it names. */
  addPropertiesChangeListener(_names: readonly string[], listener: object | null): void {
    const all = this.$listeners("properties");
    if (!this.relay) {
      this.relay = { propertyChange: (event: UnoValue) => all.notify("propertiesChange", [event]) };
      this.addPropertyChangeListener("", this.relay);
    }
    all.add(listener);
  }

  removePropertiesChangeListener(listener: object | null): void {
    this.$listeners("properties").remove(listener);
  }

  createClone(): ControlModel {
    const clone = new (this.constructor as new () => ControlModel)();
    for (const property of this.$properties().values()) {
      if (!property.definition.get) clone.$writeProperty(property, this.$readProperty(property));
    }
    return clone;
  }
}
