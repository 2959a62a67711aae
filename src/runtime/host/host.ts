import type { OpenDialog } from "./dialogs.ts";
import type { FileSystem } from "./file-system.ts";
import type { SqliteEngine } from "./sqlite.ts";

export interface FileFilter {
  readonly title: string;
  /** Such as `*.ods;*.csv`. */
  readonly pattern: string;
}

export interface FolderRequest {
  readonly title: string;
  /** The path or URL of the folder to start in, or "". */
  readonly folder: string;
}

export interface FileRequest extends FolderRequest {
  readonly purpose: "open" | "save";
  readonly defaultName: string;
  readonly filters: readonly FileFilter[];
  readonly multiple: boolean;
}

export interface PrintJob {
  readonly title: string;
  readonly mediaType: string;
  readonly content: Uint8Array;
  readonly copies: number;
  /** Such as `1-3;7`. All pages if left out. */
  readonly pages?: string | undefined;
  readonly printer?: string | undefined;
  readonly collate?: boolean | undefined;
  /** Set where the macro asks to print to a file. Nothing has checked that it may write there. */
  readonly fileName?: string | undefined;
  /** In 1/100 mm. */
  readonly paper?: { readonly width: number; readonly height: number; readonly isLandscape: boolean };
}

export interface SlideShow {
  readonly title: string;
  /** The presentation as an `.odp` file. */
  readonly content: Uint8Array;
  /** The numbers, from 1, of the slides to show, in their order. */
  readonly slides: readonly number[];
  readonly isRehearsal: boolean;
  /** The properties of the `Presentation` object, such as `IsEndless`. */
  readonly settings: Readonly<Record<string, boolean | number | string>>;
}

/** All that leaves a running macro. Every call is synchronous, and one that fails throws a `BasicError`. */
export interface Host {
  /** A BCP 47 tag. */
  readonly locale: string;
  /** Without this part, files are kept in memory. The runtime reaches it through `currentFiles()`. */
  readonly files?: FileSystem;
  /** The platform's SQL engine. It is no part to replace: `registerDatabaseDriver` adds a database. */
  readonly sqlite?: SqliteEngine;

  /** Shows a message, and gives the number of the button that was chosen. `options` is `MsgBox`'s second argument. */
  messageBox(text: string, options: number, title: string): number;
  /** Asks for a line of text. Cancelling gives "". */
  inputBox(prompt: string, title: string, defaultText: string): string;
  /**
   * Acts as the person at a dialog. `Execute` calls it, and is an error without this part or if the dialog stays open.
   * For a dialog that is only made visible, it is called at the next `Wait` or `DoEvents`.
   */
  readonly runDialog?: (dialog: OpenDialog) => void;
  /** Called whenever a dialog opens, changes or closes. */
  readonly drawDialog?: (dialog: OpenDialog) => void;
  /** Console output, with its line feeds. */
  output(text: string): void;
  /** Tells the person who runs the macro of something that did not stop it. */
  warn(message: string): void;
  beep(): void;

  /** Milliseconds since 1970, as `Date.now` gives them. */
  now(): number;
  wait(milliseconds: number): void;

  environmentVariable(name: string): string | undefined;
  /** Starts a program directly, with no shell to interpret the arguments. */
  shell(program: string, programArguments: readonly string[], waitForExit: boolean): void;

  /** Gives paths or URLs; none if the person cancels. */
  pickFiles(request: FileRequest): string[];
  pickFolder(request: FolderRequest): string | undefined;
  printDocument(job: PrintJob): void;
  /** Without this part, starting a show is an error. `start` does not wait for the show to end. */
  readonly slideShows?: { start(show: SlideShow): void; end(title: string): void };
}
