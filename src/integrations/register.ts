/** `node --import starbasic/register app.mjs` lets the application import Basic files. */
import { register } from "node:module";
import { delimiter } from "node:path";
import type { Options } from "./programs.ts";

const { STARBASIC_LIBRARY, STARBASIC_ENCODING } = process.env;
const data: Options = {
  library: STARBASIC_LIBRARY?.split(delimiter).filter((path) => path !== ""),
  encoding: STARBASIC_ENCODING,
};

process.setSourceMapsEnabled(true);
register("./hooks.js", import.meta.url, { data });
