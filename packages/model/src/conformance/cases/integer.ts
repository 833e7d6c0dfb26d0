import { type Case, infeasibleCase, searchCase, unboundedCase } from "../case.ts";
import { enumeratedOptimum } from "../checks/primal.ts";
import {
  atLeast,
  atMost,
  type Bounds,
  binary,
  equal,
  free,
  nonNegative,
  type Sketch,
  times,
} from "../sketch.ts";
import { number, x, y } from "./conic.ts";
import { randomLinear } from "./linear.ts";
import { randomSquares, squares } from "./quadratic.ts";

/** A problem with few enough points to try them all. */
export const randomInteger = (seed: number): Sketch => ({
  ...randomLinear(seed, 5, 5),
  variables: times(5, (j) => (j < 2 ? binary : [-2, 2, "integer"])),
});

const whole: Bounds = [-5, 5, "integer"];

export const integerCases = (): Case[] => [
  searchCase("integer: a knapsack", 21, {
    variables: times(4, () => binary),
    sense: "maximize",
    cost: [8, 11, 6, 4],
    linear: [atMost([5, 7, 4, 3], 14)],
  }),
  searchCase("integer: mixed with continuous, and a constant", 13.5, {
    variables: [[0, Infinity, "integer"], nonNegative],
    cost: [1, 1.5],
    constant: 10,
    linear: [atLeast([3, 3], 10)],
  }),
  searchCase("integer: fractional and negative bounds", -5, {
    variables: [
      [-3.5, 7.2, "integer"],
      [0.5, 2.5, "integer"],
    ],
    cost: [1, -1],
  }),
  searchCase("integer: binaries fixed by their bounds", 1, {
    variables: [[1, 1, "integer"], [0, 0, "integer"], binary],
    cost: [2, -5, -1],
    linear: [atMost([1, 1, 1], 2)],
  }),
  ...times(4, (seed) => searchCase(`integer: random ${seed}`, enumeratedOptimum, randomInteger(seed))),
  infeasibleCase("integer: infeasible by parity", undefined, {
    variables: [whole, whole],
    cost: [1, 1],
    linear: [equal([2, 4], 3)],
  }),
  infeasibleCase("integer: no whole number within the bounds", [], {
    variables: [[0.2, 0.8, "integer"]],
    cost: [1],
  }),
  infeasibleCase("integer: an infeasible relaxation", [1], {
    variables: [binary, binary],
    cost: [1, 1],
    linear: [atMost([1, -1], 5), atLeast([1, 1], 3)],
  }),
  unboundedCase("integer: unbounded", {
    variables: [binary, free],
    cost: [1, -1],
    linear: [atMost([1, -1], 0)],
  }),

  searchCase("indicator: fixed charges", 23, {
    variables: [[0, 6], [0, 10], binary, binary],
    cost: [1, 2, 8, 7],
    linear: [atLeast([1, 1, 0, 0], 8)],
    indicator: [
      { when: 2, is: 0, row: atMost([1, 0, 0, 0], 0) },
      { when: 3, is: 0, row: equal([0, 1, 0, 0], 0) },
    ],
  }),
  searchCase("indicator: on either value, with a range", -1, {
    variables: [[-10, 10], binary],
    cost: [1, 3],
    indicator: [
      { when: 1, is: 1, row: [-4, [1, 0], -2] },
      { when: 1, is: 0, row: atLeast([1, 0], 5) },
    ],
  }),
  infeasibleCase("indicator: infeasible on both values", undefined, {
    variables: [[0, 1], binary],
    cost: [1, 1],
    indicator: [
      { when: 1, is: 1, row: atLeast([1, 0], 2) },
      { when: 1, is: 0, row: atMost([1, 0], -1) },
    ],
  }),

  ...times(2, (seed) =>
    searchCase(`integer with a quadratic objective: random ${seed}`, enumeratedOptimum, {
      ...randomInteger(seed),
      costTerms: randomSquares(seed, 5, seed % 2 === 0 ? -0.1 : 0.1),
    }),
  ),
  searchCase("integer with a quadratic constraint", enumeratedOptimum, {
    variables: [whole, whole],
    cost: [3, 4],
    quadratic: [{ row: atMost([1, 0], 17.5), terms: squares(1, 2) }],
  }),
  searchCase("integer with a second-order cone", enumeratedOptimum, {
    variables: [whole, whole],
    sense: "maximize",
    cost: [3, 4],
    secondOrder: [[number(3.5), x, y]],
  }),
  searchCase("integer with a rotated cone and a continuous variable", 16 / 3, {
    variables: [whole, [0, 20]],
    cost: [1, 1],
    rotated: [[x, y, number(Math.sqrt(7))]],
  }),
  infeasibleCase("integer with a cone that holds no whole point", undefined, {
    variables: [whole, whole],
    cost: [1, 1],
    secondOrder: [[number(0.6), [1, 0, -0.5], [0, 1, -0.5]]],
  }),
  searchCase("integer with a PSD matrix", enumeratedOptimum, {
    variables: [whole, whole],
    cost: [2, -3],
    psd: [[[1, 0, 0.5], y, number(2.5), number(1), number(0), number(2)]],
  }),
  searchCase("non-convex: with integers", enumeratedOptimum, {
    variables: [whole, whole],
    cost: [1, 2],
    costTerms: [...squares(1, -1), [0, 1, 3]],
    linear: [[-3, [2, 3], 4]],
  }),
];
