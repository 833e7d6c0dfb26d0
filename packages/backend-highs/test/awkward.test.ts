import { type Backend, dot, eq, ge, implies, le, Model, norm, not, sum } from "@spca/model";
import loadHighs from "highs";
import { describe, expect, test, vi } from "vitest";
import { highs } from "../src/index.ts";
import { solveTask } from "../src/solve.ts";

describe("a large big-M", () => {
  /** The optimum is 105, with x[0] = 5 alone. */
  function fixedCharges(upper: number, indicators: boolean): Model {
    const model = new Model();
    const [x, z] = [model.vector("x", 3, { lower: 0, upper }), model.vector("z", 3, { binary: true })];
    model.addEach("off", 3, (i) =>
      indicators ? implies(not(z.at(i)), eq(x.at(i), 0)) : le(x.at(i), z.at(i).times(upper)),
    );
    model.add("demand", [ge(dot([1, 2, 3], x), 5), ge(x.at(0).minus(x.at(1)), 1)]);
    return model.minimize(dot([100, 120, 130], z).plus(sum(x)));
  }

  /** Each x[i] is at least 2 above the next, or at least 3 below it. */
  function cycle(reach: number): Model {
    const model = new Model();
    const x = model.vector("x", 3, { lower: -reach, upper: reach });
    const z = model.vector("z", 3, { binary: true });
    const step = x.minus(x.select([1, 2, 0]));
    model.addEach("above", 3, (i) => implies(z.at(i), ge(step.at(i), 2)));
    model.addEach("below", 3, (i) => implies(not(z.at(i)), le(step.at(i), -3)));
    return model.maximize(norm(x, Infinity).negate().plus(10));
  }

  test.each([
    ["from an indicator", fixedCharges(1e7, true), 105],
    ["in a row", fixedCharges(1e9, false), 105],
    ["in a disjunction", cycle(1e9), 8],
  ])("%s does not leak", async (_, model, optimum) => {
    const solution = await model.solve(highs());
    const close = expect.closeTo(optimum, 4);
    expect(solution).toMatchObject({ status: "optimal", objective: close, bound: close });
    expect(solution.violations()).toEqual([]);
  });

  test("leaves a stopped solve a true bound and no leaking point", async () => {
    const [controller, inner] = [new AbortController(), highs()];
    const once: Backend = {
      ...inner,
      solve: (problem, options) => inner.solve(problem, options).finally(() => controller.abort()),
    };
    const { status, objective, bound } = await fixedCharges(1e9, true).solve(once, {
      signal: controller.signal,
    });
    expect([status, objective]).toEqual(["cancelled", null]);
    expect(bound).toBeLessThan(105);
  });
});

test.each([
  [1e-10, 1],
  [1, 1e-10],
  [1e-6, 1e-12],
])("a row of size %d and a cost of size %d keep their optimum and their price", async (row, cost) => {
  const model = new Model();
  const x = model.scalar("x", { lower: 0 });
  model.add("limit", le(x.times(row), 5 * row));
  model.maximize(x.plus(1).times(cost));
  const solution = await model.solve(highs());
  expect(solution.value(x)).toBeCloseTo(5, 9);
  expect((solution.bound ?? 0) / cost).toBeCloseTo(6, 9);
  expect(((solution.dual("limit") as number) * row) / cost).toBeCloseTo(1, 9);
});

test("a badly scaled, unbounded program is not called infeasible", async () => {
  const model = new Model();
  const x = model.vector("x", 5, {
    lower: [2 ** -12, -64, -Infinity, -3 / 128, -1 / 64],
    upper: [Infinity, Infinity, 1024, Infinity, -1 / 256],
  });
  model.add("first", le(dot([0, -192, -8, 2 ** 18, -3 * 2 ** 19], x), 10_240));
  model.add("second", le(dot([-(2 ** 17), 1, 1 / 8, 0, -(2 ** 14)], x), 256));
  model.maximize(dot([-8192, 1 / 16, 0, -256, 0], x));
  expect((await model.solve(highs())).status).toBe("unbounded");
});

test("a run that fails before it has a solution is a status, not an exception", async () => {
  const run = { secondsLeft: () => Infinity, cancelled: () => false, checkpoint() {}, finishing() {} };
  const task = new Model().compile();
  const fields = { constant: 0, cost: task.objective.linear, settings: {} };
  const result = (await loadHighs()).withModel((model) => {
    // Some failures leave the model as if it had not been run.
    vi.spyOn(model, "run").mockReturnValue(undefined as never);
    return solveTask(model, { ...task, ...fields } as never, { ...run, report: undefined });
  });
  expect(result.status).toBe("numerical-error");
});
