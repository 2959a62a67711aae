/** A record's field can be assigned through any reference to the record, so its type comes from its declaration. */
import { declarationOf } from "../declaration-of.ts";
import type { Program } from "../program.ts";
import { ANY, recordType, typeNamed } from "../static-type.ts";
import type { Expression } from "../tree.ts";
import { walkReads, walkStatements } from "../walk.ts";
import { referencedPlaces } from "./arguments.ts";
import { typeOfArray } from "./type-of.ts";

/** The names of the members that may be given an array of another type than their own, or no array at all. */
function findReplacedMembers(program: Program): Set<string> {
  const replaced = new Set<string>();
  const note = (place: Expression): void => {
    if (place.kind === "member" && !place.args?.length) replaced.add(place.name.toLowerCase());
  };
  for (const { body } of program.code) {
    walkReads(body, (call) => referencedPlaces(program, call).forEach(note));
    walkStatements(body, (statement) => {
      if (statement.kind === "forEach") note(statement.element);
      if (statement.kind !== "assign") return;
      const { target, value } = statement;
      const declared = declarationOf(target)?.declared;
      const keepsType =
        value.kind === "newArray" && value.element.name === declared?.name && value.element.record === declared.record;
      if (!keepsType) note(target);
    });
  }
  return replaced;
}

export function typeRecordFields(program: Program, optimize: boolean): void {
  const replaced = optimize && !program.runtimeCalls.has("CallByName") ? findReplacedMembers(program) : undefined;
  for (const type of program.modules.flatMap((module) => [...module.types.values()])) {
    for (const [key, field] of type.kind === "record" ? type.fields : []) {
      const { declared } = field;
      if (field.isArray) field.type = replaced && !replaced.has(key) ? typeOfArray(declared) : ANY;
      else field.type = declared.record ? recordType(declared.record) : typeNamed(declared.name);
    }
  }
}
