import { entryOf } from "../../../package/entry-of.ts";

/** A picture, as the bytes of its file. */
export interface Graphic {
  readonly bytes: Uint8Array;
  readonly mediaType: string;
  /** Its place in the package that it came from. */
  readonly path?: string;
  /** Set for a picture that a document only links to. Its bytes are empty. */
  readonly link?: string;
}

export interface Size {
  readonly Width: number;
  readonly Height: number;
}

const FORMATS: readonly (readonly [mediaType: string, extension: string, start: RegExp])[] = [
  ["image/png", "png", /^\x89PNG/],
  ["image/jpeg", "jpg", /^\xFF\xD8\xFF/],
  ["image/gif", "gif", /^GIF8/],
  ["image/bmp", "bmp", /^BM/],
  ["image/tiff", "tif", /^(II\*|MM.\*)/],
  ["image/webp", "webp", /^RIFF.{4}WEBP/s],
  ["image/x-wmf", "wmf", /^\xD7\xCD\xC6\x9A/],
  ["image/x-emf", "emf", /^.{40} EMF/s],
  ["image/x-svm", "svm", /^VCLMTF/],
  ["image/svg+xml", "svg", /^[^<]{0,16}(<[?!][^]*)?<svg[\s>]/],
];

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 2048));

/** Undefined where the bytes are no picture. */
export function graphicFrom(bytes: Uint8Array): Graphic | undefined {
  const start = startOf(bytes);
  const mediaType = FORMATS.find(([, , pattern]) => pattern.test(start))?.[0];
  return mediaType === undefined ? undefined : { bytes, mediaType };
}

export function extensionOf({ mediaType }: Graphic): string {
  return FORMATS.find(([type]) => type === mediaType)?.[1] ?? "bin";
}

interface Measures {
  readonly pixels: Size;
  /** Undefined where the file does not say. */
  readonly dotsPerInch?: number | undefined;
}

const INCHES_PER_METRE = 1 / 0.0254;
const sizeOf = (Width: number, Height: number): Size => ({ Width, Height });

function measurePng(view: DataView, start: string): Measures {
  const density = start.indexOf("pHYs");
  const isMetric = density > 0 && view.getUint8(density + 12) === 1;
  const dotsPerInch = isMetric ? view.getUint32(density + 4) / INCHES_PER_METRE : undefined;
  return { pixels: sizeOf(view.getUint32(16), view.getUint32(20)), dotsPerInch };
}

function measureJpeg(view: DataView, start: string): Measures {
  const unit = start.startsWith("JFIF", 6) ? view.getUint8(13) : 0;
  const dotsPerInch = unit === 0 ? undefined : view.getUint16(14) * (unit === 2 ? 2.54 : 1);
  for (let position = 2; ; position += 2 + view.getUint16(position + 2)) {
    const marker = view.getUint8(position + 1);
    const isFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) return { pixels: sizeOf(view.getUint16(position + 7), view.getUint16(position + 5)), dotsPerInch };
  }
}

const PIXELS_PER_UNIT: Readonly<Record<string, number>> = { in: 96, cm: 96 / 2.54, mm: 9.6 / 2.54, pt: 4 / 3 };

function measureSvg(start: string): Measures {
  const root = /<svg[^>]*/.exec(start)![0];
  const box =
    /viewBox\s*=\s*["']([^"']*)/
      .exec(root)?.[1]!
      .trim()
      .split(/[\s,]+/) ?? [];
  const extent = (name: string, fallback = "0"): number => {
    const [, amount = fallback, unit = ""] =
      new RegExp(`\\s${name}\\s*=\\s*["']([\\d.]+)([a-z]*)["']`).exec(root) ?? [];
    return Math.round(Number(amount) * (entryOf(PIXELS_PER_UNIT, unit) ?? 1));
  };
  return { pixels: sizeOf(extent("width", box[2]), extent("height", box[3])), dotsPerInch: 96 };
}

function measure({ bytes, mediaType }: Graphic): Measures | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    if (mediaType === "image/png") return measurePng(view, startOf(bytes));
    if (mediaType === "image/jpeg") return measureJpeg(view, startOf(bytes));
    if (mediaType === "image/svg+xml" && bytes.length > 0) return measureSvg(startOf(bytes));
    if (mediaType === "image/gif") return { pixels: sizeOf(view.getUint16(6, true), view.getUint16(8, true)) };
    if (mediaType !== "image/bmp") return undefined;
    const pixels = sizeOf(view.getInt32(18, true), Math.abs(view.getInt32(22, true)));
    return { pixels, dotsPerInch: view.getInt32(38, true) / INCHES_PER_METRE || undefined };
  } catch (error) {
    // A file that is cut short has no size.
    if ((error as Error).name === "RangeError") return undefined;
    throw error;
  }
}

/** Zero for a format whose header is not read. */
export function pixelSize(graphic: Graphic): Size {
  return measure(graphic)?.pixels ?? sizeOf(0, 0);
}

/** In 1/100 mm. Zero where the file states no resolution and none is assumed. */
export function naturalSize(graphic: Graphic, assumedDotsPerInch?: number): Size {
  const { pixels = sizeOf(0, 0), dotsPerInch = assumedDotsPerInch } = measure(graphic) ?? {};
  const scale = dotsPerInch ? 2540 / dotsPerInch : 0;
  return sizeOf(Math.round(pixels.Width * scale), Math.round(pixels.Height * scale));
}
