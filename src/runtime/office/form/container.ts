/** What a page's forms, a form and a table control share: elements by index and by name, and their macros. */
import {
  any,
  checkIndex,
  Enumeration,
  illegalArgument,
  noSuchElement,
  type UnoDescription,
  type UnoObject,
  type UnoValue,
} from "../../uno/kit.ts";
import { bareType, type ScriptEvent } from "./events.ts";
import { type Extensible, type FormPart, isFormPart, markChanged } from "./part.ts";

export interface Container extends UnoObject {
  readonly $elements: readonly FormPart[];
  insertByIndex(index: number, element: UnoValue): void;
  $refusal(part: FormPart | undefined): string | undefined;
  $append(part: FormPart): void;
  $remove(part: FormPart): void;
}

export const isContainer = (part: UnoObject): part is Container => "$elements" in part;

/** Depth first, each before what it holds. */
export function* partsWithin({ $elements }: Container): Generator<FormPart> {
  for (const part of $elements) {
    yield part;
    if (isContainer(part)) yield* partsWithin(part);
  }
}

/** Macros belong to the place of a part, so a clone alone has none. */
export function cloneWithEvents(part: FormPart): FormPart {
  return Object.assign(part.createClone(), { $events: part.$events });
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
export function asContainer<Base extends Extensible<UnoObject>>(base: Base) {
  abstract class Elements extends base implements Container {
    static override readonly uno: UnoDescription = {
      interfaces: [
        ...["container.XIndexContainer", "container.XNameContainer", "container.XEnumerationAccess"],
        ...["container.XContainer", "script.XEventAttacherManager"],
      ],
    };
    readonly $elements: FormPart[] = [];

    /** Undefined if the part may be an element, and otherwise what an element must be. */
    abstract $refusal(part: FormPart | undefined): string | undefined;
    /** Follows the insertion or the removal of an element. */
    $moved?(part: FormPart): void;

    $accept(given: UnoValue): FormPart {
      const part = isFormPart(given) ? given : undefined;
      const refusal = this.$refusal(part);
      if (!part || refusal) return illegalArgument(`The element must be ${refusal}.`);
      if (part.$parent) illegalArgument(`"${part.getName()}" is already part of a form.`);
      if (isContainer(part) && [part, ...partsWithin(part)].some((inner: object) => inner === this))
        illegalArgument("A form cannot be part of itself.");
      return part;
    }

    $indexOf(name: string): number {
      const index = this.$elements.findIndex((part) => part.getName() === name);
      return index < 0 ? noSuchElement(name) : index;
    }

    $splice(index: number, old: FormPart | undefined, part: FormPart | undefined): void {
      this.$elements.splice(index, old ? 1 : 0, ...(part ? [part] : []));
      if (old) old.$parent = null;
      if (part) part.$parent = this;
      if (old && part) part.$events = old.$events;
      if (old) old.$events = [];
      for (const moved of [old, part]) if (moved) this.$moved?.(moved);
      markChanged(this);
      this.$listeners("container").notify(!old ? "elementInserted" : part ? "elementReplaced" : "elementRemoved", {
        Source: this,
        Accessor: any("long", index),
        Element: part ?? old,
        ReplacedElement: part && old,
      });
    }

    $append(part: FormPart): void {
      this.$splice(this.$elements.length, undefined, part);
    }

    $remove(part: FormPart): void {
      this.removeByIndex(this.$elements.indexOf(part));
    }

    getElementType(): string {
      return "form.XFormComponent";
    }

    getCount(): number {
      return this.$elements.length;
    }

    hasElements(): boolean {
      return this.$elements.length > 0;
    }

    getByIndex(index: number): FormPart {
      return this.$elements[checkIndex(index, this.$elements.length)]!;
    }

    createEnumeration(): Enumeration {
      return new Enumeration(this.$elements);
    }

    /** As in LibreOffice, an index beyond the end appends. */
    insertByIndex(index: number, element: UnoValue): void {
      const count = this.$elements.length;
      this.$splice(index < 0 || index > count ? count : index, undefined, this.$accept(element));
    }

    replaceByIndex(index: number, element: UnoValue): void {
      this.$splice(index, this.getByIndex(index), this.$accept(element));
    }

    removeByIndex(index: number): void {
      this.$splice(index, this.getByIndex(index), undefined);
    }

    getElementNames(): string[] {
      return this.$elements.map((part) => part.getName());
    }

    hasByName(name: string): boolean {
      return this.$elements.some((part) => part.getName() === name);
    }

    /** Names may repeat. */
    getByName(name: string): FormPart {
      return this.$elements[this.$indexOf(name)]!;
    }

    insertByName(name: string, element: UnoValue): void {
      const part = this.$accept(element);
      part.$setProperty("Name", name);
      this.$append(part);
    }

    replaceByName(name: string, element: UnoValue): void {
      const index = this.$indexOf(name);
      this.$accept(element).$setProperty("Name", name);
      this.replaceByIndex(index, element);
    }

    removeByName(name: string): void {
      this.removeByIndex(this.$indexOf(name));
    }

    addContainerListener(listener: object | null): void {
      this.$listeners("container").add(listener);
    }

    removeContainerListener(listener: object | null): void {
      this.$listeners("container").remove(listener);
    }

    $changeEvents(index: number, change: (events: readonly ScriptEvent[]) => readonly ScriptEvent[]): void {
      const part = this.$elements[index] ?? illegalArgument(`There is no element with the index ${index}.`);
      part.$events = change(part.$events);
      markChanged(this);
    }

    getScriptEvents(index: number): readonly ScriptEvent[] {
      return (this.$elements[index] ?? illegalArgument(`There is no element with the index ${index}.`)).$events;
    }

    registerScriptEvent(index: number, event: ScriptEvent): void {
      this.registerScriptEvents(index, [event]);
    }

    registerScriptEvents(index: number, added: readonly ScriptEvent[]): void {
      const bare = added.map((event) => ({ ...event, ListenerType: bareType(event.ListenerType) }));
      this.$changeEvents(index, (events) => [...events, ...bare]);
    }

    revokeScriptEvent(index: number, listenerType: string, method: string, parameter: string): void {
      const isMeant = ({ ListenerType, EventMethod, AddListenerParam }: ScriptEvent): boolean =>
        ListenerType === bareType(listenerType) && EventMethod === method && AddListenerParam === parameter;
      this.$changeEvents(index, (events) => events.filter((_, at) => at !== events.findIndex(isMeant)));
    }

    revokeScriptEvents(index: number): void {
      this.$changeEvents(index, () => []);
    }
  }
  return Elements;
}
