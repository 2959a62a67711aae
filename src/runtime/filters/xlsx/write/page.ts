/** A sheet's page style as its page setup. */
import { pageTexts } from "../../../office/sheet/model/header-footer.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { type BorderLine, SIDES } from "../../../office/text/properties/borders.ts";
import { NO_FORMAT, type Value } from "../../../office/text/shared.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { headerCodes } from "../header-codes.ts";
import { encodeText, INCH, node, PAGE_KINDS, PAPERS } from "../vocabulary.ts";
import type { XlsxTarget } from "./cells.ts";

const PAPER_TOLERANCE = 100;

function pageValue({ workbook, pageStyle }: Sheet, name: string): Value {
  return workbook.pageStyles.find(pageStyle)?.lookUp(name) ?? workbook.pageStyles.definition.properties[name]?.default;
}

export const fitsToPages = (sheet: Sheet): boolean =>
  ["", "X", "Y"].some((way) => pageValue(sheet, `ScaleToPages${way}`));

/** A file has one switch for the header and the footer, so the one that is shared repeats its text. */
function headerFooterNode(sheet: Sheet): XmlElement {
  const { pageStyles } = sheet.workbook;
  const texts = pageTexts(pageStyles.find(sheet.pageStyle) ?? pageStyles.styles[0]!);
  const height = (sheet.workbook.valueIn(NO_FORMAT, "CharHeight") ?? 10) as number;
  const regions = (["Header", "Footer"] as const).filter((region) => pageValue(sheet, `${region}IsOn`));
  const differs = (kind: string, region: string): boolean =>
    kind === "odd" || !pageValue(sheet, `${kind === "first" ? "FirstPage" : ""}${region}IsShared`);
  const kinds = (["odd", "even", "first"] as const).filter((kind) => regions.some((region) => differs(kind, region)));
  const children = kinds.flatMap((kind) =>
    regions.map((region) => {
      const own = texts[`${PAGE_KINDS[differs(kind, region) ? kind : "odd"]}Page${region}`];
      return own && node(kind + region, {}, encodeText(headerCodes(own, height)));
    }),
  );
  return node(
    "headerFooter",
    { differentOddEven: kinds.includes("even"), differentFirst: kinds.includes("first") },
    ...children,
  );
}

function hasDecoration(sheet: Sheet): boolean {
  return ["", "Header", "Footer"].some(
    (part) =>
      pageValue(sheet, `${part}BackColor`) !== -1 ||
      SIDES.some((side) => (pageValue(sheet, `${part}${side}Border`) as BorderLine | undefined)?.LineWidth),
  );
}

export function pageNodes(sheet: Sheet, { lost }: XlsxTarget): XmlElement[] {
  const number = (name: string): number => (pageValue(sheet, name) ?? 0) as number;
  const isOn = (name: string): boolean => pageValue(sheet, name) === true;
  const inches = (length: number): number => Number((length / INCH).toFixed(5));
  if (hasDecoration(sheet)) lost.add("the backgrounds and borders of pages, headers and footers");
  const size = [number("Width"), number("Height")].sort((one, other) => one - other);
  const paperSize = Object.keys(PAPERS).find((id) =>
    PAPERS[id]!.every((side, index) => Math.abs(side - size[index]!) < PAPER_TOLERANCE),
  );
  const options = {
    horizontalCentered: isOn("CenterHorizontally"),
    verticalCentered: isOn("CenterVertically"),
    headings: isOn("PrintHeaders"),
    gridLines: isOn("PrintGrid"),
  };
  const margins = {
    left: inches(number("LeftMargin")),
    right: inches(number("RightMargin")),
    top: inches(number("TopMargin") + (isOn("HeaderIsOn") ? number("HeaderHeight") : 0)),
    bottom: inches(number("BottomMargin") + (isOn("FooterIsOn") ? number("FooterHeight") : 0)),
    header: inches(number("TopMargin")),
    footer: inches(number("BottomMargin")),
  };
  const setup = {
    paperSize,
    ...(!paperSize && { paperHeight: `${size[1]! / 100}mm`, paperWidth: `${size[0]! / 100}mm` }),
    scale: number("PageScale") || 100,
    firstPageNumber: number("FirstPageNumber") || 1,
    useFirstPageNumber: number("FirstPageNumber") > 0,
    cellComments: isOn("PrintAnnotations") ? "atEnd" : "none",
    fitToWidth: number("ScaleToPages") ? 1 : number("ScaleToPagesX"),
    fitToHeight: number("ScaleToPages") || number("ScaleToPagesY"),
    pageOrder: isOn("PrintDownFirst") ? "downThenOver" : "overThenDown",
    orientation: isOn("IsLandscape") ? "landscape" : "portrait",
  };
  return [
    node("printOptions", options),
    node("pageMargins", margins),
    node("pageSetup", setup),
    headerFooterNode(sheet),
  ];
}
