import type { Result, Status } from "@spca/model";
import type { SolverRun, SolverTask } from "@spca/model/threads";
import type { GlpkSettings } from "./backend.ts";
import { Log } from "./log.ts";
import type { NativeGlpk } from "./native.ts";
import { columnName, programOf, rowName } from "./program.ts";

export function solveTask(native: NativeGlpk, task: SolverTask<GlpkSettings>, run: SolverRun): Result {
  const { glpk } = native;
  const { variables, linear } = task;
  const integer = variables.integer.includes(1);
  // Without presolve, branching expects a solved relaxation, which glpk.js does not give it.
  const options = { presol: integer || (task.settings.presolve ?? true), mipgap: task.gap };
  const log = new Log(run);
  const answer = native.solve(programOf(glpk, task), options, run, log);
  const solved = answer?.status === glpk.GLP_OPT;
  const status = solved ? "optimal" : statusOf(log, run);
  const outcome = { status, iterations: log.iterations, nodes: log.nodes };
  if (status === "infeasible" || status === "infeasible-or-unbounded") return outcome;
  if (!solved && answer?.status !== glpk.GLP_FEAS) return { ...outcome, bound: log.bound };
  const { vars, dual, z } = answer;
  return {
    ...outcome,
    primal: variables.lower.map((_, j) => vars[columnName(j)]),
    duals: dual && { linear: linear.lower.map((_, i) => dual[rowName(i)]) },
    bound: solved ? z : log.bound && Math.min(log.bound, z),
  };
}

function statusOf({ verdict = "numerical-error" }: Log, run: SolverRun): Status {
  return verdict === "time-limit" && run.cancelled() ? "cancelled" : verdict;
}
