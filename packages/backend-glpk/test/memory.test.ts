import { afterEach, expect, test, vi } from "vitest";
import { loadGlpk } from "../src/native.ts";
import { solveTask } from "../src/solve.ts";

afterEach(() => vi.restoreAllMocks());

test("out of memory is a status, after which the solver is spent", async () => {
  // Loading takes over the console, which is put back with the mocks.
  vi.spyOn(console, "log");
  vi.spyOn(console, "error");
  const native = await loadGlpk();
  vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(() => {
    throw new RangeError("Maximum memory size exceeded");
  });
  const zeros = new Float64Array(150_000);
  const task = {
    variables: { count: zeros.length, lower: zeros, upper: zeros, integer: new Uint8Array(zeros.length) },
    linear: { count: 0, rows: {}, lower: [], upper: [] },
    cost: zeros,
    constant: 0,
    settings: {},
  };
  const run = { secondsLeft: () => Infinity, cancelled: () => false, checkpoint() {} };
  expect([solveTask(native, task, run).status, native.spent()]).toEqual(["memory-limit", true]);
});
