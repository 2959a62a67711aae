/**
 * Decides which variables live in cells. A ByRef parameter needs its argument's storage if it is written to, or if the
 * argument can change by another path before the parameter is last read. Every other one takes the plain value.
 */
import type { Program } from "../program.ts";
import { Parameter, type Procedure, type Variable } from "../symbols.ts";
import { type Expression, type ExpressionOf, isPlace, type Place } from "../tree.ts";
import { walkReads } from "../walk.ts";
import { isPassedByReference, isUnoOutArgument, lateParameters, listedPlaces } from "./arguments.ts";
import { findDeclaredArguments } from "./declared-operands.ts";
import { addTo, type Effects, type Location, locationOf } from "./effects.ts";
import { type Timeline, timelineOf } from "./timeline.ts";

interface Binding {
  readonly caller: Procedure;
  readonly place: Place;
}

const isByReference = (variable: Variable): variable is Parameter =>
  variable instanceof Parameter && !variable.byValue && !variable.paramArray;

/** An element of a procedure's own array cannot be an argument that it was called with. */
function isOwnElement(place: Place): boolean {
  return (
    place.kind === "index" &&
    place.target.kind === "variable" &&
    place.target.variable.storage === "local" &&
    place.target.variable.isArray
  );
}

function noteListWrite(place: Place): void {
  const list = place.kind === "index" && place.target.kind === "variable" ? place.target.variable : undefined;
  if (list instanceof Parameter && list.paramArray) list.elementsWritten = true;
}

class CellFinder {
  private readonly program: Program;
  private readonly effects: Effects;
  private readonly timelines = new Map<Procedure, Timeline>();
  /** What each ByRef parameter is given. */
  private readonly bindings = new Map<Parameter, Set<Binding>>();
  private readonly calls: ExpressionOf<"call">[] = [];
  private readonly written = new Set<Parameter>();
  private readonly fieldNames: Set<Location>;

  constructor(program: Program, effects: Effects) {
    this.program = program;
    this.effects = effects;
    const records = program.modules.flatMap((module) =>
      [...module.types.values()].filter((type) => type.kind === "record"),
    );
    this.fieldNames = new Set(records.flatMap(({ fields }) => [...fields.keys()].map((key) => `.${key}` as const)));
  }

  run(): void {
    for (const procedure of this.program.code) this.timelines.set(procedure, timelineOf(procedure));
    for (const { events } of this.timelines.values())
      for (const event of events) if ("write" in event) noteListWrite(event.write);
    const writes: Binding[] = [];
    const defaults: Binding[] = [];
    for (const [caller, { events }] of this.timelines) {
      for (const event of events) {
        if ("write" in event) (event.onlyIfMissing ? defaults : writes).push({ caller, place: event.write });
        else for (const place of this.addCall(caller, event.call)) writes.push({ caller, place: this.shared(place) });
      }
    }
    for (const write of defaults) if (this.mayBeGivenMissing(write.place)) writes.push(write);
    // The list grows as writes pass from parameters to their arguments.
    for (const { caller, place } of writes) {
      if (!isOwnElement(place)) this.effects.addWrite(caller, locationOf(place));
      if (place.kind !== "variable" || !isByReference(place.variable) || this.written.has(place.variable)) continue;
      this.written.add(place.variable);
      for (const binding of this.bindings.get(place.variable) ?? []) writes.push(binding);
    }
    for (const parameter of this.written) this.makeCell(parameter);
    this.findAliases();
    for (const parameter of findDeclaredArguments(this.program)) this.makeCell(parameter);
  }

  /** Notes what the call binds, and gives the places that the runtime itself writes to. */
  private addCall(caller: Procedure, call: Expression): Place[] {
    if (call.kind === "runtimeCall") {
      return call.args.flatMap(({ value, type }) => (type === "Ref" && value && isPlace(value) ? [value] : []));
    }
    if (call.kind === "call") {
      this.calls.push(call);
      call.args.forEach((place, position) => {
        const parameter = call.procedure.parameters[position]!;
        if (isPassedByReference(parameter, place)) addTo(this.bindings, parameter, { caller, place });
      });
      return call.args.flatMap((argument, position) => listedPlaces(call.procedure.parameters[position]!, argument));
    }
    if (call.kind !== "member") return [];
    return (call.args ?? []).flatMap(({ value: place }, position) => {
      if (!isPlace(place)) return [];
      for (const parameter of lateParameters(this.program, call, position))
        addTo(this.bindings, parameter, { caller, place });
      return isUnoOutArgument(this.program, call, position) ? [place] : [];
    });
  }

  /** Giving a missing argument its default reaches the caller only if the caller's own parameter was the missing one. */
  private mayBeGivenMissing(place: Place): boolean {
    const bindings =
      place.kind === "variable" && place.variable instanceof Parameter ? this.bindings.get(place.variable) : [];
    return [...(bindings ?? [])].some(
      ({ place: given }) => given.kind === "variable" && given.variable instanceof Parameter && given.variable.optional,
    );
  }

  private shared(place: Place): Place {
    if (place.kind === "variable") this.makeCell(place.variable);
    return place;
  }

  /** A field of a class is reached through a view, and needs no cell of its own. */
  private makeCell(start: Variable): void {
    const pending = [start];
    for (const variable of pending) {
      if (variable.isCell || variable.storage === "field") continue;
      variable.isCell = true;
      for (const { place } of this.bindings.get(variable as Parameter) ?? []) {
        if (place.kind === "variable") pending.push(place.variable);
      }
    }
  }

  /** The storage, other than a caller's locals, that each parameter may stand for. */
  private sharedArguments(): Map<Parameter, Set<Location>> {
    const locations = new Map<Parameter, Set<Location>>();
    const forwardedTo = new Map<Variable, Set<Parameter>>();
    const pending: [Parameter, Location][] = [];
    for (const [parameter, bindings] of this.bindings) {
      for (const { place } of bindings) {
        const location = locationOf(place);
        if (typeof location !== "string" && isByReference(location)) addTo(forwardedTo, location, parameter);
        const isShared =
          typeof location === "string" ? place.kind === "index" || this.fieldNames.has(location) : location.isShared;
        if (isShared) pending.push([parameter, location]);
      }
    }
    for (const [parameter, location] of pending) {
      if (!addTo(locations, parameter, location)) continue;
      for (const next of forwardedTo.get(parameter) ?? []) pending.push([next, location]);
    }
    return locations;
  }

  private changesBeforeRead(
    procedure: Procedure,
    parameter: Parameter,
    changes: (place: Place) => boolean,
    location?: Location,
  ): boolean {
    const { events, lastRead } = this.timelines.get(procedure)!;
    return events.slice(0, lastRead.get(parameter) ?? 0).some((event) => {
      if ("write" in event) return changes(event.write);
      const { call } = event;
      if (location && this.effects.calleesOf(call).some((callee) => this.effects.writes(callee, location))) return true;
      return (
        call.kind === "call" &&
        call.args.some(
          (place, at) => this.written.has(call.procedure.parameters[at]!) && isPlace(place) && changes(place),
        )
      );
    });
  }

  private findAliases(): void {
    const shared = this.sharedArguments();
    for (const procedure of this.timelines.keys()) {
      for (const parameter of procedure.parameters) {
        for (const location of shared.get(parameter) ?? []) {
          if (parameter.isCell || !this.effects.writes(procedure, location)) continue;
          const changes = (place: Place): boolean => locationOf(place) === location && !isOwnElement(place);
          if (this.changesBeforeRead(procedure, parameter, changes, location)) this.makeCell(parameter);
        }
      }
    }
    for (const call of this.calls) this.findRepeatedArguments(call);
  }

  /** `Add x, x`: writing one parameter changes the other. */
  private findRepeatedArguments({ procedure, args }: ExpressionOf<"call">): void {
    const bound = procedure.parameters.flatMap((parameter, position) => {
      const argument = args[position]!;
      return isPassedByReference(parameter, argument) ? [{ parameter, location: locationOf(argument) }] : [];
    });
    for (const writer of bound.filter(({ parameter }) => this.written.has(parameter))) {
      for (const { parameter, location } of bound) {
        if (parameter.isCell || location !== writer.location) continue;
        const changes = (place: Place): boolean => locationOf(place) === writer.parameter;
        const isForwarded = this.isForwarded(procedure, parameter);
        if (isForwarded || this.changesBeforeRead(procedure, parameter, changes)) this.makeCell(parameter);
      }
    }
  }

  private isForwarded(procedure: Procedure, parameter: Parameter): boolean {
    let found = false;
    walkReads(procedure.body, (call) => {
      if (call.kind !== "call") return;
      call.args.forEach((argument, position) => {
        const next = call.procedure.parameters[position]!;
        if (argument.kind !== "variable" || argument.variable !== parameter || !isPassedByReference(next, argument))
          return;
        // The callee gets both names for the one variable, so it must see the storage too.
        if (call.procedure.parameters.some((other) => this.written.has(other))) this.makeCell(next);
        found ||= next.isCell;
      });
    });
    return found;
  }
}

export function findCells(program: Program, effects: Effects): void {
  new CellFinder(program, effects).run();
}
