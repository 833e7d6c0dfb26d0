import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { cholesky, solveTriangular, Workspace } from "../src/index.ts";
import { distance, framed, randomMatrix, toMatrix } from "./matrices.ts";

function definite(n) {
  const a = randomMatrix(n, n);
  return a.mmul(a.transpose()).add(Matrix.eye(n));
}

test.each([1, 2, 7, 25, 61, 130])("Cholesky's factor of order %i agrees with ml-matrix", (n) => {
  const matrix = definite(n);
  const a = framed(matrix, n % 2 ? new Workspace(1e5) : undefined);
  expect(cholesky(a)).toBe(true);
  expect(distance(toMatrix(a), new CholeskyDecomposition(matrix).lowerTriangularMatrix)).toBeLessThan(1e-11);
});

test.each([-1, 0, Number.NaN, Number.POSITIVE_INFINITY])("a diagonal entry of %d has no factor", (entry) => {
  for (const i of [0, 20, 49]) expect(cholesky(framed(definite(50).set(i, i, entry)))).toBe(false);
});

test.each([
  [1, 1],
  [1, 4],
  [6, 1],
  [9, 2],
  [30, 35],
  [75, 1],
  [75, 7],
])("solves of order %i with %i vectors", (n, count) => {
  const l = new CholeskyDecomposition(definite(n)).lowerTriangularMatrix;
  const workspace = count % 2 ? new Workspace(1e5) : undefined;
  for (const transpose of [false, true]) {
    for (const side of ["left", "right"]) {
      const t = transpose ? l.transpose() : l;
      const x = side === "left" ? randomMatrix(n, count) : randomMatrix(count, n);
      const b = framed(side === "left" ? t.mmul(x) : x.mmul(t), workspace);
      solveTriangular(framed(l, workspace), b, { transpose, side });
      expect(distance(toMatrix(b), x)).toBeLessThan(1e-11);
    }
  }
});
