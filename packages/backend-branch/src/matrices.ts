import { dense, symmetricEigen } from "@spca/linalg";

/** An eigenvalue with its unit eigenvector. */
export interface Eigenpair {
  readonly value: number;
  readonly vector: Float64Array;
}

/** The eigenpairs of a symmetric matrix, largest first. `entry` is asked for the lower triangle. */
export function eigenpairs(order: number, entry: (i: number, j: number) => number): Eigenpair[] {
  const matrix = dense(order, order);
  for (let i = 0; i < order; i++) for (let j = 0; j <= i; j++) matrix.data[i * order + j] = entry(i, j);
  if (!matrix.data.every(Number.isFinite)) return [];
  const { values, vectors } = symmetricEigen(matrix);
  return Array.from(values, (value, k) => ({
    value,
    vector: vectors.data.slice(k * order, (k + 1) * order),
  }));
}
