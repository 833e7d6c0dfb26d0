import { checkLayout, checkSquare, type Dense, dense } from "./dense.ts";
import { type Placed, Stage, sharedStage } from "./stage.ts";

/** The eigendecomposition A = Vᵀ diag(values) V. */
export interface Eigen {
  /** The eigenvalues, in descending order. */
  values: Float64Array;
  /** V: an orthonormal eigenvector in each row. */
  vectors: Dense;
}

/** A matrix on a stage, on its way to its eigenpairs. */
class Decomposition {
  readonly #order: number;
  readonly #wanted: number;
  readonly #stage: Stage;
  readonly #matrix: Placed;
  readonly #values: number;
  readonly #work: number;

  constructor(a: Dense, withVectors: boolean, stageOf: (numbers: number) => Stage) {
    checkSquare(a);
    checkLayout(a);
    const n = a.rows;
    this.#order = n;
    this.#wanted = +withVectors;
    const work = sharedStage(0).kernels.eigenWork(n, this.#wanted);
    this.#stage = stageOf(n * n + n + work);
    this.#matrix = this.#stage.copyIn(a);
    this.#values = this.#stage.take(n);
    this.#work = this.#stage.take(work);
  }

  /** Does the multiplications from `from` up to `to`, and says whether they were the last. */
  advance(from: number, to: number): boolean {
    const { eigen, finished } = this.#stage.kernels;
    if (!eigen(this.#order, this.#matrix.address, this.#values, this.#wanted, this.#work, from, to)) {
      throw new RangeError("Cannot find the eigenvalues of a matrix that holds NaN or infinity.");
    }
    return finished() === 1;
  }

  values(): Float64Array {
    const values = new Float64Array(this.#order);
    for (let i = 0; i < values.length; i++) values[i] = this.#stage.heap[this.#values / 8 + i];
    return values;
  }

  pairs(): Eigen {
    const vectors = this.#stage.copyOut(this.#matrix, dense(this.#order, this.#order));
    return { values: this.values(), vectors };
  }
}

/** The eigenvalues and eigenvectors of a symmetric matrix, given by its lower triangle. Throws on NaN. */
export function symmetricEigen(a: Dense): Eigen {
  const decomposition = new Decomposition(a, true, sharedStage);
  decomposition.advance(0, Infinity);
  return decomposition.pairs();
}

/** {@link symmetricEigen} with a pause after about every `slice` multiplications, of which it needs 2n³ to 3n³. */
export function* symmetricEigenSlices(a: Dense, slice: number): Generator<void, Eigen, void> {
  if (!(slice >= 1)) throw new RangeError(`A slice of ${slice} multiplications is too short.`);
  // It has a memory of its own, so that other kernels may run in the pauses.
  const decomposition = new Decomposition(a, true, (numbers) => new Stage(numbers + 4, 0));
  for (let from = 0; !decomposition.advance(from, from + slice); from += slice) yield;
  return decomposition.pairs();
}

/** The eigenvalues of a symmetric matrix, given by its lower triangle, in descending order. Throws on NaN. */
export function symmetricEigenvalues(a: Dense): Float64Array {
  const decomposition = new Decomposition(a, false, sharedStage);
  decomposition.advance(0, Infinity);
  return decomposition.values();
}
