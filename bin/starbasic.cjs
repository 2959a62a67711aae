#!/usr/bin/env node
"use strict";
const { loadBundle, runInBundle } = require("./load-bundle.cjs");

const launcher = {
  version: () => require("../package.json").version,
  run: async (name, request, needsDeepStack) =>
    needsDeepStack
      ? require("./deep-stack.cjs").runWithDeepStack(`runner-${name}`, request)
      : runInBundle(`runner-${name}`, request),
};

loadBundle("cli")
  .main(process.argv.slice(2), launcher)
  .then((status) => (process.exitCode = status));
