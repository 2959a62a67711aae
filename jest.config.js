export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // These need LibreOffice, a browser or the packed tarball, and have their own npm scripts.
  testPathIgnorePatterns: ["/test/(office|browser|package)/"],
  transform: { "\\.(ts|mjs)$": ["@swc/jest", { jsc: { target: "es2023", parser: { syntax: "typescript" } } }] },
  // Chevrotain ships only as ES modules; its one-file build is the quickest to transform.
  moduleNameMapper: { "^chevrotain$": "<rootDir>/node_modules/chevrotain/lib/chevrotain.mjs" },
  transformIgnorePatterns: ["/node_modules/(?!chevrotain/)", "<rootDir>/dist/"],
  testTimeout: 60_000,
  // The default leaves a core idle, which on two cores doubles the time.
  maxWorkers: "100%",
};
