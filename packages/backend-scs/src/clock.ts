// SCS has no callbacks, and its own time limit leaves out the set-up. But it reads `performance.now()` in every
// iteration, and this worker's clock is ours: moving the clock past SCS's limit makes it stop with its iterate.
import type { SolverRun } from "@spca/model/threads";

/** The limit that SCS is given, in seconds. Only a jump of the clock reaches it. */
const distantLimit = 1e8;
/** The reads before the first iteration: around the set-up, around an update inside it, and at the start. */
const setupReads = 5;
/** SCS reads the clock four times an iteration, and looks at its limit every 25 iterations. */
const readsBetweenChecks = 101;

/** Calls `solve` with the time limit to give SCS, which then stops in time for the run's own limit or signal. */
export function withStopClock<T>(
  run: Pick<SolverRun, "secondsLeft" | "cancelled">,
  solve: (timeLimitSecs: number) => T,
): T {
  const realNow = performance.now.bind(performance);
  const called = realNow();
  let reads = 0;
  let copyTime = 0;
  let firstIteration = 0;
  let jump = 0;
  performance.now = () => {
    const now = realNow();
    reads++;
    if (reads === 1) copyTime = now - called;
    if (reads <= setupReads + 1) firstIteration = now;
    else if (jump === 0) {
      // Copying the answer out takes about as long as copying the problem in.
      const timeToStop = (readsBetweenChecks * (now - firstIteration)) / (reads - setupReads) + copyTime;
      if (run.cancelled() || 1000 * run.secondsLeft() < timeToStop) jump = 2000 * distantLimit;
    }
    return now + jump;
  };
  try {
    return solve(distantLimit);
  } finally {
    Reflect.deleteProperty(performance, "now");
  }
}
