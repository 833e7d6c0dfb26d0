// glpk.js takes no hooks. But it prints with `console.log` and reads `Date.now`, and in this worker both are ours.
import type { SolverRun } from "@spca/model/threads";
import createGlpk, { type GLPK, type LP, type Options, type Result } from "glpk.js/node";
import type { Log } from "./log.ts";
import { strengthenSearch, withMemory } from "./search.ts";

/** The loaded solver. */
export interface NativeGlpk {
  readonly glpk: GLPK;
  /** Solves within the run's limits. Undefined if GLPK aborted, after which it cannot be used again. */
  solve(program: LP, options: Options, run: SolverRun, log: Log): Result["result"] | undefined;
  /** Whether it has aborted, or has held a problem large enough to have grown its memory much. */
  spent(): boolean;
}

/** The limit that GLPK is given, in seconds, near the most that it can hold. `Infinity` would stop it at once. */
const distantLimit = 2e6;

export async function loadGlpk(): Promise<NativeGlpk> {
  let spent = false;
  let onLine: ((line: string) => void) | undefined;
  console.log = (line: string) => onLine?.(line);
  console.error = console.log;
  const [glpk, memory] = await withMemory(createGlpk);
  const realNow = Date.now;
  return {
    glpk,
    spent: () => spent,
    solve(program, options, run, log) {
      onLine = (line) => {
        // Cover cuts abort on a problem that presolve has left without columns.
        if (memory && line.startsWith("Integer optimization begins") && log.columns > 0)
          strengthenSearch(memory, 1000 * distantLimit);
        log.read(line);
      };
      spent ||= program.subjectTo.reduce((terms, row) => terms + row.vars.length, 0) > 1e6;
      // Once it is time to stop, each reading is a whole limit later than the last, which ends every phase.
      let jump = 0;
      Date.now = () => {
        if (run.cancelled() || run.secondsLeft() <= 0) jump += 1000 * distantLimit;
        return realNow() + jump;
      };
      try {
        return glpk.solve(program, { ...options, msglev: glpk.GLP_MSG_ALL, tmlim: distantLimit }).result;
      } catch (error) {
        if (!(error instanceof WebAssembly.RuntimeError)) throw error;
        spent = true;
        return undefined;
      } finally {
        Date.now = realNow;
      }
    },
  };
}
