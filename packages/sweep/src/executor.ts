import type { NamedTable } from "@spca/pca";
import type { Task } from "./job.ts";
import type { Answer } from "./outcome.ts";

/** Where jobs run. */
export interface Executor {
  /** A job that fails resolves with its error. A rejection means that the executor is closed or broken. */
  run(task: Task, table: NamedTable | undefined): Promise<Answer>;
  /** Gives up the jobs under way, whose calls then reject. */
  close(): Promise<void>;
}
