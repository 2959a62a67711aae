/** What the objects of `com.sun.star.chart2` share. They show the same model as those of the older API. */
import { type Property, PropertyState, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { ChartContext } from "../api/part.ts";
import type { Part } from "../model/part.ts";

/** A macro can make one as a service and add it to a chart later. Until then it has no context. */
export class LoosePartObject<Kind extends Part = Part> extends UnoObject {
  context: ChartContext | undefined;
  readonly part: Kind;

  constructor(part: Kind, context?: ChartContext) {
    super();
    this.part = part;
    this.context = context;
  }

  override $identity(): object {
    return this.part;
  }

  changed(): void {
    this.context?.workbook.changed();
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.part.format.get(property.name) ?? property.default;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    this.part.set(name, value);
  }

  protected override $resetProperty({ name }: Property): void {
    this.part.set(name, undefined);
  }

  protected override $propertyState({ name }: Property): number {
    return this.part.format.has(name) ? PropertyState.Direct : PropertyState.Default;
  }

  override $setProperty(property: string | Property, value: UnoValue): void {
    super.$setProperty(property, value);
    this.changed();
  }
}
