/** `word/styles.xml`: the styles that are used, changed or the user's own. */
import type { Style } from "../../../office/document/model/styles.ts";
import { NO_FORMAT } from "../../../office/text/model/format.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { writeCharacter } from "../formats/character.ts";
import { writeParagraph } from "../formats/paragraph.ts";
import { wordStyleName } from "../formats/style-names.ts";
import { Values } from "../formats/values.ts";
import { unlessEmpty, valued, w } from "../markup.ts";
import type { DocxTarget } from "./target.ts";

function unused(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 1; taken.has(name.toLowerCase()); number++) name = `${wanted}${number}`;
  taken.add(name.toLowerCase());
  return name;
}

export class StyleWriter {
  private readonly target: DocxTarget;
  private readonly written = new Map<Style, { id: string; name: string }>();
  /** Word has one list for the styles of all kinds, and ignores letter case. */
  private readonly taken = { ids: new Set<string>(), names: new Set<string>() };

  constructor(target: DocxTarget) {
    this.target = target;
    const { paragraphStyles, characterStyles } = target.model;
    this.idOf(paragraphStyles.styles[0]!);
    for (const style of [...paragraphStyles.styles, ...characterStyles.styles.slice(1)]) {
      if (style.isStored) this.idOf(style);
    }
  }

  idOf(style: Style): string {
    if (!this.written.has(style)) {
      const wanted = wordStyleName(style.name);
      const isOwnName = wanted !== "Normal" && style.family!.find(wanted)?.isUserDefined;
      const name = unused(isOwnName ? style.name : wanted, this.taken.names);
      const id = name.replace(/[^A-Za-z\d]/g, "").replace(/^./, (first) => first.toUpperCase());
      this.written.set(style, { name, id: unused(id || "Style", this.taken.ids) });
    }
    return this.written.get(style)!.id;
  }

  characterStyle(name: string | undefined): Style | undefined {
    const { characterStyles } = this.target.model;
    const style = characterStyles.find(name ?? "");
    return style === characterStyles.styles[0] ? undefined : style;
  }

  finish(): XmlElement[] {
    const defaults = Values.of(this.target.model.paragraphStyles.defaults);
    const nothing = Values.of(NO_FORMAT);
    const elements = [
      w("docDefaults", {}, [
        w("rPrDefault", {}, [w("rPr", {}, writeCharacter(defaults, defaults.number("CharHeight") ?? 12))]),
        w("pPrDefault", {}, [w("pPr", {}, writeParagraph(defaults, nothing))]),
      ]),
    ];
    // Writing one adds those that it refers to.
    for (const [style, { id, name }] of this.written) elements.push(this.write(style, id, name));
    return elements;
  }

  private write(style: Style, id: string, name: string): XmlElement {
    const { paragraphStyles, characterStyles } = this.target.model;
    const isParagraph = style.family === paragraphStyles;
    const parent = style.parent === characterStyles.styles[0] ? undefined : style.parent;
    const own = Values.of(style.values);
    const inherited = parent ? Values.ofStyle(parent) : Values.of(paragraphStyles.defaults);
    this.target.noteLosses(style.values);
    const attributes = {
      type: isParagraph ? "paragraph" : "character",
      default: style === paragraphStyles.styles[0] ? 1 : undefined,
      styleId: id,
    };
    return w("style", attributes, [
      valued("name", name),
      valued("basedOn", parent && this.idOf(parent)),
      valued("next", isParagraph && style.follow ? this.idOf(style.follow) : undefined),
      style.isHidden ? w("hidden") : w("qFormat"),
      isParagraph && unlessEmpty("pPr", {}, writeParagraph(own, inherited, this.target.numbering.ofStyle(style, id))),
      unlessEmpty("rPr", {}, writeCharacter(own, Values.ofStyle(style).number("CharHeight")!)),
    ]);
  }
}
