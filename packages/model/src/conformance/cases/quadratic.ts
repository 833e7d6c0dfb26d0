import { type Case, convexCase, infeasibleCase, searchCase, unboundedCase } from "../case.ts";
import { atLeast, atMost, equal, free, nonNegative, randomIntegers, type Term, times } from "../sketch.ts";
import { randomLinear } from "./linear.ts";

/** The terms of factor · ‖Bx‖², for a random B. */
export function randomSquares(seed: number, size: number, factor: number): Term[] {
  const random = randomIntegers(seed + 100);
  const B = times(size + 1, () => times(size, () => random(-2, 2)));
  const gram = (i: number, j: number): number => B.reduce((sum, row) => sum + row[i] * row[j], 0);
  return times(size, (j) => times(j + 1, (i): Term => [i, j, factor * (i === j ? 1 : 2) * gram(i, j)]))
    .flat()
    .filter((term) => term[2] !== 0);
}

/** a·x₀² + b·x₁². */
export const squares = (a: number, b: number): Term[] => [
  [0, 0, a],
  [1, 1, b],
];

const plane = [free, free];

export const quadraticCases = (): Case[] => [
  convexCase("quadratic objective: a product of two variables", 0.875, {
    variables: plane,
    cost: [-1, -1],
    constant: 1,
    costTerms: [...squares(1, 2), [0, 1, 1]],
    linear: [atLeast([1, 1], 1)],
  }),
  convexCase("quadratic objective: maximise a concave one", 4, {
    variables: [[0, 1], free],
    sense: "maximize",
    cost: [4, 2],
    costTerms: squares(-1, -1),
  }),
  convexCase("quadratic objective: no constraints", -1, {
    variables: [free],
    cost: [2],
    costTerms: [[0, 0, 1]],
  }),
  convexCase("quadratic objective: convex up to round-off", 1, {
    variables: [
      [2, 3],
      [0, 1],
    ],
    cost: [0, 0],
    costTerms: [...squares(1, 1), [0, 1, -2 - 4e-16]],
  }),
  convexCase("quadratic objective: singular, with bounds alone", -2.25, {
    variables: [nonNegative, [-3, 1]],
    cost: [-2, -1],
    costTerms: [...squares(4, 1), [0, 1, -4]],
  }),
  ...times(2, (seed) =>
    convexCase(`quadratic objective: random ${seed}`, undefined, {
      ...randomLinear(seed, 6, 4),
      costTerms: randomSquares(seed, 6, seed % 2 === 0 ? -0.1 : 0.1),
    }),
  ),
  infeasibleCase("quadratic objective: infeasible", [0, 1], {
    variables: plane,
    cost: [0, 0],
    costTerms: squares(1, 1),
    linear: [atLeast([1, 1], 2), atMost([1, 1], 1)],
  }),
  unboundedCase("quadratic objective: unbounded", {
    variables: [free, nonNegative],
    cost: [0, -1],
    costTerms: [[0, 0, 1]],
    linear: [atMost([1, -1], 1)],
  }),

  convexCase("quadratic constraint: a disc", 5, {
    variables: plane,
    sense: "maximize",
    cost: [3, 4],
    quadratic: [{ row: atMost([0, 0], 1), terms: squares(1, 1) }],
  }),
  convexCase("quadratic constraint: a concave lower side, and one that is slack", -1, {
    variables: plane,
    cost: [2, 1],
    quadratic: [
      { row: atLeast([0, 1], 0), terms: [[0, 0, -1]] },
      { row: atMost([0, 0], 9), terms: [...squares(1, 1), [0, 1, 1]] },
    ],
  }),
  infeasibleCase("quadratic constraint: infeasible", undefined, {
    variables: plane,
    cost: [1, 0],
    linear: [atLeast([1, 1], 2)],
    quadratic: [{ row: atMost([0, 0], 1), terms: squares(1, 1) }],
  }),

  searchCase("non-convex: x² − y²", -9, {
    variables: [
      [-1, 2],
      [-3, 2],
    ],
    cost: [0, 0],
    costTerms: squares(1, -1),
  }),
  searchCase("non-convex: a product, with its optimum inside an edge", 2, {
    variables: times(2, () => [0, 4]),
    sense: "maximize",
    cost: [0, 0],
    costTerms: [[0, 1, 1]],
    linear: [atMost([1, 2], 4)],
  }),
  searchCase("non-convex: outside a disc", 1, {
    variables: times(2, () => [0, 2]),
    cost: [1, 2],
    quadratic: [{ row: atLeast([0, 0], 1), terms: squares(1, 1) }],
  }),
  searchCase("non-convex: a quadratic equality", -9.5, {
    variables: [
      [-3, 3],
      [-2, 3],
    ],
    cost: [1, 4],
    quadratic: [{ row: equal([0, 0], 3), terms: [[0, 1, 1]] }],
  }),
  infeasibleCase("non-convex: infeasible", undefined, {
    variables: times(2, () => [0, 2]),
    cost: [1, 1],
    linear: [atMost([1, 1], 2)],
    quadratic: [{ row: atLeast([0, 0], 1.5), terms: [[0, 1, 1]] }],
  }),
];
