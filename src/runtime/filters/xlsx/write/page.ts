/** A sheet's page style as its page setup. */
import { pageTexts } from "../../../office/sheet/model/header-footer.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { Field, paragraphsOf, type TextBody, type Value } from "../../../office/text/shared.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { encodeText, FIELD_CODES, INCH, node, PAPERS } from "../vocabulary.ts";

const PAPER_TOLERANCE = 100;

function regionCodes(section: string, body: TextBody): string {
  const fieldCode = ({ kind, values, text }: Field): string =>
    values.get("IsDate") === false
      ? "&T"
      : FIELD_CODES[kind]
        ? `&${FIELD_CODES[kind]}`
        : kind === "DocInfo.Title"
          ? "&F"
          : text;
  const lines = [...paragraphsOf(body)].map(({ runs }) =>
    runs.map(({ text, inline }) => (inline instanceof Field ? fieldCode(inline) : text.replaceAll("&", "&&"))).join(""),
  );
  return lines.join("") === "" ? "" : `&${section}${lines.join("\n")}`;
}

export function pageValue({ workbook, pageStyle }: Sheet, name: string): Value {
  return workbook.pageStyles.find(pageStyle)?.lookUp(name) ?? workbook.pageStyles.definition.properties[name]?.default;
}

export const fitsToPages = (sheet: Sheet): boolean =>
  ["", "X", "Y"].some((way) => pageValue(sheet, `ScaleToPages${way}`));

export function pageNodes(sheet: Sheet): XmlElement[] {
  const number = (name: string): number => (pageValue(sheet, name) ?? 0) as number;
  const isOn = (name: string): boolean => pageValue(sheet, name) === true;
  const inches = (length: number): number => Number((length / INCH).toFixed(5));
  const region = (name: "Header" | "Footer"): XmlElement | undefined => {
    const style = sheet.workbook.pageStyles.find(sheet.pageStyle);
    const texts = isOn(`${name}IsOn`) && style ? pageTexts(style)[`RightPage${name}`] : undefined;
    return (
      texts &&
      node(
        `odd${name}`,
        {},
        encodeText(regionCodes("L", texts.left) + regionCodes("C", texts.center) + regionCodes("R", texts.right)),
      )
    );
  };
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
    scale: number("PageScale") || 100,
    fitToWidth: number("ScaleToPages") ? 1 : number("ScaleToPagesX"),
    fitToHeight: number("ScaleToPages") || number("ScaleToPagesY"),
    pageOrder: isOn("PrintDownFirst") ? "downThenOver" : "overThenDown",
    orientation: isOn("IsLandscape") ? "landscape" : "portrait",
  };
  return [
    node("printOptions", options),
    node("pageMargins", margins),
    node("pageSetup", setup),
    node("headerFooter", {}, region("Header"), region("Footer")),
  ];
}
