import fc from "fast-check";
import { expect, test } from "vitest";
import {
  between,
  certifiedBound,
  dot,
  eq,
  ge,
  knownBox,
  le,
  Model,
  matrix,
  norm,
  provesInfeasible,
  psd,
  quadraticForm,
  rotatedCone,
  setNames,
  sum,
  trace,
} from "../src/index.ts";
import { clustersOf, eigenvalueFloor } from "../src/problem/curvature.ts";

const numbers = (length, size = 2) =>
  fc.array(fc.double({ min: -size, max: size, noNaN: true }), { minLength: length, maxLength: length });

test("no multipliers give a bound that cuts off a feasible point", () => {
  const property = fc.property(
    numbers(3, 1),
    numbers(40),
    numbers(30),
    numbers(3),
    fc.boolean(),
    (at, data, multipliers, near, maximize) => {
      const model = new Model();
      const x = model.vector("x", 3, { lower: -1, upper: 1 });
      const next = (count) => data.splice(0, count);
      const value = (expression) => model.point([[x, at]]).value(expression);
      // Each constraint is tight at the point, up to a margin for the rounding in building it.
      const slack = 1e-12;
      const [row, form] = [dot(next(3), x), quadraticForm(x, [next(3), next(3), next(3)])];
      model
        .add("row", between(value(row) - slack, row, value(row) + slack))
        .add("form", le(form, value(form) + slack));
      for (const order of [1, 2, Infinity]) {
        const size = norm(x.plus(next(3)), order);
        model.add(`norm ${order}`, le(size, value(size) + slack));
      }
      model.add("rotated", rotatedCone(x.at(0), x.at(1).plus(2), at[0] ** 2 / (at[1] + 2) + slack));
      model.add(
        "psd",
        psd(matrix(2, 2, (i, j) => x.at(i + j).plus(at[i] * at[j] - at[i + j] + (i === j ? slack : 0)))),
      );
      const objective = dot(next(3), x)
        .plus(quadraticForm(x, [next(3), next(3), next(3)]))
        .plus(5);
      const problem = (maximize ? model.maximize(objective) : model.minimize(objective)).compile();

      const duals = Object.fromEntries(
        setNames.map((set) => [
          set,
          Float64Array.from(multipliers.splice(0, problem[set].rows.start.length - 1)),
        ]),
      );
      const bound = certifiedBound(problem, { duals, primal: Float64Array.from(near) });
      expect(bound).not.toBeNull();
      expect((maximize ? 1 : -1) * (bound - value(objective))).toBeGreaterThanOrEqual(0);
      expect(provesInfeasible(problem, { duals })).toBe(false);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("it is null without bounds, and uses implied ones that the solver never sees", () => {
  const model = new Model();
  const x = model.vector("x", 2);
  model.add("gap", le(x.at(0), x.at(1).plus(1))).maximize(x.at(0).minus(x.at(1)));
  const duals = { linear: Float64Array.of(-0.999) };
  expect(certifiedBound(model.compile(), { duals })).toBeNull();
  const problem = model.setBounds(x, { impliedLower: 0, impliedUpper: 2 }).compile();
  expect(certifiedBound(problem, { duals })).toBeCloseTo(1.001, 9);
  expect(problem.variables.upper[0]).toBe(Infinity);
});

test("multipliers that are NaN, or of the wrong length, are passed over", () => {
  const model = new Model();
  const x = model.scalar("x", { lower: 0, upper: 3 });
  const problem = model.add("cap", le(x, 1)).maximize(x).compile();
  for (const linear of [Float64Array.of(Number.NaN), Float64Array.of(-1, -1)])
    expect(certifiedBound(problem, { duals: { linear } })).toBeCloseTo(3, 9);
});

test("it allows for rounding", () => {
  const model = new Model();
  const x = model.vector("x", 3, { lower: 1, upper: 1 });
  // In floating point 1e16 + 1 − 1e16 is 0.
  expect(certifiedBound(model.maximize(dot([1e16, 1, -1e16], x)).compile(), {})).toBeGreaterThanOrEqual(1);
});

test("a ray proves infeasibility", () => {
  const model = new Model();
  const x = model.vector("x", 2, { lower: 0, upper: 1 });
  const problem = model.add("much", ge(sum(x), 2.5)).compile();
  expect(provesInfeasible(problem, { duals: { linear: Float64Array.of(1) } })).toBe(true);
});

test("a trace bounds a PSD matrix", () => {
  const model = new Model();
  model.add("trace", eq(trace(model.psd("Y", 2)), 3));
  const { lower, upper } = knownBox(model.compile());
  expect([...lower].map(Math.round)).toEqual([0, -3, 0]);
  expect([...upper].every((bound) => bound >= 3 && bound < 3.0001)).toBe(true);
});

test("multipliers so small that their products underflow prove nothing false", () => {
  const model = new Model();
  const x = model.scalar("x");
  model.add("feasible at 10", ge(x.times(0.1), 1));
  const problem = model.compile();
  const free = { lower: Float64Array.of(-100), upper: Float64Array.of(100) };
  expect(provesInfeasible(problem, { duals: { linear: Float64Array.of(Number.MIN_VALUE) } }, free)).toBe(
    false,
  );
});

test("an eigenvalue's floor allows for small repeated terms that are lost beside a large one", () => {
  const value = Float64Array.of(1, ...new Array(2000).fill(-1e-17), -1);
  const terms = { first: new Int32Array(value.length), second: new Int32Array(value.length), value };
  expect(eigenvalueFloor(terms, clustersOf(terms)[0])).toBeLessThanOrEqual(-2e-14);
});
