/** A title as a list of formatted strings. The model has one format for all of it. */
import type { UnoDescription } from "../../../uno/kit.ts";
import type { Title } from "../model/part.ts";
import { surfaceProperties, textProperties } from "../properties.ts";
import { LoosePartObject } from "./object.ts";

class FormattedStringObject extends LoosePartObject<Title> {
  static override get uno(): UnoDescription {
    return { interfaces: ["chart2.XFormattedString"], properties: textProperties() };
  }

  getString(): string {
    return this.part.text;
  }

  setString(text: string): void {
    this.part.text = text;
    this.changed();
  }
}

export class Title2Object extends LoosePartObject<Title> {
  static override get uno(): UnoDescription {
    return {
      services: ["chart2.Title"],
      properties: { ...surfaceProperties(), TextRotation: textProperties().TextRotation! },
    };
  }

  getText(): FormattedStringObject[] {
    return [new FormattedStringObject(this.part, this.context)];
  }

  setText(strings: readonly { getString(): string }[]): void {
    this.part.text = strings.map((each) => each.getString()).join("");
    this.changed();
  }
}
