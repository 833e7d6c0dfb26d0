// HiGHS's active-set method cannot be taken at its word. It adds ½ρ‖x‖² to the objective, so it calls unbounded
// problems solved; and on a singular Hessian it sometimes cycles, fails, or calls a wrong point optimal.
import type { Result, SparseRows } from "@spca/model";
import type { SolverRun } from "@spca/model/threads";
import type { Model } from "highs";
import { explainInfeasibility } from "./conflict.ts";
import { infoOf, passTask, type Task } from "./load.ts";
import { objectiveAt, optimalityError } from "./optimality.ts";
import { runModel } from "./run.ts";

const leastWeight = 1e-7;
const mostRounds = 30;
const accuracy = { optimal: 1e-6, almost: 1e-4 };

/**
 * The proximal point method: minimise the objective plus ½ρ‖x − centre‖², and move the centre there, until the
 * optimality conditions of the problem itself hold. One round usually does. A round that fails raises ρ.
 */
export function solveQuadratic(model: Model, task: Task, run: SolverRun): Result {
  const { variables, linear, settings } = task;
  // HiGHS solves a problem without rows wrongly, so there is always this one, which binds nothing.
  const padded = { ...task, linear: withRows(linear, firstVariable, -Infinity, Infinity) };
  const limited = "qp_iteration_limit" in settings;
  if (!limited)
    model.options.set("qp_iteration_limit", Math.min(1e9, 1000 + 50 * (variables.count + linear.count)));
  let centre: Float64Array = new Float64Array(variables.count);
  let best: Omit<Result, "status"> & { error: number } = { error: Infinity };
  let iterations = 0;
  const finish = (status: Result["status"]): Result => {
    const bound = status === "optimal" && best.primal ? objectiveAt(task, best.primal) : undefined;
    return { status, iterations, primal: best.primal, duals: best.duals, bound };
  };
  for (let round = 0, weight = leastWeight; round < mostRounds && weight < 1e9; round++) {
    const cost = task.cost.map((entry, j) => entry - weight * centre[j]);
    passTask(model, { ...padded, cost });
    model.options.set("qp_regularization_value", weight);
    const status = runModel(model, run, false);
    iterations += Math.max(0, infoOf(model, "qp_iteration_count") ?? 0);
    if (status === "infeasible") return { status, iterations, ...explainInfeasibility(model, task, run) };
    const point = pointOf(model, task);
    if (point && point.error < best.error) best = point;
    if (best.error <= accuracy.optimal) return finish("optimal");
    if (run.cancelled()) return finish("cancelled");
    if (status === "time-limit" || (status === "iteration-limit" && limited)) return finish(status);
    if (round === 0 && hasImprovingRay(model, task, run))
      return { status: "infeasible-or-unbounded", iterations };
    const shifted = point && cost.map((entry, j) => entry + weight * point.primal[j]);
    if (
      shifted &&
      optimalityError({ ...task, cost: shifted }, point.primal, point.duals.linear) <= accuracy.almost
    ) {
      centre = point.primal;
      weight = Math.max(weight / 10, leastWeight);
    } else weight *= 100;
  }
  return finish(best.error <= accuracy.almost ? "almost-optimal" : "numerical-error");
}

/** HiGHS's last point, if it is feasible. */
function pointOf(model: Model, task: Task) {
  const solution = infoOf(model, "primal_solution_status") === 2 ? model.raw.getSolution().value : undefined;
  if (solution === undefined) return undefined;
  const [primal, linear] = [solution.colValue, solution.rowDual.slice(0, task.linear.count)];
  return { primal, duals: { linear }, error: optimalityError(task, primal, linear) };
}

/** Whether some direction d lowers the objective for ever: cost · d < 0 and Hessian · d = 0, with no side in its way. */
function hasImprovingRay(model: Model, task: Task, run: SolverRun): boolean {
  const { variables, linear, hessian, cost } = task;
  const open = (sides: Float64Array, reach: number): Float64Array =>
    sides.map((side) => (Number.isFinite(side) ? 0 : Math.sign(side) * reach));
  const rows = { ...linear, lower: open(linear.lower, Infinity), upper: open(linear.upper, Infinity) };
  passTask(model, {
    ...task,
    constant: 0,
    hessian: undefined,
    variables: { ...variables, lower: open(variables.lower, 1), upper: open(variables.upper, 1) },
    linear: hessian ? withRows(rows, normalised(hessian), 0, 0) : rows,
  });
  const scale = cost.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  const status = runModel(model, { ...run, report: undefined }, false);
  return status === "optimal" && model.getObjectiveValue() < -1e-6 * scale;
}

/** Each row over its largest entry, so that a slight curvature does not pass for none. */
function normalised({ start, column, value }: SparseRows): SparseRows {
  const scaled = value.slice();
  for (let i = 0; i + 1 < start.length; i++) {
    const row = scaled.subarray(start[i], start[i + 1]);
    const largest = row.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
    row.set(row.map((entry) => entry / largest));
  }
  return { start, column, value: scaled };
}

const firstVariable: SparseRows = {
  start: Int32Array.of(0, 1),
  column: Int32Array.of(0),
  value: Float64Array.of(1),
};

function withRows(linear: Task["linear"], more: SparseRows, lower: number, upper: number): Task["linear"] {
  const { start, column, value } = linear.rows;
  const added = more.start.length - 1;
  const extended = (sides: Float64Array, side: number): Float64Array =>
    Float64Array.from([...sides, ...new Float64Array(added).fill(side)]);
  return {
    count: linear.count + added,
    rows: {
      start: Int32Array.from([...start, ...more.start.subarray(1).map((offset) => offset + value.length)]),
      column: Int32Array.from([...column, ...more.column]),
      value: Float64Array.from([...value, ...more.value]),
    },
    lower: extended(linear.lower, lower),
    upper: extended(linear.upper, upper),
  };
}
