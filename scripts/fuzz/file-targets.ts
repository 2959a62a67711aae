/** Documents, CSV files and dialogs. */
import { createMemoryHost, setHost } from "../../src/runtime/index.ts";
import { readDialog } from "../../src/runtime/office/dialog/xdl/read.ts";
import { MAX_COLUMN, MAX_ROW } from "../../src/runtime/office/formula/index.ts";
import { type OfficeDocument, openDocument, saveDocument } from "../../src/runtime/office/index.ts";
import type { Sheet } from "../../src/runtime/office/sheet/model/sheet.ts";
import { Workbook } from "../../src/runtime/office/sheet/model/workbook.ts";
import { isZip } from "../../src/runtime/package/zip.ts";
import type { Sample } from "./corpus.ts";
import { mutateBytes, mutateText } from "./mutate-text.ts";
import { mutatePackage, mutateXml } from "./mutate-xml.ts";
import { readObjects } from "./objects.ts";
import { isAccepted, type Target } from "./trial.ts";

const FORMATS = {
  scalc: ["ods", "fods", "xlsx", "html", "csv"],
  swriter: ["odt", "fodt", "docx", "html", "txt"],
  sdraw: ["odg", "fodg", "svg"],
  simpress: ["odp", "fodp", "svg"],
  sdatabase: ["odb"],
};
const EXPORTED = /^(html|svg|csv|txt)$/;
const OBJECTS_PER_CLASS = 3;
const MOST_STORED_CELLS = 20_000;
const CSV_OPTIONS = [
  "",
  "44,34,76,1",
  "59/44/MRG,39,1,2,1/2/2/3/3/4/4/9/5/10,1031,true,true,false,false,true,0,true",
  "FIX,34,76,1,0/1/3/2/8/5,1033,false,true",
];

const formatsOf = ({ kind }: OfficeDocument): string[] => FORMATS[kind as keyof typeof FORMATS];

/** A document that opens can be stored in each format of its kind, and what is stored opens again. */
export function storeEveryWay(document: OfficeDocument): void {
  for (const format of formatsOf(document)) {
    const bytes = saveDocument(document, format);
    if (!EXPORTED.test(format)) openDocument(bytes, { fileName: `stored.${format}` });
  }
}

/** A repeat count can make a sound workbook of millions of cells, and storing that would count as a hang. */
function isVast({ cells, annotations, foreignCells, formats }: Sheet): boolean {
  const areas = [cells, annotations, foreignCells].flatMap((grid) => grid.bounds() ?? []);
  const hasLongBlock = (column: number): boolean =>
    formats.get(column, MOST_STORED_CELLS) !== formats.get(column, MAX_ROW);
  return (
    areas.some(({ right, bottom }) => (right + 1) * (bottom + 1) > MOST_STORED_CELLS) ||
    [...Array(26).keys(), MAX_COLUMN].some(hasLongBlock)
  );
}

function opens(bytes: Uint8Array, fileName: string, filterOptions?: string): boolean {
  let document: OfficeDocument | undefined;
  isAccepted(() => (document = openDocument(bytes, { fileName, filterOptions })), fileName);
  if (!document) return false;
  const stored = document;
  if (stored.model instanceof Workbook && stored.model.sheets.some(isVast)) return true;
  readObjects([stored], OBJECTS_PER_CLASS);
  // A package's other entries are unpacked, and found damaged, only when they are stored.
  return isAccepted(() => storeEveryWay(stored), fileName, "The document's");
}

/** Each document also in the other formats that are read. */
function withConversions(samples: readonly Sample[]): Sample[] {
  return samples.flatMap((sample) => {
    if (/\.(xdl|csv|odb)$/.test(sample.name)) return sample;
    const document = openDocument(sample.bytes, { fileName: sample.name });
    const others = formatsOf(document).filter(
      (format) => !EXPORTED.test(format) && !sample.name.endsWith(`.${format}`),
    );
    const copies = others.map((format) => ({
      name: `${sample.name}.${format}`,
      bytes: saveDocument(document, format),
    }));
    document.close(true);
    return [sample, ...copies];
  });
}

export function fileTargets(given: readonly Sample[]): Record<string, Target> {
  setHost(createMemoryHost({ time: 0 }));
  const samples = withConversions(given);
  const named = (pattern: RegExp): Sample[] => samples.filter(({ name }) => pattern.test(name));
  const documents =
    (pattern: RegExp): Target =>
    (random) => {
      const { name, bytes } = random.pick(named(pattern));
      const input = (isZip(bytes) ? mutatePackage : mutateXml)(bytes, random);
      return { name, input, run: () => opens(input, name) };
    };
  return {
    ods: documents(/\.f?o[dt]s$/),
    odt: documents(/\.f?o[dt]t$/),
    "odg-odp": documents(/\.f?o[dt][gp]$/),
    odb: documents(/\.odb$/),
    xlsx: documents(/\.xls[xm]$/),
    docx: documents(/\.docx$/),
    csv(random) {
      const { bytes } = random.pick(named(/\.csv$/));
      let text = new TextDecoder().decode(bytes);
      for (let count = random.between(0, 5); count > 0; count--) text = mutateText(text, "=A1+1;1/2/3;5%;TRUE", random);
      const input = random.chance(20) ? mutateBytes(bytes, random) : new TextEncoder().encode(text);
      const options = mutateText(random.pick(CSV_OPTIONS), random.pick(CSV_OPTIONS), random);
      const run = (): boolean =>
        opens(input, "data.csv", options) &&
        isAccepted(() => saveDocument(openDocument(bytes, { fileName: "data.csv" }), "csv", options));
      return { name: `${encodeURIComponent(options.toWellFormed()).slice(0, 100)}.csv`, input, run };
    },
    xdl(random) {
      const { name, bytes } = random.pick(named(/\.xdl$/));
      const input = mutateXml(bytes, random);
      return { name, input, run: () => isAccepted(() => readDialog(input, name), name) };
    },
  };
}
