/** What the owner of a text outside Writer imports: a shape, a sheet cell, a sheet's header. */
export { Text, type TextSource, withText } from "./api/text.ts";
export { DrawnContext, type TextOwner } from "./drawn/context.ts";
export { createDrawnField, drawnField } from "./drawn/fields.ts";
export { drawnTextProperties } from "./drawn/objects.ts";
export { TextBody } from "./model/body.ts";
export { copyBody, isPlainBody } from "./model/copy.ts";
export { Field } from "./model/field.ts";
export { type Format, merged, NO_FORMAT, type Value, without, withValue } from "./model/format.ts";
export { bodyFromString, createBody, paragraphsOf, stringOfBody, wholeOf } from "./model/navigation.ts";
export { Paragraph } from "./model/paragraph.ts";
