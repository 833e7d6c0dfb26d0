import type { Status } from "@spca/model";
import type { ConicForm } from "../form/conic-form.ts";
import type { Scales } from "../form/equilibrate.ts";
import type { Task } from "../pace.ts";
import { Point } from "./point.ts";
import { assess, type Quality } from "./quality.ts";
import type { Stepper } from "./stepper.ts";

/** When to stop, and whom to tell of each iteration. */
export interface Rules {
  readonly tolerance: number;
  readonly maxIterations: number;
  readonly report: (iteration: number, quality: Quality, step: number) => void;
}

// A ray must be this good whatever the tolerance, or the second figure once progress has ended.
const RAY_TOLERANCE = 1e-9;
const LOOSE_RAY_TOLERANCE = 1e-6;
const LOOSE_TOLERANCE = 1e-4;
// Iterations without progress before giving up, far from an answer and near one.
const PATIENCE = 20;
const FINAL_PATIENCE = 4;

/** How far a point is from either kind of answer. Both are usable from `LOOSE_TOLERANCE` down. */
function meritOf({ error, infeasibility, unboundedness }: Quality, { tau, kappa }: Point): number {
  const rayError = kappa < tau ? Infinity : Math.min(infeasibility, unboundedness);
  return Math.min(error, (rayError * LOOSE_TOLERANCE) / LOOSE_RAY_TOLERANCE);
}

/** Counts iterations without progress. Far from an answer, a fall in complementarity is progress too. */
class StallWatch {
  #merit = Infinity;
  #complementarity = Infinity;
  #near = false;
  #idle = 0;

  hasStalled(merit: number, complementarity: number): boolean {
    this.#near ||= merit <= LOOSE_TOLERANCE;
    this.#idle++;
    if (merit < 0.8 * this.#merit) {
      this.#merit = merit;
      this.#idle = 0;
    }
    if (!this.#near && complementarity < 0.5 * this.#complementarity && complementarity > 1e-30) {
      this.#complementarity = complementarity;
      this.#idle = 0;
    }
    return this.#idle >= (this.#near ? FINAL_PATIENCE : PATIENCE);
  }
}

/** The iteration, and the point that it has to show whenever it is stopped. */
export class Run {
  readonly kept: Point;
  quality: Quality | undefined;
  iterations = 0;
  readonly form: ConicForm;
  readonly scales: Scales;
  readonly #rules: Rules;

  constructor(form: ConicForm, scales: Scales, rules: Rules) {
    this.kept = new Point(form);
    this.form = form;
    this.scales = scales;
    this.#rules = rules;
  }

  /** The status that the kept point earns at these tolerances. A ray counts only once κ has overtaken τ. */
  #verdict(
    tolerance: number,
    rayTolerance: number,
  ): "optimal" | "infeasible" | "infeasible-or-unbounded" | undefined {
    if (!this.quality) return undefined;
    if (this.quality.error <= tolerance) return "optimal";
    if (this.kept.kappa < this.kept.tau) return undefined;
    if (this.quality.infeasibility <= rayTolerance) return "infeasible";
    return this.quality.unboundedness <= rayTolerance ? "infeasible-or-unbounded" : undefined;
  }

  *iterate(stepper: Stepper): Task<Status> {
    const { tolerance, maxIterations, report } = this.#rules;
    const { point, residuals } = stepper;
    const watch = new StallWatch();
    let best = Infinity;
    yield* stepper.start();
    for (let step = 0; ; this.iterations++) {
      const quality = assess(this.form, this.scales, point, residuals);
      const merit = meritOf(quality, point);
      if (Number.isNaN(merit)) break;
      report(this.iterations, quality, step);
      // Far from an answer the errors need not fall, and the latest point is the one to show.
      if (merit < best || best > LOOSE_TOLERANCE) {
        this.kept.set(point);
        this.quality = quality;
        best = merit;
      }
      const verdict = this.#verdict(tolerance, RAY_TOLERANCE);
      if (verdict) return verdict;
      if (this.iterations >= maxIterations) return "iteration-limit";
      if (watch.hasStalled(merit, residuals.complementarity)) break;
      yield;
      step = yield* stepper.step();
      if (step === 0) break;
    }
    const verdict = this.#verdict(LOOSE_TOLERANCE, LOOSE_RAY_TOLERANCE);
    return verdict === "optimal" ? "almost-optimal" : (verdict ?? "numerical-error");
  }
}
