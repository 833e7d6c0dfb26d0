import type { Problem, Progress, Result, Status } from "@spca/model";
import { type ConicForm, toDuals } from "../form/conic-form.ts";
import { dot } from "../vectors.ts";
import type { Quality } from "./quality.ts";
import type { Run } from "./run.ts";

function inUserTerms({ objective }: Problem, value: number): number {
  return objective.constant + (objective.sense === "minimize" ? value : -value);
}

function logLine(problem: Problem, iteration: number, quality: Quality, step: number): string {
  const [primal, dual] = [quality.primalObjective, quality.dualObjective].map((value) =>
    inUserTerms(problem, value).toExponential(7).padStart(14),
  );
  const errors = [quality.primalError, quality.dualError].map((error) => error.toExponential(1)).join(" ");
  return `${String(iteration).padStart(3)}  primal ${primal}  dual ${dual}  gap ${quality.gap.toExponential(1)}  residuals ${errors}  step ${step.toFixed(2)}`;
}

/** The dual objective is a bound only as far as the multipliers are feasible. */
function boundAt(problem: Problem, quality: Quality | undefined, tolerance: number): number | undefined {
  return quality && quality.dualError <= tolerance ? inUserTerms(problem, quality.dualObjective) : undefined;
}

export function toProgress(
  problem: Problem,
  iterations: number,
  quality: Quality,
  step: number,
  tolerance: number,
): Omit<Progress, "seconds"> {
  return {
    iterations,
    objective: inUserTerms(problem, quality.primalObjective),
    bound: boundAt(problem, quality, tolerance),
    message: logLine(problem, iterations, quality, step),
  };
}

/** The result of a solve that was stopped before it had an iterate. */
export function atOrigin(problem: Problem, form: ConicForm, status: Status): Result {
  const duals = toDuals(problem, form, new Float64Array(form.m));
  return { status, primal: new Float64Array(form.n), duals, iterations: 0 };
}

/** A result, and whether its improving ray is only a tangent to a cone. */
export type Answer = Result & { readonly tangential?: boolean | undefined };

/** The run's point or ray, with the scaling undone. */
export function toResult(problem: Problem, run: Run, status: Status, tolerance: number): Answer {
  const { form, scales, kept, quality, iterations } = run;
  if (status === "infeasible-or-unbounded") return { status, iterations, tangential: quality?.tangential };
  // A ray is scaled so that it misses feasibility by 1.
  const divisor = status === "infeasible" ? -dot(form.b, kept.z) / scales.primal : scales.dual * kept.tau;
  const z = kept.z.map((entry, i) => (entry * scales.row[i]) / divisor);
  const duals = toDuals(problem, form, z);
  if (status === "infeasible") return { status, duals, iterations };
  const primal = kept.x.map((entry, j) => (entry * scales.column[j]) / (scales.primal * kept.tau));
  const bound = boundAt(problem, quality, status === "almost-optimal" ? Infinity : tolerance);
  return { status, primal, duals, iterations, bound };
}
