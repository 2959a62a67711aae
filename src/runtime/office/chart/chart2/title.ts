/** A title as a list of formatted strings. The model has one format for all of it. */
import { requireInstance, type UnoDescription } from "../../../uno/kit.ts";
import { merged, without } from "../../text/model/format.ts";
import type { ChartContext } from "../api/part.ts";
import { Title } from "../model/part.ts";
import { surfaceProperties, textProperties } from "../properties.ts";
import { LoosePartObject } from "./object.ts";

const DEFAULT_HEIGHT = 13;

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

  /** The first string gives the whole title its font. */
  setText(given: readonly unknown[]): void {
    const strings = given.map((each) => requireInstance(each, FormattedStringObject, "a formatted string").part);
    this.part.text = strings.map(({ text }) => text).join("");
    if (strings[0])
      this.part.format = merged(
        this.part.format,
        without(strings[0].format, (name) => !name.startsWith("Char")),
      );
    this.changed();
  }
}

/** For `setTitleObject`, which takes a title from `CreateUnoService`, or none. */
export function adoptTitle(given: unknown, context: ChartContext): Title | undefined {
  const object = given ? requireInstance(given, Title2Object, "a chart2.Title") : undefined;
  if (object) object.context = context;
  context.workbook.changed();
  return object?.part;
}

export function titleServices(): Record<string, () => object> {
  return {
    "chart2.Title": () => new Title2Object(new Title("", DEFAULT_HEIGHT)),
    "chart2.FormattedString": () => new FormattedStringObject(new Title("", DEFAULT_HEIGHT)),
  };
}
