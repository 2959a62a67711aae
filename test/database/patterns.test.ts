import { similarPattern } from "../../src/runtime/office/database/values/patterns.ts";

test.each(["[A-B", "(a", "a{2"])("the malformed SIMILAR TO pattern %s is named as it was written", (pattern) => {
  expect(() => similarPattern(pattern)).toThrow(`The SIMILAR TO pattern '${pattern}' is malformed`);
});
