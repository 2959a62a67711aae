import {
  checkIndex,
  illegalArgument,
  IndexAccess,
  noSuchElement,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import { gluePointsOf } from "../model/connector.ts";
import type { GluePoint } from "../model/shape.ts";
import type { ShapeObject } from "./shape.ts";

const FIRST_OWN = 4;

/** The four that every shape has, and then its own. */
export class GluePoints extends IndexAccess {
  static override readonly uno: UnoDescription = {
    interfaces: ["container.XIndexContainer", "container.XIdentifierContainer"],
  };
  private readonly owner: ShapeObject;

  constructor(owner: ShapeObject) {
    super();
    this.owner = owner;
  }

  override getElementType(): string {
    return "drawing.GluePoint2";
  }

  getIdentifiers(): number[] {
    return gluePointsOf(this.owner.shape).map(({ id }) => id);
  }

  getCount(): number {
    return this.getIdentifiers().length;
  }

  protected elementAt(index: number): object {
    const { id, ...point } = gluePointsOf(this.owner.shape)[index]!;
    return { ...point, IsUserDefined: id >= FIRST_OWN };
  }

  getByIdentifier(id: number): UnoValue {
    const index = this.getIdentifiers().indexOf(id);
    return index < 0 ? noSuchElement(String(id)) : this.getByIndex(index);
  }

  private put(id: number, given: GluePoint | undefined): number {
    if (given !== undefined && !given?.Position) illegalArgument("A glue point is a com.sun.star.drawing.GluePoint2.");
    const { shape } = this.owner;
    const points = [...shape.gluePoints.filter((other) => other.id !== id), ...(given ? [{ ...given, id }] : [])];
    this.owner.change(() => (shape.gluePoints = points.sort((one, other) => one.id - other.id)));
    return id;
  }

  private requireOwn(id: number): number {
    return this.owner.shape.gluePoints.some((point) => point.id === id) ? id : noSuchElement(String(id));
  }

  insert(point: GluePoint | undefined): number {
    return this.put(
      Math.max(...this.getIdentifiers()) + 1,
      point ?? illegalArgument("There is no glue point to insert."),
    );
  }

  /** As in LibreOffice, it goes last whatever the index. */
  insertByIndex(_index: number, point: GluePoint): void {
    this.insert(point);
  }

  // The IDL spells it so.
  replaceByIdentifer(id: number, point: GluePoint): void {
    this.put(this.requireOwn(id), point);
  }

  removeByIdentifier(id: number): void {
    this.put(this.requireOwn(id), undefined);
  }

  replaceByIndex(index: number, point: GluePoint): void {
    this.replaceByIdentifer(this.getIdentifiers()[checkIndex(index, this.getCount())]!, point);
  }

  removeByIndex(index: number): void {
    this.removeByIdentifier(this.getIdentifiers()[checkIndex(index, this.getCount())]!);
  }
}
