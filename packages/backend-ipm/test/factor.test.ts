import { expect, test } from "vitest";
import { factorNumbers, Ldl } from "../src/factor/ldl.ts";
import { minimumDegree } from "../src/factor/ordering.ts";
import { findSupernodes } from "../src/factor/supernodes.ts";
import { Arena } from "../src/memory.ts";
import { finish } from "../src/pace.ts";
import { seeded, times } from "./planted.ts";

function analyse(size, pairs, cliques = []) {
  const pattern = { size, first: pairs.map(([i]) => i), second: pairs.map(([, j]) => j), cliques };
  return finish(findSupernodes(pattern, finish(minimumDegree(pattern, Infinity))));
}

test.each([
  [1, 0, 0],
  [30, 40, 5],
  [400, 1500, 0],
  [700, 900, 260],
])(
  "solves a quasi-definite system of order %i with %i entries and dense blocks of %i",
  (size, count, blockSize) => {
    const random = seeded(size);
    const node = () => Math.floor(size * random());
    const pairs = times(count, () => [node(), node()]);
    const cliques = times(2, () => Int32Array.from(new Set(times(blockSize, node))));
    const shape = analyse(size, pairs, cliques);
    const signs = Int8Array.from(times(size, () => (random() < 0.5 ? 1 : -1)));
    const ldl = new Ldl(shape, signs, new Arena(factorNumbers(shape)));
    const b = new Float64Array(size);
    const add = (first, second, value) => {
      const [i, j] = [shape.place[first], shape.place[second]].sort((x, y) => x - y);
      ldl.values[ldl.rowStart(i) + ldl.positionOf(i, j)] += value;
      b[i] += value * Math.cos(j);
      if (i !== j) b[j] += value * Math.cos(i);
    };
    for (let i = 0; i < size; i++) add(i, i, 40 * signs[i]);
    for (const [i, j] of pairs) add(i, j, random() - 0.5);
    for (const clique of cliques) for (const i of clique) for (const j of clique) add(i, j, random() - 0.5);
    finish(ldl.factor());
    ldl.solve(b);
    expect(Math.max(...b.map((x, i) => Math.abs(x - Math.cos(i))))).toBeLessThan(1e-12);
  },
);

test("a grid's factor is far smaller than its band", () => {
  const side = 80;
  const pairs = times(side * side, (i) => [
    [i, i % side ? i - 1 : i],
    [i, i < side ? i : i - side],
  ]).flat();
  expect(analyse(side * side, pairs).offset.at(-1)).toBeLessThan(side ** 3 / 3);
});
