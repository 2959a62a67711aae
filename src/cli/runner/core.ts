/** The runner for a program that uses no UNO, which starts sooner without it. */
import * as core from "../../runtime/index.ts";
import { type Runner, runProgram } from "./run-program.ts";

export const run: Runner = (request, surroundings) =>
  runProgram(request, surroundings, { parts: { "starbasic/runtime": core } });
