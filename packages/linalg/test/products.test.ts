import fc from "fast-check";
import { Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { block, dense, multiply, rankUpdate, Workspace } from "../src/index.ts";
import { distance, framed, randomMatrix, toMatrix } from "./matrices.ts";

const size = fc.oneof(
  fc.integer({ min: 1, max: 5 }),
  fc.integer({ min: 1, max: 40 }),
  fc.constantFrom(70, 197),
);
const flags = fc.array(fc.boolean(), { minLength: 5, maxLength: 5 });

function checkProduct(m, n, k, [transposeA, transposeB, ...inside]) {
  const workspace = new Workspace(1e6);
  const [a, b, c] = [randomMatrix(m, k), randomMatrix(k, n), randomMatrix(m, n)];
  const [left, right, out] = [transposeA ? a.transpose() : a, transposeB ? b.transpose() : b, c].map((x, i) =>
    framed(x, inside[i] && workspace),
  );
  multiply(left, right, { transposeA, transposeB, alpha: -2, beta: 0.5, out });
  expect(distance(toMatrix(out), a.mmul(b).mul(-2).add(c.mul(0.5)))).toBeLessThan(1e-10);
  expect(out.data.filter((x) => !Number.isNaN(x))).toHaveLength(m * n);
}

test("products of any shape and layout agree with ml-matrix", () => {
  fc.assert(fc.property(size, size, size, flags, checkProduct), { seed: 1, numRuns: 300 });
});

test.each([
  [2, 2100, 5],
  [2100, 2, 5],
  [5, 2, 2100],
  [17, 18, 600],
])("a %i × %i product of depth %i", (m, n, k) => {
  for (const first of [false, true])
    for (const second of [false, true]) checkProduct(m, n, k, [first, second]);
});

test("rank updates agree with ml-matrix and are exactly symmetric", () => {
  const property = fc.property(size, size, fc.boolean(), (n, k, transpose) => {
    const a = randomMatrix(n, k);
    const out = framed(Matrix.eye(n));
    const result = toMatrix(rankUpdate(framed(transpose ? a.transpose() : a), { transpose, beta: 3, out }));
    expect(distance(result, a.mmul(a.transpose()).add(Matrix.eye(n, n, 3)))).toBeLessThan(1e-10);
    expect(result.isSymmetric()).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a product known to be symmetric is whole", () => {
  const [a, weights] = [randomMatrix(37, 9), Matrix.diag(randomMatrix(1, 9).getRow(0))];
  const result = multiply(framed(a.mmul(weights)), framed(a), { transposeB: true, symmetric: true });
  expect(distance(toMatrix(result), a.mmul(weights).mmul(a.transpose()))).toBeLessThan(1e-12);
});

test("an empty product is zero, whatever out held", () => {
  const out = dense(1, 2, Float64Array.of(Number.NaN, 1));
  expect([...multiply(dense(1, 0), dense(0, 2), { out }).data]).toEqual([0, 0]);
});

test("wrong sizes are refused with the sizes", () => {
  expect(() => multiply(dense(2, 3), dense(2, 3))).toThrow("2 × 3 by 2 × 3");
  expect(() => rankUpdate(dense(2, 3), { out: dense(3, 3) })).toThrow("out is 3 × 3");
  expect(() => dense(2, 2, new Float64Array(3))).toThrow("3 numbers");
  expect(() => block(dense(2, 2), 1, 1, 2, 1)).toThrow("outside");
  expect(() => new Workspace(5).matrix(2, 3)).toThrow("room for 5");
  expect(() => new Workspace(2 ** 30)).toThrow("4 GiB");
});
