/** A sheet's page setup, which becomes a page style of its own as it does in LibreOffice. */
import { Style } from "../../../office/document/model/styles.ts";
import { throughTwips } from "../../../office/document/page-properties.ts";
import { copyRegions, type PageTexts, type Regions } from "../../../office/sheet/model/header-footer.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { createBody, Field, NO_FORMAT, Paragraph, paragraphsOf, type Value } from "../../../office/text/shared.ts";
import { textContent, type XmlElement } from "../../../package/xml.ts";
import { decodeText, descend, FIELD_CODES, INCH, isTrue, numberIn, PAPERS } from "../vocabulary.ts";
import { formatOf } from "./styles.ts";

const SECTIONS: Readonly<Record<string, keyof Regions>> = { L: "left", C: "center", R: "right" };

/** Fonts and colours are left out. */
function readRegions(codes: string): Regions {
  const regions = { left: createBody(), center: createBody(), right: createBody() };
  let body = regions.center;
  for (const [piece, code = ""] of codes.matchAll(/&("[^"]*"|K[\dA-F+-]{6}|\d+|[^])|\n|[^&\n]+/gi)) {
    const paragraph = [...paragraphsOf(body)].at(-1)!;
    const kind = Object.keys(FIELD_CODES).find((name) => FIELD_CODES[name] === code.replace("T", "D"));
    if (SECTIONS[code]) body = regions[SECTIONS[code]];
    else if (kind) paragraph.appendInline(new Field(kind, kind === "DateTime" ? [["IsDate", code === "D"]] : []));
    else if (piece === "\n") body.insert(new Paragraph(NO_FORMAT));
    else if (code === "" || code === "&") paragraph.append(code || piece);
  }
  return copyRegions(regions);
}

function setupValues(root: XmlElement): Record<string, Value> {
  const [setup, options] = [descend(root, "pageSetup"), descend(root, "printOptions")?.attributes ?? {}];
  const IsLandscape = setup?.attributes.orientation === "landscape";
  const paper = PAPERS[numberIn(setup, "paperSize") ?? 1]?.map(throughTwips);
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
    PrintGrid: isTrue(options.gridLines),
    PrintHeaders: isTrue(options.headings),
    CenterHorizontally: isTrue(options.horizontalCentered),
    CenterVertically: isTrue(options.verticalCentered),
  };
}

export function readPage(root: XmlElement, sheet: Sheet): void {
  const { pageStyles } = sheet.workbook;
  const style = pageStyles.add(new Style(pageStyles.definition, `PageStyle_${sheet.name}`));
  const margin = (name: string): number => throughTwips((numberIn(descend(root, "pageMargins"), name) ?? 0.75) * INCH);
  const texts: PageTexts = {};
  style.values = formatOf({ ...setupValues(root), LeftMargin: margin("left"), RightMargin: margin("right") });
  for (const [region, edge] of [
    ["Header", "Top"],
    ["Footer", "Bottom"],
  ] as const) {
    const codes = decodeText(textContent(descend(root, "headerFooter", `odd${region}`) ?? ""));
    // A header lies inside Excel's margin, and outside LibreOffice's.
    const [outer, inner] = [margin(region.toLowerCase()), margin(edge.toLowerCase())];
    style.values.set(`${region}IsOn`, codes !== "").set(`${edge}Margin`, codes ? outer : inner);
    if (codes && inner > outer) style.values.set(`${region}Height`, inner - outer);
    texts[`RightPage${region}`] = readRegions(codes);
  }
  style.extra = texts;
  sheet.pageStyle = style.name;
}
