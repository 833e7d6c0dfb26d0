import { highs } from "@spca/backend-highs";
import { ipm } from "@spca/backend-ipm";
import { type Backend, ProblemBuilder, solveProblem } from "@spca/model";
import { describe, expect, test } from "vitest";
import { branch } from "../src/index.ts";
import { lone, products, row } from "./problems.ts";

describe.each([
  ["ipm", branch({ continuous: ipm() })],
  ["HiGHS", branch({ milp: highs(), strategy: "tree" })],
])("a tree on %s", (_, backend) => {
  /** z = 1 frees x, and asks for a point of the unit circle with |u| and |v| at most `reach`. */
  function freed(reach) {
    const builder = new ProblemBuilder();
    const [x, z] = [builder.variable("x"), builder.variable("z", 0, 1, true)];
    const [u, v] = [builder.variable("u", -1, 1), builder.variable("v", -1, 1)];
    const squares = [u, v].map((j) => [j, j, 1]);
    builder.quadratic("circle", row([]), products(squares), 1, 1);
    builder.indicator("held", z, 0, lone(x), -Infinity, 3);
    for (const sign of [1, -1]) builder.indicator("near", z, 1, row([0, 0, 1, sign]), -reach, reach);
    builder.objective("maximize", row([1]));
    return builder.build();
  }

  test("takes an unbounded relaxation for an unbounded problem only where its node is feasible", async () => {
    expect(await solveProblem(freed(0.9), backend)).toMatchObject({
      status: "optimal",
      objective: expect.closeTo(3, 5),
    });
    expect((await solveProblem(freed(1.1), backend)).status).toBe("unbounded");
  });

  test("does not let large integer terms excuse a violation", async () => {
    const builder = new ProblemBuilder();
    for (const name of ["a", "b", "c"]) builder.variable(name, 0, 1, true);
    builder.linear("capacity", row([5_000_001, 5_000_002, 5_000_003]), -Infinity, 10_000_002);
    builder.objective("maximize", row([3, 2, 1]));
    expect(await solveProblem(builder.build(), backend)).toMatchObject({ status: "optimal", objective: 3 });
  });

  test("keeps every whole value when an integer's bound is nearly whole", async () => {
    const builder = new ProblemBuilder();
    builder.variable("x", 3 + 5e-10, 6, true);
    builder.objective("minimize", row([-8.2]), products([[0, 0, 1]]));
    const { primal, certifiedBound } = await solveProblem(builder.build(), backend);
    expect(primal[0]).toBe(4);
    expect(certifiedBound).toBeLessThanOrEqual(16 - 8.2 * 4);
  });

  test("returns its start when it has no time", async () => {
    const start = { primal: Float64Array.of(2, 0, 1, 0) };
    expect(await solveProblem(freed(0.9), backend, { start, timeLimit: 0 })).toMatchObject({
      status: "time-limit",
      objective: 2,
    });
  });
});

test("a verdict of infeasible that no ray proves is asked for again", async () => {
  const inner = highs();
  const hasty: Backend = {
    ...inner,
    solve: async (problem, options) =>
      options.tolerance === undefined ? inner.solve(problem, options) : { status: "infeasible" },
  };
  const builder = new ProblemBuilder();
  for (const name of ["a", "b"]) builder.variable(name, 0, 3, true);
  builder.linear("capacity", row([2, 2]), -Infinity, 7);
  builder.objective("maximize", row([3, 2]));
  expect(await solveProblem(builder.build(), branch({ continuous: hasty }))).toMatchObject({
    status: "optimal",
    objective: 9,
  });
});

test("an unknown setting is refused", () => {
  expect(() => branch({ milp: highs(), ...{ timeLimit: 3 } })).toThrow('branch has no setting "timeLimit"');
  expect(() => ipm({ tolerance: 1e-6, ...{ maxIters: 3 } })).toThrow('ipm has no setting "maxIters"');
});
