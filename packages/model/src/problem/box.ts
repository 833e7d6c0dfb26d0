import type { ConeConstraints, Problem, SparseRows } from "./problem.ts";
import { triangleIndex, triangleOrder } from "./sets.ts";

/** A lower and an upper bound for each variable. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** The least and greatest value of a row over a box, rounded outward. */
export function rowRange(rows: SparseRows, row: number, box: Box, constant = 0): [number, number] {
  let [least, greatest] = [constant, constant];
  let [leastSize, greatestSize] = [Math.abs(constant), Math.abs(constant)];
  let exact = Number.isInteger(constant);
  for (let k = rows.start[row]; k < rows.start[row + 1]; k++) {
    const [j, a] = [rows.column[k], rows.value[k]];
    const [down, up] = a > 0 ? [box.lower[j], box.upper[j]] : [box.upper[j], box.lower[j]];
    least += a * down;
    greatest += a * up;
    leastSize += Math.abs(a * down);
    greatestSize += Math.abs(a * up);
    exact &&= Number.isInteger(a) && Math.round(down) === down && Math.round(up) === up;
  }
  // Integer arithmetic is exact, and a big-M of 10 reads better than one of 10.000000000000004.
  const error = (size: number): number =>
    exact && size < 2 ** 52 ? 0 : (rows.start[row + 1] - rows.start[row] + 2) * Number.EPSILON * size;
  return [least - error(leastSize), greatest + error(greatestSize)];
}

/** Fills in missing bounds from what the constraints force. It never moves a finite bound. */
class Propagation {
  readonly #box: Box;
  changed = false;

  constructor(box: Box) {
    this.#box = box;
  }

  /** Whether some variable in these rows lacks a bound. If none does, they have nothing to fill in. */
  #open({ start, column }: SparseRows, from: number, to: number): boolean {
    const { lower, upper } = this.#box;
    for (let k = start[from]; k < start[to]; k++)
      if (lower[column[k]] === -Infinity || upper[column[k]] === Infinity) return true;
    return false;
  }

  /** Uses sign · row + constant ≥ 0. */
  nonNegative(rows: SparseRows, row: number, sign: number, constant: number): void {
    if (!Number.isFinite(constant)) return;
    const { lower, upper } = this.#box;
    const [from, to] = [rows.start[row], rows.start[row + 1]];
    const greatestTerm = (k: number): number => {
      const a = sign * rows.value[k];
      return a * (a > 0 ? upper : lower)[rows.column[k]];
    };
    let [greatest, size, unbounded] = [constant, Math.abs(constant), 0];
    for (let k = from; k < to; k++) {
      const term = greatestTerm(k);
      if (term === Infinity) unbounded++;
      else [greatest, size] = [greatest + term, size + Math.abs(term)];
    }
    if (unbounded > 1) return;
    const error = (to - from + 4) * Number.EPSILON * size;
    for (let k = from; k < to; k++) {
      const [j, a, term] = [rows.column[k], sign * rows.value[k], greatestTerm(k)];
      if (unbounded === 1 && term !== Infinity) continue;
      const side = a > 0 ? lower : upper;
      const bound = -(greatest - (unbounded === 1 ? 0 : term) + error) / a;
      if (Number.isFinite(side[j]) || !Number.isFinite(bound)) continue;
      side[j] = bound + 0;
      this.changed = true;
    }
  }

  /** Uses that a row of a cone is non-negative, and returns its greatest value. */
  head({ rows, constant }: ConeConstraints, row: number): number {
    this.nonNegative(rows, row, 1, constant[row]);
    return Math.max(0, rowRange(rows, row, this.#box, constant[row])[1]);
  }

  /** Uses |row| ≤ limit. */
  magnitude({ rows, constant }: ConeConstraints, row: number, limit: number): void {
    const padding = 4 * Number.EPSILON * (limit + Math.abs(constant[row]));
    this.nonNegative(rows, row, 1, limit + padding + constant[row]);
    this.nonNegative(rows, row, -1, limit + padding - constant[row]);
  }

  sweep(problem: Problem): void {
    const { rows, lower, upper, count } = problem.linear;
    for (let i = 0; i < count; i++) {
      if (!this.#open(rows, i, i + 1)) continue;
      this.nonNegative(rows, i, 1, -lower[i]);
      this.nonNegative(rows, i, -1, upper[i]);
    }
    for (const cones of [problem.secondOrder, problem.normOne, problem.normInfinity, problem.rotated])
      for (let c = 0; c < cones.count; c++) {
        let row = cones.start[c];
        if (!this.#open(cones.rows, row, cones.start[c + 1])) continue;
        let limit = this.head(cones, row++);
        if (cones === problem.rotated) limit = Math.sqrt(limit) * Math.sqrt(this.head(cones, row++));
        for (; row < cones.start[c + 1]; row++) this.magnitude(cones, row, limit);
      }
    for (const cones of [problem.psd, problem.rankOne])
      for (let c = 0; c < cones.count; c++) this.matrix(cones, c);
  }

  /** Uses Xᵢᵢ ≥ 0 and |Xᵢⱼ| ≤ √(XᵢᵢXⱼⱼ). */
  matrix(cones: ConeConstraints, index: number): void {
    const first = cones.start[index];
    const length = triangleOrder(cones.start[index + 1] - first);
    const roots = Array.from({ length }, (_, i) => Math.sqrt(this.head(cones, first + triangleIndex(i, i))));
    for (let i = 0; i < length; i++)
      for (let j = 0; j < i; j++) this.magnitude(cones, first + triangleIndex(i, j), roots[i] * roots[j]);
  }
}

const MOST_SWEEPS = 12;

/**
 * Bounds that some optimal point obeys: the declared and the implied ones, and where both are missing, those
 * that the linear and conic constraints force (as tr Y = 1 does for a PSD matrix).
 */
export function knownBox(problem: Problem): Box {
  const { variables } = problem;
  const box = {
    lower: variables.lower.map((bound, j) => Math.max(bound, variables.impliedLower[j])),
    upper: variables.upper.map((bound, j) => Math.min(bound, variables.impliedUpper[j])),
  };
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    if (!box.lower.includes(-Infinity) && !box.upper.includes(Infinity)) break;
    const propagation = new Propagation(box);
    propagation.sweep(problem);
    if (!propagation.changed) break;
  }
  return box;
}
