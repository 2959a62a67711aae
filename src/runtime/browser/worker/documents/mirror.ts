import type { SlideShow } from "../../../host/host.ts";
import { enterBasic } from "../../../interop/enter.ts";
import { desktop } from "../../../office/document/api/desktop.ts";
import type { OfficeDocument } from "../../../office/document/api/document.ts";
import { formAccess } from "../../../office/document/form-access.ts";
import type { DrawingDocument, ImpressDocument } from "../../../office/drawing/api/document.ts";
import { LiveForms } from "../../../office/form/live.ts";
import type { SpreadsheetDocument } from "../../../office/sheet/api/document.ts";
import type { TextDocument } from "../../../office/text/writer/api/document.ts";
import type { DocumentAction, DocumentFrame } from "../../document-state.ts";
import type { WorkerChannel } from "../channel.ts";
import { failureOf } from "../serve.ts";
import { drawingViewer, showState } from "./drawing.ts";
import { sheetViewer } from "./sheet.ts";
import { textViewer } from "./text.ts";
import type { Viewer } from "./viewer.ts";

const KINDS = { swriter: "text", scalc: "spreadsheet", sdraw: "drawing", simpress: "presentation" } as const;

/** Drawing a document takes the page as long as so many lines of output. */
const FRAME_WEIGHT = 700;

type Showable = OfficeDocument & { readonly kind: keyof typeof KINDS };

function viewerOf(document: OfficeDocument): Viewer {
  return document.part(viewerOf, () => {
    if (document.kind === "scalc") return sheetViewer(document as SpreadsheetDocument);
    return document.kind === "swriter"
      ? textViewer(document as TextDocument)
      : drawingViewer(document as DrawingDocument);
  });
}

function formsOf(document: OfficeDocument): LiveForms {
  return document.part(LiveForms, () => {
    const forms = new LiveForms(document);
    // Observed forms ask before they delete a record. The drawing itself waits until the worker blocks.
    forms.observe(() => undefined);
    return forms;
  });
}

/** The active one, or else the newest, which may be hidden. */
export function shownDocument(): Showable | undefined {
  return [...desktop().documents(), desktop().getCurrentComponent()].findLast(
    (document): document is Showable => document !== null && document.kind in KINDS,
  );
}

/** Keeps the page's picture of a document in step with it, and hands on what is done there. */
export class DocumentMirror {
  /** What a filter would warn of would come again at each drawing. */
  isDrawing = false;
  private readonly channel: WorkerChannel;
  private seen = 0;
  private lastSent: string | undefined;
  private lastFault: string | undefined;
  private presented: ImpressDocument | undefined;

  constructor(channel: WorkerChannel) {
    this.channel = channel;
    channel.beforeBlocking.add(() => this.draw());
    channel.on("documentAction", ({ serial, document, action }) => {
      this.seen = serial;
      const shown = shownDocument();
      if (shown?.serialNumber === document) this.reporting(() => this.perform(shown, action));
    });
    channel.on("showEnded", () => this.presented?.getPresentation().end());
  }

  /** An error ends the macro that a control started, and the document stays. */
  private reporting(action: () => void): void {
    try {
      enterBasic(action);
    } catch (thrown) {
      this.channel.send("failure", failureOf(thrown));
    }
  }

  private perform(document: Showable, action: DocumentAction): void {
    if (action.type === "control") formsOf(document).perform(action.control, action.action);
    else viewerOf(document).perform?.(action);
  }

  /** Takes the forms out of design mode. That waits until no macro runs, since one may be building them. */
  bringToLife(): void {
    const document = shownDocument();
    if (document) this.reporting(() => formsOf(document));
  }

  private frameOf(document: Showable): DocumentFrame {
    const forms = formAccess(document).isDesignMode() ? undefined : formsOf(document);
    const about = { id: document.serialNumber, title: document.getTitle(), kind: KINDS[document.kind] };
    return { ...viewerOf(document).scene(forms), ...about, seen: this.seen };
  }

  private drawing<Result>(action: () => Result): Result {
    this.isDrawing = true;
    try {
      return action();
    } finally {
      this.isDrawing = false;
    }
  }

  /** A fault in it must not reach the macro that happens to be waiting. */
  draw(): void {
    if (this.isDrawing) return;
    try {
      const document = shownDocument();
      const frame = document && this.drawing(() => this.frameOf(document));
      const text = JSON.stringify(frame);
      if (text !== this.lastSent) this.channel.sendPaced("document", frame, FRAME_WEIGHT);
      this.lastSent = text;
    } catch (thrown) {
      const failure = failureOf(thrown);
      if (failure.message !== this.lastFault) this.channel.send("failure", failure);
      this.lastFault = failure.message;
    }
  }

  startShow(show: SlideShow): void {
    const document = desktop()
      .documents()
      .findLast((open) => open.kind === "simpress" && open.getTitle() === show.title) as ImpressDocument;
    this.presented = document;
    this.channel.send(
      "show",
      this.drawing(() => showState(document, show)),
    );
  }

  endShow(): void {
    this.channel.send("show", undefined);
  }
}
