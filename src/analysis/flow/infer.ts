/** Gives each Variant and Object variable the types of all that is ever stored in it, across calls. */
import type { Program } from "../program.ts";
import {
  ANY,
  ANY_OBJECT,
  Bit,
  join,
  NEVER,
  recordType,
  sameType,
  type StaticType,
  typeNamed,
  typeWith,
  withoutSubtypes,
} from "../static-type.ts";
import { Parameter, type Procedure, type Variable } from "../symbols.ts";
import { type Expression, isMissing } from "../tree.ts";
import { walkExpression, walkReads, walkStatements } from "../walk.ts";
import { addTo } from "./effects.ts";
import { treatEmptyAsZero } from "./empty-as-zero.ts";
import { typeRecordFields } from "./record-fields.ts";
import { typeOf, typeOfArray, typeOfConstant } from "./type-of.ts";

interface Flow {
  readonly to: Variable;
  readonly value: Expression;
}

const isInferred = ({ storedAs }: Variable): boolean => storedAs === "Variant" || storedAs === "Object";

/** The types that a caller from outside gives: its arguments are made to fit the declaration. */
function conformedType(parameter: Parameter): StaticType {
  const { declared } = parameter;
  if (parameter.isArray) return typeOfArray(declared);
  return declared.record ? recordType(declared.record) : typeNamed(declared.name);
}

/** JavaScript can assign a Public field, and Basic any member that it names after a full stop. */
function isReachedLate(program: Program, variable: Variable): boolean {
  if (!variable.isShared || !variable.module.isLateBound) return false;
  return program.mayLookUp(variable.name) || (!variable.isPrivate && variable.storage !== "static");
}

function initialType(variable: Variable): StaticType {
  if (variable.storage === "parameter" || !variable.initialValueRead) return NEVER;
  // A variable of a module is set up before any procedure runs.
  const isCreated = variable.isShared && (variable.declared.record || variable.declared.isNew);
  if (variable.isArray && variable.storage !== "result") return typeOfArray(variable.declared);
  return isCreated ? NEVER : typeWith(variable.storedAs === "Object" ? Bit.Nothing : Bit.Empty);
}

class Inference {
  private readonly flows: Flow[] = [];
  private readonly readers = new Map<Variable, Set<Flow>>();
  private readonly pending = new Set<Flow>();
  private readonly forwardedMissing = new Map<Parameter, Set<Parameter>>();

  widen(variable: Variable, type: StaticType): void {
    if (!isInferred(variable)) return;
    const stored = variable.storedAs === "Object" ? { ...type, mask: type.mask & ANY_OBJECT.mask } : type;
    const joined = join(variable.type, stored);
    const widened = variable.subtypeObserved ? joined : withoutSubtypes(joined);
    if (sameType(widened, variable.type)) return;
    variable.type = widened;
    for (const flow of this.readers.get(variable) ?? []) this.pending.add(flow);
  }

  private addFlow(to: Variable, value: Expression): void {
    if (!isInferred(to)) return;
    const flow = { to, value };
    this.flows.push(flow);
    walkExpression(value, (part) => {
      const read = part.kind === "variable" ? part.variable : part.kind === "call" ? part.procedure.result : undefined;
      if (read && isInferred(read)) addTo(this.readers, read, flow);
    });
  }

  private addArgument(parameter: Parameter, argument: Expression): void {
    if (isMissing(argument)) {
      parameter.mayBeMissing = true;
      return;
    }
    if (argument.kind === "variable" && argument.variable instanceof Parameter) {
      addTo(this.forwardedMissing, argument.variable, parameter);
    }
    this.addFlow(parameter, argument);
  }

  addProcedure(program: Program, procedure: Procedure): void {
    const isLateBound = procedure.module.isLateBound && program.mayLookUp(procedure.name);
    for (const parameter of procedure.parameters) {
      if (isLateBound) this.widen(parameter, ANY);
      else if (procedure.isEntry) this.widen(parameter, conformedType(parameter));
      if (parameter.optional) parameter.mayBeMissing = true;
      if (parameter.defaultValue) this.widen(parameter, typeOfConstant(parameter.defaultValue));
    }
    walkStatements(procedure.body, (statement) => {
      if (statement.kind === "assign" && statement.target.kind === "variable")
        this.addFlow(statement.target.variable, statement.value);
      if (statement.kind === "forEach" && statement.element.kind === "variable")
        this.widen(statement.element.variable, ANY);
    });
    walkReads(procedure.body, (call) => {
      if (call.kind === "call")
        call.args.forEach((argument, at) => this.addArgument(call.procedure.parameters[at]!, argument));
    });
  }

  private spreadMissing(): void {
    const pending = [...this.forwardedMissing.keys()];
    for (const from of pending) {
      if (!from.mayBeMissing || from.defaultValue) continue;
      for (const to of this.forwardedMissing.get(from) ?? []) {
        if (!to.mayBeMissing) pending.push(to);
        to.mayBeMissing = true;
      }
    }
  }

  solve(): void {
    this.spreadMissing();
    for (const flow of this.flows) this.pending.add(flow);
    for (const flow of this.pending) {
      this.pending.delete(flow);
      walkExpression(flow.value, forget);
      this.widen(flow.to, typeOf(flow.value));
    }
  }
}

function forget(expression: Expression): void {
  expression.type = undefined;
}

export function inferTypes(program: Program, optimize: boolean): void {
  const inference = new Inference();
  typeRecordFields(program, optimize);
  for (const variable of program.variables) {
    if (!isInferred(variable)) variable.type = typeNamed(variable.storedAs);
    // Whoever is handed a cell or an object can store anything in it.
    const isOpen = !optimize || variable.isCell || isReachedLate(program, variable);
    inference.widen(variable, isOpen ? ANY : initialType(variable));
  }
  for (const procedure of program.code) inference.addProcedure(program, procedure);
  inference.solve();
  for (const { body } of program.code) walkReads(body, forget);
  if (!optimize) return;
  for (const procedure of program.code) if (treatEmptyAsZero(procedure)) walkReads(procedure.body, forget);
}
