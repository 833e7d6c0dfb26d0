import { addCurvature, type ConicForm } from "../form/conic-form.ts";
import { addRow, addScaled, dot, rowTimes } from "../vectors.ts";

/**
 * A point, or a direction, of the homogeneous embedding
 *
 *     Px + Aᵀz + qτ = 0,   Ax + s − bτ = 0,   κ + qᵀx + bᵀz + xᵀPx/τ = 0,   s ∈ K, z ∈ K*, τ, κ ≥ 0.
 *
 * With τ > 0, (x, s, z)/τ is optimal. With κ > 0, z or x is a ray that proves there is no optimum.
 */
export class Point {
  readonly x: Float64Array;
  readonly s: Float64Array;
  readonly z: Float64Array;
  tau = 1;
  kappa = 1;

  constructor({ n, m }: ConicForm) {
    this.x = new Float64Array(n);
    this.s = new Float64Array(m);
    this.z = new Float64Array(m);
  }

  set(other: Point): void {
    this.x.set(other.x);
    this.s.set(other.s);
    this.z.set(other.z);
    this.tau = other.tau;
    this.kappa = other.kappa;
  }

  move(alpha: number, direction: Point): void {
    addScaled(this.x, alpha, direction.x);
    addScaled(this.s, alpha, direction.s);
    addScaled(this.z, alpha, direction.z);
    this.tau += alpha * direction.tau;
    this.kappa += alpha * direction.kappa;
  }
}

/** How far a point is from solving the embedding. */
export class Residuals {
  /** Px + Aᵀz + qτ. */
  readonly dual: Float64Array;
  /** Ax + s − bτ. */
  readonly primal: Float64Array;
  /** Px. */
  readonly curvature: Float64Array;
  /** sᵀz + τκ. */
  complementarity = 0;
  readonly #form: ConicForm;

  constructor(form: ConicForm) {
    this.#form = form;
    this.dual = new Float64Array(form.n);
    this.primal = new Float64Array(form.m);
    this.curvature = new Float64Array(form.n);
  }

  update({ x, s, z, tau, kappa }: Point): void {
    const { a, b, p, q, m } = this.#form;
    addCurvature(this.curvature.fill(0), 1, p, x);
    this.dual.set(this.curvature);
    addScaled(this.dual, tau, q);
    for (let i = 0; i < m; i++) {
      addRow(this.dual, z[i], a, i);
      this.primal[i] = rowTimes(a, i, x) + s[i] - b[i] * tau;
    }
    this.complementarity = dot(s, z) + tau * kappa;
  }
}
