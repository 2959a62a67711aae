/** The body in Word's sections: a new one begins where the page style or the number of columns changes. */
import type { Style } from "../../../office/document/model/styles.ts";
import type { Block, TextBody } from "../../../office/text/model/body.ts";
import { runsOf } from "../../../office/text/model/grouping.ts";
import { Paragraph } from "../../../office/text/model/paragraph.ts";
import type { ColumnLayout } from "../../../office/text/writer/model/columns.ts";
import type { TextModel } from "../../../office/text/writer/model/document.ts";
import { type Area, regionName, regionsOf, type Side } from "../../../office/text/writer/model/pages.ts";
import { Table } from "../../../office/text/writer/model/table.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { writeBorders } from "../formats/borders.ts";
import { numberingWord } from "../formats/numerals.ts";
import { Values } from "../formats/values.ts";
import { type Children, type Source, twips, valued, w } from "../markup.ts";
import { BodyWriter, endSection } from "./body.ts";
import { type DocxTarget, MAIN_PART } from "./target.ts";

/** The styles of a section's pages. */
interface Pages {
  readonly first: Style;
  readonly odd: Style;
  readonly even: Style;
}

interface WordSection {
  readonly blocks: readonly Block[];
  readonly pages: Pages;
  readonly isContinuous: boolean;
}

const LEFT_PAGES = 1;

function valueAt(block: Block, name: string, model: TextModel): unknown {
  return block instanceof Paragraph ? model.valueAt(name, block) : block instanceof Table && block.format.get(name);
}

function pagesFrom(first: Style): Pages {
  const second = first.follow ?? first;
  const third = second.follow ?? second;
  const [odd, even] = third.lookUp("PageStyleLayout") === LEFT_PAGES ? [second, third] : [third, second];
  return { first, odd, even };
}

function columnsOf({ section }: Block): ColumnLayout | undefined {
  const layouts = section?.path().map(({ format }) => format.get("ColumnLayout") as ColumnLayout | undefined);
  return layouts?.findLast((layout) => layout && layout.widths.length > 1);
}

function sectionsOf(model: TextModel): WordSection[] {
  const styleAt = (block: Block): Style | undefined =>
    model.pageStyles.find((valueAt(block, "PageDescName", model) || "") as string);
  let style = model.pageStyles.styles[0]!;
  const parts = runsOf([...model.body.blocks()], (one, next) => !styleAt(next) && columnsOf(one) === columnsOf(next));
  return parts.map((blocks, index) => {
    const own = styleAt(blocks[0]!);
    style = own ?? style;
    return { blocks, pages: pagesFrom(style), isContinuous: index > 0 && !own };
  });
}

/** Undefined while it is off, and null if it is on and has never had a text. */
function regionOf(style: Style, area: Area, side: Side): TextBody | null | undefined {
  if (!style.values.get(`${area}IsOn`)) return undefined;
  return regionsOf(style).get(regionName(style, area, side)) ?? null;
}

const AREAS = ["Header", "Footer"] as const;

const hasTitlePage = ({ first, odd, even }: Pages): boolean =>
  (first !== odd && first !== even) ||
  AREAS.some((area) => regionOf(first, area, "-first") !== regionOf(first, area, ""));

const hasEvenPages = ({ odd, even }: Pages): boolean =>
  AREAS.some((area) => regionOf(even, area, "-left") !== regionOf(odd, area, ""));

function writeColumns(layout: ColumnLayout | undefined): Source {
  if (!layout || layout.widths.length < 2) return undefined;
  return w("cols", { num: layout.widths.length, space: twips(layout.gap), sep: Number(layout.hasSeparator) });
}

export function writeNoteSettings(
  { noteSettings }: TextModel,
  extra: (kind: string) => Children = () => [],
): XmlElement[] {
  return Object.entries(noteSettings).map(([kind, { format }]) => {
    const values = Values.of(format);
    return w(`${kind}Pr`, {}, [
      valued("numFmt", values.map("NumberingType", numberingWord) ?? "decimal"),
      valued(
        "numStart",
        values.map("StartAt", (skipped) => skipped + 1),
      ),
      valued(
        "numRestart",
        values.map("FootnoteCounting", (scope) => ["eachPage", "eachSect"][scope]),
      ),
      ...extra(kind),
    ]);
  });
}

export class SectionWriter {
  /** In Word this is one setting for the whole document. */
  readonly hasEvenPages: boolean;
  private readonly target: DocxTarget;
  private readonly sections: readonly WordSection[];
  /** By such as `Header even`: what the last section had, which the next has too unless it names its own. */
  private readonly shown = new Map<string, TextBody | null | undefined>();

  constructor(target: DocxTarget) {
    this.target = target;
    this.sections = sectionsOf(target.model);
    this.hasEvenPages = this.sections.some(({ pages }) => hasEvenPages(pages));
  }

  write(): XmlElement[] {
    const writer = new BodyWriter(this.target, MAIN_PART);
    return this.sections.flatMap((section, index) => {
      const page = Values.ofStyle(section.pages.odd);
      writer.width = page.number("Width")! - page.number("LeftMargin")! - page.number("RightMargin")!;
      const elements = writer.writeBlocks(section.blocks);
      const properties = this.writeProperties(section, page, writer.width);
      if (index < this.sections.length - 1) endSection(elements, properties);
      else elements.push(...(elements.at(-1)?.name === "w:p" ? [] : [w("p")]), properties);
      return elements;
    });
  }

  private writeRegions(area: Area, pages: Pages, width: number): Children {
    const { target } = this;
    const kind = area.toLowerCase();
    const bodies = {
      default: regionOf(pages.odd, area, ""),
      ...(this.hasEvenPages && { even: regionOf(pages.even, area, "-left") }),
      ...(hasTitlePage(pages) && { first: regionOf(pages.first, area, "-first") }),
    };
    return Object.entries(bodies).map(([type, body]) => {
      if (this.shown.get(`${area} ${type}`) === body) return undefined;
      this.shown.set(`${area} ${type}`, body);
      const path = target.builder.numbered(`word/${kind}#.xml`);
      const content = body ? new BodyWriter(target, path, width).write(body) : [w("p")];
      return w(`${kind}Reference`, {
        type,
        "r:id": target.addPart(kind, content, path, area === "Header" ? "hdr" : "ftr"),
      });
    });
  }

  private writeProperties({ blocks, pages, isContinuous }: WordSection, page: Values, width: number): XmlElement {
    const { model, lost } = this.target;
    const measure = (name: string): number => twips(page.number(name) ?? 0);
    const height = (area: Area): number => (page.flag(`${area}IsOn`) ? measure(`${area}Height`) : 0);
    const start = isContinuous ? undefined : (valueAt(blocks[0]!, "PageNumberOffset", model) as number | undefined);
    const borders = writeBorders("pgBorders", Values.of(pages.odd.values));
    if (borders) borders.attributes["w:offsetFrom"] = "text";
    if (page.number("BackColor") !== -1) lost.add("the backgrounds of pages");
    this.target.noteLosses(pages.odd.values);
    return w("sectPr", {}, [
      ...AREAS.flatMap((area) => this.writeRegions(area, pages, width)),
      ...writeNoteSettings(model),
      valued("type", isContinuous ? "continuous" : "nextPage"),
      w("pgSz", {
        w: measure("Width"),
        h: measure("Height"),
        orient: page.flag("IsLandscape") ? "landscape" : undefined,
      }),
      w("pgMar", {
        top: measure("TopMargin") + height("Header"),
        right: measure("RightMargin"),
        bottom: measure("BottomMargin") + height("Footer"),
        left: measure("LeftMargin"),
        header: page.flag("HeaderIsOn") ? measure("TopMargin") : 0,
        footer: page.flag("FooterIsOn") ? measure("BottomMargin") : 0,
        gutter: measure("GutterMargin"),
      }),
      borders,
      w("pgNumType", { fmt: page.map("NumberingType", numberingWord), start: start || undefined }),
      writeColumns(columnsOf(blocks[0]!) ?? (page.get("ColumnLayout") as ColumnLayout | undefined)),
      !isContinuous && hasTitlePage(pages) && w("titlePg"),
    ]);
  }
}
