#!/usr/bin/env node
"use strict";
const { loadBundle } = require("./load-bundle.cjs");

process.exitCode = loadBundle("cli").main(process.argv.slice(2), {
  version: () => require("../package.json").version,
  loadRunner: (name) => loadBundle(`runner-${name}`).run,
});
