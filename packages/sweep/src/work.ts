import type { SweepRow } from "./outcome.ts";

/** The options of {@link work}. */
export interface WorkOptions {
  /** The name of the queue; `spca` by default. */
  readonly queue?: string | undefined;
  /** How many jobs to run at once, each on a thread of its own. By default one for each core. */
  readonly workers?: number | undefined;
  /** How long after this process dies its jobs count as abandoned; 30 by default. It does not limit a job. */
  readonly lockSeconds?: number | undefined;
  /** Ends the work. Jobs under way go back to the queue. */
  readonly signal?: AbortSignal | undefined;
  /** Called once connected, with the server's address and no password. */
  readonly onReady?: ((address: string) => void) | undefined;
  /** Called after each job. */
  readonly onRow?: ((row: SweepRow) => void) | undefined;
  /** Receives troubles that the worker outlasts, such as a lost connection. */
  readonly onWarning?: ((warning: string) => void) | undefined;
}

/** Runs the jobs that sweeps put on a Redis server, until the signal aborts. */
export async function work(redis: string, options: WorkOptions = {}): Promise<void> {
  return (await import("./redis/consumer.ts")).consume(redis, options);
}
