import { readListStyle } from "../../../filters/odf/text/list-style.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { any, type NamedValue, propertyValue, struct, type UnoValue } from "../../../uno/kit.ts";
import { NumberingRules } from "../api/numbering-rules.ts";
import { ListStyle } from "../model/list-style.ts";
import { Numbering } from "../model/numerals.ts";

function usualListStyle(): ListStyle {
  const bullet = { NumberingType: Numbering.Bullet, Suffix: "", BulletChar: "●", BulletRelSize: 45 };
  return new ListStyle("", (level) => ({
    ...bullet,
    IndentAt: 600 * (level + 1),
    FirstLineIndent: -600,
    hasLabelWidth: true,
  }));
}

/** A copy of the list levels of a shape's text, which have other names than Writer's. */
export class DrawnNumberingRules extends NumberingRules {
  protected override readonly furtherNumbers = ["BulletColor", "BulletRelSize"];

  /** Takes a paragraph's own style, or the element of its shape's. */
  constructor(source?: ListStyle | XmlElement) {
    super(source instanceof ListStyle ? source.copy("") : source ? readListStyle(source, "") : usualListStyle());
  }

  protected override elementAt(index: number): NamedValue[] {
    const level = this.style.levels[index]!;
    const isBullet = level.NumberingType === Numbering.Bullet;
    const values = {
      NumberingType: any("short", level.NumberingType),
      Adjust: any("short", level.Adjust),
      Prefix: level.Prefix,
      Suffix: level.Suffix,
      ...(isBullet && { BulletChar: level.BulletChar }),
      BulletFont: struct("awt.FontDescriptor", { Name: level.BulletFontName }),
      GraphicSize: struct("awt.Size", {}),
      StartWith: any("short", level.StartWith),
      LeftMargin: any("long", level.IndentAt),
      FirstLineOffset: any("long", level.FirstLineIndent),
      SymbolTextDistance: any("long", level.FirstLineIndent),
      BulletColor: any("long", level.BulletColor),
      BulletRelSize: any("short", level.BulletRelSize),
    };
    return Object.entries<UnoValue>(values).map(([name, value]) => propertyValue(name, value));
  }
}
