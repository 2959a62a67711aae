import { once } from "../../../../uno/kit.ts";
import { BOOLEAN, FROM_ONE, STRING } from "../../properties/codecs.ts";
import { inGroup, row } from "../../properties/definition.ts";
import { OWN } from "./common.ts";

export const indexMarkProperties = /* @__PURE__ */ once(() =>
  inGroup(OWN, {
    AlternativeText: row("string", "text:string-value", STRING),
    PrimaryKey: row("string", "text:key1", STRING),
    SecondaryKey: row("string", "text:key2", STRING),
    TextReading: row("string", "text:string-value-phonetic", STRING),
    PrimaryKeyReading: row("string", "text:key1-phonetic", STRING),
    SecondaryKeyReading: row("string", "text:key2-phonetic", STRING),
    IsMainEntry: row("boolean", "text:main-entry", BOOLEAN),
    Level: row("short", "text:outline-level", FROM_ONE),
    UserIndexName: row("string", "text:index-name", STRING),
  }),
);
