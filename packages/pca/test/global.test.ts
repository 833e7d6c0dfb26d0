import { describe, expect, test } from "vitest";
import { sparsePca } from "../src/index.ts";
import { randomCovariance, range } from "./search-fixtures.ts";

const rowsOf = (sigma) => range(sigma.size).map((i) => [...sigma.column(i)]);
const methods = ["rank-one", "nonconvex"];

describe.each([
  [1, { components: 1, sparsity: 3 }],
  [2, { components: 2, sparsity: 2 }],
  [3, { components: 2, sparsity: 3 }],
  [4, { sparsity: [2, 4] }],
  [5, { components: 3, sparsity: 2 }],
  [6, { components: 2, totalSparsity: 5 }],
  [7, { components: 2, sparsity: 3, supports: "disjoint" }],
  [8, { components: 2, sparsity: 3, supports: "shared" }],
])("six features, seed %i, %j", (seed, budgets) => {
  const rows = rowsOf(randomCovariance(6, 8, seed));
  const options = { ...budgets, input: "matrix", gap: 1e-3, threads: 1 };

  test.each(methods)("%s proves the optimum that exact finds", async (method) => {
    const exact = await sparsePca(rows, { ...options, method: "exact" });
    const fit = await sparsePca(rows, { ...options, method });
    expect(fit).toMatchObject({ status: "optimal", boundSource: method });
    expect(fit.violation).toBeLessThan(1e-10);
    expect(fit.upperBound).toBeGreaterThanOrEqual(exact.variance);
    expect(exact.upperBound).toBeGreaterThanOrEqual(fit.variance);
    expect(Math.abs(fit.variance / exact.variance - 1)).toBeLessThan(1e-3);
  });
});

test.each([
  { warmStart: false, gershgorinCut: false },
  { warmStart: true, gershgorinCut: true },
])("nonconvex with %j finds the same optimum", async (variant) => {
  const rows = rowsOf(randomCovariance(5, 8, 9));
  const options = { sparsity: [2, 3], input: "matrix", gap: 1e-3, threads: 1 };
  const best = await sparsePca(rows, { ...options, method: "search" });
  const fit = await sparsePca(rows, { ...options, ...variant, method: "nonconvex" });
  expect(fit).toMatchObject({ status: "optimal", boundSource: "nonconvex" });
  expect(fit.upperBound).toBeGreaterThanOrEqual(best.variance);
});

describe.each(methods)("%s", (method) => {
  test("when stopped early, returns components and a true bound", async () => {
    const rows = rowsOf(randomCovariance(9, 12, 1));
    const options = { components: 2, sparsity: 4, input: "matrix", threads: 1 };
    const best = await sparsePca(rows, { ...options, method: "search" });
    for (const timeLimit of [0.001, 0.3]) {
      const bounds = [];
      const onProgress = ({ upperBound }) => bounds.push(upperBound ?? Infinity);
      const fit = await sparsePca(rows, { ...options, method, timeLimit, onProgress });
      expect(fit.violation).toBeLessThan(1e-10);
      expect(Math.min(fit.upperBound, ...bounds)).toBeGreaterThanOrEqual(best.variance);
    }
  });

  test("refuses a matrix that is too large for it", async () => {
    const fit = sparsePca(rowsOf(randomCovariance(70, 80, 1)), { components: 2, sparsity: 3, method });
    await expect(fit).rejects.toThrow(/at most 63 features.*exact/);
  });
});
