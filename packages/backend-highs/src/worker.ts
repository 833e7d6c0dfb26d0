import { serveSolver } from "@spca/model/threads";
import loadHighs from "highs";
import type { HighsSettings } from "./backend.ts";
import { solveTask } from "./solve.ts";

serveSolver<HighsSettings>(async () => {
  const highs = await loadHighs();
  return {
    solve: (task, run) => highs.withModel((model) => solveTask(model, task, run)),
    spent: () => highs.memoryBytes > 2 ** 28,
  };
});
