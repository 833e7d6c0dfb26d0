import { type Cone, pull } from "../cones/cone.ts";
import type { KktSystem } from "../kkt/system.ts";
import type { Task } from "../pace.ts";
import { dot } from "../vectors.ts";
import { Newton } from "./newton.ts";
import { Point, Residuals } from "./point.ts";

const SHORTEST_STEP = 1e-5;
// Work on a cone with this many rows is long enough to pause after.
const LARGE_CONE = 2000;

/** Mehrotra's predictor-corrector steps, with Gondzio's further correctors, from the cones' identity. */
export class Stepper {
  readonly point: Point;
  readonly residuals: Residuals;
  readonly #cones: readonly Cone[];
  readonly #newton: Newton;
  readonly #degree: number;
  readonly #correctors: number;
  readonly #previous: Point;
  readonly #offset: Float64Array;
  #direction: Point;
  #trial: Point;

  /** Each step tries up to `correctors` further directions on the same factor. */
  constructor(system: KktSystem, correctors: number) {
    const { form } = system.layout;
    this.point = new Point(form);
    this.residuals = new Residuals(form);
    this.#cones = system.cones;
    this.#newton = new Newton(system, this.point, this.residuals);
    this.#degree = system.cones.reduce((sum, cone) => sum + cone.degree, 1);
    this.#correctors = correctors;
    this.#previous = new Point(form);
    this.#offset = new Float64Array(form.m);
    this.#direction = new Point(form);
    this.#trial = new Point(form);
  }

  *start(): Task {
    for (const cone of this.#cones) cone.identity(this.point.s);
    this.point.z.set(this.point.s);
    yield* this.#rescale();
  }

  *#eachCone(visit: (cone: Cone) => void): Task {
    const cones = this.#cones;
    const visitSome = (index: number): number => {
      for (const from = cones[index].start; index < cones.length && cones[index].start - from < LARGE_CONE; )
        visit(cones[index++]);
      return index;
    };
    for (let index = visitSome(0); index < cones.length; index = visitSome(index)) yield;
  }

  *#rescale(): Task<boolean> {
    const { s, z, tau, kappa } = this.point;
    let interior = tau > 0 && kappa > 0;
    yield* this.#eachCone((cone) => {
      interior &&= cone.rescale(s, z);
    });
    this.residuals.update(this.point);
    return interior;
  }

  /** The step along a direction that reaches the boundary. It is NaN if the direction is. */
  *#reach(direction: Point, sum?: number): Task<number> {
    let inverse = Math.max(0, -direction.tau / this.point.tau, -direction.kappa / this.point.kappa);
    yield* this.#eachCone((cone) => {
      inverse = Math.max(inverse, cone.inverseStep(direction.s, direction.z, sum));
    });
    return 1 / inverse;
  }

  /** Tries to lengthen the step by pulling the products that block it back towards the target. */
  *#recentre(reach: number, eta: number, target: number, cTau: number, goal: number): Task<number> {
    const { tau, kappa } = this.point;
    for (let round = 0; round < this.#correctors && reach < 0.9; round++) {
      const alpha = Math.min(1, 1.3 * reach + 0.2);
      yield* this.#eachCone((cone) => cone.recentre(alpha, target, this.#offset));
      cTau -= pull((tau + alpha * this.#direction.tau) * (kappa + alpha * this.#direction.kappa), target);
      yield* this.#newton.direction(eta, this.#offset, cTau, goal, this.#trial);
      const longer = yield* this.#reach(this.#trial);
      if (!(longer > 1.01 * reach)) break;
      [this.#direction, this.#trial, reach] = [this.#trial, this.#direction, longer];
    }
    return reach;
  }

  /** Takes one step and returns its length, or 0, with the point unchanged, if none can be taken. */
  *step(): Task<number> {
    const { tau, kappa } = this.point;
    const { dual, primal, complementarity } = this.residuals;
    const mu = complementarity / this.#degree;
    const goal = 1e-3 * Math.max(mu, Math.sqrt(dot(dual, dual) + dot(primal, primal)));
    const affine = this.#trial;
    yield* this.#newton.prepare();
    yield* this.#newton.direction(1, this.#newton.affineOffset, tau * kappa, 10 * goal, affine);
    const predicted = Math.min(1, yield* this.#reach(affine, -1));
    if (!(predicted > 0)) return 0;
    const sigma = (1 - predicted) ** 3;
    // After a short predictor, its second-order term says little about the step that will be taken.
    const weight = Math.min(1, 5 * predicted);
    const cTau = tau * kappa + weight * affine.tau * affine.kappa - sigma * mu;
    yield* this.#eachCone((cone) => cone.offset(sigma * mu, weight, this.#offset));
    yield* this.#newton.direction(1 - sigma, this.#offset, cTau, goal, this.#direction);
    let reach = yield* this.#reach(this.#direction);
    if (!(reach > 0)) return 0;
    reach = yield* this.#recentre(reach, 1 - sigma, sigma * mu, cTau, goal);
    return yield* this.#move(Math.min(1, (0.9 + 0.09 * Math.min(1, reach)) * reach));
  }

  /** Rounding can leave a point just outside a cone, and then a shorter step is tried. */
  *#move(length: number): Task<number> {
    this.#previous.set(this.point);
    for (let alpha = length; alpha > SHORTEST_STEP; alpha /= 3) {
      this.point.move(alpha, this.#direction);
      if (yield* this.#rescale()) return alpha;
      this.point.set(this.#previous);
    }
    return 0;
  }
}
