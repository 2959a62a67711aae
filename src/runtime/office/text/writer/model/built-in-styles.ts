/** The styles that every text document has. Lengths are in hundredths of a millimetre. */
import type { StyleFamily } from "../../../document/model/styles.ts";
import { throughTwips } from "../../../document/page-properties.ts";
import type { Value } from "../../model/format.ts";
import { ListStyle } from "../../model/list-style.ts";
import { Numbering } from "../../model/numerals.ts";
import { borderLine, SIDES } from "../../properties/borders.ts";
import { AUTOMATIC_ESCAPEMENT } from "../../properties/character.ts";
import type { TabStop } from "../../properties/paragraph.ts";

type Values = Record<string, Value>;

const BOLD = { CharWeight: 150 };
const ITALIC = { CharPosture: 2 };
const CENTERED = { ParaAdjust: 3 };
const MONOSPACED = { CharFontName: "Liberation Mono", CharFontFamily: 2, CharFontPitch: 1 };
const TEXT_WIDTH = 17590;

const space = (ParaTopMargin: number, ParaBottomMargin: number): Values => ({ ParaTopMargin, ParaBottomMargin });
const indent = (ParaLeftMargin: number, ParaFirstLineIndent = 0): Values => ({ ParaLeftMargin, ParaFirstLineIndent });

function tab(Position: number, Alignment: number, FillChar = " "): TabStop {
  return { Position, Alignment, DecimalChar: ".", FillChar };
}

const capitalized = (name: string): string => name.replace(/ [a-z](?!nd\b)/g, (start) => start.toUpperCase());

type Add = (name: string, parent: string, values?: Values, follow?: string) => void;

function addHeadings(add: Add): void {
  const heights = [18, 16, 14, 13, 12, 12, 10, 10, 9, 9];
  const above = [423, 353, 247, 212, 212];
  heights.forEach((CharHeight, level) => {
    const values = { CharHeight, ...BOLD, ...([3, 5, 7].includes(level) && ITALIC) };
    const outline = { OutlineLevel: level + 1, NumberingStyleName: "Outline" };
    const margins = space(above[level] ?? 106, level < 4 ? 212 : 106);
    add(`Heading ${level + 1}`, "Heading", { ...values, ...margins, ...outline }, "Text body");
  });
  add("Title", "Heading", { CharHeight: 28, ...BOLD, ...CENTERED }, "Text body");
  add("Subtitle", "Heading", { CharHeight: 18, ...CENTERED, ...space(106, 212) }, "Text body");
  add("Appendix", "Heading", { CharHeight: 16, ...BOLD, ...CENTERED }, "Text body");
}

function addListParagraphs(add: Add): void {
  for (const kind of ["Numbering", "List"]) {
    for (let level = 1; level <= 5; level++) {
      const hanging = indent(635 * level, -635);
      add(`${kind} ${level} Start`, "List", { ...hanging, ...space(423, 212) }, `${kind} ${level}`);
      add(`${kind} ${level}`, "List", { ...hanging, ...space(0, 212) });
      add(`${kind} ${level} End`, "List", { ...hanging, ...space(0, 423) }, `${kind} ${level}`);
      add(`${kind} ${level} Cont.`, "List", { ...indent(635 * level), ...space(0, 212) });
    }
  }
}

function addIndexParagraphs(add: Add): void {
  const entries = (stem: string, first: number, last: number): void => {
    for (let level = first; level <= last; level++) {
      const left = throughTwips(500 * (level - 1));
      add(`${stem} ${level}`, "Index", { ...indent(left), ParaTabStops: [tab(TEXT_WIDTH - left, 2, ".")] });
    }
  };
  const index = (heading: string, last: number): void => {
    add(heading, "Index Heading");
    entries(heading.replace(/ heading$/i, ""), 1, last);
  };
  add("Index Heading", "Heading", { CharHeight: 16, ...BOLD });
  [0, 499, 1000].forEach((left, level) => add(`Index ${level + 1}`, "Index", indent(left)));
  add("Index Separator", "Index");
  index("Contents Heading", 5);
  index("User Index Heading", 5);
  entries("Contents", 6, 10);
  for (const heading of [
    "Figure Index Heading",
    "Object index heading",
    "Table index heading",
    "Bibliography Heading",
  ]) {
    index(heading, 1);
  }
  entries("User Index", 6, 10);
}

function addSpecialParagraphs(add: Add): void {
  add("Header and Footer", "Standard", { ParaTabStops: [tab(TEXT_WIDTH / 2, 1), tab(TEXT_WIDTH, 2)] });
  for (const region of ["Header", "Footer"]) {
    add(region, "Header and Footer");
    add(`${region} left`, region);
    add(`${region} right`, region, { ParaAdjust: 1 });
  }
  add("Table Contents", "Standard", { ParaWidows: 0, ParaOrphans: 0 });
  add("Table Heading", "Table Contents", { ...BOLD, ...CENTERED });
  for (const name of ["Illustration", "Table", "Text", "Figure"]) add(name, "Caption");
  add("Frame contents", "Standard");
  add("Footnote", "Standard", { CharHeight: 10, ...indent(600, -600) });
  add("Addressee", "Standard", space(0, 106));
  add("Sender", "Standard", space(0, 106));
  add("Endnote", "Standard", { CharHeight: 10, ...indent(600, -600) });
  add("Drawing", "Caption");
  add("Quotations", "Standard", { ...space(0, 499), ...indent(1000), ParaRightMargin: 1000 });
  add("Preformatted Text", "Standard", { CharHeight: 10, ...MONOSPACED });
  const rule = borderLine({ LineWidth: 2, Color: 0x808080 });
  add("Horizontal Line", "Standard", { CharHeight: 6, ...space(0, 499), BottomBorder: rule }, "Text body");
  add("List Contents", "Standard", indent(1000));
  add("List Heading", "Standard", {}, "List Contents");
}

export function addParagraphStyles(family: StyleFamily): void {
  const follows: [string, string][] = [];
  const add: Add = (name, parent, values, follow) => {
    const displayName = name === "Salutation" ? "Complimentary Close" : capitalized(name);
    family.addBuiltIn(name, { parent, values, displayName });
    if (follow) follows.push([name, follow]);
  };
  family.addBuiltIn("Standard", { displayName: "Default Paragraph Style" });
  const font = { CharHeight: 14, CharFontName: "Liberation Sans", CharFontFamily: 5 };
  add("Heading", "Standard", { ...font, ...space(423, 212), ParaKeepTogether: true }, "Text body");
  add("Text body", "Standard", { ...space(0, 247), ParaLineSpacing: { Mode: 0, Height: 115 } });
  add("List", "Text body");
  add("Caption", "Standard", { CharHeight: 12, ...ITALIC, ...space(212, 212) });
  add("Index", "Standard");
  add("First line indent", "Text body", indent(0, 499));
  add("Hanging indent", "Text body", { ...indent(1000, -499), ParaTabStops: [tab(0, 0)] });
  add("Text body indent", "Text body", indent(499));
  add("Salutation", "Standard");
  add("Signature", "Standard");
  add("List Indent", "Text body", { ...indent(5001, -4500), ParaTabStops: [tab(0, 0)] });
  add("Marginalia", "Text body", indent(4001));
  for (const addSome of [addHeadings, addListParagraphs, addIndexParagraphs, addSpecialParagraphs]) addSome(add);
  for (const [name, follow] of follows) family.find(name)!.follow = family.find(follow);
  const locale = { Language: "en", Country: "US", Variant: "" };
  const defaults = { CharFontName: "Liberation Serif", CharFontFamily: 3, CharHeight: 12, CharLocale: locale };
  family.defaults = new Map(Object.entries({ ...defaults, CharAutoKerning: true, ParaWidows: 2, ParaOrphans: 2 }));
}

export function addCharacterStyles(family: StyleFamily): void {
  const raised = { CharEscapement: AUTOMATIC_ESCAPEMENT, CharEscapementHeight: 58 };
  const styles: [name: string, values?: Values, displayName?: string][] = [
    ["Standard", {}, "No Character Style"],
    ["Footnote Symbol", {}, "Footnote Characters"],
    ["Page Number"],
    ["Caption characters"],
    ["Drop Caps"],
    ["Numbering Symbols"],
    ["Bullet Symbols", { CharFontName: "OpenSymbol" }, "Bullets"],
    ["Internet link", { CharColor: 0x000080, CharUnderline: 1 }],
    ["Visited Internet Link", { CharColor: 0x800000, CharUnderline: 1 }],
    ["Placeholder", { CharColor: 0x008080, CharUnderline: 3, CharCaseMap: 4 }],
    ["Index Link"],
    ["Endnote Symbol", {}, "Endnote Characters"],
    ["Line numbering"],
    ["Main index entry", BOLD],
    ["Footnote anchor", raised],
    ["Endnote anchor", raised],
    ["Rubies", { CharHeight: 6 }],
    ["Vertical Numbering Symbols"],
    ["Emphasis", ITALIC],
    ["Citation", ITALIC, "Quotation"],
    ["Strong Emphasis", BOLD],
    ["Source Text", MONOSPACED],
    ["Example", MONOSPACED],
    ["User Entry", MONOSPACED],
    ["Variable", ITALIC],
    ["Definition"],
    ["Teletype", MONOSPACED],
  ];
  for (const [name, values, displayName = capitalized(name)] of styles)
    family.addBuiltIn(name, { values, displayName });
}

export function addPageStyles(family: StyleFamily): void {
  const margins = (length: number): Values => Object.fromEntries(SIDES.map((side) => [`${side}Margin`, length]));
  family.addBuiltIn("Standard", { displayName: "Default Page Style" });
  family.addBuiltIn("First Page", { follow: "Standard" });
  const left = family.addBuiltIn("Left Page", { values: { PageStyleLayout: 1 } });
  left.follow = family.addBuiltIn("Right Page", { values: { PageStyleLayout: 2 }, follow: "Left Page" });
  family.addBuiltIn("Envelope", { values: { Width: 22901, Height: 11400, IsLandscape: true, ...margins(0) } });
  family.addBuiltIn("Index");
  family.addBuiltIn("HTML", { values: { ...margins(1000), LeftMargin: 2000 } });
  family.addBuiltIn("Footnote");
  family.addBuiltIn("Endnote");
  family.addBuiltIn("Landscape", { values: { Width: 27940, Height: 21590, IsLandscape: true } });
}

export function addFrameStyles(family: StyleFamily): void {
  const centered = { HoriOrient: 2, VertOrient: 1 };
  const box = SIDES.flatMap((side): [string, Value][] => [
    [`${side}Margin`, 201],
    [`${side}Border`, borderLine({ LineWidth: 2 })],
    [`${side}BorderDistance`, 150],
  ]);
  const relations = { HoriOrientRelation: 1, VertOrientRelation: 1 };
  family.addBuiltIn("Frame", { values: { ...centered, ...relations, ...Object.fromEntries(box), Surround: 2 } });
  family.addBuiltIn("Graphics", { values: { ...centered, Surround: 3 } });
  family.addBuiltIn("OLE", { values: { ...centered, Surround: 3 } });
  for (const name of ["Formula", "Marginalia", "Watermark", "Labels"]) family.addBuiltIn(name);
}

export function addListStyles(family: StyleFamily): void {
  const add = (name: string, first: number, step: number, values: object, displayName?: string): void => {
    family.addBuiltIn(name, { displayName }).extra = new ListStyle(name, (level) => {
      const IndentAt = throughTwips(first + step * level);
      const indents = { IndentAt, ListtabStopPosition: IndentAt, FirstLineIndent: -step };
      return { CharStyleName: "Numbering Symbols", ...indents, ...values };
    });
  };
  family.addBuiltIn("No List");
  const numerals = [
    ["123", Numbering.Arabic],
    ["ABC", Numbering.UpperLetter],
    ["abc", Numbering.LowerLetter],
    ["IVX", Numbering.UpperRoman],
    ["ivx", Numbering.LowerRoman],
  ] as const;
  for (const [sample, NumberingType] of numerals) add(`Numbering ${sample}`, 1330, 700, { NumberingType });
  ["•", "–", "□", "➢", "✗"].forEach((BulletChar, index) => {
    const step = index === 1 ? 300 : 400;
    add(
      `List ${index + 1}`,
      step,
      step,
      { NumberingType: Numbering.Bullet, Suffix: "", BulletChar },
      `Bullet ${BulletChar}`,
    );
  });
}
