import type { Backend, BackendOptions, Conflict, Problem, Result } from "@spca/model";
import { type IpmSettings, SETS, type Settings, withDefaults } from "./settings.ts";
import { solveEmbedding } from "./solver/solve.ts";

/** Two sides that cross share one multiplier, so no ray can show it. */
function crossedSides({ variables, linear }: Problem): Conflict | undefined {
  const [variable, index] = [variables, linear].map(({ lower, upper }) =>
    lower.findIndex((side, i) => side > upper[i] || side === Infinity || upper[i] === -Infinity),
  );
  if (variable >= 0) return { variables: [variable], constraints: [] };
  return index >= 0 ? { variables: [], constraints: [{ set: "linear", index }] } : undefined;
}

/**
 * An improving ray means unboundedness only if there is a feasible point, and a breakdown may hide
 * infeasibility. A second solve with no objective settles both.
 */
async function solve(problem: Problem, options: BackendOptions, settings: Settings): Promise<Result> {
  const began = performance.now();
  const conflict = crossedSides(problem);
  if (conflict) return { status: "infeasible", conflict, iterations: 0 };
  const result = await solveEmbedding(problem, options, settings, began);
  const hasRay = result.status === "infeasible-or-unbounded";
  if (!hasRay && result.status !== "numerical-error") return result;
  const quadratic = { first: new Int32Array(), second: new Int32Array(), value: new Float64Array() };
  const objective = { ...problem.objective, linear: new Float64Array(problem.variables.count), quadratic };
  const check = await solveEmbedding(
    { ...problem, objective },
    { ...options, onProgress: undefined },
    settings,
    began,
  );
  const iterations = (result.iterations ?? 0) + (check.iterations ?? 0);
  if (check.status === "infeasible") return { ...check, iterations };
  const feasible = check.status === "optimal" || check.status === "almost-optimal";
  return { ...result, status: hasRay && feasible ? "unbounded" : result.status, iterations };
}

/**
 * A primal-dual interior-point solver for linear, second-order and PSD constraints and convex quadratic
 * objectives. It takes no starting point. A model too large for memory is refused with an `InputError`.
 */
export function ipm(settings: IpmSettings = {}): Backend {
  const complete = withDefaults(settings);
  return {
    name: "ipm",
    sets: SETS,
    solve: (problem, options) => solve(problem, options, complete),
  };
}
