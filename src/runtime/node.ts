/** `starbasic/runtime` as Node gets it: the same, with the Node host in place. */
import { setDefaultHost } from "./host/current.ts";
import { createNodeHost } from "./host/node/node-host.ts";
import { describeValues } from "./interop/node/describe-values.ts";

export * from "./index.ts";
export { createNodeHost, type NodeHostOptions } from "./host/node/node-host.ts";

setDefaultHost(createNodeHost);
describeValues();
