import type { BuiltNames } from "./index.ts";

export const databaseNames: BuiltNames = {
  services: [
    ...["sdb.DatabaseContext", "sdb.DataSource", "sdb.RowSet", "sdb.QueryDefinition", "sdb.CommandDefinition"],
    ...["sdb.InteractionHandler", "task.InteractionHandler", "sdbc.DriverManager", "sdbc.ConnectionPool"],
  ],
  instances: ["sdb.SingleSelectQueryComposer"],
  commands: [],
};
