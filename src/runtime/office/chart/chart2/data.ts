/** Sequences of data, and the provider that makes them from the names of ranges. */
import {
  illegalArgument,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  UnoObject,
} from "../../../uno/kit.ts";
import { areaNamed, nameOfArea } from "../../sheet/model/addresses.ts";
import type { SheetArea } from "../../sheet/model/sheet.ts";
import type { Workbook } from "../../sheet/model/workbook.ts";
import {
  cellSequence,
  dataOf,
  type Datum,
  numbersOf,
  type Sequence,
  sourceFormatOf,
  textsOf,
} from "../model/series.ts";

export const rangeText = ({ areas }: Sequence): string => areas.map((area) => nameOfArea(area)).join(";");

export class DataSequenceObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScChart2DataSequence",
    services: ["chart2.data.DataSequence"],
    interfaces: ["chart2.data.XNumericalDataSequence", "chart2.data.XTextualDataSequence"],
    properties: {
      Role: { type: "string", get: ({ role }) => role, set: (object, role) => (object.role = role as string) },
    } satisfies PropertyTable<DataSequenceObject>,
  };
  readonly sequence: Sequence;
  role: string;

  constructor(sequence: Sequence, role = "") {
    super();
    this.sequence = sequence;
    this.role = role;
  }

  getData(): readonly Datum[] {
    return dataOf(this.sequence);
  }

  getNumericalData(): number[] {
    return numbersOf(this.sequence).map((value) => value ?? NaN);
  }

  getTextualData(): string[] {
    return textsOf(this.sequence);
  }

  getSourceRangeRepresentation(): string {
    return rangeText(this.sequence);
  }

  getNumberFormatKeyByIndex(): number {
    return sourceFormatOf(this.sequence);
  }
}

const sequenceIn = (given: unknown): DataSequenceObject | null =>
  given ? requireInstance(given, DataSequenceObject, "a data sequence") : null;

export class LabeledSequenceObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.chart2.LabeledDataSequence",
    services: ["chart2.data.LabeledDataSequence"],
    interfaces: ["chart2.data.XLabeledDataSequence"],
  };
  private values: DataSequenceObject | null;
  private label: DataSequenceObject | null;
  /** Set by the series that has it. */
  onChange: (() => void) | undefined;

  constructor(values: DataSequenceObject | null = null, label?: Sequence) {
    super();
    this.values = values;
    this.label = label ? new DataSequenceObject(label) : null;
  }

  getValues(): DataSequenceObject | null {
    return this.values;
  }

  setValues(values: unknown): void {
    const role = this.values?.role ?? "";
    this.values = sequenceIn(values);
    if (this.values) this.values.role ||= role;
    this.onChange?.();
  }

  getLabel(): DataSequenceObject | null {
    return this.label;
  }

  setLabel(label: unknown): void {
    this.label = sequenceIn(label);
    this.onChange?.();
  }
}

export class DataProviderObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScChart2DataProvider",
    services: ["chart2.data.DataProvider"],
  };
  private readonly workbook: Workbook;

  constructor(workbook: Workbook) {
    super();
    this.workbook = workbook;
  }

  createDataSequenceByRangeRepresentationPossible(text: string): boolean {
    return this.areasIn(text) !== undefined;
  }

  createDataSequenceByRangeRepresentation(text: string): DataSequenceObject {
    return new DataSequenceObject(
      cellSequence(this.areasIn(text) ?? illegalArgument(`"${text}" names no range of cells.`)),
    );
  }

  private areasIn(text: string): SheetArea[] | undefined {
    const areas = (text.match(/(?:'[^']*'|[^;'])+/g) ?? [""]).map((name) => areaNamed(this.workbook.sheets[0]!, name));
    return areas.every((area) => area !== undefined) ? areas : undefined;
  }
}
