/** AutoText. There is no user profile, so entries last only as long as the program. */
import {
  elementExists,
  illegalArgument,
  NamedCollection,
  noSuchElement,
  type PropertyTable,
  type UnoDescription,
  type UnoObject,
} from "../../../../uno/kit.ts";
import { placeOf, Text } from "../../api/text.ts";
import type { Span } from "../../model/mark.ts";
import { insertDocument } from "../model/copying.ts";
import { TextModel } from "../model/document.ts";
import { excerptOf } from "../model/excerpt.ts";
import { TextDocument } from "./document.ts";

class AutoTextEntry extends Text {
  static override readonly uno: UnoDescription = {
    implementation: "SwXAutoTextEntry",
    services: ["text.AutoTextEntry"],
  };
  title: string;
  private readonly model: TextModel;

  constructor(title: string, model: TextModel) {
    const { context } = new TextDocument(model);
    super(() => ({ body: model.body, context }));
    this.title = title;
    this.model = model;
  }

  applyTo(range: unknown): void {
    const { span } = placeOf(range);
    insertDocument(this.model, textModelOf(span), span);
  }
}

function textModelOf({ start }: Span): TextModel {
  const { scope } = start.paragraph.body;
  return scope instanceof TextModel ? scope : illegalArgument("The range is not in a text document.");
}

/** Short names are kept in capitals. */
class AutoTextGroup extends NamedCollection {
  static override readonly uno: UnoDescription = {
    implementation: "SwXAutoTextGroup",
    services: ["text.AutoTextGroup"],
    interfaces: ["text.XAutoTextGroup", "container.XNamed"],
    properties: {
      Title: { type: "string", get: ({ title }) => title, set: (group, title) => (group.title = title as string) },
    } satisfies PropertyTable<AutoTextGroup>,
  };
  title: string;
  private readonly name: string;
  private readonly entries = new Map<string, AutoTextEntry>();

  constructor(name: string, title = name) {
    super();
    this.name = name;
    this.title = title;
  }

  /** The number is that of the folder in which LibreOffice keeps it. */
  getName(): string {
    return `${this.name}*0`;
  }

  getElementNames(): string[] {
    return [...this.entries.keys()].sort();
  }

  protected elementNamed(name: string): AutoTextEntry | undefined {
    return this.entries.get(name.toUpperCase());
  }

  getTitles(): string[] {
    return this.getElementNames().map((name) => this.entries.get(name)!.title);
  }

  insertNewByName(name: string, title: string, range: unknown): UnoObject {
    const { span } = placeOf(range);
    if (this.elementNamed(name)) elementExists(name);
    const entry = new AutoTextEntry(title, excerptOf(textModelOf(span), span));
    this.entries.set(name.toUpperCase(), entry);
    return entry;
  }

  removeByName(name: string): void {
    if (!this.entries.delete(name.toUpperCase())) noSuchElement(name);
  }

  renameByName(name: string, newName: string, title: string): void {
    const entry = this.elementNamed(name) ?? noSuchElement(name);
    if ((this.elementNamed(newName) ?? entry) !== entry) elementExists(newName);
    this.removeByName(name);
    this.entries.set(newName.toUpperCase(), Object.assign(entry, { title }));
  }
}

const plainName = (name: string): string => name.replace(/\*\d+$/, "");

export class AutoTextContainer extends NamedCollection {
  static override readonly uno: UnoDescription = {
    implementation: "SwXAutoTextContainer",
    services: ["text.AutoTextContainer"],
    interfaces: ["text.XAutoTextContainer"],
  };
  private readonly groups = new Map([
    ["standard", new AutoTextGroup("standard", "Standard")],
    ["mytexts", new AutoTextGroup("mytexts", "My AutoText")],
  ]);

  getElementNames(): string[] {
    return [...this.groups.keys()];
  }

  protected elementNamed(name: string): AutoTextGroup | undefined {
    return this.groups.get(plainName(name));
  }

  insertNewByName(name: string): UnoObject {
    if (this.elementNamed(name)) elementExists(name);
    if (!/^[\w ]+$/.test(plainName(name)))
      illegalArgument("A group's name has only letters, digits, blanks and underscores.");
    this.groups.set(plainName(name), new AutoTextGroup(plainName(name)));
    return this.elementNamed(name)!;
  }

  removeByName(name: string): void {
    if (!this.groups.delete(plainName(name))) noSuchElement(name);
  }
}
