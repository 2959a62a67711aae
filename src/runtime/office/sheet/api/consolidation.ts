import { notBuilt, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { consolidate } from "../editing/consolidate.ts";
import { Summary } from "../model/pivot-table.ts";
import type { Workbook } from "../model/workbook.ts";
import { areaOf, type CellAddress, cellAt, FIRST_CELL, positionOf, type RangeAddress } from "./addresses.ts";

export class ConsolidationDescriptor extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScConsolidationDescriptor",
    services: ["sheet.ConsolidationDescriptor"],
  };
  private kind: number = Summary.Sum;
  private sources: readonly RangeAddress[] = [];
  private output = FIRST_CELL;
  private byColumnLabels = false;
  private byRowLabels = false;
  private insertsLinks = false;

  copy(): ConsolidationDescriptor {
    return Object.assign(new ConsolidationDescriptor(), this);
  }

  applyTo(workbook: Workbook): void {
    const { kind, byColumnLabels, byRowLabels } = this;
    if (this.insertsLinks) notBuilt("Consolidating with links to the sources");
    const sources = this.sources.map((address) => areaOf(workbook, address));
    consolidate({ sources, kind, byColumnLabels, byRowLabels }, cellAt(positionOf(workbook, this.output)));
  }

  getFunction(): number {
    return this.kind;
  }

  setFunction(value: number): void {
    this.kind = value;
  }

  getSources(): readonly RangeAddress[] {
    return this.sources;
  }

  setSources(value: readonly RangeAddress[]): void {
    this.sources = value;
  }

  getStartOutputPosition(): CellAddress {
    return this.output;
  }

  setStartOutputPosition(value: CellAddress): void {
    this.output = value;
  }

  getUseColumnHeaders(): boolean {
    return this.byColumnLabels;
  }

  setUseColumnHeaders(value: boolean): void {
    this.byColumnLabels = value;
  }

  getUseRowHeaders(): boolean {
    return this.byRowLabels;
  }

  setUseRowHeaders(value: boolean): void {
    this.byRowLabels = value;
  }

  getInsertLinks(): boolean {
    return this.insertsLinks;
  }

  setInsertLinks(value: boolean): void {
    this.insertsLinks = value;
  }
}
