/** The fields of shapes, sheet cells and sheet headers. */
import type { PropertyTable, UnoDescription } from "../../../uno/kit.ts";
import type { TextContext } from "../api/context.ts";
import { TextField } from "../api/field.ts";
import { Field } from "../model/field.ts";

const STRING = { type: "string" };
const FLAG = { type: "boolean" };

const KINDS: Readonly<Record<string, PropertyTable>> = {
  URL: { URL: STRING, Representation: STRING, TargetFrame: STRING, Format: { type: "short", default: 2 } },
  DateTime: {
    DateTime: { type: "util.DateTime" },
    IsDate: { type: "boolean", default: true },
    IsFixed: FLAG,
    NumberFormat: { type: "long" },
  },
  FileName: { FileFormat: { type: "short", default: 3 }, IsFixed: FLAG },
  Author: { Content: STRING, FullName: { type: "boolean", default: true }, IsFixed: FLAG },
  PageNumber: {},
  PageCount: {},
  PageName: {},
  SheetName: {},
  "DocInfo.Title": {},
};

const classes = /* @__PURE__ */ new Map<string, typeof TextField>();

function classFor(kind: string): typeof TextField {
  const own = kind === "" ? [] : [`text.TextField.${kind}`, `text.textfield.${kind}`];
  return class extends TextField {
    static override readonly uno: UnoDescription = { services: ["text.TextField", ...own], properties: KINDS[kind] };
  };
}

export function drawnField(field: Field, context?: TextContext): TextField {
  if (!classes.has(field.kind)) classes.set(field.kind, classFor(field.kind));
  return new (classes.get(field.kind)!)(field, context);
}

/** For a document's `createInstance`; undefined if the name is not that of such a field. */
export function createDrawnField(serviceName: string): TextField | undefined {
  const name = /^com\.sun\.star\.text\.(?:TextField|textfield)\.(.+)$/.exec(serviceName)?.[1] ?? "";
  if (name === "Date" || name === "Time") return drawnField(new Field("DateTime", [["IsDate", name === "Date"]]));
  const kind = name.replace(/^docinfo/, "DocInfo");
  return Object.hasOwn(KINDS, kind) ? drawnField(new Field(kind)) : undefined;
}
