/** Pages and shapes as pictures. */
import { pageToSvg, shapesToSvg } from "../../../filters/svg/page.ts";
import { currentFiles } from "../../../host/current-files.ts";
import {
  byName,
  illegalArgument,
  type NamedValue,
  notBuilt,
  type OutputStream,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { withIoException } from "../../../uno/services/files/file-stream.ts";
import type { FilterCall } from "../../document/filters.ts";
import { textArgument } from "../../document/media-descriptor.ts";
import type { DrawingView } from "./controller.ts";
import type { DrawingDocument } from "./document.ts";
import { PageObject } from "./page.ts";
import { shapeObjectsIn } from "./shapes.ts";

export const SVG_TYPE = "image/svg+xml";

/** The current page, or the one at `PagePos`, or with `SelectionOnly` the selected shapes. */
export function exportSvg(document: DrawingDocument, { args }: FilterCall): Uint8Array {
  const view = document.getCurrentController() as DrawingView;
  if (args.get("SelectionOnly") && view.selected.length > 0) return shapesToSvg(view.selected);
  const index = args.get("PagePos") as number | undefined;
  const page =
    index === undefined ? view.page : (document.model.pages[index] ?? illegalArgument(`There is no page at ${index}.`));
  return pageToSvg(document.model, page);
}

export class GraphicExportFilter extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["drawing.GraphicExportFilter"] };
  private source: UnoValue;

  setSourceDocument(source: UnoValue): void {
    if (!(source instanceof PageObject) && shapeObjectsIn(source).length === 0)
      illegalArgument("There are no shapes to export.");
    this.source = source;
  }

  getSupportedMimeTypeNames(): string[] {
    return [SVG_TYPE];
  }

  supportsMimeType(mediaType: string): boolean {
    return mediaType === SVG_TYPE;
  }

  filter(description: readonly NamedValue[]): boolean {
    const { source } = this;
    const args = byName(description);
    const format = textArgument(args, "MediaType") || textArgument(args, "FilterName");
    if (format !== SVG_TYPE && format.toLowerCase() !== "svg")
      notBuilt(`Exporting a picture as "${format}"`, `Pages and shapes can be exported as ${SVG_TYPE}.`);
    const bytes =
      source instanceof PageObject
        ? pageToSvg(source.document.model, source.page)
        : shapesToSvg(shapeObjectsIn(source).map(({ shape }) => shape));
    const url = textArgument(args, "URL") || (args.get("URL") as { Complete?: string } | undefined)?.Complete;
    const stream = args.get("OutputStream") as OutputStream | undefined;
    if (stream) stream.writeBytes(bytes);
    else
      withIoException(url ?? illegalArgument("The export needs a URL or an OutputStream."), () =>
        currentFiles().replace(url!, bytes),
      );
    return true;
  }
}
