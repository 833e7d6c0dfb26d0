// A sweep on two workers against one and against a plain loop, and its memory as the number of jobs grows.
import { printTable, probe } from "../measure.ts";
import type { SweepReport } from "../probes/sweep.ts";

/** Enough jobs that starting the workers and compiling their code, about a second, is a small part. */
const SEEDS = 18;

export async function run(): Promise<void> {
  // No job has a time limit, so each does the same work wherever it runs.
  const runs = [0, 1, 2].map((workers) => probe<SweepReport>("sweep", "search", SEEDS, workers));
  if (runs.some(({ variance }) => variance !== runs[0].variance))
    throw new Error("The sweeps and the loop found different variances.");
  console.log(
    "The search on Ionosphere, r = 3, k from 3 to 12. Target: two workers at 1.7 times the speed of one.\n",
  );
  printTable(
    runs.map(({ jobs, seconds }, workers) => ({
      "Run on": ["a plain loop", "1 worker", "2 workers"][workers],
      Jobs: jobs,
      Seconds: seconds,
      "Speed, against 1 worker": runs[1].seconds / seconds,
    })),
  );

  const sizes = [10, 100, 1000].map((seeds) => probe<SweepReport>("sweep", "thresholding", seeds, 2));
  console.log(
    "Thresholding on the same instances, on 2 workers. Target: flat memory from 100 to 1,000 jobs.\n",
  );
  printTable(
    sizes.map(({ jobs, seconds, megabytes }) => ({
      Jobs: jobs,
      Seconds: seconds,
      "Peak MB": megabytes,
      "Memory, against 100 jobs": megabytes / sizes[0].megabytes,
    })),
  );
}
