import { currentFiles } from "../../../host/current-files.ts";
import { currentHost } from "../../../host/current.ts";
import { pathToUrl } from "../../../host/file-url.ts";
import type { FileFilter } from "../../../host/host.ts";
import { constant, type NamedValue, type UnoValue } from "../../core/values.ts";
import type { UnoDescription } from "../../core/class.ts";
import { illegalArgument } from "../../core/exceptions.ts";
import { UnoObject } from "../../core/object.ts";

const SAVE_TEMPLATES = [1, 2, 3, 4, 5, 10];

abstract class Picker extends UnoObject {
  protected title = "";
  protected folder = "";
  protected chosen: string[] = [];

  protected abstract ask(): readonly string[];

  setTitle(title: string): void {
    this.title = title;
  }

  setDisplayDirectory(folder: string): void {
    this.folder = folder;
  }

  getDisplayDirectory(): string {
    return this.folder;
  }

  execute(): number {
    this.chosen = this.ask().map((location) => pathToUrl(currentFiles().resolve(location)));
    return this.chosen.length > 0 ? 1 : 0;
  }
}

export class FolderPicker extends Picker {
  static override readonly uno: UnoDescription = { services: ["ui.dialogs.FolderPicker"] };

  protected ask(): string[] {
    const folder = currentHost().pickFolder({ title: this.title, folder: this.folder });
    return folder === undefined ? [] : [folder];
  }

  setDescription(description: string): void {
    this.title ||= description;
  }

  getDirectory(): string {
    return this.chosen[0] ?? "";
  }
}

export class FilePicker extends Picker {
  static override readonly uno: UnoDescription = {
    services: ["ui.dialogs.FilePicker"],
    interfaces: ["lang.XInitialization", "ui.dialogs.XFilePickerControlAccess"],
  };
  private purpose: "open" | "save" = "open";
  private multiple = false;
  private defaultName = "";
  private currentFilter = "";
  private readonly filters: FileFilter[] = [];
  private readonly controlValues = new Map<number, UnoValue>();
  private readonly controlLabels = new Map<number, string>();

  constructor(args: readonly UnoValue[]) {
    super();
    this.initialize(args);
  }

  initialize([first]: readonly UnoValue[]): void {
    const template = typeof first === "object" ? (first as NamedValue | null)?.Value : first;
    this.purpose = SAVE_TEMPLATES.includes(template as number) ? "save" : "open";
  }

  protected ask(): string[] {
    const { title, folder, purpose, multiple, defaultName } = this;
    const isCurrent = (filter: FileFilter): number => Number(filter.title === this.currentFilter);
    const filters = this.filters.toSorted((left, right) => isCurrent(right) - isCurrent(left));
    const picked = currentHost().pickFiles({ title, folder, purpose, multiple, defaultName, filters });
    const extension = /^\*(\.\w+)/.exec(filters[0]?.pattern ?? "")?.[1];
    const addsExtension = this.getValue(constant("ui.dialogs.ExtendedFilePickerElementIds.CHECKBOX_AUTOEXTENSION"));
    return picked.map((name) => (addsExtension && extension && !/\.\w+$/.test(name) ? name + extension : name));
  }

  setMultiSelectionMode(multiple: boolean): void {
    this.multiple = multiple;
  }

  setDefaultName(name: string): void {
    this.defaultName = name;
  }

  /** LibreOffice gives only the first here. */
  getFiles(): string[] {
    return this.chosen.slice(0, 1);
  }

  getSelectedFiles(): string[] {
    return this.chosen;
  }

  appendFilter(title: string, pattern: string): void {
    if (this.filters.some((filter) => filter.title === title)) illegalArgument(`There is already a filter "${title}".`);
    this.filters.push({ title, pattern });
    this.currentFilter ||= title;
  }

  appendFilterGroup(_title: string, filters: readonly { First: string; Second: string }[]): void {
    for (const { First, Second } of filters) this.appendFilter(First, Second);
  }

  setCurrentFilter(title: string): void {
    if (!this.filters.some((filter) => filter.title === title)) illegalArgument(`There is no filter "${title}".`);
    this.currentFilter = title;
  }

  getCurrentFilter(): string {
    return this.currentFilter;
  }

  // The host's picker shows no extra controls, so they keep what the macro gave them.
  setValue(control: number, _action: number, value: UnoValue): void {
    this.controlValues.set(control, value);
  }

  getValue(control: number): UnoValue {
    return this.controlValues.get(control);
  }

  setLabel(control: number, label: string): void {
    this.controlLabels.set(control, label);
  }

  getLabel(control: number): string {
    return this.controlLabels.get(control) ?? "";
  }

  enableControl(): void {}
}
