/** What a navigation bar can do, in the order of `com.sun.star.form.runtime.FormFeature` from 1. */

/** By name: the end of the address that a button has for it, and its dispatch command. */
export const FEATURES = {
  MoveAbsolute: ["positionForm", "AbsoluteRecord"],
  TotalRecords: ["RecordCount", ""],
  MoveToFirst: ["moveToFirst", "FirstRecord"],
  MoveToPrevious: ["moveToPrev", "PrevRecord"],
  MoveToNext: ["moveToNext", "NextRecord"],
  MoveToLast: ["moveToLast", "LastRecord"],
  MoveToInsertRow: ["moveToNew", "NewRecord"],
  SaveRecordChanges: ["saveRecord", "RecSave"],
  UndoRecordChanges: ["undoRecord", "RecUndo"],
  DeleteRecord: ["deleteRecord", "DeleteRecord"],
  ReloadForm: ["refreshForm", "Refresh"],
  SortAscending: ["sortUp", "SortUp"],
  SortDescending: ["sortDown", "SortDown"],
  InteractiveSort: ["sort", ""],
  AutoFilter: ["autoFilter", "AutoFilter"],
  InteractiveFilter: ["filter", ""],
  ToggleApplyFilter: ["applyFilter", "FormFiltered"],
  RemoveFilterAndSort: ["removeFilterOrder", "RemoveFilterSort"],
  RefreshCurrentControl: ["refreshCurrentControl", "RefreshFormControl"],
} as const;

export type Feature = keyof typeof FEATURES;

export const featureNames = (): Feature[] => Object.keys(FEATURES) as Feature[];

export function featureAt(url: string): Feature | undefined {
  return featureNames().find((name) => url === `.uno:FormController/${FEATURES[name][0]}`);
}
