/** Calc's two families of styles, and the styles that a new document has. */
import type { Fields, UnoObject, UnoValue } from "../../../uno/kit.ts";
import type { DocumentModel } from "../../document/model/document-model.ts";
import type { StyleFamily, StyleFamilyDefinition } from "../../document/model/styles.ts";
import type { Value } from "../../text/model/format.ts";
import { SIDES } from "../../text/properties/borders.ts";
import type { FormatProperty, FormatTable } from "../../text/properties/definition.ts";
import { defaultPageTexts, reportPageTexts } from "../model/header-footer.ts";
import { cellBorderLine, cellProperties } from "./cell.ts";
import { sheetPageProperties } from "./page.ts";

type Values = Record<string, Value>;

const LETTER_COUNTRIES = /-(US|CA|MX|PR|VE|CL|CO|PH|BZ|CR|GT|NI|PA|SV)$/;
const A4 = { Width: 21001, Height: 29700 };

let cellFamily: StyleFamilyDefinition | undefined;
let pageFamily: StyleFamilyDefinition | undefined;

/** A font property for all three scripts. */
export function inAllScripts(name: string, value: Value): Values {
  return { [name]: value, [`${name}Asian`]: value, [`${name}Complex`]: value };
}

function frame(prefix: string, OuterLineWidth: number, Color = 0): Values {
  return Object.fromEntries(SIDES.map((side) => [`${prefix}${side}Border`, cellBorderLine({ OuterLineWidth, Color })]));
}

function styleBorder(type: string): FormatProperty {
  return {
    type,
    get: (style: UnoObject) =>
      Object.fromEntries(
        SIDES.flatMap((side): [string, UnoValue][] => [
          [`${side}Line`, style.$getProperty(`${side}Border`)],
          [`Is${side}LineValid`, true],
        ]),
      ),
    set: (style: UnoObject, border) =>
      SIDES.forEach((side) => style.$setProperty(`${side}Border`, (border as Fields)[`${side}Line`])),
  };
}

/** A style has only the outer lines. */
function styleBorderProperties(): FormatTable {
  return { TableBorder: styleBorder("table.TableBorder"), TableBorder2: styleBorder("table.TableBorder2") };
}

export function addCellStyles(model: DocumentModel): StyleFamily {
  const family = model.addStyleFamily(
    (cellFamily ??= {
      name: "CellStyles",
      odfFamily: "table-cell",
      properties: { ...cellProperties(), ...styleBorderProperties() },
      services: ["style.CellStyle"],
      ignoresCase: true,
      rootStyle: "Default",
    }),
  );
  const [bold, italic] = [inAllScripts("CharWeight", 150), inAllScripts("CharPosture", 2)];
  const colors = (CharColor: number, CellBackColor: number): Values => ({ CharColor, CellBackColor });
  const styles: [name: string, parent: string, values: Values][] = [
    [
      "Heading",
      "Default",
      { ...bold, ...inAllScripts("CharHeight", 24), ...inAllScripts("CharPosture", 0), CharColor: 0 },
    ],
    ["Heading 1", "Heading", inAllScripts("CharHeight", 18)],
    ["Heading 2", "Heading", inAllScripts("CharHeight", 12)],
    ["Text", "Default", {}],
    ["Note", "Text", { ...colors(0x333333, 0xffffcc), ...frame("", 26, 0x808080) }],
    ["Footnote", "Text", { ...italic, CharColor: 0x808080 }],
    ["Hyperlink", "Text", { CharColor: 0xee, CharUnderline: 1, CharUnderlineColor: 0xee }],
    ["Status", "Default", {}],
    ["Good", "Status", colors(0x006600, 0xccffcc)],
    ["Neutral", "Status", colors(0x996600, 0xffffcc)],
    ["Bad", "Status", colors(0xcc0000, 0xffcccc)],
    ["Warning", "Status", { CharColor: 0xcc0000 }],
    ["Error", "Status", { ...bold, ...colors(0xffffff, 0xcc0000) }],
    ["Accent", "Default", bold],
    ["Accent 1", "Accent", colors(0xffffff, 0)],
    ["Accent 2", "Accent", colors(0xffffff, 0x808080)],
    ["Accent 3", "Accent", { CellBackColor: 0xdddddd }],
    ["Result", "Default", { ...bold, ...italic, CharUnderline: 1 }],
  ];
  const [Language = "", Country = ""] = model.numberFormats.locale.tag.split("-");
  family.defaults.set("CharLocale", { Language, Country, Variant: "" });
  family.addBuiltIn("Default");
  for (const [name, parent, values] of styles) family.addBuiltIn(name, { parent, values });
  return family;
}

export function addPageStyles(model: DocumentModel): StyleFamily {
  const family = model.addStyleFamily(
    (pageFamily ??= {
      name: "PageStyles",
      odfFamily: "master-page",
      properties: sheetPageProperties(),
      services: ["style.PageStyle"],
      ignoresCase: true,
    }),
  );
  const values = {
    ...frame("Header", 53),
    ...frame("Footer", 53),
    HeaderBackColor: 0xc0c0c0,
    FooterBackColor: 0xc0c0c0,
  };
  const paper = LETTER_COUNTRIES.test(model.numberFormats.locale.tag) ? {} : A4;
  family.addBuiltIn("Default", { values: paper }).extra = defaultPageTexts();
  family.addBuiltIn("Report", { values: { ...paper, ...values } }).extra = reportPageTexts();
  return family;
}
