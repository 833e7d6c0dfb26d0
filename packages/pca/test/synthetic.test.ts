import { describe, expect, test } from "vitest";
import { supportRecovery } from "../src/synthetic/recovery.ts";
import { spikedData } from "../src/synthetic/spiked.ts";

const dot = (x, y) => x.reduce((sum, entry, j) => sum + entry * y[j], 0);

describe("the spiked model", () => {
  test.each([
    [20, 0, 0],
    [20, 0.1, 2],
    [20, 0.5, 10],
    [20, 0.9, 18],
    [20, 1, 20],
    [5, 1, 4],
  ])("has orthonormal spikes of %i features with overlap %f", (sparsity, overlap, common) => {
    const { spikes } = spikedData({ observations: 1, sparsity, overlap });
    for (const spike of spikes) {
      expect(spike.filter((entry) => entry !== 0)).toHaveLength(sparsity);
      expect(dot(spike, spike)).toBeCloseTo(1, 12);
    }
    expect(dot(...spikes)).toBeCloseTo(0, 12);
    expect(spikes[0].filter((entry, j) => entry * spikes[1][j] !== 0)).toHaveLength(common);
  });

  test("has the covariance that it claims", () => {
    const { rows, spikes } = spikedData({ observations: 40_000, features: 8, sparsity: 4, strength: 3 });
    const columns = spikes[0].map((_, j) => rows.map((row) => row[j]));
    for (const [i, x] of columns.entries())
      for (const [j, y] of columns.entries()) {
        const expected = Number(i === j) + 3 * (spikes[0][i] * spikes[0][j] + spikes[1][i] * spikes[1][j]);
        expect(Math.abs(dot(x, y) / rows.length - expected)).toBeLessThan(0.06);
      }
  });

  test("extends one sample for one seed, and draws another for the next", () => {
    const { rows } = spikedData({ observations: 3, seed: 7 });
    expect(spikedData({ observations: 5, seed: 7 }).rows.slice(0, 3)).toEqual(rows);
    expect(spikedData({ observations: 3, seed: 8 }).rows).not.toEqual(rows);
  });

  test.each([
    [{ observations: 0 }, /observations = 0/],
    [{ sparsity: 2.5 }, /sparsity = 2.5/],
    [{ overlap: 2 }, /overlap = 2/],
    [{ strength: Number.NaN }, /strength = NaN/],
    [{ features: 25 }, /at least 30/],
  ])("refuses %j", (options, message) => {
    expect(() => spikedData({ observations: 5, ...options })).toThrow(message);
  });
});

test("support recovery compares the unions of the supports", () => {
  const spikes = [
    [1, 1, 0, 0, 0, 0],
    [0, 1, 1, 1, 0, 0],
  ];
  const components = [
    [2, 0, 0, 0, 0, -1],
    [1, 0, 3, 0, 0, 0],
  ];
  expect(supportRecovery(components, spikes)).toEqual({
    accuracy: 0.5,
    falseDetectionRate: 1 / 3,
    supportSize: 3,
  });
  expect(() => supportRecovery([[1, 0]], spikes)).toThrow(/2 and 6 entries/);
});
