import { Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { sparsePca, verifyCertificate } from "../src/index.ts";
import { normals } from "./bound-cases.ts";

test("a large mean does not spoil a small spread", async () => {
  const rows = 100_000;
  const values = Float64Array.from({ length: rows }, (_, i) => 1.234567e15 + (i % 2) / 4);
  const fit = await sparsePca({ names: ["time"], rows, values }, { scale: false, threads: 1 });
  const variance = rows / (rows - 1) / 64;
  expect(fit.totalVariance / variance).toBeCloseTo(1, 11);
  expect(fit.upperBound).toBeGreaterThanOrEqual(variance);
});

test("a false bound is refused, however large the matrix's other entries", async () => {
  const matrix = [
    [1, 0],
    [0, -1e12],
  ];
  const { certificate } = await sparsePca(matrix, { sparsity: 1, certificate: true, threads: 1 });
  expect((await verifyCertificate(certificate, matrix)).valid).toBe(true);
  expect((await verifyCertificate({ ...certificate, upperBound: 0.99 }, matrix)).valid).toBe(false);
});

test("components are optimal only if they are orthonormal to the gap as well", async () => {
  const normal = normals(1);
  let overshoots = 0;
  for (let trial = 0; trial < 12; trial++) {
    const rows = Array.from({ length: 5 }, () => Array.from({ length: 3 }, normal));
    const fit = await sparsePca(rows, {
      components: 3,
      sparsity: [3, 3, 2],
      method: "lagrangian",
      gap: 1e-9,
    });
    if (fit.gap > 1e-9 || fit.violation <= 1e-9) continue;
    overshoots++;
    expect(fit.status).not.toBe("optimal");
  }
  expect(overshoots).toBeGreaterThan(0);
});

test.each([
  ["few features each", 12, { sparsity: 2 }],
  ["most features each", 12, { sparsity: 11 }],
  ["wide data", 600, { sparsity: 5 }],
])("variances and correlations are those of the scores, with %s", async (_, p, budgets) => {
  const normal = normals(2);
  const rows = Array.from({ length: 9 }, () => Array.from({ length: p }, normal));
  const fit = await sparsePca(rows, { components: 3, ...budgets, method: "search", timeLimit: 0 });
  const scores = new Matrix(fit.transform(rows));
  const covariances = scores.transpose().mmul(scores).div(8);
  for (const [s, first] of fit.components.entries())
    for (const [t, second] of fit.components.entries())
      expect(fit.correlations[s][t] * Math.sqrt(first.variance * second.variance)).toBeCloseTo(
        covariances.get(s, t),
        10,
      );
});
