import { ProblemBuilder, solveProblem } from "@spca/model";
import { expect, test } from "vitest";
import { toConicForm } from "../src/form/conic-form.ts";
import { estimateCost, ipm } from "../src/index.ts";
import { layOutPsd } from "../src/kkt/psd-layout.ts";
import { cycleCut, cycleCutDual, term, triangle } from "./models.ts";
import { row, times } from "./planted.ts";

/** [Σx, 1; 1, Σy] ⪰ 0 at the least cost, where the cheapest x costs 1 and the cheapest y costs 4. */
function smallMatrixOfSums(count) {
  const builder = new ProblemBuilder();
  times(2 * count, () => builder.variable("x", 0));
  const half = (first) => row(times(2 * count, (j) => +(j < count === first)));
  builder.cone("sums", "psd", [half(true), row([], 1), half(false)]);
  builder.objective("minimize", row(times(2 * count, (j) => (j < count ? 1 + j : 4 + j - count))));
  return { problem: builder.build(), optimum: 4 };
}

/** max X₁₀ + X₂₀ over a matrix variable with a unit diagonal and ‖(X₁₀, X₂₀)‖ ≤ 1. */
function matrixInCone() {
  const builder = new ProblemBuilder();
  builder.cone(
    "X",
    "psd",
    triangle(5, () => term(builder.variable("X"), 2)),
  );
  for (const column of [0, 2, 5, 9, 14]) builder.linear("diagonal", term(column), 1, 1);
  builder.cone("ball", "secondOrder", [row([], 1), term(1), term(3)]);
  builder.objective("maximize", row([0, 1, 0, 1]));
  return { problem: builder.build(), optimum: Math.SQRT2 };
}

test.each([
  ["a matrix variable under few constraints", "rows", cycleCut(61)],
  ["a matrix variable that a cone touches", "rows", matrixInCone()],
  ["a matrix inequality in few variables", "variables", cycleCutDual(61)],
  ["a matrix variable with bounds on every entry", "variables", cycleCut(25, 1)],
  ["a small matrix of many variables", "explicit", smallMatrixOfSums(500)],
])("%s is solved in the form %s", async (_name, onto, { problem, optimum }) => {
  expect(layOutPsd(toConicForm(problem)).map((cone) => cone.onto)).toEqual([onto]);
  const { status, objective } = await solveProblem(problem, ipm());
  expect(status).toBe("optimal");
  expect(objective / optimum).toBeCloseTo(1, 7);
  expect(estimateCost(problem).bytes).toBeLessThan(5e6);
});

test("a cone of 3,000 rows and a dense row stay sparse", async () => {
  const builder = new ProblemBuilder();
  const columns = times(3001, () => builder.variable("x"));
  builder.cone(
    "norm",
    "secondOrder",
    columns.map((j) => term(j)),
  );
  builder.linear("sum", row(columns.map((j) => +(j > 0))), 3000, 3000);
  builder.objective("minimize", term(0));
  expect(estimateCost(builder.build()).bytes).toBeLessThan(1e7);
  expect((await solveProblem(builder.build(), ipm())).objective).toBeCloseTo(Math.sqrt(3000), 5);
});

test.each([1e6, 1e12, 1e30])("bounds of ±%d that do not bind cost no accuracy", async (bound) => {
  const builder = new ProblemBuilder();
  times(2, () => builder.variable("x", -bound, bound));
  builder.linear("first", row([1, 2]), -Infinity, 4);
  builder.linear("second", row([3, 1]), -Infinity, 7);
  builder.objective("maximize", row([1, 1]));
  const { status, objective } = await solveProblem(builder.build(), ipm());
  expect(status).toBe("optimal");
  expect(objective).toBeCloseTo(3, 6);
});

test("a problem with no interior is solved", async () => {
  const builder = new ProblemBuilder();
  builder.cone(
    "X",
    "psd",
    triangle(2, () => term(builder.variable("X"))),
  );
  builder.linear("corner", term(0), 0, 0);
  builder.linear("trace", row([1, 0, 1]), 1, 1);
  builder.objective("maximize", row([0, 1, 1]));
  const { status, objective } = await solveProblem(builder.build(), ipm());
  expect(status).toMatch(/optimal/);
  expect(objective).toBeCloseTo(1, 3);
});

test("an improving ray does not make an infeasible problem unbounded", async () => {
  const builder = new ProblemBuilder();
  times(3, () => builder.variable("x", 0));
  builder.linear("above", row([1, -1]), 0.001, Infinity);
  builder.linear("below", row([1, -1]), -Infinity, 0);
  builder.objective("maximize", row([1, 1, 1]));
  expect((await solveProblem(builder.build(), ipm())).status).toBe("infeasible");
});

test.each([
  ["secondOrder", [row([1, 0]), row([1, 0]), row([0, 1])], "numerical-error"],
  ["psd", [row([], 1), row([0, 1]), row([1, 0])], "unbounded"],
])("a tangent to a %s cone shows unboundedness only with an interior point", async (set, rows, status) => {
  const builder = new ProblemBuilder();
  for (const name of ["x", "y"]) builder.variable(name);
  builder.cone("cone", set, rows);
  builder.objective("minimize", row([0, 1]));
  expect((await solveProblem(builder.build(), ipm())).status).toBe(status);
});
