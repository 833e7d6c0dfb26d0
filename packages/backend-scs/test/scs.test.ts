import { ProblemBuilder, provesInfeasible } from "@spca/model";
import { expect, test } from "vitest";
import { scs } from "../src/index.ts";
import { disc, packing, row } from "./problems.ts";

const endless = scs({ maxIters: 2 ** 31 - 1 });

test("an iteration limit is named, and gives the last iterate but no bound", async () => {
  const result = await scs({ maxIters: 5 }).solve(disc(), {});
  expect(result).toMatchObject({ status: "iteration-limit", iterations: 5, bound: undefined });
  expect([result.primal.length, result.duals.secondOrder.length]).toEqual([2, 3]);
});

test("an infeasible problem that is stopped early is not called solved", async () => {
  expect((await scs({ maxIters: 1 }).solve(disc(-1), {})).status).toBe("iteration-limit");
});

test("a time limit gives the last iterate", async () => {
  await scs().solve(disc(), {});
  const result = await endless.solve(packing(100, 5), { tolerance: 0, timeLimit: 0.5 });
  expect([result.status, result.primal.length, result.duals.linear.length]).toEqual(["time-limit", 100, 100]);
});

test("a signal in mid-solve gives the last iterate, and progress is in the problem's own sense", async () => {
  const problem = packing(100, 5);
  const { bound } = await scs().solve(problem, {});
  const controller = new AbortController();
  let last = {};
  const onProgress = (progress) => {
    last = progress;
    if (progress.iterations >= 2000) controller.abort();
  };
  const result = await endless.solve(problem, { tolerance: 0, signal: controller.signal, onProgress });
  expect([result.status, result.primal.length]).toEqual(["cancelled", 100]);
  expect(last.objective).toBeCloseTo(bound, 0);
});

test("limits end a factorisation that would take minutes, and the next solve works", async () => {
  const problem = packing(20_000, 6);
  expect((await scs().solve(problem, { timeLimit: 0.3 })).status).toBe("time-limit");
  expect((await scs().solve(disc(), {})).status).toBe("optimal");
  expect((await scs().solve(problem, { signal: AbortSignal.timeout(300) })).status).toBe("cancelled");
  expect((await scs().solve(disc(), {})).bound).toBeCloseTo(2, 4);
});

test("a warm start carries the adapted scale, and needs few iterations", async () => {
  const problem = packing(100, 5, 1e4);
  const backend = scs({ scale: 1e-5 });
  const cold = await backend.solve(problem, {});
  const warm = await backend.solve(problem, { start: cold });
  expect([cold.status, warm.status]).toEqual(["optimal", "optimal"]);
  expect(cold.state.scale).toBeGreaterThan(1e-3);
  expect(warm.state.scale).toBe(cold.state.scale);
  expect(warm.iterations).toBeLessThan(cold.iterations / 4);
});

test("a start without SCS's state still helps", async () => {
  const problem = packing(100, 5);
  const { primal, duals, iterations } = await scs().solve(problem, { tolerance: 1e-6 });
  expect((await scs().solve(problem, { start: { primal, duals } })).iterations).toBeLessThan(iterations / 4);
});

test("the ray of an infeasible cone program is a proof", async () => {
  const builder = new ProblemBuilder();
  builder.variable("x", -5, 5);
  builder.variable("y", -5, 5);
  builder.linear("far", row(1, 1), 1.5, Infinity);
  builder.cone("disc", "secondOrder", [{ ...row(), constant: 1 }, row(1, 0), row(0, 1)]);
  const { status, duals } = await scs().solve(builder.build(), {});
  expect(status).toBe("infeasible");
  expect(provesInfeasible(builder.build(), { duals })).toBe(true);
});

test.each([
  ["NaN in the objective", (problem) => problem.objective.linear.fill(NaN)],
  ["Infinity in disc", (problem) => problem.secondOrder.constant.fill(Infinity, 2)],
  ["NaN in cap", (problem) => problem.linear.rows.value.fill(NaN)],
  ["bound of cap is NaN", (problem) => problem.linear.upper.fill(NaN)],
])("%s is refused, not called unbounded", async (words, spoil) => {
  const problem = disc();
  spoil(problem);
  const refusal = { code: "ERR_SPCA_INPUT", message: expect.stringContaining(words) };
  await expect(scs().solve(problem, {})).rejects.toMatchObject(refusal);
});

test("bad settings are refused by name", () => {
  expect(() => scs({ max_iters: 5 })).toThrow('no setting "max_iters"');
  expect(() => scs({ alpha: 2 })).toThrow("alpha is 2");
  expect(() => scs({ maxIters: 1.5 })).toThrow("whole number");
});

test("more solves than workers all finish, and one that waits still hears its signal", async () => {
  const controller = new AbortController();
  const solves = Array.from({ length: 11 }, (_, i) =>
    scs().solve(disc(1 + i), { signal: i === 10 ? controller.signal : undefined }),
  );
  controller.abort();
  const statuses = (await Promise.all(solves)).map(({ status }) => status);
  expect(statuses).toEqual([...Array(10).fill("optimal"), "cancelled"]);
});

test("a factorisation beyond 2 GiB is a status, and the next solve works", async () => {
  expect((await scs().solve(packing(55_000, 6), { timeLimit: 90 })).status).toBe("memory-limit");
  expect((await scs().solve(disc(), {})).status).toBe("optimal");
});

function floorProblem(coefficient, side, cost) {
  const builder = new ProblemBuilder();
  const columns = [builder.variable("x")];
  builder.linear("floor", { columns, values: [coefficient] }, side, Infinity);
  builder.objective("minimize", { columns, values: [cost] });
  return builder.build();
}

test.each([
  ["side", 1e8, 1],
  ["cost", -1, 1e8],
])("a large %s does not pass for a proof that there is no optimum", async (_, side, cost) => {
  const { status, primal, duals, bound } = await scs().solve(floorProblem(1, side, cost), {});
  expect(status).toBe("optimal");
  for (const ratio of [primal[0] / side, duals.linear[0] / cost, bound / (side * cost)])
    expect(ratio).toBeCloseTo(1, 3);
});

test("nor does a tiny coefficient", async () => {
  const { status, primal, duals, bound } = await scs().solve(floorProblem(1e-8, 1, 1), {});
  expect(status).toBe("optimal");
  for (const value of [primal[0], duals.linear[0], bound]) expect(value / 1e8).toBeCloseTo(1, 3);
});

test.each([
  [0, "optimal"],
  [1, "infeasible"],
])("with very loose bounds, 0·x ≥ %i is %s", async (side, status) => {
  const builder = new ProblemBuilder();
  const columns = [builder.variable("x", -1e8, 2e8)];
  builder.linear("blank", { columns, values: [0] }, side, 1e8);
  builder.objective("minimize", { columns, values: [2] });
  expect((await scs().solve(builder.build(), {})).status).toBe(status);
});
