"use strict";
// A thread's stack cannot grow once it runs, so a program that recurses gets a thread with a larger one.
const { isMainThread, parentPort, Worker, workerData } = require("node:worker_threads");

/** Room for about 350,000 calls of a small procedure. */
const STACK_MEGABYTES = 32;

exports.runWithDeepStack = (bundle, request) =>
  new Promise((resolve, reject) => {
    const resourceLimits = { stackSizeMb: STACK_MEGABYTES };
    new Worker(__filename, { workerData: { bundle, request }, resourceLimits })
      .on("message", resolve)
      .on("error", reject);
  });

if (!isMainThread && require.main === module) {
  parentPort.postMessage(require("./load-bundle.cjs").runInBundle(workerData.bundle, workerData.request));
}
