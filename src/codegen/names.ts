import { isValidIdentifier } from "@babel/types";

/** Beside the keywords: what emitted code or its loader relies on. */
const RESERVED = new Set([
  "undefined",
  "arguments",
  "eval",
  "await",
  "require",
  "exports",
  "module",
  "__filename",
  "__dirname",
  "jest",
]);
/** An export named `then` would make the module look like a promise. */
const RESERVED_PROPERTIES = new Set(["constructor", "__proto__", "prototype", "then", "default", "__esModule"]);

/** No result holds a `$`, so names with one are free for the compiler. */
export function identifierFrom(name: string): string {
  const cleaned = name.replace(/[^\p{ID_Continue}]/gu, "_");
  return isValidIdentifier(cleaned, false)
    ? cleaned
    : `_${[...cleaned].filter((part) => isValidIdentifier(`_${part}`)).join("")}`;
}

function firstFree(base: string, isTaken: (name: string) => boolean): string {
  let name = base;
  for (let count = 2; isTaken(name); count++) name = `${base}${count}`;
  return name;
}

/** The names in one JavaScript scope, or on one object. */
export class NameScope {
  private readonly taken: Set<string>;
  private readonly forProperties: boolean;

  constructor(kind: "bindings" | "properties", taken: Iterable<string> = []) {
    this.forProperties = kind === "properties";
    this.taken = new Set(taken);
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  take(wanted: string, alsoTaken?: ReadonlySet<string>): string {
    const base = identifierFrom(wanted);
    const isReserved = this.forProperties
      ? RESERVED_PROPERTIES.has(base)
      : RESERVED.has(base) || !isValidIdentifier(base);
    const name = firstFree(
      isReserved ? `${base}_` : base,
      (candidate) => this.taken.has(candidate) || alsoTaken?.has(candidate) === true,
    );
    this.taken.add(name);
    return name;
  }
}
