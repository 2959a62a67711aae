import { Enumeration, IndexAccess, type UnoDescription } from "../../../uno/kit.ts";
import type { BasicObject } from "../../../values/object.ts";

/** A live list of frames or documents. */
export class Listed extends IndexAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XEnumerationAccess", "frame.XFrames"] };
  private readonly list: () => readonly BasicObject[];

  constructor(list: () => readonly BasicObject[]) {
    super();
    this.list = list;
  }

  getCount(): number {
    return this.list().length;
  }

  protected elementAt(index: number): BasicObject {
    return this.list()[index]!;
  }

  queryFrames(): readonly BasicObject[] {
    return this.list();
  }

  /** Of those that are there now, so that they can be closed on the way. */
  override createEnumeration(): Enumeration {
    return new Enumeration([...this.list()]);
  }
}
