/** What a page and its macro's worker say to each other. A new kind of message is a new entry in one of these maps. */
import type { ControlAction, ControlState } from "../host/controls.ts";
import type { FileRequest, FolderRequest } from "../host/host.ts";
import type { BasicFrame } from "../values/errors.ts";
import type { DocumentAction, DocumentFrame, ShowState } from "./document-state.ts";

/** The one message that goes by `postMessage`, since the worker does not block yet. */
export interface Start {
  readonly starbasic: "start";
  readonly mailbox: SharedArrayBuffer;
  /** "" for none, where a document is only to be shown. */
  readonly entry: string;
  readonly document: string | undefined;
  readonly args: readonly unknown[];
  readonly locale: string | undefined;
  readonly files: Readonly<Record<string, string | Uint8Array>>;
}

export type Request = { readonly type: "save"; readonly format: string } | { readonly type: "files" };

/** These must survive JSON. */
export interface ToWorker {
  /** `serial` counts the actions of a run, from 1. */
  action: {
    readonly serial: number;
    readonly window: number;
    readonly control: number;
    readonly action: ControlAction;
  };
  answer: { readonly value: unknown };
  documentAction: { readonly serial: number; readonly document: number; readonly action: DocumentAction };
  showEnded: null;
  caughtUp: null;
  request: { readonly serial: number; readonly request: Request };
}

export interface DialogFrame {
  readonly state: ControlState;
  readonly isModal: boolean;
  /** False while the macro is in the middle of its changes. */
  readonly isSettled: boolean;
  /** The serial of the last action that `state` takes into account. */
  readonly seen: number;
}

export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly stack: string | undefined;
  readonly basic?: { readonly number: number; readonly hint: string | undefined; readonly frames: BasicFrame[] };
}

/** These must survive a structured clone. */
export interface ToPage {
  /** The mailbox is free again. */
  taken: undefined;
  /** The worker waits for `caughtUp`. */
  catchUp: undefined;
  question: { readonly kind: keyof Questions; readonly details: unknown };
  dialog: DialogFrame;
  dialogClosed: { readonly window: number };
  /** Undefined when none is open. */
  document: DocumentFrame | undefined;
  /** Undefined ends the slide show. */
  show: ShowState | undefined;
  /** Of something that a person did in a document. */
  failure: Failure;
  reply: { readonly serial: number; readonly value?: unknown; readonly failure?: Failure };
  output: string;
  warning: string;
  download: { readonly name: string; readonly content: Uint8Array };
  finished: { readonly value?: unknown; readonly failure?: Failure; readonly files: Map<string, Uint8Array> };
}

/** A path among the macro's files, with the content in Base64 if it comes from the person's computer. */
export interface Picked {
  readonly path: string;
  readonly content?: string;
}

/** What the worker blocks for: each with its details and its answer. */
export interface Questions {
  messageBox: [{ readonly text: string; readonly options: number; readonly title: string }, number];
  inputBox: [{ readonly prompt: string; readonly title: string; readonly defaultText: string }, string];
  /** `existing` has the paths that the macro's own files offer, from its working directory. */
  pickFiles: [FileRequest & { readonly existing: readonly string[] }, Picked[]];
  pickFolder: [FolderRequest & { readonly existing: readonly string[] }, { folder: string; files: Picked[] } | null];
}

export type Envelope<Messages> = {
  [Kind in keyof Messages]: { starbasic: Kind; body: Messages[Kind] };
}[keyof Messages];
