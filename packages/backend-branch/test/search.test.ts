import { highs } from "@spca/backend-highs";
import { ipm } from "@spca/backend-ipm";
import { dense, symmetricEigenvalues } from "@spca/linalg";
import { InputError, ProblemBuilder, solveProblem } from "@spca/model";
import { describe, expect, test } from "vitest";
import { branch } from "../src/index.ts";
import { enumerate, lone, products, randomMiqp, randomNonconvex, row, times, uniform } from "./problems.ts";

const exact = ipm();
const backend = branch({ milp: highs(), continuous: exact });

/** The interior-point solver, with its results tampered with. */
function faulty(tamper) {
  let calls = 0;
  return branch({
    continuous: {
      ...exact,
      solve: async (problem, options) => tamper(await exact.solve(problem, options), ++calls),
    },
  });
}

describe("bad input", () => {
  test.each([
    [{}, /needs a backend/],
    [{ milp: highs }, /needs a backend/],
    [{ milp: exact }, /ipm takes no integers/],
    [{ continuous: exact, strategy: "outer-approximation" }, /as milp/],
    [{ continuous: exact, strategy: "fast" }, /no strategy "fast"/],
    [{ continuous: exact, memoryLimit: Number.NaN }, /memoryLimit is NaN/],
  ])("settings %#", (settings, message) => {
    expect(() => branch(settings)).toThrow(InputError);
    expect(() => branch(settings)).toThrow(message);
  });

  test("an unbounded variable in a non-convex term is named", async () => {
    const builder = new ProblemBuilder();
    const [x, y] = [builder.variable("price", 0, 1), builder.variable("volume", 0)];
    builder.objective("minimize", row([]), products([[x, y, 1]]));
    await expect(solveProblem(builder.build(), backend)).rejects.toThrow(/"volume".*no upper bound/);
  });

  test("an unbounded entry of a rank-one matrix is named", async () => {
    const builder = new ProblemBuilder();
    const entries = [builder.variable("a", 0, 1), builder.variable("b", -1, 1), builder.variable("c")];
    builder.cone("outer", "rankOne", entries.map(lone));
    await expect(solveProblem(builder.build(), backend)).rejects.toThrow(/"c".*"outer"/);
  });
});

describe("non-convex problems", () => {
  test("a free variable may be in a convex term beside a non-convex one", async () => {
    const builder = new ProblemBuilder();
    const [x, y, z] = [builder.variable("x", -1, 2), builder.variable("y", -1, 1), builder.variable("z")];
    builder.objective(
      "minimize",
      row([0, 0, -2]),
      products([
        [x, y, 1],
        [z, z, 1],
      ]),
    );
    expect((await solveProblem(builder.build(), backend)).objective).toBeCloseTo(-3, 4);
  });

  test.each([3, 12])("a sphere bounds its %i variables, and gives the largest eigenvalue", async (size) => {
    const A = dense(size, size, Float64Array.from(times(size * size, uniform(size))));
    const builder = new ProblemBuilder();
    const x = times(size, (j) => builder.variable(`x${j}`));
    builder.quadratic("sphere", row([]), products(x.map((j) => [j, j, 1])), 1, 1);
    const terms = x.flatMap((i) => times(i + 1, (j) => [i, j, (i === j ? 1 : 2) * A.data[i * size + j]]));
    builder.objective("maximize", row([]), products(terms));
    const { status, objective, certifiedBound } = await solveProblem(builder.build(), backend);
    const [largest] = symmetricEigenvalues(A);
    expect(status).toBe("optimal");
    expect(objective).toBeCloseTo(largest, 4);
    expect(certifiedBound).toBeGreaterThanOrEqual(largest);
    expect(certifiedBound).toBeCloseTo(largest, 4);
  });

  test("Motzkin and Straus's program finds the clique number of a five-cycle", async () => {
    const builder = new ProblemBuilder();
    const x = times(5, (j) => builder.variable(`x${j}`, 0));
    builder.linear("simplex", row(x.map(() => 1)), 1, 1);
    builder.objective("maximize", row([]), products(x.map((j) => [j, (j + 1) % 5, 2])));
    const { objective, certifiedBound } = await solveProblem(builder.build(), backend, { gap: 1e-3 });
    expect(objective).toBeCloseTo(0.5, 3);
    expect(certifiedBound).toBeGreaterThanOrEqual(0.5);
    expect(certifiedBound).toBeLessThan(0.501);
  });

  test("Haverly's pooling problem has the profit 400", async () => {
    const builder = new ProblemBuilder();
    // Feeds A and B, the pool's flows to X and Y, feed C's flows to X and Y, and the pool's sulphur.
    for (const name of ["a", "b", "px", "py", "cx", "cy"]) builder.variable(name, 0);
    const q = builder.variable("q", 1, 3);
    builder.linear("pool", row([1, 1, -1, -1]), 0, 0);
    builder.linear("demand for X", row([0, 0, 1, 0, 1]), 0, 100);
    builder.linear("demand for Y", row([0, 0, 0, 1, 0, 1]), 0, 200);
    builder.quadratic(
      "blend",
      row([-3, -1]),
      products([
        [q, 2, 1],
        [q, 3, 1],
      ]),
      0,
      0,
    );
    builder.quadratic("X", row([0, 0, -2.5, 0, -0.5]), products([[q, 2, 1]]), -Infinity, 0);
    builder.quadratic("Y", row([0, 0, 0, -1.5, 0, 0.5]), products([[q, 3, 1]]), -Infinity, 0);
    builder.objective("maximize", row([-6, -16, 9, 15, -1, 5]));
    for (const each of [backend, branch({ milp: highs() })])
      expect(await solveProblem(builder.build(), each)).toMatchObject({
        status: "optimal",
        objective: expect.closeTo(400, 1.5),
      });
  });
});

test.each(["tree", "outer-approximation"])("indicators need no big-M: %s", async (strategy) => {
  const builder = new ProblemBuilder();
  const [x, z] = [builder.variable("x"), builder.variable("z", 0, 1, true)];
  builder.indicator("on", z, 1, lone(x), -Infinity, 1e9);
  builder.indicator("off", z, 0, lone(x), -Infinity, 3);
  builder.objective("maximize", row([1, -1e9 + 5]));
  const { status, primal } = await solveProblem(builder.build(), branch({ milp: highs(), strategy }));
  expect([status, ...primal]).toEqual(["optimal", 1e9, 1]);
});

describe("bounds stay true", () => {
  const problem = randomMiqp(1);
  const truth = enumerate(problem, exact);

  test("when some solves fail or throw", async () => {
    const flaky = faulty((result, call) => {
      if (call % 5 === 0) throw new Error("crashed");
      return call % 2 ? result : { status: "numerical-error" };
    });
    const { bound, certifiedBound } = await solveProblem(problem, flaky);
    expect(Math.max(bound, certifiedBound)).toBeLessThan((await truth) + 1e-7);
  });

  test("when every solve after the root's fails, and the root's bound is kept", async () => {
    let root = null;
    const broken = faulty((result, call) => {
      root ??= result.bound;
      return call === 1 ? result : { status: "numerical-error" };
    });
    const { status, bound } = await solveProblem(problem, broken);
    expect(status).toBe("numerical-error");
    expect(bound).toBeCloseTo(root, 5);
  });

  test.each([
    ["overstates its bounds", (result) => ({ ...result, bound: result.bound + 10 })],
    ["calls feasible nodes infeasible", (result, call) => (call > 1 ? { status: "infeasible" } : result)],
  ])("if certified, when the solver %s", async (_, tamper) => {
    const { certifiedBound } = await faulty(tamper).solve(problem, {});
    expect(certifiedBound).toBeLessThan((await truth) + 1e-7);
  });
});

describe("limits", () => {
  const problem = randomNonconvex(3, 6);
  const truth = enumerate(problem);

  test("a small memory limit goes depth-first, and a tiny one stops with a bound", async () => {
    const within = (memoryLimit) => solveProblem(problem, branch({ continuous: exact, memoryLimit }));
    expect(await within(5000)).toMatchObject({
      status: "optimal",
      objective: expect.closeTo(await truth, 6),
    });
    const { status, certifiedBound } = await within(100);
    expect(status).toBe("memory-limit");
    expect(certifiedBound).toBeLessThan(await truth);
  });

  test("a wide gap takes fewer nodes, and a start is the first incumbent of the log", async () => {
    const full = await solveProblem(problem, backend);
    const log = [];
    const rough = await solveProblem(problem, backend, {
      gap: 0.5,
      start: full,
      onProgress: (line) => log.push(line),
    });
    expect(rough.nodes).toBeLessThan(full.nodes);
    expect(rough.certifiedBound).toBeLessThan(await truth);
    expect(log[0]).toMatchObject({
      nodes: 1,
      objective: full.objective,
      message: expect.stringMatching(/^nodes 1 /),
    });
  });
});
