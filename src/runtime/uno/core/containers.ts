/** Ready-made bases for containers. A class adds `XNameContainer` and the like to its own description. */
import type { UnoDescription } from "./class.ts";
import { checkIndex, elementExists, noSuchElement, throwUno } from "./exceptions.ts";
import { UnoObject } from "./object.ts";
import { unoType } from "./types.ts";
import { Any, type UnoValue } from "./values.ts";

/** Takes each element from `elements` only when it is asked for, so a generator can walk a live model. */
export class Enumeration extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["container.XEnumeration"] };
  private readonly iterator: Iterator<UnoValue, unknown>;
  private upcoming: IteratorResult<UnoValue, unknown> | undefined;

  constructor(elements: Iterable<UnoValue>) {
    super();
    this.iterator = elements[Symbol.iterator]();
  }

  hasMoreElements(): boolean {
    return !(this.upcoming ??= this.iterator.next()).done;
  }

  nextElement(): UnoValue {
    const next = this.upcoming ?? this.iterator.next();
    if (next.done) throwUno("container.NoSuchElementException", "The enumeration has no more elements.");
    this.upcoming = undefined;
    return next.value;
  }
}

abstract class ElementAccess extends UnoObject {
  /** Elements are given this type on their way out, so they can be plain numbers, arrays and objects. */
  getElementType(): string {
    return "uno.XInterface";
  }

  protected $typedElement(element: UnoValue): UnoValue {
    return element instanceof UnoObject ? element : new Any(unoType(this.getElementType()), element);
  }
}

/** `XIndexAccess`. It also has `createEnumeration`, for a class that declares `XEnumerationAccess`. */
export abstract class IndexAccess extends ElementAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XIndexAccess"] };

  abstract getCount(): number;
  /** The index has been checked. */
  protected abstract elementAt(index: number): UnoValue;

  getByIndex(index: number): UnoValue {
    return this.$typedElement(this.elementAt(checkIndex(index, this.getCount())));
  }

  hasElements(): boolean {
    return this.getCount() > 0;
  }

  createEnumeration(): Enumeration {
    return new Enumeration(this.$elements());
  }

  private *$elements(): Iterable<UnoValue> {
    for (let index = 0; index < this.getCount(); index++) yield this.getByIndex(index);
  }
}

/** `XNameAccess`. */
export abstract class NameAccess extends ElementAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XNameAccess"] };

  abstract getElementNames(): readonly string[];
  /** Undefined where there is none. */
  protected abstract elementNamed(name: string): UnoValue;

  getByName(name: string): UnoValue {
    const element = this.elementNamed(name);
    return element === undefined ? noSuchElement(name) : this.$typedElement(element);
  }

  hasByName(name: string): boolean {
    return this.elementNamed(name) !== undefined;
  }

  hasElements(): boolean {
    return this.getElementNames().length > 0;
  }
}

/** Access by name, by index and by enumeration, in the order of `getElementNames`. */
export abstract class NamedCollection extends NameAccess {
  static override readonly uno: UnoDescription = {
    interfaces: ["container.XIndexAccess", "container.XEnumerationAccess"],
  };

  getCount(): number {
    return this.getElementNames().length;
  }

  getByIndex(index: number): UnoValue {
    const names = this.getElementNames();
    return this.getByName(names[checkIndex(index, names.length)]!);
  }

  createEnumeration(): Enumeration {
    return new Enumeration(this.getElementNames().map((name) => this.getByName(name)));
  }
}

/** `XNameContainer` on a map of its own. */
export class NameContainer<Element extends UnoValue = UnoValue> extends NameAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XNameContainer"] };
  readonly elements: Map<string, Element>;

  constructor(elements = new Map<string, Element>()) {
    super();
    this.elements = elements;
  }

  /** Overridden to refuse or convert what is inserted. */
  protected acceptElement(element: UnoValue, _name: string): Element {
    return element as Element;
  }

  protected elementNamed(name: string): UnoValue {
    return this.elements.get(name);
  }

  getElementNames(): string[] {
    return [...this.elements.keys()];
  }

  insertByName(name: string, element: UnoValue): void {
    if (this.elements.has(name)) elementExists(name);
    this.elements.set(name, this.acceptElement(element, name));
  }

  replaceByName(name: string, element: UnoValue): void {
    if (!this.elements.has(name)) noSuchElement(name);
    this.elements.set(name, this.acceptElement(element, name));
  }

  removeByName(name: string): void {
    if (!this.elements.delete(name)) noSuchElement(name);
  }
}

/** `XIndexContainer` on an array of its own. */
export class IndexContainer<Element extends UnoValue = UnoValue> extends IndexAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XIndexContainer"] };
  readonly elements: Element[];

  constructor(elements: Element[] = []) {
    super();
    this.elements = elements;
  }

  /** Overridden to refuse or convert what is inserted. */
  protected acceptElement(element: UnoValue): Element {
    return element as Element;
  }

  protected elementAt(index: number): UnoValue {
    return this.elements[index];
  }

  getCount(): number {
    return this.elements.length;
  }

  insertByIndex(index: number, element: UnoValue): void {
    this.elements.splice(checkIndex(index, this.elements.length + 1), 0, this.acceptElement(element));
  }

  replaceByIndex(index: number, element: UnoValue): void {
    this.elements[checkIndex(index, this.elements.length)] = this.acceptElement(element);
  }

  removeByIndex(index: number): void {
    this.elements.splice(checkIndex(index, this.elements.length), 1);
  }
}
