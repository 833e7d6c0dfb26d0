import { checkLayout, checkSquare, type Dense, dense } from "./dense.ts";
import { sharedStage } from "./stage.ts";

/** The eigendecomposition A = Vᵀ diag(values) V. */
export interface Eigen {
  /** The eigenvalues, in descending order. */
  values: Float64Array;
  /** V: an orthonormal eigenvector in each row. */
  vectors: Dense;
}

function decompose(a: Dense, vectors?: Dense): Float64Array {
  checkSquare(a);
  checkLayout(a);
  const n = a.rows;
  const wanted = vectors ? 1 : 0;
  const work = sharedStage(0).kernels.eigenWork(n, wanted);
  const stage = sharedStage(n * n + n + work);
  const placed = stage.copyIn(a);
  const address = stage.take(n);
  if (!stage.kernels.eigen(n, placed.address, address, wanted, stage.take(work))) {
    throw new RangeError("Cannot find the eigenvalues of a matrix that holds NaN or infinity.");
  }
  if (vectors) stage.copyOut(placed, vectors);
  const values = new Float64Array(n);
  for (let i = 0; i < n; i++) values[i] = stage.heap[address / 8 + i];
  return values;
}

/** The eigenvalues and eigenvectors of a symmetric matrix, given by its lower triangle. Throws on NaN. */
export function symmetricEigen(a: Dense): Eigen {
  const vectors = dense(a.rows, a.rows);
  return { values: decompose(a, vectors), vectors };
}

/** The eigenvalues of a symmetric matrix, given by its lower triangle, in descending order. Throws on NaN. */
export function symmetricEigenvalues(a: Dense): Float64Array {
  return decompose(a);
}
