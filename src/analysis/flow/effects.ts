/** Which procedures can change which storage, through any chain of calls. */
import type { Program } from "../program.ts";
import type { Procedure, Variable } from "../symbols.ts";
import type { Expression, Place } from "../tree.ts";
import { someExpression, walkReads } from "../walk.ts";
import { referencedPlaces } from "./arguments.ts";

/** A variable, the elements of all arrays, or all fields of one name. */
export type Location = Variable | "elements" | `.${string}`;

export function locationOf(place: Place): Location {
  if (place.kind === "variable") return place.variable;
  return place.kind === "index" || place.args?.length ? "elements" : `.${place.name.toLowerCase()}`;
}

export function addTo<Key, Value>(map: Map<Key, Set<Value>>, key: Key, value: Value): boolean {
  const values = map.get(key);
  if (values) return values.size < values.add(value).size;
  map.set(key, new Set([value]));
  return true;
}

export class Effects {
  private readonly program: Program;
  private readonly callers = new Map<Procedure, Set<Procedure>>();
  /** Each set is closed under "is called by" when it is first asked for. */
  private readonly writers = new Map<Location, Set<Procedure>>();
  private readonly closed = new Set<Location>();

  constructor(program: Program) {
    this.program = program;
    for (const procedure of program.code) {
      walkReads(procedure.body, (expression) => {
        for (const callee of this.calleesOf(expression)) addTo(this.callers, callee, procedure);
      });
    }
  }

  calleesOf(expression: Expression): readonly Procedure[] {
    if (expression.kind === "call") return [expression.procedure];
    return expression.kind === "member" ? this.program.proceduresNamed(expression.name) : [];
  }

  /** Whether some procedure can come to call itself. What no other procedure calls is peeled off until none is left. */
  get hasRecursion(): boolean {
    const callees = new Map<Procedure, Set<Procedure>>();
    const callerCounts = new Map([...this.callers].map(([callee, callers]) => [callee, callers.size]));
    for (const [callee, callers] of this.callers) for (const caller of callers) addTo(callees, caller, callee);
    const uncalled = [...callees.keys()].filter((procedure) => !callerCounts.has(procedure));
    for (const caller of uncalled) {
      for (const callee of callees.get(caller) ?? []) {
        if (callerCounts.set(callee, callerCounts.get(callee)! - 1).get(callee) === 0) uncalled.push(callee);
      }
    }
    return [...callerCounts.values()].some((count) => count > 0);
  }

  addWrite(procedure: Procedure, location: Location): void {
    if (addTo(this.writers, location, procedure)) this.closed.delete(location);
  }

  writes(procedure: Procedure, location: Location): boolean {
    const writers = this.writers.get(location);
    if (writers && !this.closed.has(location)) {
      // A set's iterator also visits what is added on the way.
      for (const writer of writers) for (const caller of this.callers.get(writer) ?? []) writers.add(caller);
      this.closed.add(location);
    }
    return writers?.has(procedure) ?? false;
  }

  /** Whether evaluating `expression` can change `variable`. */
  mayChange(expression: Expression, variable: Variable): boolean {
    if (!variable.isShared && !variable.isCell) return false;
    return someExpression(expression, (call) => {
      if (referencedPlaces(this.program, call).some((place) => locationOf(place) === variable)) return true;
      return variable.isShared && this.calleesOf(call).some((callee) => this.writes(callee, variable));
    });
  }
}
