import { serveSolver } from "@spca/model/threads";
import { loadScs } from "./native.ts";
import type { ScsSettings } from "./settings.ts";
import { solveTask } from "./solve.ts";

serveSolver<ScsSettings>(async () => {
  const native = await loadScs();
  return { solve: (task, run) => solveTask(native, task, run), spent: () => native.memoryBytes() > 2 ** 28 };
});
