import { describeCases } from "../support/describe-cases.ts";

for (const area of ["uno", "writer", "draw", "database", "dialog", "form"]) describeCases(area);
