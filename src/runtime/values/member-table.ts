import { parseSignature, type RecordTypes, type Signature } from "./signature.ts";

/** A notation for each property of the JavaScript object. */
export type MemberNotations = Readonly<Record<string, string>>;

export interface Slot extends Signature {
  /** The property that holds it in JavaScript. */
  readonly key: string;
}

/** All that goes by one Basic name. */
export interface Member {
  readonly name: string;
  field?: Slot;
  /** A Sub, a Function or a Property Get. */
  reader?: Slot;
  let?: Slot;
  set?: Slot;
}

const ROLES = {
  Field: "field",
  Cell: "field",
  Sub: "reader",
  Function: "reader",
  Get: "reader",
  Let: "let",
  Set: "set",
} as const;

export class MemberTable {
  readonly members: Member[] = [];
  /** Also remembers each spelling that was asked for, which saves changing its case again. */
  private readonly byName = new Map<string, Member>();

  constructor(notations: MemberNotations, records?: RecordTypes, interfaces: readonly string[] = []) {
    for (const [key, notation] of Object.entries(notations)) {
      const slot = { ...parseSignature(notation, records), key };
      this.named(slot.name ?? key)[ROLES[slot.kind]] = slot;
    }
    // `Figure_Area` answers to `Area` in a class that implements Figure.
    for (const prefix of interfaces.map((name) => `${name.toLowerCase()}_`)) {
      for (const member of this.members) {
        const name = member.name.toLowerCase();
        const short = name.slice(prefix.length);
        if (name.startsWith(prefix) && !this.byName.has(short)) this.byName.set(short, member);
      }
    }
  }

  private named(name: string): Member {
    let member = this.byName.get(name.toLowerCase());
    if (!member) {
      this.members.push((member = { name }));
      this.byName.set(name.toLowerCase(), member);
    }
    return member;
  }

  find(name: string): Member | undefined {
    let member = this.byName.get(name);
    if (!member) {
      member = this.byName.get(name.toLowerCase());
      if (member) this.byName.set(name, member);
    }
    return member;
  }
}
