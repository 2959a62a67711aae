import { byName, type NamedValue, propertyValue, throwUno, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { KindName } from "../kinds.ts";
import { type Arguments, fileNameOf } from "../media-descriptor.ts";
import type { DocumentModel } from "../model/document-model.ts";

/** These hold for one call, and are not remembered. */
const PASSING_ARGUMENTS = ["InputStream", "OutputStream", "Stream", "Password", "Overwrite", "JumpMark", "URL"];

/** The first layer of `OfficeDocument`: its model, where it came from and what it is called. */
export abstract class LocatedDocument<Model extends DocumentModel> extends UnoObject {
  abstract readonly kind: KindName;
  readonly model: Model;
  /** The number in `Untitled 1`, which the desktop gives it. */
  untitledNumber = 0;
  isClosed = false;
  /** The options that it was loaded or last stored with. */
  protected args: Arguments = new Map();
  private url = "";
  private isReadOnly = false;
  private givenTitle: string | undefined;
  private readonly parts = new Map<object, unknown>();

  constructor(model: Model) {
    super();
    this.model = model;
  }

  /** What `create` makes, once for each document. It is known by `key`, such as its class. */
  part<Part>(key: object, create: () => Part): Part {
    if (!this.parts.has(key)) this.parts.set(key, create());
    return this.parts.get(key) as Part;
  }

  /** Whether storing it writes `model.kept.files`. A database document has a package of its own. */
  get storesKeptFiles(): boolean {
    return this.kind !== "sdatabase";
  }

  locate(url: string, args: Arguments, isReadOnly: boolean): void {
    this.url = url;
    this.args = new Map([...args].filter(([name]) => !PASSING_ARGUMENTS.includes(name)));
    this.isReadOnly = isReadOnly;
  }

  get isHidden(): boolean {
    return Boolean(this.args.get("Hidden"));
  }

  protected requireOpen(): void {
    if (this.isClosed) throwUno("lang.DisposedException", "The document has been closed.");
  }

  /** Macros ask for it to find out whether a document is still open. */
  getURL(): string {
    this.requireOpen();
    return this.url;
  }

  getLocation(): string {
    return this.url;
  }

  hasLocation(): boolean {
    return this.url !== "";
  }

  isReadonly(): boolean {
    return this.isReadOnly;
  }

  getArgs(): NamedValue[] {
    const location: [string, UnoValue][] = this.url ? [["URL", this.url]] : [];
    return [...location, ...this.args].map(([name, value]) => propertyValue(name, value));
  }

  setArgs(args: readonly NamedValue[]): void {
    this.args = new Map([...this.args, ...byName(args)]);
  }

  attachResource(url: string, args: readonly NamedValue[]): boolean {
    this.locate(url, byName(args), this.isReadOnly);
    return true;
  }

  getTitle(): string {
    const given = this.givenTitle ?? (this.args.get("DocumentTitle") as string | undefined);
    const name = this.url ? fileNameOf(this.url) : `Untitled ${this.untitledNumber}`;
    return given ?? (this.isReadOnly ? `${name} (read-only)` : name);
  }

  setTitle(title: string): void {
    this.givenTitle = title;
  }

  /** The database document that it is a form of. */
  getParent(): object | null {
    return (this.args.get("Parent") as object | undefined) ?? null;
  }
}
