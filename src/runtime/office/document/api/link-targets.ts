/** A document's `Links`: what a hyperlink can point at, by kind. */
import { NameAccess, type PropertyTable, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";

export interface NamedThings {
  getElementNames(): readonly string[];
  getByName(name: string): UnoValue;
}

/** Its title, its things, and what follows a thing's name in a link, such as `|table`. */
export type TargetKind = readonly [title: string, things: NamedThings, suffix?: string];

class TargetsOfKind extends NameAccess {
  static override readonly uno: UnoDescription = {
    services: ["document.LinkTargets"],
    interfaces: ["document.XLinkTargetSupplier"],
    properties: {
      LinkDisplayName: { type: "string", get: ({ kind }) => kind[0] },
    } satisfies PropertyTable<TargetsOfKind>,
    unbuilt: ["LinkDisplayBitmap"],
  };
  readonly kind: TargetKind;

  constructor(kind: TargetKind) {
    super();
    this.kind = kind;
  }

  getLinks(): this {
    return this;
  }

  getElementNames(): string[] {
    const [, things, suffix = ""] = this.kind;
    return things.getElementNames().map((name) => name + suffix);
  }

  protected elementNamed(name: string): UnoValue {
    const [, things, suffix = ""] = this.kind;
    const isThere = this.getElementNames().includes(name);
    return isThere ? things.getByName(name.slice(0, name.length - suffix.length)) : undefined;
  }
}

export class LinkTargets extends NameAccess {
  static override readonly uno: UnoDescription = { services: ["document.LinkTargets"] };
  private readonly kinds: readonly TargetKind[];

  constructor(kinds: readonly TargetKind[]) {
    super();
    this.kinds = kinds;
  }

  getElementNames(): string[] {
    return this.kinds.map(([title]) => title);
  }

  protected elementNamed(name: string): UnoValue {
    const kind = this.kinds.find(([title]) => title === name);
    return kind && new TargetsOfKind(kind);
  }
}
