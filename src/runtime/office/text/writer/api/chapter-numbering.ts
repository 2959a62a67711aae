import { byName, type NamedValue, propertyValue, type UnoDescription, type UnoValue } from "../../../../uno/kit.ts";
import type { Style } from "../../../document/model/styles.ts";
import { NumberingRules } from "../../api/numbering-rules.ts";
import type { TextModel } from "../model/document.ts";

/** How headings are numbered. Each level also names the paragraph style of its headings. */
export class ChapterNumbering extends NumberingRules {
  static override readonly uno: UnoDescription = { services: ["text.ChapterNumbering"] };
  private readonly model: TextModel;

  constructor(model: TextModel) {
    super(model.outline, () => model.changed());
    this.model = model;
  }

  private styleAt(index: number): Style | undefined {
    const isOfLevel = ({ values }: Style): boolean =>
      values.get("OutlineLevel") === index + 1 && values.get("NumberingStyleName") === this.style.name;
    return this.model.paragraphStyles.styles.find(isOfLevel);
  }

  protected override elementAt(index: number): NamedValue[] {
    return [...super.elementAt(index), propertyValue("HeadingStyleName", this.styleAt(index)?.name ?? "")];
  }

  override replaceByIndex(index: number, values: UnoValue): void {
    super.replaceByIndex(index, values);
    const { paragraphStyles } = this.model;
    const name = byName(values as NamedValue[]).get("HeadingStyleName");
    const [old, chosen] = [this.styleAt(index), typeof name === "string" ? paragraphStyles.find(name) : undefined];
    if (!chosen || chosen === old) return;
    old?.values.set("OutlineLevel", 0).set("NumberingStyleName", "");
    chosen.values.set("OutlineLevel", index + 1).set("NumberingStyleName", this.style.name);
    for (const style of old ? [old, chosen] : [chosen]) paragraphStyles.changed(style);
    this.model.changed();
  }
}
