/** URI references, split and resolved as RFC 3986 says. */
import { decodeEscapes } from "../../host/file-url.ts";
import type { UnoDescription } from "../core/class.ts";
import { requireInstance } from "../core/exceptions.ts";
import { UnoObject } from "../core/object.ts";

/** Each part keeps its punctuation, so that an empty one differs from one that is absent. */
const PARTS = /^([a-z][a-z\d+.-]*:|)(\/\/[^/?#]*|)([^?#]*)(\?[^#]*|)(.*)$/is;
const ExcessParents = { Error: 0, Retain: 1, Remove: 2 } as const;

type Parts = [scheme: string, authority: string, path: string, query: string, fragment: string];

class UriReference extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["uri.XUriReference"] };
  readonly parts: Parts;

  constructor(text: string) {
    super();
    this.parts = PARTS.exec(text)!.slice(1) as Parts;
  }

  private get segments(): string[] {
    return this.getPath() === "" ? [] : this.getPath().replace(/^\//, "").split("/");
  }

  getUriReference(): string {
    return this.parts.join("");
  }

  isAbsolute(): boolean {
    return this.getScheme() !== "";
  }

  getScheme(): string {
    return this.parts[0].slice(0, -1);
  }

  getSchemeSpecificPart(): string {
    return this.parts.slice(1, 4).join("");
  }

  isHierarchical(): boolean {
    return !this.isAbsolute() || !this.hasRelativePath();
  }

  hasAuthority(): boolean {
    return this.parts[1] !== "";
  }

  getAuthority(): string {
    return this.parts[1].slice(2);
  }

  getPath(): string {
    return this.parts[2];
  }

  hasRelativePath(): boolean {
    return !this.hasAuthority() && !this.getPath().startsWith("/");
  }

  getPathSegmentCount(): number {
    return this.segments.length;
  }

  getPathSegment(index: number): string {
    return this.segments[index] ?? "";
  }

  hasQuery(): boolean {
    return this.parts[3] !== "";
  }

  getQuery(): string {
    return this.parts[3].slice(1);
  }

  hasFragment(): boolean {
    return this.parts[4] !== "";
  }

  getFragment(): string {
    return this.parts[4].slice(1);
  }

  setFragment(fragment: string): void {
    this.parts[4] = `#${fragment}`;
  }

  clearFragment(): void {
    this.parts[4] = "";
  }
}

class ScriptUrl extends UriReference {
  static override readonly uno: UnoDescription = { interfaces: ["uri.XVndSunStarScriptUrlReference"] };

  private get parameters(): URLSearchParams {
    return new URLSearchParams(this.getQuery().replaceAll("+", "%2B"));
  }

  getName(): string {
    return decodeEscapes(this.getPath());
  }

  hasParameter(key: string): boolean {
    return this.parameters.has(key);
  }

  getParameter(key: string): string {
    return this.parameters.get(key) ?? "";
  }
}

/** From the folder of `base` to `target`, both of which are absolute paths. */
function relativePath(base: string, target: string, prefersAbsolute: boolean): string {
  const [folders, segments] = [base.split("/").slice(0, -1), target.split("/")];
  let shared = 0;
  while (shared < folders.length && shared < segments.length - 1 && folders[shared] === segments[shared]) shared++;
  if (prefersAbsolute && shared <= 1 && folders.length > 1) return target;
  const path = "../".repeat(folders.length - shared) + segments.slice(shared).join("/");
  return /^(\/|[^/]*:)/.test(path) ? `./${path}` : path;
}

function removeDots(path: string, excessParents: number): string | undefined {
  const root = path.startsWith("/") ? "/" : "";
  const kept: string[] = [];
  for (const segment of path
    .replace(/(?<=(^|\/)\.\.?)$/, "/")
    .slice(root.length)
    .split("/")) {
    if (segment !== "..") {
      if (segment !== ".") kept.push(segment);
    } else if (kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (excessParents === ExcessParents.Retain) kept.push(segment);
    else if (excessParents === ExcessParents.Error) return undefined;
  }
  return root + kept.join("/");
}

export class UriReferenceFactory extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.uri.UriReferenceFactory",
    services: ["uri.UriReferenceFactory"],
  };

  parse(text: string): UriReference {
    return new (/^vnd\.sun\.star\.script:/i.test(text) ? ScriptUrl : UriReference)(text);
  }

  makeRelative(base: unknown, reference: unknown, _prefersAuthority: boolean, prefersAbsolute: boolean): UriReference {
    const [scheme, authority, from] = requireInstance(base, UriReference, "a URI reference").parts;
    const { parts } = requireInstance(reference, UriReference, "a URI reference");
    if (parts[0].toLowerCase() !== scheme.toLowerCase() || !parts[2].startsWith("/"))
      return new UriReference(parts.join(""));
    if (parts[1] !== authority) return new UriReference(parts.slice(1).join(""));
    return new UriReference(relativePath(from, parts[2], prefersAbsolute) + parts[3] + parts[4]);
  }

  makeAbsolute(base: unknown, reference: unknown, _processesDots: boolean, excessParents: number): UriReference | null {
    const outer = requireInstance(base, UriReference, "a URI reference").parts;
    const inner = requireInstance(reference, UriReference, "a URI reference").parts;
    // The base supplies every part before the first that the reference has.
    const first = inner.findIndex((part, position) => part !== "" || position === 4);
    const parts = [...outer.slice(0, first), ...inner.slice(first)];
    const folder = outer[2].replace(/[^/]*$/, "") || (outer[1] && "/");
    const path = removeDots(first === 2 && inner[2][0] !== "/" ? folder + inner[2] : parts[2]!, excessParents);
    return parts[0] === "" || path === undefined ? null : new UriReference(parts.with(2, path).join(""));
  }
}
