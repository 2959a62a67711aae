/** Tracked changes, which the API calls redlines. */
import { illegalArgument, type PropertyTable, type UnoDescription, type UnoObject } from "../../../../uno/kit.ts";
import { type Span, spanBetween } from "../../model/mark.ts";
import type { ChangeFacts, TrackedChange } from "../model/tracking.ts";
import { WriterObject } from "./base.ts";
import type { WriterContext } from "./context.ts";

/** What a change and the portions at its ends tell. */
export function changeProperties<Owner extends UnoObject>(
  changeOf: (owner: Owner) => TrackedChange | undefined,
): PropertyTable<Owner> {
  const fact = (type: string, name: keyof ChangeFacts): PropertyTable<Owner>[string] => ({
    type,
    basis: [],
    get: (owner) => changeOf(owner)?.facts[name],
  });
  return {
    RedlineType: fact("string", "type"),
    RedlineAuthor: fact("string", "author"),
    RedlineDateTime: fact("util.DateTime", "date"),
    RedlineComment: {
      ...fact("string", "comment"),
      set: (owner, comment) => {
        const change = changeOf(owner) ?? illegalArgument("The portion is no tracked change.");
        change.facts = { ...change.facts, comment: comment as string };
        change.span?.start.paragraph.body.scope?.changed();
      },
    },
    RedlineIdentifier: {
      type: "string",
      basis: [],
      get: (owner) => {
        const change = changeOf(owner);
        return change && String(change.serial);
      },
    },
  };
}

function edge(side: keyof Span): PropertyTable<ChangeObject>[string] {
  return {
    type: "text.XTextRange",
    get: ({ change: { span }, context }) => span && context.range(spanBetween(span[side])),
  };
}

export class ChangeObject extends WriterObject {
  static override readonly uno: UnoDescription = {
    implementation: "SwXRedline",
    properties: {
      ...changeProperties((object: ChangeObject) => object.change),
      RedlineStart: edge("start"),
      RedlineEnd: edge("end"),
    },
  };
  readonly change: TrackedChange;

  constructor(context: WriterContext, change: TrackedChange) {
    super(context);
    this.change = change;
  }
}
