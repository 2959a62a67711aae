import { NumberFormatTable } from "../../number-formats/table.ts";
import { KeptOdf } from "./kept.ts";
import { Metadata } from "./metadata.ts";
import { createResources } from "./resources.ts";
import { StyleFamily, type StyleFamilyDefinition } from "./styles.ts";
import { type UndoAction, UndoStack, UNRECORDED } from "./undo.ts";

/** What every kind of document holds. A kind's model extends it. */
export class DocumentModel {
  metadata = new Metadata();
  /** By name, in the order in which they are listed. */
  readonly styleFamilies = new Map<string, StyleFamily>();
  readonly numberFormats = new NumberFormatTable();
  readonly resources = createResources();
  readonly kept = new KeptOdf();
  readonly undo = new UndoStack();
  isModified = false;
  /** Set only while somebody listens. */
  onChange: (() => void) | undefined;

  addStyleFamily(definition: StyleFamilyDefinition): StyleFamily {
    const family = new StyleFamily(definition);
    this.styleFamilies.set(definition.name, family);
    return family;
  }

  /** To be called after every change. One that comes with no action cannot be undone, and `undo` then says so. */
  changed(action: UndoAction = UNRECORDED): void {
    this.isModified = true;
    this.undo.add(action);
    this.onChange?.();
  }
}
