import { EigenvalueDecomposition, Matrix, QrDecomposition } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { dense, symmetricEigen, symmetricEigenSlices, symmetricEigenvalues } from "../src/index.ts";
import { distance, framed, randomMatrix, toMatrix } from "./matrices.ts";

const symmetric = (a) => Matrix.add(a, a.transpose()).div(2);
const tabulate = (n, entry) =>
  Matrix.from1DArray(
    n,
    n,
    Array.from({ length: n * n }, (_, at) => entry(Math.floor(at / n), at % n)),
  );
const tridiagonal = (n, on, off) =>
  tabulate(n, (i, j) => (i === j ? on(i) : Math.abs(i - j) === 1 ? off(Math.min(i, j)) : 0));

function withSpectrum(n, value) {
  const q = new QrDecomposition(randomMatrix(n, n)).orthogonalMatrix;
  return symmetric(q.mmul(tridiagonal(n, value, () => 0)).mmul(q.transpose()));
}

const families = {
  random: (n) => symmetric(randomMatrix(n, n)),
  zero: (n) => Matrix.zeros(n, n),
  identity: (n) => Matrix.eye(n),
  ones: (n) => Matrix.ones(n, n),
  clustered: (n) => withSpectrum(n, (i) => (i % 3) + 1e-14 * i),
  decaying: (n) => withSpectrum(n, (i) => (-0.5) ** i),
  graded: (n) => tabulate(n, (i, j) => 10 ** (-3 * (i + j))),
  toeplitz: (n) =>
    tridiagonal(
      n,
      () => 0,
      () => -1,
    ),
  "glued Wilkinson": (n) =>
    tridiagonal(
      n,
      (i) => Math.abs((i % 21) - 10),
      (i) => (i % 21 === 20 ? 1e-9 : 1),
    ),
};

describe.each(Object.entries(families))("%s matrices", (_name, make) => {
  test.each([1, 2, 3, 6, 19, 40, 51, 107])("of order %i", (n) => {
    const matrix = make(n);
    const a = framed(matrix);
    const { values, vectors } = symmetricEigen(a);
    const v = toMatrix(vectors);
    const tolerance = 2e-15 * n * matrix.norm();
    const expected = Matrix.rowVector(
      new EigenvalueDecomposition(matrix).realEigenvalues.sort((x, y) => y - x),
    );
    expect(distance(Matrix.rowVector([...values]), expected)).toBeLessThanOrEqual(tolerance);
    expect(distance(Matrix.rowVector([...symmetricEigenvalues(a)]), expected)).toBeLessThanOrEqual(tolerance);
    expect(distance(v.mmul(v.transpose()), Matrix.eye(n))).toBeLessThan(2e-15 * n);
    expect(distance(v.mmul(matrix), Matrix.diag([...values]).mmul(v))).toBeLessThanOrEqual(tolerance);
    expect(distance(toMatrix(a), matrix)).toBe(0);
  });
});

test.each([1e-290, 1e-150, 1e150, 1e300])("eigenvalues scale with the matrix, by %d", (factor) => {
  const matrix = families.random(40);
  const { values } = symmetricEigen(framed(Matrix.mul(matrix, factor)));
  for (const [i, value] of symmetricEigenvalues(framed(matrix)).entries())
    expect(values[i] / factor).toBeCloseTo(value, 12);
});

test("order 0 has no eigenvalues", () => {
  expect(symmetricEigen(dense(0, 0)).values).toHaveLength(0);
});

test.each([Number.NaN, Number.POSITIVE_INFINITY])("%d is refused", (entry) => {
  expect(() => symmetricEigen(dense(2, 2, Float64Array.of(1, entry, 0, 1)))).toThrow("NaN or infinity");
  expect(() => symmetricEigenvalues(dense(1, 1, Float64Array.of(entry)))).toThrow("NaN or infinity");
});

test.each([
  [5, 7],
  [51, 300],
  [300, 1e6],
])("order %i in slices of %i gives the same bits, whatever runs in the pauses", (n, slice) => {
  const a = framed(families.random(n));
  const slices = symmetricEigenSlices(a, slice);
  const other = framed(families.random(41).mul(1000));
  let [step, pauses] = [slices.next(), 0];
  for (; !step.done; step = slices.next()) if (pauses++ % 10 === 0) symmetricEigen(other);
  expect(pauses).toBeGreaterThan(n ** 3 / slice);
  const { values, vectors } = symmetricEigen(a);
  expect(step.value.values).toEqual(values);
  expect(distance(toMatrix(step.value.vectors), toMatrix(vectors))).toBe(0);
});
