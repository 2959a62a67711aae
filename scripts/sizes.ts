/** Prints the size of each sample's bundle, minified and gzipped, with the runtime. Fails if one is over its limit. */
import { build } from "esbuild";
import { gzipSync } from "node:zlib";
import starbasic from "starbasic/esbuild";

const LIMITS = { "arithmetic/Arithmetic.bas": 10_000, "dates/Dates.bas": 30_000 };

for (const [sample, limit] of Object.entries(LIMITS)) {
  const { outputFiles } = await build({
    entryPoints: [`scripts/sizes/${sample}`],
    plugins: [starbasic()],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const { contents } = outputFiles[0]!;
  const size = gzipSync(contents).length;
  console.log(`${sample}: ${contents.length} bytes minified, ${size} gzipped (limit ${limit})`);
  if (size > limit) process.exitCode = 1;
}
