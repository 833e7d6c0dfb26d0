import { Thread } from "@spca/model/threads";
import { type Ref, ref } from "vue";
import type { functions } from "./worker/index.ts";

export type PlaygroundThread = Thread<typeof functions>;

/** How long stopped work has to hand over its best so far. A loop that never yields does not hear of the stop. */
const GRACE_MILLISECONDS = 5000;

/** One tab's work, in a worker that starts when it is first needed. */
export class Job {
  readonly state: Ref<"idle" | "running" | "stopping"> = ref("idle");
  /** What went wrong, in the library's words. */
  readonly error: Ref<string> = ref("");
  /** How the last run ended, if it was stopped. */
  readonly stopped: Ref<"" | "in-time" | "by-force"> = ref("");
  readonly #thread: PlaygroundThread = new Thread({
    node: { specifier: "./worker/index.ts", from: "" },
    browser: () => new Worker(new URL("./worker/index.ts", import.meta.url), { type: "module" }),
  });
  #controller = new AbortController();
  #timer: number | undefined;

  /** Each run has a new worker, so that it leaves no memory, timer or solver behind. */
  async run(work: (thread: PlaygroundThread, signal: AbortSignal) => Promise<void>): Promise<void> {
    if (this.state.value !== "idle") return;
    this.#controller = new AbortController();
    this.state.value = "running";
    this.error.value = "";
    this.stopped.value = "";
    const { signal } = this.#controller;
    try {
      await work(this.#thread, signal);
      if (signal.aborted) this.stopped.value = "in-time";
    } catch (error) {
      const { code, name, message } = error as Error & { code?: string };
      if (code === "ERR_SPCA_TERMINATED" || (signal.aborted && name === "AbortError"))
        this.stopped.value = "by-force";
      else this.error.value = message;
    } finally {
      this.close();
      this.state.value = "idle";
    }
  }

  /** Asks for the best so far. Asked again, or unanswered, it ends the worker. */
  stop(): void {
    if (this.state.value === "stopping") this.close();
    if (this.state.value !== "running") return;
    this.state.value = "stopping";
    this.#controller.abort();
    this.#timer = window.setTimeout(() => this.close(), GRACE_MILLISECONDS);
  }

  /** Says that the work has heard of any stop, and is only writing up its result. */
  spare(): void {
    window.clearTimeout(this.#timer);
  }

  close(): void {
    this.spare();
    this.#thread.terminate();
  }
}
