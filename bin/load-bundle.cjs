"use strict";
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const folder = join(__dirname, "../dist/command");

function readCache(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/**
 * Loads a bundle with the engine's compiled code for it, which is most of a short run's time. A run with
 * STARBASIC_WRITE_CACHE set leaves that code behind, as the build's last step does; another Node ignores it.
 */
exports.loadBundle = function loadBundle(name) {
  const filename = join(folder, `${name}.js`);
  const cachePath = join(folder, `${name}.cache`);
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: readCache(cachePath) });
  if (process.env.STARBASIC_WRITE_CACHE) process.on("exit", () => writeFileSync(cachePath, script.createCachedData()));
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, filename, folder);
  return bundle.exports;
};
