"use strict";
const { accessSync, constants, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const folder = join(__dirname, "../dist/command");

function succeeds(action) {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Other runs may be reading the cache, so it is replaced in one step. A run that cannot write it loses only time. */
function saveCache(path, script) {
  const draft = `${path}.${process.pid}`;
  succeeds(() => {
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, path);
  });
}

/** Set once this run is to leave a cache behind. The engine's flags must then stay as they are, for they are part of it. */
exports.isCaching = false;

/**
 * Loads a bundle with the engine's compiled code for it, which is most of a short run's time. The build leaves that
 * code behind for its own Node; the first run under any other does the same, if it may.
 */
function load(name, mayCache) {
  const filename = join(folder, `${name}.js`);
  const cachePath = join(folder, `${name}.cache`);
  let cachedData;
  succeeds(() => (cachedData = readFileSync(cachePath)));
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const isStale = !cachedData || script.cachedDataRejected || process.env.STARBASIC_WRITE_CACHE;
  if (mayCache && isStale && process.execArgv.length === 0 && succeeds(() => accessSync(folder, constants.W_OK))) {
    exports.isCaching = true;
    process.on("exit", () => saveCache(cachePath, script));
  }
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, filename, folder);
  return bundle.exports;
}

const bundles = new Map();

exports.loadBundle = function loadBundle(name, { mayCache = true } = {}) {
  if (!bundles.has(name)) bundles.set(name, load(name, mayCache));
  return bundles.get(name);
};

exports.runInBundle = function runInBundle(name, request) {
  const { run } = exports.loadBundle(name);
  // By the time that a macro needs the compiler, the engine's flags have changed.
  const compileInserted = (...args) => exports.loadBundle("cli", { mayCache: false }).compileInserted(...args);
  return run(request, { ownsProcess: !exports.isCaching, compileInserted });
};
