import {
  type ConeConstraints,
  coneValue,
  type Duals,
  type Problem,
  type Row,
  triangleIndex,
  triangleOrder,
} from "@spca/model";
import { type Eigenpair, eigenpairs } from "../matrices.ts";
import { nothing, RowList, rowOf } from "../rows.ts";

/** qᵀXq ≥ 0, for the matrix X of one cone. */
interface Cut {
  readonly cone: number;
  readonly q: ArrayLike<number>;
  readonly row: Row & { readonly constant: number };
  /** The solves since it last had a multiplier. */
  idle: number;
}

const LARGEST_PAIRED_ORDER = 10;
const LONGEST_IDLE = 20;

const spectrum = (triangle: Float64Array): Eigenpair[] =>
  eigenpairs(triangleOrder(triangle.length), (i, j) => triangle[triangleIndex(i, j)]);

/**
 * Linear rows that stand for PSD cones. Their multipliers add up to multipliers of the cones, so a bound can be
 * certified on the cones themselves, whatever the rounding in the rows.
 */
export class CutPool {
  readonly #cones: ConeConstraints;
  readonly #seeds: number;
  #cuts: Cut[] = [];

  constructor(cones: ConeConstraints) {
    this.#cones = cones;
    for (let c = 0; c < cones.count; c++) {
      const length = triangleOrder(cones.start[c + 1] - cones.start[c]);
      const seed = (i: number, j: number, sign: number): void =>
        this.#add(
          c,
          Float64Array.from({ length }, (_, k) => (k === i ? 1 : k === j ? sign : 0)),
        );
      for (let i = 0; i < length; i++) {
        seed(i, i, 0);
        if (length <= LARGEST_PAIRED_ORDER)
          for (let j = 0; j < i; j++) for (const sign of [1, -1]) seed(i, j, sign);
      }
    }
    this.#seeds = this.#cuts.length;
  }

  /** The problem with the cuts, as its last rows, in the place of its PSD cones. */
  linearize(problem: Problem): Problem {
    const list = new RowList();
    for (const { row } of this.#cuts) {
      list.terms(row);
      list.end(-row.constant);
    }
    return { ...problem, psd: nothing.psd, linear: list.after(problem.linear) };
  }

  /** The multipliers of the problem, from those of its linearisation. */
  recoverDuals(duals: Duals): Duals {
    const { linear = new Float64Array(this.#cuts.length) } = duals;
    const first = linear.length - this.#cuts.length;
    const psd = new Float64Array(this.#cones.constant.length);
    for (const [k, cut] of this.#cuts.entries()) {
      const [weight, { q }] = [linear[first + k], cut];
      cut.idle = weight > 0 ? 0 : cut.idle + 1;
      if (!(weight > 0)) continue;
      let entry = this.#cones.start[cut.cone];
      for (let i = 0; i < q.length; i++) for (let j = 0; j <= i; j++) psd[entry++] += weight * q[i] * q[j];
    }
    return { ...duals, linear: linear.subarray(0, first), psd };
  }

  /** Cuts x off from every cone that it misses by more than the tolerance. Returns whether there was one. */
  separate(x: Float64Array, tolerance: number): boolean {
    const before = this.#cuts.length;
    for (let c = 0; c < this.#cones.count; c++) {
      const pairs = spectrum(coneValue(this.#cones, c, x));
      const noise = 1e-13 * Math.abs(pairs[0]?.value ?? 0);
      for (const { value, vector } of pairs) if (value < -tolerance - noise) this.#add(c, vector);
    }
    return this.#cuts.length > before;
  }

  /** Adds the cuts that hold an optimum in place: from the multipliers of the first cones, and tangents to the rest. */
  support(x: Float64Array | undefined, multipliers: Float64Array = new Float64Array()): void {
    const { start, count } = this.#cones;
    for (let c = 0; c < count; c++)
      if (start[c] < multipliers.length) {
        const pairs = spectrum(multipliers.subarray(start[c], start[c + 1]));
        for (const { value, vector } of pairs)
          if (value > 1e-7 * Math.max(1, pairs[0].value)) this.#add(c, vector);
      } else if (x) {
        const lowest = spectrum(coneValue(this.#cones, c, x)).at(-1);
        if (lowest) this.#add(c, lowest.vector);
      }
  }

  /** Drops the cuts that have long been idle, once they are many. Returns whether it did. */
  purge(): boolean {
    const kept = this.#cuts.filter((cut, k) => k < this.#seeds || cut.idle < LONGEST_IDLE);
    if (kept.length > 0.7 * this.#cuts.length) return false;
    this.#cuts = kept;
    return true;
  }

  #add(cone: number, direction: Float64Array): void {
    // Solvers drop tiny coefficients, so a piece's cut is scaled to have 1 as the geometric mean of its two squares.
    const balance = direction.length === 2 ? Math.abs(direction[0] * direction[1]) : 0;
    const q =
      balance > 1e-8 ? direction.map((entry) => entry / Math.sqrt(Math.max(balance, 1e-4))) : direction;
    const { rows, constant, start } = this.#cones;
    const sums = new Map<number, number>();
    let [entry, offset] = [start[cone], 0];
    for (let i = 0; i < q.length; i++)
      for (let j = 0; j <= i; j++, entry++) {
        const weight = (i === j ? 1 : 2) * q[i] * q[j];
        if (weight === 0) continue;
        offset += weight * constant[entry];
        const { columns, values } = rowOf(rows, entry);
        for (let k = 0; k < columns.length; k++)
          sums.set(columns[k], (sums.get(columns[k]) ?? 0) + weight * values[k]);
      }
    const columns = Int32Array.from(sums.keys()).sort();
    const values = Float64Array.from(columns, (j) => sums.get(j) ?? 0);
    this.#cuts.push({ cone, q, row: { columns, values, constant: offset }, idle: 0 });
  }
}
