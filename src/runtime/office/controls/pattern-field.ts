import type { ControlState } from "../../host/controls.ts";
import type { Out } from "../../uno/kit.ts";
import { Edit } from "./edit.ts";

/** What each letter of an edit mask takes. A capital also makes a capital of what is typed, and `L` is a literal. */
const ALLOWED: Readonly<Record<string, RegExp>> = { a: /\p{L}/u, c: /[\p{L}\d]/u, n: /\d/, x: /./ };

/** Lays typed characters into the mask, leaving out those that do not fit. */
function masked(text: string, mask: string, literals: string): string {
  const typed = [...text];
  let result = "";
  for (const [position, letter] of [...mask].entries()) {
    const [literal, allowed] = [literals[position] ?? " ", ALLOWED[letter.toLowerCase()]];
    while (allowed && typed.length > 0 && !allowed.test(typed[0]!)) typed.shift();
    if (typed.length === 0) break;
    const character = allowed || typed[0] === literal ? typed.shift()! : literal;
    result += allowed && letter < "a" ? character.toUpperCase() : character;
  }
  return result;
}

export class PatternField extends Edit {
  protected override $details(): Partial<ControlState> {
    return { ...super.$details(), placeholder: this.model.$string("LiteralMask") };
  }

  private fitted(text: string): string {
    const mask = this.model.$string("EditMask");
    return mask ? masked(text, mask, this.model.$string("LiteralMask")) : text;
  }

  protected override $typed(text: string): void {
    super.$typed(this.isStrictFormat() ? this.fitted(text) : text);
  }

  override $finishInput(): void {
    if (this.isEditable()) this.$storeText(this.fitted(this.getText()));
  }

  setMasks(editMask: string, literalMask: string): void {
    this.model.$setProperty("EditMask", editMask);
    this.model.$setProperty("LiteralMask", literalMask);
  }

  getMasks(editMask: Out<string>, literalMask: Out<string>): void {
    editMask.value = this.model.$string("EditMask");
    literalMask.value = this.model.$string("LiteralMask");
  }

  getString(): string {
    return this.getText();
  }

  setString(text: string): void {
    this.setText(text);
  }

  isStrictFormat(): boolean {
    return this.model.$flag("StrictFormat");
  }

  setStrictFormat(isStrict: boolean): void {
    this.model.$setProperty("StrictFormat", isStrict);
  }
}
