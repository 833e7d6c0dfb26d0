import { dot, eq, ge, implies, le, Model, not, sum } from "@spca/model";
import { expect, test } from "vitest";
import { glpk } from "../src/index.ts";

test.each([false, true])(
  "a row that moves a bound by less than 1e-3 holds (integers: %s)",
  async (integer) => {
    const model = new Model();
    const [x, n] = [model.scalar("x", { lower: 1 }), model.scalar("n", { lower: 0, upper: 3, integer })];
    model.add("least", ge(x, 1.0005));
    model.minimize(x.times(1000).minus(n));
    const { status, objective, bound } = await model.solve(glpk());
    expect([status, objective, bound]).toEqual([
      "optimal",
      expect.closeTo(997.5, 6),
      expect.closeTo(997.5, 6),
    ]);
  },
);

test("a row with less than 1e-3 of room does not fix its variables", async () => {
  const model = new Model();
  const x = model.vector("x", 2, { lower: 0 });
  model.add("room", le(sum(x), 0.0005));
  model.maximize(dot([1000, 2000], x));
  expect((await model.solve(glpk())).objective).toBeCloseTo(1, 8);
});

test("a big-M of a million does not leak", async () => {
  const model = new Model();
  const [x, z] = [model.vector("x", 2, { lower: 0, upper: 1e6 }), model.vector("z", 2, { binary: true })];
  model.addEach("off", 2, (i) => implies(not(z.at(i)), eq(x.at(i), 0)));
  model.add("demand", ge(dot([1, 2], x), 5));
  model.minimize(dot([100, 120], z).plus(sum(x)));
  expect(await model.solve(glpk())).toMatchObject({ status: "optimal", objective: expect.closeTo(105, 6) });
});

test("a point that presolve has left infeasible is not called optimal", async () => {
  const model = new Model();
  const [x, y] = [model.scalar("x", { lower: 1 }), model.scalar("y", { lower: 0 })];
  const z = model.scalar("z", { binary: true });
  model.add("rows", [ge(x, 1.0005), le(y, z.times(1e4))]);
  model.minimize(x.times(1000).minus(y));
  expect(await model.solve(glpk())).toMatchObject({ status: "numerical-error", objective: null });
});
