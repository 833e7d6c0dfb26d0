import { packError } from "./messages.ts";
import { listen } from "./platform.ts";

/** The second argument of a function that runs in a worker. */
export interface CallContext<Report = never> {
  /** Sends a value to the caller's `onProgress`, even from the middle of a loop. */
  readonly report: (progress: Report) => void;
  /**
   * Follows the caller's signal. Where memory can be shared (Node, and cross-origin isolated pages), a loop that
   * never yields sees `signal.aborted` change. Elsewhere it changes once the function awaits a timer.
   */
  readonly signal: AbortSignal;
}

/** Functions that a worker offers. Each takes one input; inputs, results and reports must be cloneable. */
export type WorkerFunctions = Record<string, (input: never, context: CallContext<unknown>) => unknown>;

/** Makes this module a worker that answers calls to `functions`. Call it before any top-level `await`. */
export function serve(functions: WorkerFunctions): void {
  const running = new Map<number, AbortController>();
  const reply = listen(async (request) => {
    const { id } = request;
    if (request.kind === "abort") return running.get(id)?.abort();
    const controller = new AbortController();
    running.set(id, controller);
    try {
      if (!Object.hasOwn(functions, request.name))
        throw new Error(`The worker has no function named "${request.name}".`);
      const value = await functions[request.name](request.input as never, {
        report: (progress) => reply({ kind: "progress", id, value: progress }),
        signal: watching(request.flag, controller),
      });
      reply({ kind: "result", id, value });
    } catch (error) {
      reply({ kind: "error", id, value: packError(error) });
    } finally {
      running.delete(id);
    }
  });
}

/** The controller's signal, made to look at the shared flag whenever it is asked if it has aborted. */
function watching(flag: Int32Array | undefined, controller: AbortController): AbortSignal {
  const { signal } = controller;
  if (flag === undefined) return signal;
  return Object.defineProperty(signal, "aborted", {
    configurable: true,
    get() {
      if (Atomics.load(flag, 0) === 0) return false;
      Reflect.deleteProperty(signal, "aborted");
      controller.abort();
      return true;
    },
  });
}
