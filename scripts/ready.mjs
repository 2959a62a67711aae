/** Installs and builds whatever is missing or out of date, so that a fresh clone needs only Node and npm. */
import { execSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const timeOf = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isBuilt() {
  const built = timeOf("dist/.built");
  const sources = ["src", "scripts/build"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => join(folder, path)),
  );
  return [...sources, "package.json"].every((path) => timeOf(path) <= built);
}

// Their output goes to standard error, so that `npm start --silent` prints only what the macro does.
const run = (command) => execSync(command, { stdio: ["ignore", process.stderr, process.stderr] });

if (!existsSync("node_modules/tsx")) run("npm ci --include=dev --no-audit --no-fund");
if (!isBuilt()) run("npm run build");
