/** Ties the toolbar, the editors, the compiler and the runner to the chosen workspace. */
import type { EmittedModule } from "starbasic";
import { CodePanes } from "./code-panes.ts";
import { askCompiler } from "./compiler.ts";
import { byId, create } from "./dom.ts";
import { keepDraft, withDraft } from "./drafts.ts";
import { Messages, type Place } from "./messages.ts";
import { onFiles, readFiles } from "./opening.ts";
import { type Entry, Runner } from "./runner.ts";
import { FIRST_SAMPLE, samples } from "./samples.ts";
import { addModule, isEdited, keyOf, type Part, partsOf, setText, textOf, type Workspace } from "./workspace.ts";

const TYPING_PAUSE = 200;
const NEW_DOCUMENTS = {
  "": "None",
  "private:factory/scalc": "New spreadsheet",
  "private:factory/swriter": "New text",
  "private:factory/sdraw": "New drawing",
  "private:factory/simpress": "New presentation",
};

export class Playground {
  readonly messages = new Messages((place) => this.goTo(place));
  private readonly runner = new Runner(this.messages);
  private readonly panes = new CodePanes((text) => this.edited(text));
  private readonly workspaces = new Map(samples().map((sample) => [sample.title, withDraft(sample)]));
  private readonly sampleList = byId<HTMLSelectElement>("sample");
  private readonly componentList = byId<HTMLSelectElement>("component");
  private readonly entryList = byId<HTMLSelectElement>("entry");
  private workspace!: Workspace;
  private part!: Part;
  /** Of the last text that compiled. */
  private emitted: readonly EmittedModule[] = [];
  private timer = 0;
  private hasUnkeptEdits = false;

  /** Runs the first sample, unless the address names another or it has been edited. */
  start(): void {
    const on = (id: string, type: string, action: () => unknown): void =>
      byId(id).addEventListener(type, () => this.reporting(action));
    this.sampleList.append(...[...this.workspaces.keys()].map((title) => new Option(title, title)));
    on("sample", "change", () => this.choose(this.workspaces.get(this.sampleList.value)!));
    on("component", "change", () => (this.workspace.component = this.componentList.value));
    on("run", "click", () => this.run());
    on("stop", "click", () => this.runner.stop("Stopped"));
    on("add", "click", () => this.changed(addModule(this.workspace, this.part.library)));
    on("revert", "click", () => this.revert());
    on("enlarge", "click", () => (byId("enlarge").ariaPressed = String(document.body.classList.toggle("enlarged"))));
    onFiles((files) => this.reporting(() => this.open(files)));
    addEventListener(
      "keydown",
      ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && byId("run").click(),
    );
    addEventListener("beforeunload", (event) => this.hasUnkeptEdits && event.preventDefault());
    const named = this.workspaces.get(new URLSearchParams(location.hash.slice(1)).get("sample") ?? "");
    const first = named ?? this.workspaces.get(FIRST_SAMPLE)!;
    this.reporting(() =>
      this.choose(first).then(() => (named || isEdited(first) || this.workspace !== first ? undefined : this.run())),
    );
  }

  private reporting(action: () => unknown): void {
    new Promise((resolve) => resolve(action())).catch((error: unknown) => {
      this.messages.fail(error);
      this.messages.setStatus("Failed");
    });
  }

  private async choose(workspace: Workspace): Promise<void> {
    this.runner.stop();
    this.messages.clear();
    this.workspace = workspace;
    this.emitted = [];
    this.sampleList.value = workspace.title;
    history.replaceState(null, "", `#${new URLSearchParams({ sample: workspace.title })}`);
    this.entryList.replaceChildren();
    this.listComponents();
    await this.show(partsOf(workspace)[0]!);
    if (this.workspace === workspace) this.messages.setStatus("Ready");
  }

  private listComponents(): void {
    const { files, component } = this.workspace;
    const choices = [...Object.entries(NEW_DOCUMENTS), ...Object.keys(files).map((name) => [name, name])];
    this.componentList.replaceChildren(...choices.map(([value, label]) => new Option(label, value)));
    this.componentList.value = component;
  }

  private show(part: Part): Promise<void> {
    const { workspace } = this;
    const tabs = partsOf(workspace).map((each) => {
      const name = `${workspace.libraries.length > 1 ? `${each.library}.` : ""}${each.name}${each.isDialog ? ".xdl" : ""}`;
      const ariaCurrent = keyOf(each) === keyOf(part) ? "page" : null;
      return create("button", { ariaCurrent, onclick: () => this.reporting(() => this.show(each)) }, name);
    });
    this.part = part;
    byId("modules").replaceChildren(...tabs);
    tabs.find(({ ariaCurrent }) => ariaCurrent)?.scrollIntoView({ block: "nearest" });
    byId("revert").hidden = !isEdited(workspace);
    this.panes.edit(workspace.title + keyOf(part), textOf(workspace, part), !part.isDialog);
    return this.compile();
  }

  private goTo({ library, module, line, column }: Place): void {
    const part = { library, name: module, isDialog: false };
    if (!partsOf(this.workspace).some((each) => keyOf(each) === keyOf(part))) return;
    this.reporting(() => this.show(part));
    this.panes.goTo(line, column);
  }

  private keep(): void {
    this.hasUnkeptEdits = !keepDraft(this.workspace);
    byId("revert").hidden = !isEdited(this.workspace);
  }

  private edited(text: string): void {
    setText(this.workspace, this.part, text);
    this.keep();
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.reporting(() => this.compile()), TYPING_PAUSE);
  }

  private changed(part: Part): Promise<void> {
    this.keep();
    return this.show(part);
  }

  private async revert(): Promise<void> {
    if (!confirm(`Discard your changes to "${this.workspace.title}"?`)) return;
    this.workspace.libraries = this.workspace.original;
    await this.changed(partsOf(this.workspace)[0]!);
  }

  private async compile(): Promise<void> {
    const { libraries } = this.workspace;
    const { diagnostics, modules } = await askCompiler("show", libraries);
    if (libraries !== this.workspace.libraries) return;
    const isShown = ({ library, module }: { library: string; module: string }): boolean =>
      keyOf({ library, name: module, isDialog: false }) === keyOf(this.part);
    const hasErrors = diagnostics.some(({ severity }) => severity === "error");
    if (!hasErrors) this.emitted = modules;
    // A dialog is part of its library's index.
    const shown = this.emitted.findLast(({ origin }) => (this.part.isDialog ? !origin : origin && isShown(origin)));
    byId("emitted").textContent = hasErrors ? "out of date: the Basic has errors" : (shown?.path ?? "");
    this.messages.showProblems(diagnostics);
    this.panes.showDiagnostics(diagnostics.filter(isShown));
    this.panes.showEmitted(shown, !hasErrors);
    this.listEntries();
  }

  private listEntries(): void {
    const chosen = this.entryList.value;
    const options = this.emitted.flatMap(({ origin, procedures = [] }) =>
      [...procedures].map(([procedure, name]) => {
        const library = this.workspace.libraries.length > 1 ? `${origin!.library}.` : "";
        return new Option(
          `${library}${origin!.module}.${name}`,
          JSON.stringify({ ...origin!, procedure } satisfies Entry),
        );
      }),
    );
    this.entryList.replaceChildren(...options);
    const wanted = options.find(({ value }) => value === chosen) ?? options.find(({ text }) => /\.main$/i.test(text));
    if (wanted) wanted.selected = true;
  }

  private async run(): Promise<void> {
    const { workspace } = this;
    this.messages.clear();
    this.messages.setStatus("Running…");
    await this.compile();
    if (workspace !== this.workspace) return;
    if (this.entryList.value) await this.runner.start(workspace, JSON.parse(this.entryList.value) as Entry);
    else
      this.messages.setStatus(
        this.emitted.length > 0 ? "Not run: there is no public Sub or Function" : "Not run: the program has errors",
      );
  }

  /** Files without macros join the current workspace. A document is shown at once, with its controls live. */
  private async open(given: readonly File[]): Promise<void> {
    const { libraries, files, document, remarks } = await readFiles(given);
    if (libraries.length > 0) {
      const title = `File: ${document ?? given[0]!.name}`;
      if (!this.workspaces.has(title)) this.sampleList.append(new Option(title, title));
      this.workspaces.set(
        title,
        withDraft({ title, original: libraries, libraries, files, component: document ?? "" }),
      );
      await this.choose(this.workspaces.get(title)!);
    } else {
      Object.assign(this.workspace.files, files);
      this.workspace.component = document ?? this.workspace.component;
      this.listComponents();
      for (const name of Object.keys(files)) this.messages.print(`${name} is in the macro's working directory.\n`);
    }
    for (const remark of remarks) this.messages.warn(remark);
    if (document) await this.runner.start(this.workspace, undefined);
  }
}
