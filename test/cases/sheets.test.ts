import { describeCases } from "../support/describe-cases.ts";

for (const area of ["calc", "chart"]) describeCases(area);
