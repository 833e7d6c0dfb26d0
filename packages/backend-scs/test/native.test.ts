// The facts about the scs-solver package that the backend relies on, or works round.
import createScs from "scs-solver/dist/scs.mjs";
import { afterEach, expect, test, vi } from "vitest";
import { loadScs } from "../src/native.ts";

const printed = [];
const scs = await createScs({ print: (line) => printed.push(line) });
/** Maximise x with 0 ≤ x ≤ 1. */
const interval = { m: 2, n: 1, A_x: [1, -1], A_i: [0, 1], A_p: [0, 2], b: [1, 0], c: [-1] };

function solve(data = {}, cone = {}, chosen = {}, start = [null]) {
  const settings = new scs.ScsSettings();
  scs.setDefaultSettings(settings);
  Object.assign(settings, { verbose: 0 }, chosen);
  try {
    return scs.solve({ ...interval, ...data }, { l: 2, ...cone }, settings, ...start);
  } finally {
    settings.delete();
  }
}

afterEach(() => vi.restoreAllMocks());

test("it minimises, with y ≥ 0 on an upper side", () => {
  const { status, statusVal, x, y } = solve();
  expect([status, statusVal]).toEqual(["SOLVED", 1]);
  expect([x[0], y[0]]).toEqual([expect.closeTo(1, 4), expect.closeTo(1, 4)]);
  expect(() => solve({}, {}, {}, [undefined])).toThrow();
});

test("an infeasible problem comes back without its ray", () => {
  const answer = solve({ b: [-1, 0] });
  expect([answer.statusVal, answer.y]).toEqual([-2, undefined]);
});

test("at a limit it calls an infeasible problem solved, and only the text names the limit", () => {
  const { status, info } = solve({ b: [-1, 0] }, {}, { maxIters: 1 });
  expect(status).toBe("SOLVED_INACCURATE");
  expect(info.status).toContain("max_iters");
});

test.each([
  ["no rows", { m: 0, A_x: [], A_i: [], A_p: [0, 0], b: [] }, { l: 0 }],
  ["an empty A", { A_x: [], A_i: [], A_p: [0, 0] }, {}],
  ["a P with a lower triangle", { n: 2, A_p: [0, 2, 2], c: [0, 0], P_x: [1], P_i: [1], P_p: [0, 1, 1] }, {}],
  ["q without qsize", {}, { l: 0, q: [2] }],
  ["a PSD cone", { m: 3, b: [1, 0, 1] }, { l: 0, s: [2], ssize: 1 }],
])("it fails on %s, and prints though told not to", (_, data, cone) => {
  printed.length = 0;
  expect(solve(data, cone).status).toBe("FAILED");
  expect(printed).not.toEqual([]);
});

test("it reads the clock 5 times to set up, 4 times an iteration, and once at the end", () => {
  const now = vi.spyOn(performance, "now");
  solve({}, {}, { maxIters: 3 });
  expect(now).toHaveBeenCalledTimes(5 + 3 * 4 + 1);
});

const { A_p, A_i, A_x } = interval;
const unlimited = { secondsLeft: () => Infinity, cancelled: () => false, finishing() {} };
const programOf = (m) => ({
  A: { start: A_p, row: A_i, value: A_x },
  b: new Float64Array(m).fill(1),
  c: [-1],
  cone: { z: 0, l: m, q: [] },
});

test("an interruption ends the iteration under way with an iterate, and the clock is put back", async () => {
  const { now } = performance;
  const native = await loadScs();
  let asked = 0;
  const answer = native.solve(programOf(2), {}, { ...unlimited, cancelled: () => ++asked > 4 * 6 + 2 });
  expect([answer.interrupted, answer.info.iter, answer.x.length]).toEqual([true, 7, 1]);
  expect(answer.info.status).toContain("max_iters");
  expect(performance.now).toBe(now);
  expect(native.solve(programOf(2), {}, unlimited).info.status).toBe("solved");
});

test("cold solves do not leak", async () => {
  const native = await loadScs();
  const solveCold = () => native.solve(programOf(50_000), { maxIters: 1 }, unlimited);
  for (let i = 0; i < 3; i++) solveCold();
  const before = native.memoryBytes();
  for (let i = 0; i < 12; i++) solveCold();
  expect(native.memoryBytes()).toBe(before);
});
