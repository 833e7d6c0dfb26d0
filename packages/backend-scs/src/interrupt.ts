// SCS has no callbacks. Its own time limit leaves out the set-up, and it looks at it only every 25 iterations,
// which on a large problem is many seconds. But it reads `performance.now()` in every iteration, and this
// worker's clock is ours. From there, lowering the iteration limit in its memory stops it with its iterate.
import type { SolverRun } from "@spca/model/threads";

/** What stops a call to SCS. */
export type RunLimits = Pick<SolverRun, "secondsLeft" | "cancelled" | "finishing">;

/** The time limit that SCS is given: years, and a number by which to find its settings in memory. */
export const markedTimeLimit = 123456789.10111213;

/** The reads before the first iteration: around the set-up, around an update inside it, and at the start. */
const setupReads = 5;
const readsPerIteration = 4;

/** Runs `solve`, and calls `stop` from inside it once the run is cancelled or has just the time left to finish. */
export function watched<T>(run: RunLimits, stop: () => void, solve: () => T): T {
  const realNow = performance.now.bind(performance);
  const called = realNow();
  let reads = 0;
  let copyTime = 0;
  let firstIteration = 0;
  let stopped = false;
  performance.now = () => {
    const now = realNow();
    reads++;
    if (reads === 1) copyTime = now - called;
    if (reads <= setupReads) firstIteration = now;
    if (reads <= setupReads || stopped) return now;
    // What remains is this iteration, the residuals, and copying the answer out as the problem was copied in.
    const iterationTime =
      (readsPerIteration * (now - firstIteration)) / Math.max(readsPerIteration, reads - setupReads);
    const secondsToFinish = (2 * iterationTime + copyTime) / 1000;
    if (run.cancelled() || run.secondsLeft() < secondsToFinish) {
      stopped = true;
      run.finishing(3 * secondsToFinish);
      stop();
    }
    return now;
  };
  try {
    return solve();
  } finally {
    Reflect.deleteProperty(performance, "now");
  }
}

/**
 * Sets `max_iters` to 1 in each copy of the running solve's settings. In SCS's struct it is an integer five
 * doubles before `time_limit_secs`, with the three tolerances and `alpha` between them.
 */
export function endIterations(memory: ArrayBufferLike, maxIters: number, alpha: number): void {
  const [doubles, integers] = [new Float64Array(memory), new Int32Array(memory)];
  for (let at = doubles.indexOf(markedTimeLimit); at >= 0; at = doubles.indexOf(markedTimeLimit, at + 1))
    if (doubles[at - 1] === alpha && integers[2 * (at - 5)] === maxIters) integers[2 * (at - 5)] = 1;
}
