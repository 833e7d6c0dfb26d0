import { highs } from "@spca/backend-highs";
import { ipm } from "@spca/backend-ipm";
import { scs } from "@spca/backend-scs";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import {
  abs,
  acceptance,
  bridge,
  constraintViolation,
  dot,
  eq,
  ge,
  implies,
  le,
  Model,
  matrix,
  norm,
  not,
  psd,
  quadraticForm,
  rankOne,
  rotatedCone,
  secondOrderCone,
  setNames,
  sum,
  sumSquares,
  trace,
  vector,
} from "../src/index.ts";

const accurate = { tolerance: 1e-9 };
const only = (backend, ...sets) => ({ ...backend, sets });

/** Each model's optimum depends on a right side b of the family "limit". */
const models = {
  rotated(b) {
    const model = new Model();
    const x = model.vector("x", 3, { lower: -9, upper: 9 });
    return model
      .add("cone", rotatedCone(x.at(0), x.at(1), x.at(2)))
      .add("limit", le(dot([0, 1, 4], x), b))
      .maximize(x.at(0));
  },
  oneNorm(b) {
    const model = new Model();
    const Y = model.symmetric("Y", 2);
    return model.add("limit", le(sum(abs(Y)), b)).maximize(
      dot(
        [
          [1, -3],
          [-3, 2],
        ],
        Y,
      ),
    );
  },
  infinityNorm(b) {
    const model = new Model();
    const x = model.vector("x", 2);
    return model.add("limit", le(norm(x.minus([1, 2]), Infinity).times(2), b)).minimize(sum(x));
  },
  quadratic(b) {
    const model = new Model();
    const x = model.vector("x", 2, { lower: -9, upper: 9 });
    return model.add("limit", ge(sumSquares(sum(x)).plus(sumSquares(x)).negate(), -b)).maximize(sum(x));
  },
  objective(b) {
    const model = new Model();
    const x = model.vector("x", 2, { lower: -9, upper: 9 });
    return model.add("limit", eq(sum(x), b)).maximize(sumSquares(x).plus(norm(x, 1)).negate().plus(1));
  },
};

describe.each([
  ["every cone", ipm()],
  ["second-order cones", only(scs(), "secondOrder")],
  ["PSD cones", only(ipm(), "psd")],
])("on a backend with %s", (_, backend) => {
  test.each([
    ["rotated", 1, 1 / 4],
    ["oneNorm", 12, 3],
    ["infinityNorm", -1, -1],
    ["quadratic", Math.sqrt(8 / 3), -1 / Math.sqrt(24)],
    ["objective", -11, -5],
  ])("%s has its optimum, its price and a tight certified bound", async (name, optimum, price) => {
    const solution = await models[name](4).solve(backend, accurate);
    expect([solution.status.replace("almost-", ""), solution.relaxed]).toEqual(["optimal", false]);
    expect(solution.objective).toBeCloseTo(optimum, 5);
    expect(solution.dual("limit")).toBeCloseTo(price, 3);
    expect(solution.certifiedBound).toBeCloseTo(optimum, 3);
    expect(solution.violations(1e-5)).toEqual([]);
  });
});

describe("indicators", () => {
  const build = (bounds) => {
    const model = new Model();
    const [x, z] = [model.vector("x", 3, bounds), model.vector("z", 3, { binary: true })];
    model.addEach("off", 3, (i) => implies(not(z.at(i)), eq(x.at(i), 0)));
    model.add("cap", implies(z.at(2), le(x.at(2), 1))).add("count", le(sum(z), 2));
    return { model: model.maximize(dot([1, -2, 3], x)), x };
  };

  test("become big-M rows", async () => {
    const { model, x } = build({ lower: -2, upper: 4 });
    const solution = await model.solve(highs());
    expect(solution.value(x).map(Math.round)).toEqual([4, -2, 0]);
    expect(solution.certifiedBound).toBeGreaterThanOrEqual(8);
    // z₂ = 4/7 allows x₂ = 16/7, and the other 10/7 of the count earn 4 each.
    expect((await model.relax().solve(highs())).objective).toBeCloseTo(88 / 7, 6);
  });

  test("take their bounds from other constraints, or are refused by name", async () => {
    const { model, x } = build({ lower: 0 });
    await expect(model.solve(highs())).rejects.toThrow(
      /"off\[0\]" has no big-M, because "x\[0\]" has no upper bound/,
    );
    expect((await model.add("total", le(sum(x), 5)).solve(highs())).objective).toBeCloseTo(7, 6);
  });

  test("keep their names in a conflict", async () => {
    const { model, x } = build({ lower: -2, upper: 4 });
    const solution = await model.add("all", ge(x, 3)).relax().solve(highs());
    expect([solution.status, solution.objective]).toEqual(["infeasible", null]);
    expect(solution.conflict.constraints).toContain("off[2]");
    expect(() => solution.value(x)).toThrow(/without a point/);
  });
});

describe("PSD cones on a backend without one", () => {
  const sigma = new Matrix([
    [2, -1, -1, 0.5],
    [-1, 2, -1, 0.3],
    [-1, -1, 2.5, 1],
    [0.5, 0.3, 1, 1],
  ]);
  const [least, , , greatest] = new EigenvalueDecomposition(sigma).realEigenvalues;
  const build = () => {
    const model = new Model();
    const Y = model.psd("Y", 4);
    return model.add("trace", eq(trace(Y), 1)).maximize(dot(sigma, Y));
  };

  test("are approached by cuts, with multipliers and a bound for the PSD model", async () => {
    const solution = await build().solve(scs(), { tolerance: 1e-7 });
    expect([solution.status, solution.relaxed]).toEqual(["optimal", true]);
    expect(solution.psdViolation).toBeLessThanOrEqual(1e-4);
    expect(solution.certifiedBound).toBeGreaterThanOrEqual(greatest);
    expect(solution.certifiedBound).toBeCloseTo(greatest, 2);
    const slack = Matrix.eye(4).mul(solution.dual("trace")).sub(sigma);
    expect(slack.sub(solution.dual("Y.psd")).norm()).toBeLessThan(1e-3);
  });

  test("say how far from PSD they ended", async () => {
    const solution = await build().solve(scs(), { cuts: { rounds: 0 } });
    expect(solution.status).toBe("iteration-limit");
    expect(solution.psdViolation).toBeGreaterThan(0.01);
    expect(solution.certifiedBound).toBeGreaterThan(greatest + 0.01);
  });

  test("are not called unbounded because their minors are", async () => {
    const model = new Model();
    const Y = model.psd("Y", 4);
    model.add("level", eq(dot(sigma.clone().add(Matrix.eye(4).mul(0.5 - least)), Y), 1)).maximize(trace(Y));
    expect((await model.solve(scs(), { tolerance: 1e-7 })).objective).toBeCloseTo(2, 1);
  });

  test.each([
    [-0.8, "optimal", expect.closeTo(1e4 / 0.6, -1)],
    [0.3, "unbounded", null],
  ])("are followed far out: with off-diagonals of %d, the status is %s", async (entry, status, objective) => {
    const model = new Model();
    const x = model.scalar("x");
    model.add("far", psd(matrix(3, 3, (i, j) => (i === j ? x.plus(1e4) : x.times(entry))))).maximize(x);
    expect(await model.solve(scs())).toMatchObject({ status, objective });
  });
});

describe("edge cases", () => {
  test.each([
    ["highs", highs()],
    ["scs", scs()],
    ["ipm", ipm()],
  ])("on %s", async (_, backend) => {
    expect((await new Model().minimize(3).solve(backend)).objective).toBe(3);
    const model = new Model();
    const [X, t] = [model.psd("X", 1), model.scalar("t")];
    model.add("empty", secondOrderCone([], t.minus(2))).add("nothing", psd(model.symmetric("N", 0)));
    const solution = await model.minimize(trace(X).plus(t)).solve(backend, accurate);
    expect([solution.status, solution.relaxed]).toEqual(["optimal", false]);
    expect(solution.objective).toBeCloseTo(2, 5);
    expect(solution.dual("X.psd").get(0, 0)).toBeCloseTo(1, 5);
  });

  test("a warm start survives a new family and a new variable", async () => {
    const model = models.rotated(4);
    const first = await model.solve(scs());
    model.add("more", le(model.variables().get("x").at(0), model.scalar("y", { upper: 0.5 })));
    expect((await model.solve(scs(), { start: first })).objective).toBeCloseTo(0.5, 3);
    await expect(models.rotated(4).solve(scs(), { start: first })).rejects.toThrow(/another model/);
  });
});

describe("refusals", () => {
  const reason = (write, backend) => {
    const model = new Model();
    write(model, model.vector("x", 2));
    return acceptance(model.compile(), backend).reason;
  };

  test("round-off does not make a quadratic non-convex, and x² − y² is", () => {
    expect(
      reason(
        (model, x) =>
          model.minimize(
            quadraticForm(x, [
              [1, 0],
              [0, -1e-16],
            ]),
          ),
        highs(),
      ),
    ).toBeUndefined();
    expect(
      reason(
        (model, x) =>
          model.minimize(
            quadraticForm(x, [
              [1, 2],
              [2, 4 - 1e-15],
            ]),
          ),
        highs(),
      ),
    ).toBeUndefined();
    expect(
      reason(
        (model, x) =>
          model.minimize(
            quadraticForm(x, [
              [1, 0],
              [0, -1],
            ]),
          ),
        highs(),
      ),
    ).toMatch(/non-convex.*the objective/);
    expect(reason((model, x) => model.add("ring", eq(sumSquares(x), 1)), scs())).toMatch(
      /non-convex.*"ring"/,
    );
  });

  test("name the constraint and the set that is lacking", () => {
    expect(reason((model, x) => model.add("ball", le(norm(x), 1)), highs())).toMatch(
      /highs does not take second-order cones.*"ball"/,
    );
    expect(reason((model) => model.psd("Y", 3), highs())).toMatch(/PSD cones.*"Y\.psd"/);
    expect(reason((model) => model.scalar("n", { integer: true }), scs())).toMatch(/integer variables.*"n"/);
    expect(
      reason((model) => model.minimize(sumSquares(model.scalar("n", { integer: true }))), highs()),
    ).toMatch(/quadratic objectives together with integer/);
  });
});

test("cones and ranks become quadratics that hold at the same points", () => {
  const model = new Model();
  const [X, t] = [model.symmetric("X", 2), model.scalar("t")];
  model
    .add("rank", rankOne(X))
    .add("ball", secondOrderCone(X.row(0), t))
    .add("cone", rotatedCone(vector(t), X.at(1, 1), 3));
  const { problem, extend } = bridge(model.compile(), { name: "file", sets: ["quadratic", "nonconvex"] });
  const worst = (...x) =>
    Math.max(
      ...setNames.flatMap((set) =>
        Array.from({ length: problem[set].count }, (_, i) =>
          constraintViolation(problem, set, i, extend(Float64Array.from(x))),
        ),
      ),
    );
  expect(worst(1, -2, 4, 3)).toBe(0);
  for (const outside of [
    [1, -2, 5, 3],
    [1, -2, 4, 2],
    [1, -2, 4, 4],
  ])
    expect(worst(...outside)).toBeGreaterThan(0.1);
});
