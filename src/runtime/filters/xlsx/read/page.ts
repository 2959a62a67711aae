/** A sheet's page setup, which becomes a page style of its own as it does in LibreOffice. */
import { Style } from "../../../office/document/model/styles.ts";
import { throughTwips } from "../../../office/document/page-properties.ts";
import type { PageTexts } from "../../../office/sheet/model/header-footer.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { parseLength } from "../../../office/text/properties/codecs.ts";
import type { Value } from "../../../office/text/shared.ts";
import { textContent, type XmlElement } from "../../../package/xml.ts";
import { readHeaderCodes } from "../header-codes.ts";
import { decodeText, descend, INCH, isTrue, numberIn, PAGE_KINDS, PAPERS } from "../vocabulary.ts";
import type { XlsxSource } from "./cells.ts";
import { formatOf } from "./styles.ts";

function setupValues(root: XmlElement): Record<string, Value> {
  const [setup, options] = [descend(root, "pageSetup"), descend(root, "printOptions")?.attributes ?? {}];
  const IsLandscape = setup?.attributes.orientation === "landscape";
  const ownPaper = [setup?.attributes.paperWidth, setup?.attributes.paperHeight].map(
    (length) => parseLength(length) ?? 0,
  );
  const paper = (ownPaper.includes(0) ? PAPERS[numberIn(setup, "paperSize") ?? 1] : ownPaper)?.map(throughTwips);
  const [Width, Height] = (IsLandscape ? paper?.toReversed() : paper) ?? [];
  const fits = isTrue(descend(root, "sheetPr", "pageSetUpPr")?.attributes.fitToPage);
  const fitting = {
    ScaleToPagesX: numberIn(setup, "fitToWidth") ?? 1,
    ScaleToPagesY: numberIn(setup, "fitToHeight") ?? 1,
  };
  return {
    IsLandscape,
    Width,
    Height,
    ...(fits ? fitting : { PageScale: numberIn(setup, "scale") }),
    PrintDownFirst: setup?.attributes.pageOrder !== "overThenDown",
    FirstPageNumber: isTrue(setup?.attributes.useFirstPageNumber) ? numberIn(setup, "firstPageNumber") : 0,
    PrintAnnotations: (setup?.attributes.cellComments ?? "none") !== "none",
    PrintGrid: isTrue(options.gridLines),
    PrintHeaders: isTrue(options.headings),
    CenterHorizontally: isTrue(options.horizontalCentered),
    CenterVertically: isTrue(options.verticalCentered),
  };
}

export function readPage(root: XmlElement, sheet: Sheet, { styles, unread }: XlsxSource): void {
  const { pageStyles } = sheet.workbook;
  const style = pageStyles.add(new Style(pageStyles.definition, `PageStyle_${sheet.name}`));
  const margin = (name: string): number => throughTwips((numberIn(descend(root, "pageMargins"), name) ?? 0.75) * INCH);
  const texts: PageTexts = {};
  const holder = descend(root, "headerFooter");
  style.values = formatOf({ ...setupValues(root), LeftMargin: margin("left"), RightMargin: margin("right") });
  for (const [region, edge] of [
    ["Header", "Top"],
    ["Footer", "Bottom"],
  ] as const) {
    const isOwn = {
      odd: true,
      even: isTrue(holder?.attributes.differentOddEven),
      first: isTrue(holder?.attributes.differentFirst),
    };
    let isOn = false;
    for (const kind of (["odd", "even", "first"] as const).filter((each) => isOwn[each])) {
      const codes = decodeText(textContent(descend(holder, kind + region) ?? ""));
      texts[`${PAGE_KINDS[kind]}Page${region}`] = readHeaderCodes(codes, styles.colors, unread);
      isOn ||= codes !== "";
    }
    style.values.set(`${region}IsShared`, !isOwn.even).set(`FirstPage${region}IsShared`, !isOwn.first);
    // A header lies inside Excel's margin, and outside LibreOffice's.
    const [outer, inner] = [margin(region.toLowerCase()), margin(edge.toLowerCase())];
    style.values.set(`${region}IsOn`, isOn).set(`${edge}Margin`, isOn ? outer : inner);
    if (isOn && inner > outer) style.values.set(`${region}Height`, inner - outer);
  }
  style.extra = texts;
  sheet.pageStyle = style.name;
}
