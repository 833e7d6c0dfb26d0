import { type Case, convexCase, customCase, infeasibleCase, unboundedCase } from "../case.ts";
import { checkStatus } from "../checks/result.ts";
import { atLeast, atMost, equal, free, nonNegative, randomIntegers, type Sketch, times } from "../sketch.ts";

/** A bounded linear program that the origin satisfies strictly, but for its equalities. */
export function randomLinear(
  seed: number,
  size: number,
  rows: number,
): Required<Pick<Sketch, "linear">> & Sketch {
  const random = randomIntegers(seed);
  const coefficients = (): number[] => times(size, () => random(-5, 5));
  return {
    variables: times(size, () => [-random(1, 4), random(1, 4)]),
    sense: seed % 2 === 0 ? "maximize" : undefined,
    cost: coefficients(),
    constant: random(-9, 9),
    linear: times(rows, (i) => {
      if (i % 7 === 6) return equal(coefficients(), 0);
      return [i % 3 === 0 ? -Infinity : -random(1, 9), coefficients(), i % 3 === 1 ? Infinity : random(1, 9)];
    }),
  };
}

const plane = [nonNegative, nonNegative];

export const linearCases = (): Case[] => [
  convexCase("linear: minimise", 9, {
    variables: plane,
    cost: [2, 3],
    linear: [atLeast([1, 1], 4), atLeast([1, 3], 6), atMost([1, 0], 10)],
  }),
  convexCase("linear: maximise", 11, {
    variables: plane,
    sense: "maximize",
    cost: [3, 2],
    linear: [atMost([1, 1], 4), atMost([2, 1], 7), atLeast([1, 1], 1)],
  }),
  convexCase("linear: equalities and free variables", -5, {
    variables: [free, free, nonNegative],
    cost: [1, 2, 3],
    linear: [equal([1, 1, 1], -3), equal([1, -1, 0], 1)],
  }),
  convexCase("linear: each side of a range", -4, {
    variables: [free, free],
    cost: [0, 2],
    linear: [
      [1, [1, 1], 4],
      [-2, [1, -1], 5],
    ],
  }),
  convexCase("linear: every kind of bound", -6, {
    variables: [[-3, -1], [-Infinity, 2], [4, 4], [-5, Infinity], free],
    cost: [1, -1, 1, 1, 0],
    linear: [equal([1, 1, 1, 1, 1], 0)],
  }),
  convexCase("linear: a repeated equality", 2, {
    variables: plane,
    cost: [1, 2],
    linear: [equal([1, 1], 2), equal([1, 1], 2), equal([2, 2], 4)],
  }),
  convexCase("linear: rows of very different sizes", 9, {
    variables: plane,
    cost: [2, 3],
    linear: [atLeast([1000, 1000], 4000), atLeast([0.01, 0.03], 0.06)],
  }),
  ...times(4, (seed) => convexCase(`linear: random ${seed}`, undefined, randomLinear(seed, 12, 9))),

  convexCase("edge: a constant in a minimised objective", 101, {
    variables: [[1, 2]],
    cost: [1],
    constant: 100,
  }),
  convexCase("edge: a constant in a maximised objective", -98, {
    variables: [[1, 2]],
    sense: "maximize",
    cost: [1],
    constant: -100,
  }),
  convexCase("edge: no constraints", 0, { variables: [free], cost: [0] }),
  convexCase("edge: no variables", 3, { variables: [], cost: [], constant: 3 }),
  convexCase("edge: no variables, and a row that holds", 0, {
    variables: [],
    cost: [],
    linear: [atMost([], 1)],
  }),
  convexCase("edge: no objective", 0, { variables: plane, cost: [0, 0], linear: [equal([1, 1], 1)] }),
  convexCase("edge: rows without terms or without sides", 1, {
    variables: [free],
    cost: [1],
    linear: [atMost([0], 1), equal([0], 0), atMost([1], Infinity), atLeast([1], 1)],
  }),
  convexCase("edge: a variable that appears nowhere", 1, {
    variables: [free, free],
    cost: [1, 0],
    linear: [atLeast([1, 0], 1)],
  }),

  infeasibleCase("infeasible: two of four rows", [0, 2], {
    variables: [free, free, free],
    cost: [0, 0, 1],
    linear: [atLeast([1, 1, 0], 3), atLeast([0, 1, 1], 0), atMost([2, 2, 0], 4), atMost([0, 1, 0], 7)],
  }),
  infeasibleCase("infeasible: a row against bounds, maximising", [1], {
    variables: times(2, () => [0, 1]),
    sense: "maximize",
    cost: [1, 1],
    linear: [atMost([1, -1], 5), equal([1, 1], 3)],
  }),
  infeasibleCase("infeasible: bounds that cross", [], { variables: [[2, 1]], cost: [1] }),
  infeasibleCase("infeasible: a row without terms", [0], {
    variables: [[0, 1]],
    cost: [1],
    linear: [atLeast([0], 1)],
  }),
  infeasibleCase("infeasible: no variables", [0], { variables: [], cost: [], linear: [atMost([], -1)] }),
  customCase(
    "infeasible: though the objective has an improving ray",
    { variables: plane, cost: [-1, -1], linear: [atLeast([1, -1], 1), atLeast([-1, 1], 1)] },
    async (problem, { solve }) => checkStatus(await solve(problem), "infeasible", "infeasible-or-unbounded"),
  ),
  unboundedCase("unbounded: along a row", {
    variables: plane,
    sense: "maximize",
    cost: [1, 1],
    linear: [atMost([1, -1], 1)],
  }),
  unboundedCase("unbounded: no constraints", { variables: [free], cost: [1] }),
];
