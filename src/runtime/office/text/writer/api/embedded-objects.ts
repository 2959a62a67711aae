/** Embedded objects. They are kept as the file had them, and only a formula can be made or changed. */
import { packagePath } from "../../../../filters/odf/common/source.ts";
import { parseXml } from "../../../../package/xml-reader.ts";
import { childElements, element, textContent, type XmlElement } from "../../../../package/xml.ts";
import {
  illegalArgument,
  notBuilt,
  type PropertyTable,
  type UnoDescription,
  type UnoValue,
} from "../../../../uno/kit.ts";
import type { Place } from "../../api/context.ts";
import type { Frame } from "../model/contents.ts";
import type { TextModel } from "../model/document.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { WriterObject } from "./base.ts";
import type { WriterContext } from "./context.ts";
import { FrameObject } from "./frames.ts";

export const FORMULA_CLASS = "078B7ABA-54FC-457F-8551-6147E776A997";
const MATHML = "http://www.w3.org/1998/Math/MathML";

const isNamed = ({ name }: XmlElement, local: string): boolean => name.replace(/^.*:/, "") === local;

/** The root of the object's content, which lies in the package or in its own element. */
function contentOf({ children }: Frame, { kept }: TextModel): XmlElement | undefined {
  const object = children.find(({ name }) => name === "draw:object");
  const fileName = `${packagePath(object?.attributes["xlink:href"] ?? "")}/content.xml`;
  const bytes = kept.files.get(fileName)?.content?.();
  return bytes ? parseXml(bytes, { fileName }) : object && childElements(object)[0];
}

function sourceIn(math: XmlElement): string {
  return isNamed(math, "annotation") ? textContent(math) : childElements(math).map(sourceIn).join("");
}

/** LibreOffice sets a formula from its source. Other programs show the source itself. */
function formulaObject(source: string): XmlElement {
  const parts = [
    element("math:mtext", {}, [source]),
    element("math:annotation", { encoding: "StarMath 5.0" }, [source]),
  ];
  return element("draw:object", {}, [
    element("math:math", { "xmlns:math": MATHML }, [element("math:semantics", {}, parts)]),
  ]);
}

class FormulaModel extends WriterObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.Math.FormulaDocument",
    services: ["formula.FormulaProperties"],
    interfaces: ["util.XModifiable"],
    properties: {
      Formula: {
        type: "string",
        get: ({ frame, model }) => sourceIn(contentOf(frame, model)!),
        set: ({ frame, model }, source) => {
          frame.children = [formulaObject(source as string)];
          model.changed();
        },
      },
    } satisfies PropertyTable<FormulaModel>,
  };
  readonly frame: Frame;

  constructor(context: WriterContext, frame: Frame) {
    super(context);
    this.frame = frame;
  }

  /** Macros call it to have the formula drawn again. */
  setModified(isModified: boolean): void {
    if (isModified) this.model.changed();
  }
}

const MODEL: PropertyTable<EmbeddedObjectObject>[string] = {
  type: "any",
  get: ({ isFormula, context, frame }) =>
    isFormula ? new FormulaModel(context, frame) : notBuilt(`The content of the embedded object ${frame.name}`),
};

export class EmbeddedObjectObject extends FrameObject {
  static override readonly uno: UnoDescription = {
    implementation: "SwXTextEmbeddedObject",
    unbuilt: UNBUILT.embeddedObject,
    services: ["text.TextEmbeddedObject"],
    interfaces: ["document.XEmbeddedObjectSupplier2"],
    properties: {
      Model: MODEL,
      Component: MODEL,
      CLSID: {
        type: "string",
        get: ({ isFormula, frame }) =>
          isFormula ? FORMULA_CLASS : notBuilt(`The class of the embedded object ${frame.name}`),
        set: ({ frame }, id) => {
          if ((id as string).toUpperCase() !== FORMULA_CLASS)
            notBuilt("In a text, an embedded object that is no formula");
          frame.children = [formulaObject("")];
        },
      },
    } satisfies PropertyTable<EmbeddedObjectObject>,
  };

  get isFormula(): boolean {
    const content = contentOf(this.frame, this.model);
    return content !== undefined && isNamed(content, "math");
  }

  getEmbeddedObject(): UnoValue {
    return this.$getProperty("Model");
  }

  override $insert(where: Place, absorb: boolean): void {
    if (this.frame.children.length === 0) illegalArgument("The embedded object has no CLSID.");
    super.$insert(where, absorb);
  }
}
