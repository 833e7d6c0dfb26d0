import { type Dense, dense, type Eigen, symmetricEigen } from "@spca/linalg";
import { ritzPairs } from "../bounds/krylov.ts";
import { DIRECT_ORDER } from "../bounds/leading-sum.ts";
import { eigenWork } from "../bounds/work.ts";
import type { Steps } from "../core/run.ts";

const LEAST_PARTIAL_ORDER = 40;

/** Follows the leading eigenpairs of a matrix that changes a little at a time, starting from the last ones. */
export class Spectrum {
  /** The last eigenvectors, as many as were of use and a few more. */
  basis: Dense | undefined;
  #width: number;

  /** `rank` is a first guess at how many eigenpairs matter. */
  constructor(rank: number) {
    this.#width = rank + 24;
  }

  /** Leading eigenpairs: all of them where that is no slower, or else estimates from one Rayleigh-Ritz step. */
  *follow(matrix: Dense): Steps<Eigen> {
    const order = matrix.rows;
    const direct = order <= DIRECT_ORDER ? !this.basis || 3.5 * this.#width > order : 2 * this.#width > order;
    if (order >= LEAST_PARTIAL_ORDER && !direct)
      return yield* ritzPairs(
        matrix,
        this.basis,
        this.#width,
        this.basis ? 2 : Math.floor(Math.min(5, order / this.#width)),
      );
    yield eigenWork(order);
    return symmetricEigen(matrix);
  }

  /** Notes that the first `rank` pairs mattered, of which `least` always will. */
  keep({ vectors }: Eigen, rank: number, least: number): void {
    const order = vectors.columns;
    if (order < LEAST_PARTIAL_ORDER) return;
    const most = order <= DIRECT_ORDER ? order : Math.max(least + 24, DIRECT_ORDER / 2);
    this.#width = Math.min(most, rank + 3 + Math.ceil(rank / 6));
    const rows = Math.min(this.#width, vectors.rows);
    this.basis = dense(rows, order, vectors.data.slice(0, rows * order));
  }
}

/** The s at which the descending values, less s and clipped to [0, 1], add up to `trace`. */
function fantopeShift(values: Float64Array, trace: number): number {
  let full = 0;
  let positive = 0;
  let between = 0;
  for (;;) {
    const enters = positive < values.length ? values[positive] : Number.NEGATIVE_INFINITY;
    const fills = full < positive ? values[full] - 1 : Number.NEGATIVE_INFINITY;
    const next = Math.max(enters, fills);
    if (positive > full && full + between - (positive - full) * next >= trace)
      return (full + between - trace) / (positive - full);
    if (enters > fills) between += values[positive++];
    else between -= values[full++];
    if (full >= Math.min(trace, values.length)) return next;
  }
}

/** A factor V of the projection VᵀV on {0 ⪯ Y ⪯ I, tr Y = trace}, from the leading eigenpairs. */
export function fantopeFactor({ values, vectors }: Eigen, trace: number): Dense {
  const shift = fantopeShift(values, trace);
  const order = vectors.columns;
  let rank = 0;
  while (rank < values.length && values[rank] > shift) rank++;
  const factor = dense(rank, order);
  for (let a = 0; a < rank; a++) {
    const length = Math.sqrt(Math.min(1, values[a] - shift));
    for (let j = a * order; j < (a + 1) * order; j++) factor.data[j] = length * vectors.data[j];
  }
  return factor;
}
