import { runBasic } from "../support/run-basic.ts";

test.each([
  ["a module", " ".repeat(20_000_000), /20,?000,?000/],
  ["brackets", `x = ${"(".repeat(100_000)}1${")".repeat(100_000)}`, /200/],
  ["blocks", `${"Do\n".repeat(5000)}${"Loop\n".repeat(5000)}`, /200/],
  ["an array", "Dim a(10000, 10000)", /at most 100000000 elements/],
  ["GoSub", "again:\nGoSub again", /error 28\b/],
  ["recursion", "Main", /error 28\b/],
])("Basic names its limit on %s", (_name, body, message) => {
  expect(runBasic(`Sub Main\n${body}\nEnd Sub`).problem?.slice(0, 2000)).toMatch(message);
});
