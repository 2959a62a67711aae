import { availableParallelism } from "node:os";

export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // These need LibreOffice, a browser, the packed tarball or much time, and have their own npm scripts.
  testPathIgnorePatterns: ["<rootDir>/test/(office|browser|package|integrations|debug|fuzz)/"],
  transform: { "\\.(ts|mjs)$": ["@swc/jest", { jsc: { target: "es2023", parser: { syntax: "typescript" } } }] },
  // Chevrotain ships only as ES modules; its one-file build is the quickest to transform.
  moduleNameMapper: { "^chevrotain$": "<rootDir>/node_modules/chevrotain/lib/chevrotain.mjs" },
  transformIgnorePatterns: ["/node_modules/(?!chevrotain/)", "<rootDir>/dist/"],
  testTimeout: 60_000,
  // The default leaves a core idle, and many tests wait for a process.
  maxWorkers: availableParallelism() + 1,
};
