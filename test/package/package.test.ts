/** The package as users get it. These tests install from the npm registry. */
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Project } from "../integrations/project.ts";

jest.setTimeout(600_000);

const INSTALL = ["install", "--no-audit", "--no-fund", "--prefer-offline"];
const tool = (name: string): string => resolve("node_modules/.bin", name);

/** The checkout's files as they stand, without what is built or installed. */
function copyOfCheckout(): Project {
  const copy = new Project({}, []);
  const files = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    encoding: "utf8",
  });
  for (const file of files.split("\0").filter((path) => existsSync(path))) cpSync(file, copy.path(file));
  return copy;
}

let clone: Project;
let started: string;
let tarball: string;

beforeAll(() => {
  clone = copyOfCheckout();
  started = clone.output("npm", ["start", "--silent"]);
  const store = new Project({}, []);
  clone.output("npm", ["pack", "--pack-destination", store.folder]);
  tarball = store.path(readdirSync(store.folder)[0]!);
});

function installedExample(name: string): Project {
  const project = new Project({}, []);
  cpSync(clone.path(`examples/${name}`), project.folder, { recursive: true });
  project.write("package.json", project.read("package.json").replace("file:../..", `file:${tarball}`));
  project.output("npm", INSTALL);
  return project;
}

test("npm start works in a fresh clone", () => {
  expect(started).toContain("Total with tax");
});

test("publint and attw find nothing wrong", () => {
  expect(clone.output(tool("publint"), ["run", "--strict", tarball])).toContain("All good");
  // The integrations are ES modules, which every supported Node can also `require`.
  const rules = ["--ignore-rules", "cjs-resolves-to-esm"];
  expect(clone.run(tool("attw"), [tarball, ...rules])).toMatchObject({ status: 0 });
});

test("the library example is called from TypeScript", () => {
  expect(installedExample("library").output("npm", ["start", "--silent"])).toBe(
    "Net 40, tax 8\nAda owes 48\nEach pays 9, and 3 is left\nError 11 in Tax, line 27: Division by zero.\n",
  );
});

test("the Vite example builds", () => {
  const project = installedExample("vite-app");
  project.output("npm", ["run", "build"]);
  const script = readdirSync(project.path("dist/assets")).find((name) => name.endsWith(".js"));
  expect(project.read(`dist/assets/${script}`)).toContain("instalments of");
});

test("the Jest example passes, and reports the line that it does not cover", () => {
  expect(installedExample("jest-project").output("npm", ["test"])).toMatch(/Orders\.bas .*\| 3 *\n/);
});

test("it installs from a git URL", () => {
  const git = (...args: string[]): string =>
    clone.output("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args]);
  git("init");
  git("add", ".");
  git("commit", "--message", "Copy the checkout");
  const project = new Project({ "package.json": "{}", "Main.bas": "Sub Main\n  MsgBox 6 * 7\nEnd Sub" }, []);
  project.output("npm", [...INSTALL, `git+${pathToFileURL(clone.folder).href}`]);
  expect(project.output(project.path("node_modules/.bin/starbasic"), ["run", "Main.bas"])).toBe("42\n");
});
