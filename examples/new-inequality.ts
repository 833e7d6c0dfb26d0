// A new valid inequality, from the idea to a check to a comparison.
import { readFile } from "node:fs/promises";
import { readTable } from "@spca/data";
import type { Inequality } from "@spca/formulations";
import { rotatedCone } from "@spca/model";
import { checkInequality, compareRelaxations } from "@spca/pca";
import { checkText, comparisonText } from "@spca/report";

// 1. The idea. (EC.2) says that Σⱼ Yᵢⱼ² ≤ c · Yᵢᵢ · wᵢ with c = r. Would a smaller c do?
function rowNorm(c: number): Inequality {
  return ({ model, p, Y, w }) => {
    model.addEach("tight-row-norm", p, (i) => rotatedCone(Y.row(i), Y.at(i, i).times(c), w.at(i)));
  };
}

// 2. The check looks for sparse orthonormal components that the inequality cuts off.
for (const c of [0.9, 1]) {
  const check = await checkInequality(rowNorm(c), { features: 4 });
  console.log(`With c = ${c}:\n${checkText(check)}\n`);
}

// 3. The comparison solves each relaxation without the inequality, and with it (+).
const table = await readTable(await readFile(new URL("data/wine.csv", import.meta.url)));
const comparison = await compareRelaxations(table, {
  components: 2,
  sparsity: 5,
  relaxations: ["soc", "permutation"],
  inequalities: [rowNorm(1)],
});
console.log(comparisonText(comparison));
