import type { UnoObject } from "../../../uno/kit.ts";
import { Field } from "../../text/model/field.ts";
import { drawnField, paragraphsOf, type TextSource } from "../../text/shared.ts";
import { ObjectList } from "./object-list.ts";

/** The `TextFields` of a cell, or of a part of a header. */
export function textFieldsOf({ body, context }: TextSource): UnoObject {
  const inlines = [...paragraphsOf(body)].flatMap(({ runs }) => runs.map(({ inline }) => inline));
  return new ObjectList(
    inlines.filter((inline) => inline instanceof Field),
    (field) => drawnField(field, context),
  );
}
