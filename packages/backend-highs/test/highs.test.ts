import { scs } from "@spca/backend-scs";
import { objectiveValue, ProblemBuilder, provesInfeasible, solveProblem } from "@spca/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { highs } from "../src/index.ts";

const row = (values) => ({ columns: values.map((_, j) => j), values });

function problemOf({ bounds, cost, rows = [], products, integer = false }) {
  const builder = new ProblemBuilder();
  for (const [j, [lower, upper]] of bounds.entries()) builder.variable(`x${j}`, lower, upper, integer);
  for (const [i, [lower, values, upper]] of rows.entries())
    builder.linear(`row${i}`, row(values), lower, upper);
  builder.objective("minimize", row(cost), products);
  return builder.build();
}

function packing(size, count, integer = false) {
  let state = 1;
  const randoms = (factor) =>
    Array.from({ length: size }, () => {
      state = (state * 48271) % 2147483647;
      return (factor * state) / 2147483647;
    });
  const rows = Array.from({ length: count }, () => [-Infinity, randoms(1), size / 8]);
  return { bounds: Array(size).fill([0, 1]), cost: randoms(-1), rows, integer };
}

const unitSquare = { bounds: Array(2).fill([0, 1]), cost: [0, 0] };
const squares = (a, b) => ({ first: [0, 1], second: [0, 1], value: [a, b] });

test("an indefinite objective, and integers with a quadratic one, are refused before HiGHS sees them", async () => {
  const indefinite = problemOf({ ...unitSquare, products: squares(1, -1) });
  await expect(solveProblem(indefinite, highs())).rejects.toThrow("non-convex");
  const integer = problemOf({ ...unitSquare, products: squares(1, 1), integer: true });
  await expect(solveProblem(integer, highs())).rejects.toMatchObject({ code: "ERR_SPCA_INPUT" });
});

test("an unknown option, a bad value and a huge coefficient are refused", async () => {
  const problem = problemOf(unitSquare);
  await expect(highs({ presolv: "off" }).solve(problem, {})).rejects.toThrow("option presolv = off");
  await expect(highs({ mip_rel_gap: -1 }).solve(problem, {})).rejects.toMatchObject({
    code: "ERR_SPCA_INPUT",
  });
  await expect(highs().solve(problemOf({ ...unitSquare, rows: [[0, [1e18, 1], 1]] }), {})).rejects.toThrow(
    "rescale",
  );
});

test("a basis makes the solve after a cut short", async () => {
  const before = packing(120, 60);
  const start = await highs().solve(problemOf(before), {});
  const after = problemOf({
    ...before,
    rows: [...before.rows, [0.999 * start.bound, before.cost, Infinity]],
  });
  const [cold, warm] = [await highs().solve(after, {}), await highs().solve(after, { start })];
  expect(warm.bound).toBeCloseTo(cold.bound, 7);
  expect(warm.iterations).toBeLessThan(start.iterations / 4);
});

test("a search starts from the incumbent that it is given", async () => {
  const problem = problemOf(packing(20, 4, true));
  const best = await highs().solve(problem, { gap: 0 });
  const reports = [];
  await highs().solve(problem, {
    gap: 0.5,
    start: best,
    onProgress: (report) => reports.push(report.objective),
  });
  expect(reports.find((objective) => objective !== undefined)).toBeCloseTo(
    objectiveValue(problem, best.primal),
    7,
  );
});

test("a solve that reaches the gap is optimal, and its bound shows the gap", async () => {
  const problem = problemOf(packing(80, 20, true));
  const { status, primal, bound } = await highs().solve(problem, { gap: 0.5 });
  expect(status).toBe("optimal");
  expect(bound).toBeLessThan(objectiveValue(problem, primal) - 0.01);
});

test("a stop before any feasible point returns no point", async () => {
  const { rows, ...rest } = packing(60, 30);
  const equalities = rows.map(([, values, side]) => [side, values, side]);
  const backend = highs({ simplex_iteration_limit: 2, presolve: "off" });
  const result = await backend.solve(problemOf({ ...rest, rows: equalities }), {});
  expect(result).toMatchObject({ status: "iteration-limit", primal: undefined, bound: undefined });
});

test("a signal stops the simplex method", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  expect((await highs().solve(problemOf(packing(900, 600)), options)).status).toBe("cancelled");
});

const small = fc.integer({ min: -3, max: 3 });
const vector = fc.array(small, { minLength: 4, maxLength: 4 });
const sides = fc
  .tuple(small, fc.nat(4), fc.nat(3))
  .map(([lower, width, kind]) => [kind === 0 ? -Infinity : lower, kind === 1 ? Infinity : lower + width]);
const linearProgram = fc.record({
  bounds: fc.array(sides, { minLength: 4, maxLength: 4 }),
  cost: vector,
  rows: fc.array(
    fc.tuple(sides, vector).map(([[lower, upper], values]) => [lower, values, upper]),
    { maxLength: 4 },
  ),
});

test("a conflict is infeasible, and feasible without any one of its rows", async () => {
  let conflicts = 0;
  const property = fc.asyncProperty(linearProgram, async (program) => {
    const { status, conflict } = await highs().solve(problemOf(program), {});
    if (status !== "infeasible") return;
    conflicts++;
    const bounds = program.bounds.map((pair, j) =>
      conflict.variables.includes(j) ? pair : [-Infinity, Infinity],
    );
    const rows = conflict.constraints.map(({ index }) => program.rows[index]);
    const statusWith = async (kept) =>
      (await highs().solve(problemOf({ bounds, cost: [0, 0, 0, 0], rows: kept }), {})).status;
    expect(await statusWith(rows)).toBe("infeasible");
    for (const i of rows.keys()) expect(await statusWith(rows.toSpliced(i, 1))).toBe("optimal");
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
  expect(conflicts).toBeGreaterThan(30);
});

test("the ray of an infeasible search is a proof", async () => {
  const problem = problemOf({ ...unitSquare, integer: true, rows: [[3, [1, 1], Infinity]] });
  expect(provesInfeasible(problem, await highs().solve(problem, {}))).toBe(true);
});

test("quadratic programs with singular Hessians agree with SCS", async () => {
  const property = fc.asyncProperty(linearProgram, vector, async (program, v) => {
    const pairs = [...v.keys()].flatMap((i) => [...v.keys()].map((j) => [i, j, v[i] * v[j]]));
    const [first, second, value] = [0, 1, 2].map((k) => pairs.map((pair) => pair[k]));
    const problem = problemOf({ ...program, products: { first, second, value } });
    const [ours, theirs] = [
      await highs().solve(problem, {}),
      await scs().solve(problem, { tolerance: 1e-8 }),
    ];
    fc.pre(theirs.status !== "iteration-limit");
    expect(ours.status.replace("almost-", "")).toBe(theirs.status);
    if (ours.primal) expect(objectiveValue(problem, ours.primal)).toBeCloseTo(theirs.bound, 3);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([false, true])(
  "presolve does not make an unbounded problem infeasible (integers: %s)",
  async (integer) => {
    const builder = new ProblemBuilder();
    const columns = [builder.variable("z", 0, 1, integer), builder.variable("x"), builder.variable("y")];
    builder.linear("above", { columns, values: [3, -2, -3] }, -Infinity, 8);
    builder.linear("below", { columns, values: [-2, 2, 3] }, -Infinity, 9);
    builder.objective("minimize", { columns, values: [0, 0, -2] });
    expect((await highs().solve(builder.build(), {})).status).toBe("unbounded");
  },
);
