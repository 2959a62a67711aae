/** The commands that format the selection. */
import { notBuilt, type UnoValue } from "../../../../uno/kit.ts";
import { Style } from "../../../document/model/styles.ts";
import { isBreakKey, isLinkKey } from "../../model/format.ts";
import { resetCharacters } from "../../model/formatting.ts";
import { replaceRuns } from "../../model/journal.ts";
import { bulletListStyle, ListStyle } from "../../model/list-style.ts";
import { isEmptySpan } from "../../model/mark.ts";
import { piecesOf, previousParagraph } from "../../model/navigation.ts";
import { Numbering } from "../../model/numerals.ts";
import { Paragraph } from "../../model/paragraph.ts";
import { AUTOMATIC_ESCAPEMENT } from "../../properties/character.ts";
import { applyList } from "../api/values.ts";
import { AnchorType } from "../model/contents.ts";
import { listItemOf } from "../model/lists.ts";
import { pageOf } from "../model/pages.ts";
import { type Commands, required, type TextCommand, textOf } from "./command.ts";
import { dialogPageCommands } from "./dialog-pages.ts";
import { localeNamed } from "./languages.ts";
import { entryOf } from "../../../../package/entry-of.ts";
import { rangesOf, set, setting, wordOr } from "./selection.ts";

/** Without an argument it switches over. */
function toggle(argument: string, name: string, on: UnoValue, off: UnoValue): TextCommand {
  return (view, args) => {
    const given = args.get(argument) ?? args.get(`${argument}.LineStyle`) ?? args.get(`${argument}.Kind`);
    const isOn = given ?? rangesOf(view)[0]!.$getProperty(name) !== on;
    const isKind = typeof given === "number" && !args.has(argument);
    set(view, { [name]: isKind ? given : isOn ? on : off });
    if (args.get(`${argument}.HasColor`))
      set(view, { [`${name}Color`]: args.get(`${argument}.Color`), [`${name}HasColor`]: true });
  };
}

function script(argument: string, sign: 1 | -1): TextCommand {
  return (view, args) => {
    const isOn = args.get(argument) ?? Math.sign(rangesOf(view)[0]!.$getProperty("CharEscapement") as number) !== sign;
    set(view, { CharEscapement: isOn ? sign * AUTOMATIC_ESCAPEMENT : 0, CharEscapementHeight: isOn ? 58 : 100 });
  };
}

function stepping(name: string, step: number, least: number): TextCommand {
  return (view) => {
    for (const range of rangesOf(view)) {
      range.$setProperty(name, Math.max(((range.$getProperty(name) ?? 0) as number) + step, least));
    }
  };
}

function changingCase(change: (text: string, before: string) => string): TextCommand {
  return (view) => {
    for (const { paragraph, from, to } of view.spans().flatMap((span) => piecesOf(wordOr(span)))) {
      let before = paragraph.text.slice(0, from);
      const runs = paragraph.slice(from, to).map((run) => {
        const text = change(run.text, before);
        before += run.text;
        // Marks count on the length, so a letter whose capital is longer stays as it is.
        const same = Array.from(
          run.text,
          (letter) => [change(letter, "a")].find(({ length }) => length === letter.length) ?? letter,
        );
        return { ...run, text: text.length === run.text.length ? text : same.join("") };
      });
      replaceRuns(paragraph, from, to, runs);
    }
  };
}

function capitalizing(start: RegExp): TextCommand {
  return changingCase((text, before) =>
    (before + text.toLowerCase()).replace(start, (letter) => letter.toUpperCase()).slice(before.length),
  );
}

/** It goes on with the list of the paragraph before, if that is of the same sort. */
function listing(hasBullets: boolean): TextCommand {
  return ({ cursor: { span }, document: { model } }, args) => {
    const [own, before] = [span.start.paragraph, previousParagraph(span.start.paragraph)].map((paragraph) => {
      const style = paragraph && listItemOf(model, paragraph)?.style;
      const matches = style !== model.outline && (style?.levels[0]!.NumberingType === Numbering.Bullet) === hasBullets;
      return matches ? style : undefined;
    });
    const isOn = args.get("On") ?? !own;
    applyList(span, isOn ? (own ?? before ?? (hasBullets ? bulletListStyle() : new ListStyle())) : null);
  };
}

const STYLE_PROPERTIES: Readonly<Record<string, string>> = {
  1: "CharStyleName",
  2: "ParaStyleName",
  8: "PageDescName",
  16: "NumberingStyleName",
  CharacterStyles: "CharStyleName",
  ParagraphStyles: "ParaStyleName",
  PageStyles: "PageDescName",
  NumberingStyles: "NumberingStyleName",
};

/** A style that does not exist is passed over. */
const applyStyle: TextCommand = (view, args) => {
  const { model, context } = view.document;
  const property = entryOf(STYLE_PROPERTIES, textOf(args, "FamilyName") || textOf(args, "Family")) ?? "ParaStyleName";
  const name = textOf(args, "Style") || textOf(args, "Template");
  const families = {
    CharStyleName: model.characterStyles,
    PageDescName: model.pageStyles,
    NumberingStyleName: model.listStyles,
  };
  if (!(families[property as keyof typeof families] ?? model.paragraphStyles).find(name)) return;
  if (property !== "PageDescName") return set(view, { [property]: name });
  const { first } = pageOf(model, view.cursor.position.paragraph);
  (first instanceof Paragraph ? context.paragraph(first) : context.objectFor(first)).$setProperty(property, name);
};

const resetAttributes: TextCommand = (view) => {
  for (const span of view.spans()) {
    resetCharacters(span, (name) => name !== "CharStyleName" && !isLinkKey(name));
    const coversParagraphs =
      isEmptySpan(span) || (span.start.offset === 0 && span.end.offset === span.end.paragraph.length);
    for (const { paragraph } of coversParagraphs ? piecesOf(span) : []) {
      view.document.context
        .paragraph(paragraph)
        .$setProperty("ParaStyleName", view.document.model.styleOf(paragraph).name);
    }
  }
};

const styleByExample: TextCommand = (view, args) => {
  const { model } = view.document;
  const name = required(args, "Param") as string;
  if (textOf(args, "Family") !== "2") notBuilt("StyleNewByExample for anything but a paragraph");
  const { paragraph } = view.cursor.position;
  const { paragraphStyles } = model;
  const style =
    paragraphStyles.find(name) ??
    paragraphStyles.add(
      Object.assign(new Style(paragraphStyles.definition, name), { parent: model.styleOf(paragraph) }),
    );
  for (const [key, value] of paragraph.format)
    if (key in style.definition.properties && !isBreakKey(key)) style.values.set(key, value);
  paragraphStyles.changed(style);
  model.changed();
  set(view, { ParaStyleName: name });
};

/** Such as `Current_German (Germany)` or `Paragraph_LANGUAGE_NONE`. */
const setLanguage: TextCommand = (view, args) => {
  const [, scope, name = ""] = /^(Current|Paragraph|Default)_(.*)$/.exec(required(args, "Language") as string) ?? [];
  const locale = localeNamed(name) ?? notBuilt(`The language "${name}"`);
  const { context } = view.document;
  if (scope === "Default") return view.document.$setProperty("CharLocale", locale);
  if (scope === "Current") return set(view, { CharLocale: locale });
  for (const { paragraph } of piecesOf(view.cursor.span))
    context.paragraph(paragraph).$setProperty("CharLocale", locale);
};

/** All of the link that the cursor is in. */
const removeHyperlink: TextCommand = ({ cursor, document }) => {
  const { paragraph, offset } = cursor.span.start;
  const addressAt = (at: number): unknown => paragraph.runAt(at)?.format.get("HyperLinkURL");
  const address = addressAt(offset) ?? addressAt(offset - 1);
  let [from, to] = [offset, offset];
  while (address && addressAt(from - 1) === address) from--;
  while (address && addressAt(to) === address) to++;
  const link = document.context.range({ start: { paragraph, offset: from }, end: { paragraph, offset: to } });
  link.$setProperty("HyperLinkURL", "");
};

function onFrame(name: string, value: number): TextCommand {
  return ({ selectedFrame }) => selectedFrame?.$setProperty(name, value);
}

function paragraphSpacing(step: number): TextCommand {
  return (view, args) => ["ParaTopMargin", "ParaBottomMargin"].forEach((name) => stepping(name, step, 0)(view, args));
}

export function formattingCommands(): Commands {
  const colour = (argument: string, name: string): TextCommand =>
    setting((args) => ({ [name]: required(args, argument) }));
  const spacing = (Height: number): TextCommand => setting(() => ({ ParaLineSpacing: { Mode: 0, Height } }));
  return {
    ParaspaceIncrease: paragraphSpacing(101),
    ParaspaceDecrease: paragraphSpacing(-101),
    ...dialogPageCommands(),
    NumberingStart: setting((args) => ({ ParaIsNumberingRestart: args.get("NumberingStart") ?? true })),
    RemoveHyperlink: removeHyperlink,
    StyleNewByExample: styleByExample,
    LanguageStatus: setLanguage,
    SetAnchorToPara: onFrame("AnchorType", AnchorType.AtParagraph),
    SetAnchorToChar: onFrame("AnchorType", AnchorType.AsCharacter),
    SetAnchorAtChar: onFrame("AnchorType", AnchorType.AtCharacter),
    WrapOff: onFrame("Surround", 0),
    WrapThrough: onFrame("Surround", 1),
    WrapOn: onFrame("Surround", 2),
    WrapIdeal: onFrame("Surround", 3),
    Bold: toggle("Bold", "CharWeight", 150, 100),
    Italic: toggle("Italic", "CharPosture", 2, 0),
    Underline: toggle("Underline", "CharUnderline", 1, 0),
    UnderlineSingle: toggle("UnderlineSingle", "CharUnderline", 1, 0),
    UnderlineDouble: toggle("UnderlineDouble", "CharUnderline", 2, 0),
    Overline: toggle("Overline", "CharOverline", 1, 0),
    Strikeout: toggle("Strikeout", "CharStrikeout", 1, 0),
    Shadowed: toggle("Shadowed", "CharShadowed", true, false),
    OutlineFont: toggle("OutlineFont", "CharContoured", true, false),
    SmallCaps: toggle("SmallCaps", "CharCaseMap", 4, 0),
    SuperScript: script("SuperScript", 1),
    SubScript: script("SubScript", -1),
    FontHeight: setting((args) => ({
      CharHeight: Number(args.get("FontHeight.Height") ?? required(args, "FontHeight")),
    })),
    CharFontName: setting((args) => ({ CharFontName: required(args, "CharFontName.FamilyName") })),
    Grow: stepping("CharHeight", 2, 2),
    Shrink: stepping("CharHeight", -2, 2),
    Color: colour("Color", "CharColor"),
    FontColor: colour("FontColor", "CharColor"),
    BackColor: colour("BackColor", "CharBackColor"),
    CharBackColor: colour("CharBackColor", "CharBackColor"),
    BackgroundColor: colour("BackgroundColor", "ParaBackColor"),
    LeftPara: setting(() => ({ ParaAdjust: 0 })),
    RightPara: setting(() => ({ ParaAdjust: 1 })),
    JustifyPara: setting(() => ({ ParaAdjust: 2 })),
    CenterPara: setting(() => ({ ParaAdjust: 3 })),
    SpacePara1: spacing(100),
    SpacePara115: spacing(115),
    SpacePara15: spacing(150),
    SpacePara2: spacing(200),
    IncrementIndent: stepping("ParaLeftMargin", 1251, 0),
    DecrementIndent: stepping("ParaLeftMargin", -1251, 0),
    DecrementLevel: stepping("NumberingLevel", 1, 0),
    IncrementLevel: stepping("NumberingLevel", -1, 0),
    DefaultBullet: listing(true),
    DefaultNumbering: listing(false),
    RemoveBullets: ({ cursor }) => applyList(cursor.span, null),
    StyleApply: applyStyle,
    ResetAttributes: resetAttributes,
    ChangeCaseToUpper: changingCase((text) => text.replaceAll("ß", "ẞ").toUpperCase()),
    ChangeCaseToLower: changingCase((text) => text.toLowerCase()),
    ChangeCaseToTitleCase: capitalizing(/(?<![\p{L}\p{N}'’])\p{L}/gu),
    ChangeCaseToSentenceCase: capitalizing(/(?<=^\s*|[.!?]\s+)\p{L}/gu),
    ChangeCaseToToggleCase: changingCase((text) =>
      text.replace(/\p{L}/gu, (letter) =>
        letter === letter.toUpperCase() ? letter.toLowerCase() : letter.toUpperCase(),
      ),
    ),
  };
}
