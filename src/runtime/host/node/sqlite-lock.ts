/**
 * The engine locks a file by making a folder beside it, which a killed process leaves behind. A second file names the
 * owner, so that such a lock can be told from a live one.
 */
import * as fs from "node:fs";
import { hostname } from "node:os";
import { sleep } from "../sleep.ts";
import { systemCode } from "./system-errors.ts";

const PATIENCE_MILLISECONDS = 2000;
const PAUSE_MILLISECONDS = 50;
/** Tells this run from an earlier process that had the same number. */
const started = (): string => String(Math.round(performance.timeOrigin / 1000));

/** The engine follows links, and the permissions have been checked for the database alone. */
export function refuseLinks(path: string): void {
  for (const ending of ["", "-wal", "-journal", ".lock", ".owner"]) {
    if (fs.lstatSync(path + ending, { throwIfNoEntry: false })?.isSymbolicLink()) {
      throw new Error(`${path}${ending} is a link, where the database needs a file of its own; remove it.`);
    }
  }
}

function isAlive(owner: string): boolean {
  const [id = "", time, machine] = owner.split(" ");
  // An empty file is one that its owner is just writing.
  if (machine !== hostname() || !/^[1-9]\d*$/.test(id)) return true;
  if (+id === process.pid) return time === started();
  try {
    return process.kill(+id, 0);
  } catch (thrown) {
    return systemCode(thrown) !== "ESRCH";
  }
}

/** Undefined if the lock has been taken, and otherwise its owner. */
function tryLock(path: string): string | undefined {
  try {
    fs.writeFileSync(`${path}.owner`, `${process.pid} ${started()} ${hostname()}`, { flag: "wx" });
    return undefined;
  } catch (thrown) {
    if (systemCode(thrown) !== "EEXIST") throw thrown;
  }
  try {
    const owner = fs.readFileSync(`${path}.owner`, "utf8");
    if (isAlive(owner)) return owner;
    if (fs.existsSync(`${path}.lock`)) fs.rmdirSync(`${path}.lock`);
    fs.unlinkSync(`${path}.owner`);
  } catch (thrown) {
    if (systemCode(thrown) !== "ENOENT") throw thrown;
  }
  return tryLock(path);
}

/** Gives the function that unlocks. */
export function lock(path: string): () => void {
  refuseLinks(path);
  for (let waited = 0, owner; (owner = tryLock(path)) !== undefined; waited += PAUSE_MILLISECONDS) {
    if (waited >= PATIENCE_MILLISECONDS) {
      throw new Error(`${path} is in use by process ${owner.split(" ")[0]}. If that has ended, remove ${path}.owner.`);
    }
    sleep(PAUSE_MILLISECONDS);
  }
  return () => fs.rmSync(`${path}.owner`, { force: true });
}
