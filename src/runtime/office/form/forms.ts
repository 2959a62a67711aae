/** The forms of one page, and what the forms of a document share. */
import { runtimeException, type UnoDescription, UnoObject } from "../../uno/kit.ts";
import type { Connection } from "../database/api/connection.ts";
import type { OfficeDocument } from "../document/api/document.ts";
import type { DocumentModel } from "../document/model/document-model.ts";
import type { ShapeList } from "../drawing/model/shape.ts";
import { asContainer } from "./container.ts";
import type { Form } from "./form.ts";
import type { FormLayer } from "./layer.ts";
import { type FormPart, NOTHING_KEPT } from "./part.ts";
import { followSheetCopies } from "./sheet-copies.ts";

export class FormSettings {
  /** Known once the document has been opened. */
  document: OfficeDocument | undefined;
  /** Made when a macro or a page first asks for a form. */
  layer: FormLayer | undefined;
  runsMacros = false;
  readonly pages = new Map<ShapeList, Forms>();
  /** `ApplyFormDesignMode` and `AutomaticControlFocus`, if a file gave them. */
  flags: Record<string, boolean> | undefined;
  /** What a file's forms need the finished document for. */
  readonly unfinished: ((document: OfficeDocument) => void)[] = [];
  /** Those that controls had in a file. */
  readonly takenIds = new Set<string>();
}

const settingsByModel = /* @__PURE__ */ new WeakMap<DocumentModel, FormSettings>();

export function settingsOf(model: DocumentModel): FormSettings {
  if (!settingsByModel.has(model)) settingsByModel.set(model, new FormSettings());
  return settingsByModel.get(model)!;
}

interface DatabaseDocument {
  readonly DataSource?: { getConnection(user: string, password: string): Connection };
}

export class Forms extends /* @__PURE__ */ asContainer(UnoObject) {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.form.OFormsCollection",
    services: ["form.Forms", "form.FormComponents"],
    interfaces: ["form.XForms"],
  };
  declare readonly $elements: Form[];
  readonly model: DocumentModel;
  readonly list: ShapeList;
  readonly settings: FormSettings;
  $kept = NOTHING_KEPT;

  constructor(model: DocumentModel, list: ShapeList) {
    super();
    this.model = model;
    this.list = list;
    this.settings = settingsOf(model);
    followSheetCopies(this);
  }

  get document(): OfficeDocument {
    return this.settings.document ?? runtimeException("The document of these forms is not open.");
  }

  get layer(): FormLayer | undefined {
    return this.settings.layer;
  }

  /** If the document is a form of a database's file. */
  databaseConnection(): Connection | undefined {
    const parent = this.settings.document?.getParent() as DatabaseDocument | null | undefined;
    return parent?.DataSource?.getConnection("", "");
  }

  $refusal(part: FormPart | undefined): string | undefined {
    return part?.$formKind === "Form" ? undefined : "a form";
  }

  getParent(): OfficeDocument {
    return this.document;
  }
}

export function formsOn(model: DocumentModel, list: ShapeList): Forms {
  const { pages } = settingsOf(model);
  if (!pages.has(list)) pages.set(list, new Forms(model, list));
  return pages.get(list)!;
}
