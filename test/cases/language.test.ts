import { describeCases } from "../support/describe-cases.ts";

for (const area of ["language", "compat", "rejected", "library"]) describeCases(area);
for (const area of ["language", "compat"]) describeCases(area, { optimize: false });
