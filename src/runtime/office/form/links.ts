/** How a sub-form follows its master. A detail field is a column of the sub-form, or else a parameter of its command. */
import type { SqlValue } from "../database/driver.ts";
import { positionalParameters } from "../database/sql/rewriting.ts";
import { quoteName } from "../database/sql/tokens.ts";
import type { Form } from "./form.ts";

interface Link {
  readonly detail: string;
  readonly parameter: string;
  readonly isColumn: boolean;
  readonly value: SqlValue;
}

function linksOf(form: Form): Link[] {
  const { master } = form;
  const [masters, details] = ["MasterFields", "DetailFields"].map((name) => form.$getProperty(name) as string[]);
  if (!master || details!.length === 0) return [];
  const connection = form.connect();
  const command = connection.commandText(
    form.$getProperty("Command") as string,
    form.$getProperty("CommandType") as number,
  );
  const { names } = positionalParameters(connection.expand(command));
  return details!.slice(0, masters!.length).flatMap((detail, at) => {
    if (detail === "" || masters![at] === "") return [];
    const isColumn = !names.includes(detail);
    const value = master.isLoaded() && master.hasCurrentRow ? master.valueAt(master.findColumn(masters![at]!)) : null;
    return [{ detail, isColumn, value, parameter: isColumn ? `link_from_${at}` : detail }];
  });
}

export function linkCondition(form: Form): string {
  const compared = linksOf(form).filter(({ isColumn }) => isColumn);
  return compared.map(({ detail, parameter }) => `${quoteName(detail)} = :${parameter}`).join(" AND ");
}

export function linkParameters(form: Form): void {
  const links = linksOf(form);
  for (const [at, name] of links.length > 0 ? form.parameterNames().entries() : []) {
    const link = links.find(({ parameter }) => parameter === name);
    if (link) form.setParameter(at + 1, link.value);
  }
}

/** A new row belongs to the master's row. */
export function presetLinks(form: Form): void {
  for (const { detail, isColumn, value } of linksOf(form)) {
    const field = isColumn ? form.getColumns().elements.get(detail) : undefined;
    if (field && value !== null) form.updateValue(field.index, value);
  }
}
