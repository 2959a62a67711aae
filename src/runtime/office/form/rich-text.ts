/** A text field is also a text, with cursors and formats. As in LibreOffice, these are apart from its `Font…` properties. */
import type { PropertyTable, UnoDescription } from "../../uno/kit.ts";
import type { TextCursor } from "../text/api/cursor.ts";
import { FORMAT_SERVICES } from "../text/api/selection.ts";
import { changeRuns } from "../text/model/formatting.ts";
import {
  bodyFromString,
  copyBody,
  DrawnContext,
  drawnTextProperties,
  NO_FORMAT,
  stringOfBody,
  type TextBody,
  type TextSource,
  wholeOf,
  withText,
} from "../text/shared.ts";
import type { FormControl, FormControlClass } from "./control.ts";
import { markChanged } from "./part.ts";

export interface TextField extends FormControl {
  /** Undefined as long as `Text` says all. */
  $body: TextBody | undefined;
  $text(): TextSource;
}

function formatRows(): PropertyTable<TextField> {
  const whole = (field: TextField): TextCursor => {
    const { body, context } = field.$text();
    return context.cursor(wholeOf(body));
  };
  const formats = Object.entries(drawnTextProperties()).filter(([name]) => /^(Char|Para)/.test(name));
  const rows = formats.map(
    ([name, { type, maybeVoid, default: plain }]): [string, PropertyTable<TextField>[string]] => [
      name,
      {
        ...{ type, maybeVoid, default: plain },
        get: (field) => whole(field).$getProperty(name),
        set: (field, value) => whole(field).$setProperty(name, value),
      },
    ],
  );
  return Object.fromEntries(rows);
}

export function asTextField(base: FormControlClass): FormControlClass {
  return class extends withText(base) implements TextField {
    static override readonly uno: UnoDescription = {
      services: ["form.component.RichTextControl", "text.Text", "text.TextRange", ...FORMAT_SERVICES],
      properties: formatRows(),
    };
    $body: TextBody | undefined;
    private context: DrawnContext | undefined;

    $text(): TextSource {
      const body = (this.$body ??= bodyFromString(this.$content as string));
      this.context ??= new DrawnContext({
        text: () => this,
        inherited: (name) => (name === "CharFontName" ? "Times New Roman" : undefined),
        edited: () => {
          this.$content = stringOfBody(body);
          markChanged(this);
        },
      });
      return { body, context: this.context };
    }

    override getString(): string {
      return this.$content as string;
    }

    /** A new `Text` has the paragraph format of the old one, and no character formats. */
    override $propertyChanged(name: string): void {
      const body = name === "Text" ? this.$body : undefined;
      if (body && stringOfBody(body) !== this.$content) {
        const { context } = this.$text();
        context.insertString(context.cursor(wholeOf(body)), this.$content as string, true);
        changeRuns(wholeOf(body), () => NO_FORMAT);
      }
      super.$propertyChanged(name);
    }

    override createClone(): TextField {
      return Object.assign(super.createClone() as TextField, { $body: this.$body && copyBody(this.$body) });
    }
  };
}
