import type { Limits } from "@spca/model";

/** A computation that yields wherever it may be paused or abandoned. */
export type Task<Value = void> = Generator<void, Value, void>;

/** Why a task was abandoned. */
export type Interruption = "time-limit" | "cancelled";

const SLICE_MILLISECONDS = 40;

// Shared by all solves, so that a long series of short ones also lets the event loop turn.
let busy = 0;

/** Runs a task until it ends or a limit stops it, giving way to the event loop as it goes. */
export async function pace<Value>(
  task: Task<Value>,
  limits: Limits,
  began: number,
): Promise<Value | Interruption> {
  const deadline = began + 1000 * (limits.timeLimit ?? Number.POSITIVE_INFINITY);
  for (let before = performance.now(); ; ) {
    if (limits.signal?.aborted) return "cancelled";
    if (before >= deadline) return "time-limit";
    const step = task.next();
    if (step.done) return step.value;
    const now = performance.now();
    busy += now - before;
    before = now;
    if (busy < SLICE_MILLISECONDS) continue;
    busy = 0;
    await new Promise((resolve) => setTimeout(resolve));
    before = performance.now();
  }
}

/** Runs a task to its end without a pause. */
export function finish<Value>(task: Task<Value>): Value {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
