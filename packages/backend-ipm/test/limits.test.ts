import { InputError, solveProblem } from "@spca/model";
import { expect, test } from "vitest";
import { estimateCost, ipm } from "../src/index.ts";
import { cycleCut } from "./models.ts";

test("every iterate gives a true bound, and later ones a close one", async () => {
  const { problem, optimum } = cycleCut(9, 1);
  for (const maxIterations of [1, 2, 4, 6]) {
    const { status, certifiedBound } = await solveProblem(problem, ipm({ maxIterations }));
    expect(status).toBe("iteration-limit");
    expect(certifiedBound).toBeGreaterThanOrEqual(optimum);
    if (maxIterations === 6) expect(certifiedBound).toBeLessThan(1.01 * optimum);
  }
});

test("a timer can cancel a running solve, which keeps its last iterate", async () => {
  const { problem, optimum } = cycleCut(61, 1);
  const controller = new AbortController();
  const onProgress = () => setTimeout(() => controller.abort());
  const outcome = await solveProblem(problem, ipm(), { signal: controller.signal, onProgress });
  expect(outcome.status).toBe("cancelled");
  expect(outcome.certifiedBound).toBeGreaterThanOrEqual(optimum);
});

test("a time limit stops the solve before its first factorisation ends", async () => {
  const outcome = await solveProblem(cycleCut(121, 1).problem, ipm(), { timeLimit: 0.1 });
  expect(outcome).toMatchObject({ status: "time-limit", iterations: 0 });
  expect(outcome.primal.every(Number.isFinite)).toBe(true);
});

test("an accuracy out of reach ends as almost optimal", async () => {
  const { problem, optimum } = cycleCut(9);
  const { status, objective } = await solveProblem(problem, ipm(), { tolerance: 1e-30 });
  expect(status).toBe("almost-optimal");
  expect(objective).toBeCloseTo(optimum, 8);
});

test("the log has a line for each iteration", async () => {
  const lines = [];
  const { iterations } = await solveProblem(cycleCut(5).problem, ipm(), {
    onProgress: ({ message }) => lines.push(message),
  });
  expect(lines).toHaveLength(iterations + 1);
  expect(lines.at(-1)).toMatch(/primal +4\.52254\d+e\+0 +dual +4\.52254/);
});

test("a model too large for memory is refused, with its size and the alternatives", async () => {
  const { problem } = cycleCut(301, 1);
  expect(estimateCost(problem).fits).toBe(false);
  await expect(solveProblem(problem, ipm())).rejects.toThrow(/at least [\d.]+ GiB.*scs.*split/);
  await expect(solveProblem(cycleCut(25, 1).problem, ipm({ memoryLimit: 1e6 }))).rejects.toThrow(InputError);
  expect(estimateCost(cycleCut(301).problem).fits).toBe(true);
});

test("a problem too large to order quickly still has an estimate", () => {
  expect(estimateCost(cycleCut(751).problem).fits).toBe(true);
  expect(estimateCost(cycleCut(751, 1).problem).fits).toBe(false);
});

test("a setting that is not positive is refused", () => {
  expect(() => ipm({ tolerance: Number.NaN })).toThrow("tolerance is NaN");
});
