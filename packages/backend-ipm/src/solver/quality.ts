import type { ConicForm } from "../form/conic-form.ts";
import type { Scales } from "../form/equilibrate.ts";
import { dot, largest } from "../vectors.ts";
import type { Point, Residuals } from "./point.ts";

/** How good a point is as a solution, and as a proof that there is none. Errors are relative. */
export interface Quality {
  /** The two objectives of the conic form, before its scaling. */
  readonly primalObjective: number;
  readonly dualObjective: number;
  readonly primalError: number;
  readonly dualError: number;
  readonly gap: number;
  /** The largest of the last three. */
  readonly error: number;
  /** ‖Aᵀz‖ / −bᵀz. No feasible x has a 1-norm below its reciprocal. */
  readonly infeasibility: number;
  /** max(‖Ax + s‖, ‖Px‖) / −qᵀx, which says the same of the dual. */
  readonly unboundedness: number;
  /** Whether the miss is like the square of the gain, as along a tangent to a cone: then there is no exact ray. */
  readonly tangential: boolean;
}

/**
 * Each residual is measured against the terms that were summed into it, so a large entry in one row excuses
 * no other row. The absolute floor is 1, in the user's units or in the scaled ones, whichever is stricter.
 */
function feasibility(form: ConicForm, scales: Scales, point: Point, residuals: Residuals): [number, number] {
  const { a, b, q, n, m } = form;
  const { x, z, tau } = point;
  const terms = q.map((cost, j) => tau * Math.abs(cost) + Math.abs(residuals.curvature[j]));
  let primal = 0;
  for (let i = 0; i < m; i++) {
    let size = tau * (Math.abs(b[i]) + Math.min(1, scales.primal * scales.row[i]));
    for (let k = a.start[i]; k < a.start[i + 1]; k++) {
      size += Math.abs(a.value[k] * x[a.column[k]]);
      terms[a.column[k]] += Math.abs(a.value[k] * z[i]);
    }
    primal = Math.max(primal, Math.abs(residuals.primal[i]) / size);
  }
  let dual = 0;
  for (let j = 0; j < n; j++) {
    dual = Math.max(
      dual,
      Math.abs(residuals.dual[j]) / (terms[j] + tau * Math.min(1, scales.dual * scales.column[j])),
    );
  }
  return [primal, dual];
}

function rayError(miss: number, gain: number): number {
  return gain > 0 ? miss / gain : Number.POSITIVE_INFINITY;
}

export function assess(form: ConicForm, scales: Scales, point: Point, residuals: Residuals): Quality {
  const { x, s, z, tau } = point;
  const { curvature } = residuals;
  const unit = 1 / (scales.primal * scales.dual);
  const cost = dot(form.q, x);
  const price = dot(form.b, z);
  const quadratic = dot(x, curvature) / (2 * tau);
  const primalObjective = (unit * (cost + quadratic)) / tau;
  const dualObjective = (-unit * (price + quadratic)) / tau;
  const size = Math.max(Math.min(1, unit), Math.min(Math.abs(primalObjective), Math.abs(dualObjective)));
  const gap = Math.max(Math.abs(primalObjective - dualObjective), (unit * dot(s, z)) / tau ** 2) / size;
  const [primalError, dualError] = feasibility(form, scales, point, residuals);
  let dualMiss = 0;
  for (let j = 0; j < form.n; j++)
    dualMiss = Math.max(dualMiss, Math.abs(residuals.dual[j] - curvature[j] - tau * form.q[j]));
  let primalMiss = largest(curvature);
  for (let i = 0; i < form.m; i++)
    primalMiss = Math.max(primalMiss, Math.abs(residuals.primal[i] + tau * form.b[i]));
  return {
    primalObjective,
    dualObjective,
    primalError,
    dualError,
    gap,
    error: Math.max(primalError, dualError, gap),
    infeasibility: rayError(dualMiss, -price),
    unboundedness: rayError(primalMiss, -cost),
    tangential: primalMiss * largest(x) > 1e-4 * cost ** 2,
  };
}
