import type { BasicObject } from "../values/object.ts";

let component: BasicObject | null = null;
let databaseDocument: BasicObject | null = null;

/** For the document layer, which calls it when a document is opened, activated or closed. */
export function setThisComponent(document: BasicObject | null): void {
  component = document;
}

export function setThisDatabaseDocument(document: BasicObject | null): void {
  databaseDocument = document;
}

export function ThisComponent(): BasicObject | null {
  return component;
}

export function ThisDatabaseDocument(): BasicObject | null {
  return databaseDocument ?? (component?.$is("com.sun.star.sdb.XOfficeDatabaseDocument") ? component : null);
}
