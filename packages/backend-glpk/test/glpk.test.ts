import { objectiveValue, ProblemBuilder } from "@spca/model";
import createGlpk from "glpk.js/node";
import { describe, expect, test } from "vitest";
import { glpk } from "../src/index.ts";

/** Maximise over `size` variables in [0, 1], under dense rows. Every variable and row has the same name. */
function packing(size, rows, integer, name = "x") {
  let state = 1;
  const builder = new ProblemBuilder();
  const columns = Array.from({ length: size }, () => builder.variable(name, 0, 1, integer));
  const randomRow = () => ({
    columns,
    values: columns.map(() => {
      state = (state * 48271) % 2147483647;
      return state / 2147483647;
    }),
  });
  for (let i = 0; i < rows; i++) builder.linear(name, randomRow(), -Infinity, size / 8);
  builder.objective("maximize", randomRow());
  return builder.build();
}

test("long and repeated names do not reach GLPK", async () => {
  const long = await glpk().solve(packing(20, 10, false, "n".repeat(300)), {});
  expect(long.status).toBe("optimal");
  expect(new Set(long.duals.linear).size).toBeGreaterThan(2);
});

test("a variable that is written twice counts twice", async () => {
  const builder = new ProblemBuilder();
  const twice = { columns: [builder.variable("x"), 0], values: [1, 1] };
  builder.linear("cap", twice, -Infinity, 3);
  builder.objective("maximize", twice);
  expect(await glpk().solve(builder.build(), {})).toMatchObject({ primal: Float64Array.of(1.5), bound: 3 });
});

test("NaN is refused, not called optimal", async () => {
  const problem = packing(3, 1, false);
  problem.objective.linear[0] = NaN;
  await expect(glpk().solve(problem, {})).rejects.toMatchObject({ code: "ERR_SPCA_INPUT" });
});

test("a search that reaches the gap is optimal, with a bound beyond the true optimum", async () => {
  const problem = packing(40, 10, true);
  const [rough, exact] = [await glpk().solve(problem, { gap: 0.3 }), await glpk().solve(problem, {})];
  expect([rough.status, exact.status]).toEqual(["optimal", "optimal"]);
  expect(rough.bound).toBeGreaterThan(exact.bound);
  expect(rough.bound).toBeLessThan(1.3 * objectiveValue(problem, rough.primal));
});

test.each([true, false])("with presolve %s, a cancelled simplex solve says so", async (presolve) => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  expect((await glpk({ presolve }).solve(packing(700, 400, false), options)).status).toBe("cancelled");
  expect((await glpk({ presolve }).solve(packing(20, 10, false), {})).status).toBe("optimal");
});

test("a search makes cuts, without which this parity argument takes thousands of nodes", async () => {
  const builder = new ProblemBuilder();
  const columns = Array.from({ length: 21 }, () => builder.variable("x", 0, 1, true));
  builder.linear("half", { columns, values: columns.map(() => 2) }, -Infinity, 21);
  builder.objective("maximize", { columns, values: columns.map((j) => 1 + j / 1e4) });
  const { status, bound, nodes } = await glpk().solve(builder.build(), {});
  expect([status, bound]).toEqual(["optimal", expect.closeTo(10.0155, 9)]);
  expect(nodes).toBeLessThan(100);
});

test.each([
  [8, 9, { status: "infeasible" }],
  [8, 10, { status: "optimal", bound: 2 }],
])("presolve keeps both sides of %i ≤ 5x ≤ %i", async (lower, upper, expected) => {
  const builder = new ProblemBuilder();
  const columns = [builder.variable("x", 1, 2, true)];
  builder.linear("range", { columns, values: [5] }, lower, upper);
  builder.objective("minimize", { columns, values: [1] });
  expect(await glpk().solve(builder.build(), {})).toMatchObject(expected);
});

test("a search may be left with a row and no columns", async () => {
  const builder = new ProblemBuilder();
  const lower = [0, -1, 0, 1, 1, 0];
  const columns = [1, 1, 1, 2, 3, 0].map((upper, j) => builder.variable("x", lower[j], upper, true));
  builder.linear("slack", { columns, values: [4, 0, 0, 0, -5, 0] }, -Infinity, 1);
  builder.linear("forcing", { columns, values: [-4, 5, -6, 9, 6, 6] }, -Infinity, 1);
  builder.objective("minimize", { columns, values: [-2, -8, 0, -2, -6, -5] });
  expect(await glpk().solve(builder.build(), {})).toMatchObject({ status: "optimal", bound: -2 });
});

test("an unknown setting is refused", () => {
  expect(() => glpk({ presol: false })).toThrow('no setting "presol"');
});

describe("glpk.js itself", async () => {
  const native = await createGlpk();
  const solve = (bounds, more = {}, options = {}) =>
    native.solve(
      {
        name: "one variable",
        objective: { direction: native.GLP_MAX, name: "x", vars: [{ name: "x", coef: 1 }] },
        subjectTo: [{ name: "floor", vars: [{ name: "x", coef: 1 }], bnds: { type: native.GLP_LO, lb: 1 } }],
        bounds: [{ name: "x", type: native.GLP_DB, ...bounds }],
        ...more,
      },
      { msglev: 0, ...options },
    ).result;

  test("gives infeasible and unbounded problems the same status", () => {
    expect(solve({ lb: -1, ub: 0 }).status).toBe(native.GLP_UNDEF);
    expect(solve({ type: native.GLP_FR }).status).toBe(native.GLP_UNDEF);
  });

  test("gives it too for fractional integer bounds, and to a search without presolve", () => {
    expect(solve({ lb: 0, ub: 2 }, { generals: ["x"] }).status).toBe(native.GLP_OPT);
    expect(solve({ lb: 0, ub: 2.5 }, { generals: ["x"] }).status).toBe(native.GLP_UNDEF);
    expect(solve({ lb: 0, ub: 2 }, { generals: ["x"] }, { presol: false }).status).toBe(native.GLP_UNDEF);
  });

  test("lets `binaries` override bounds", () => {
    expect(solve({ lb: -1, ub: 0 }, { binaries: ["x"] }).vars.x).toBe(1);
  });
});
