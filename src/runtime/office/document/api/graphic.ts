import { currentFiles } from "../../../host/current-files.ts";
import { readWholeFile } from "../../../host/file-operations.ts";
import {
  byName,
  illegalArgument,
  type InputStream,
  type NamedValue,
  notBuilt,
  type OutputStream,
  type PropertyTable,
  readAllBytes,
  requireInstance,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { withIoException } from "../../../uno/services/files/file-stream.ts";
import { isUrl, textArgument } from "../media-descriptor.ts";
import { type Graphic, graphicFrom, naturalSize, pixelSize } from "../model/graphic.ts";

const [PIXEL, VECTOR] = [1, 2];

/** A picture, also where a bitmap is asked for. */
export class GraphicObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.graphic.Graphic",
    services: ["graphic.Graphic", "graphic.GraphicDescriptor"],
    interfaces: ["graphic.XGraphic", "awt.XBitmap"],
    properties: {
      GraphicType: { type: "byte", get: (object) => object.getType() },
      MimeType: { type: "string", get: ({ graphic }) => graphic.mediaType },
      SizePixel: { type: "awt.Size", get: ({ graphic }) => pixelSize(graphic) },
      Size100thMM: { type: "awt.Size", get: ({ graphic }) => naturalSize(graphic) },
      Linked: { type: "boolean", get: ({ graphic }) => graphic.link !== undefined },
      OriginURL: { type: "string", get: ({ graphic }) => graphic.link ?? "" },
    } satisfies PropertyTable<GraphicObject>,
  };
  readonly graphic: Graphic;

  constructor(graphic: Graphic) {
    super();
    this.graphic = graphic;
  }

  override $identity(): unknown {
    return this.graphic;
  }

  getType(): number {
    return /svg|[we]mf|svm/.test(this.graphic.mediaType) ? VECTOR : PIXEL;
  }

  getSize(): object {
    return pixelSize(this.graphic);
  }
}

/** Of an `XGraphic` or `XBitmap` argument. */
export function graphicOf(value: UnoValue): Graphic | undefined {
  return value ? requireInstance(value, GraphicObject, "a graphic").graphic : undefined;
}

/** Reads through the host. As in LibreOffice, a file that is missing or no picture gives none and no error. */
export function loadGraphic(url: string): Graphic | undefined {
  if (!isUrl(url) || url.startsWith("private:")) return undefined;
  const files = currentFiles();
  return withIoException(url, () =>
    files.status(url)?.isFolder === false ? graphicFrom(readWholeFile(files, url)) : undefined,
  );
}

export class GraphicProvider extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.graphic.GraphicProvider",
    services: ["graphic.GraphicProvider"],
  };

  queryGraphic(description: readonly NamedValue[]): GraphicObject | null {
    const args = byName(description);
    const stream = args.get("InputStream") as InputStream | undefined;
    const graphic = stream ? graphicFrom(readAllBytes(stream)) : loadGraphic(textArgument(args, "URL"));
    return graphic ? new GraphicObject(graphic) : null;
  }

  queryGraphicDescriptor(description: readonly NamedValue[]): GraphicObject | null {
    return this.queryGraphic(description);
  }

  storeGraphic(object: UnoValue, description: readonly NamedValue[]): void {
    const { bytes, mediaType } = graphicOf(object) ?? illegalArgument("There is no graphic to store.");
    const args = byName(description);
    const [wanted, url] = [textArgument(args, "MimeType") || mediaType, textArgument(args, "URL")];
    if (wanted !== mediaType) notBuilt(`Converting a picture from ${mediaType} to ${wanted}`);
    const stream = args.get("OutputStream") as OutputStream | undefined;
    if (stream) stream.writeBytes(bytes);
    else withIoException(url, () => currentFiles().replace(url, bytes));
  }
}

/** The service `graphic.GraphicObject`, which only holds a picture. */
export class GraphicHolder extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["graphic.GraphicObject"] };
  Graphic: object | null = null;
}
