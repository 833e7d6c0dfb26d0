import { serveSolver } from "@spca/model/threads";
import loadHighs from "highs";
import type { HighsSettings } from "./backend.ts";
import { solveTask } from "./solve.ts";

serveSolver<HighsSettings>(async () => {
  const highs = await loadHighs();
  const hasGrown = (): boolean => highs.memoryBytes > 2 ** 28;
  let aborted = false;
  return {
    spent: () => aborted || hasGrown(),
    solve(task, run) {
      try {
        return highs.withModel((model) => solveTask(model, task, run));
      } catch (error) {
        // In this build every C++ exception is a trap, not only a failed allocation.
        if (!(error instanceof WebAssembly.RuntimeError) || hasGrown()) throw error;
        aborted = true;
        return { status: "numerical-error" };
      }
    },
  };
});
