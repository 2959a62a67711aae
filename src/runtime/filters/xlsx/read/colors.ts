/** Colours, which a file may give by number, from its theme, or lightened. */
import { childElements, type XmlElement } from "../../../package/xml.ts";
import { descend, itemsOf, numberIn } from "../vocabulary.ts";

const BASIC = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF";
const PALETTE =
  `${BASIC} ${BASIC} 800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 ` +
  "FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF " +
  "FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 " +
  "993366 333399 333333";
/** By their numbers in cell styles. */
const THEME_NAMES = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink";

function fromHexadecimal(text: string | undefined): number | undefined {
  return text !== undefined && /^[\da-f]{6,8}$/i.test(text) ? parseInt(text.slice(-6), 16) : undefined;
}

/** Moves the lightness towards white, or for a negative tint towards black. */
function tinted(color: number, tint: number): number {
  const channels = [16, 8, 0].map((shift) => ((color >> shift) & 255) / 255);
  const lightness = (Math.max(...channels) + Math.min(...channels)) / 2;
  const wanted = tint < 0 ? lightness * (1 + tint) : lightness * (1 - tint) + tint;
  const room = (level: number): number => 1 - Math.abs(2 * level - 1);
  const scale = room(lightness) === 0 ? 0 : room(wanted) / room(lightness);
  return channels.reduce(
    (sum, channel) => (sum << 8) | (Math.round((wanted + (channel - lightness) * scale) * 255) & 255),
    0,
  );
}

export class Colors {
  private readonly theme: ReadonlyMap<string, number | undefined>;
  private readonly palette: readonly (string | undefined)[];

  constructor(styles: XmlElement | undefined, theme: XmlElement | undefined) {
    const own = itemsOf(styles, "colors", "indexedColors").map(({ attributes }) => attributes.rgb);
    this.palette = own.length > 0 ? own : PALETTE.split(" ");
    this.theme = new Map(
      itemsOf(theme, "a:themeElements", "a:clrScheme").map((entry) => {
        const given = childElements(entry)[0]?.attributes;
        return [entry.name.slice(2), fromHexadecimal(given?.lastClr ?? given?.val)];
      }),
    );
  }

  /** Undefined for the automatic colour. */
  ofCell(source: XmlElement | undefined): number | undefined {
    const themed = this.theme.get(THEME_NAMES.split(" ")[numberIn(source, "theme") ?? -1] ?? "");
    const color = themed ?? fromHexadecimal(source?.attributes.rgb ?? this.palette[numberIn(source, "indexed") ?? -1]);
    const tint = numberIn(source, "tint");
    return color !== undefined && tint ? tinted(color, tint) : color;
  }

  /** That of an `a:solidFill`. */
  ofFill(fill: XmlElement | undefined): number | undefined {
    const [given] = itemsOf(fill);
    const name = given?.attributes.val ?? "";
    const color =
      given?.name === "a:schemeClr"
        ? this.theme.get(name.replace("tx", "dk").replace("bg", "lt"))
        : fromHexadecimal(given?.attributes.lastClr ?? name);
    const [factor, offset] = ["a:lumMod", "a:lumOff"].map((change) => numberIn(descend(given, change)));
    // Excel lightens with both, which add up to the whole, and darkens with the first alone.
    return color !== undefined && factor ? tinted(color, offset ? offset / 100_000 : factor / 100_000 - 1) : color;
  }

  /** The colour of a series that states none. */
  accent(index: number): number | undefined {
    return this.theme.get(`accent${(index % 6) + 1}`);
  }
}
